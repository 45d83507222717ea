// SPDX-License-Identifier: GPL-2.0
/*
 * An I2C bus with one backpack on it. A byte takes nine clocks, and a start or stop
 * condition takes one. The times passed to the panel are calculated from that count of
 * clocks, not read from lcdsim_now(), so a late wake-up does not change them.
 */

#include <linux/cleanup.h>
#include <linux/delay.h>
#include <linux/math64.h>
#include <linux/minmax.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/sched.h>
#include <linux/string.h>

#include "device.h"
#include "pins.h"

/* Advance *@time by @clocks periods of the I2C clock, and wait until that time. */
static void lcdsim_wait_clocks(struct lcdsim *sim, u64 *time, unsigned int clocks)
{
	u64 now = lcdsim_now();

	*time += div_u64((u64)clocks * NSEC_PER_SEC, sim->bus_hz);
	if (*time <= now)
		return;

	if (sim->spins) {
		/* On a busy host the delay loop may have been calibrated too short. */
		for (; now < *time; now = lcdsim_now())
			ndelay(*time - now);
		/* User Mode Linux has no preemption, so let other tasks run here. */
		cond_resched();
	} else {
		lcdsim_sleep(*time - now);
	}
}

void lcdsim_apply_blackout(struct lcdsim *sim, u64 now)
{
	if (!sim->panel.blackout)
		return;

	sim->panel.blackout = false;
	if (sim->bus_hz)
		lcdsim_expander_power_on(&sim->expander, &sim->panel, now);
	lcdsim_power_on(&sim->panel, now);
}

void lcdsim_adapter_supply(struct lcdsim *sim, bool on)
{
	if (sim->panel.wires.unplugged != on)
		return;

	sim->panel.wires.unplugged = !on;
	sim->panel.nack = !on;
	sim->panel.blackout = true;
	lcdsim_apply_blackout(sim, lcdsim_now());
}

/* Transfer byte @i of @msg, or its address if @i is -1. */
static int lcdsim_adapter_byte(struct lcdsim *sim, u64 now, struct i2c_msg *msg, int i)
{
	struct lcdsim_panel *p = &sim->panel;

	guard(spinlock_irqsave)(&sim->lock);

	if (i < 0) {
		p->count.gpio_calls++;
		p->count.i2c_writes += !(msg->flags & I2C_M_RD);
		p->count.i2c_elsewhere += msg->addr / 8 != 0x20 / 8 && msg->addr / 8 != 0x38 / 8;
		p->count.i2c_addressed += msg->addr == sim->address;
	}
	if (sim->sda_low) {
		if (i >= 0 && (msg->flags & I2C_M_RD))
			msg->buf[i] = 0;
		return 0;
	}
	if (p->cut_in && !--p->cut_in) {
		p->nack = p->cut_lasts;
		return -ETIMEDOUT;
	}
	if (msg->addr != sim->address || p->nack)
		return i < 0 ? -ENXIO : -EREMOTEIO;

	if (i >= 0 && (msg->flags & I2C_M_RD))
		msg->buf[i] = lcdsim_expander_read(&sim->expander, p, now);
	else if (i >= 0)
		lcdsim_expander_write(&sim->expander, p, now, msg->buf[i], !i);
	lcdsim_apply_blackout(sim, now);
	return 0;
}

static int lcdsim_adapter_transfer(struct i2c_adapter *adapter, struct i2c_msg *msgs, int n)
{
	struct lcdsim *sim = i2c_get_adapdata(adapter);
	struct lcdsim_counters *count = &sim->panel.count;
	u32 stall_ms = xchg(&sim->panel.stall_ms, 0);
	u64 began, time;
	int ret = 0;

	if (stall_ms)
		msleep(stall_ms);
	began = lcdsim_now();
	time = began;

	for (struct i2c_msg *msg = msgs; msg < msgs + n && !ret; msg++) {
		for (int i = -1; i < msg->len && !ret; i++) {
			lcdsim_wait_clocks(sim, &time, i < 0 ? 1 + 9 : 9);
			ret = lcdsim_adapter_byte(sim, time, msg, i);
		}
	}
	lcdsim_wait_clocks(sim, &time, 1);

	if (ret == -ENXIO && sim->nack_errno) {
		msleep(sim->nack_ms);
		ret = -(int)sim->nack_errno;
	}

	guard(spinlock_irqsave)(&sim->lock);
	count->i2c_longest_ns = max(count->i2c_longest_ns, time - began);
	return ret ?: n;
}

/* Act as an SMBus controller, which refuses each protocol that it does not advertise. */
static int lcdsim_adapter_smbus(struct i2c_adapter *adapter, u16 address, unsigned short flags,
				char direction, u8 command, int protocol,
				union i2c_smbus_data *data)
{
	u8 out[1 + I2C_SMBUS_BLOCK_MAX] = { command };
	struct i2c_msg msg[2] = {
		{ .addr = address, .buf = out, .len = 1 },
		{ .addr = address, .flags = I2C_M_RD, .len = 1 },
	};
	bool read = direction == I2C_SMBUS_READ;
	u32 func = 0;

	if (protocol == I2C_SMBUS_BYTE) {
		func = read ? I2C_FUNC_SMBUS_READ_BYTE : I2C_FUNC_SMBUS_WRITE_BYTE;
	} else if (protocol == I2C_SMBUS_BYTE_DATA) {
		func = read ? I2C_FUNC_SMBUS_READ_BYTE_DATA : I2C_FUNC_SMBUS_WRITE_BYTE_DATA;
		out[1] = data->byte;
		msg[0].len += !read;
	} else if (protocol == I2C_SMBUS_WORD_DATA && !read) {
		func = I2C_FUNC_SMBUS_WRITE_WORD_DATA;
		out[1] = data->word;
		out[2] = data->word >> 8;
		msg[0].len += 2;
	} else if (protocol == I2C_SMBUS_I2C_BLOCK_DATA && !read && data->block[0]) {
		func = I2C_FUNC_SMBUS_WRITE_I2C_BLOCK;
		memcpy(out + 1, data->block + 1, data->block[0]);
		msg[0].len += data->block[0];
	}
	if (!(func & i2c_get_functionality(adapter)))
		return -EOPNOTSUPP;

	if (!read)
		return min(lcdsim_adapter_transfer(adapter, msg, 1), 0);

	msg[1].buf = &data->byte;
	if (protocol == I2C_SMBUS_BYTE)
		return min(lcdsim_adapter_transfer(adapter, msg + 1, 1), 0);
	return min(lcdsim_adapter_transfer(adapter, msg, 2), 0);
}

static u32 lcdsim_adapter_functionality(struct i2c_adapter *adapter)
{
	struct lcdsim *sim = i2c_get_adapdata(adapter);

	return sim->smbus ?: I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
}

static const struct i2c_algorithm lcdsim_i2c_algorithm = {
	.master_xfer = lcdsim_adapter_transfer,
	.functionality = lcdsim_adapter_functionality,
};

static const struct i2c_algorithm lcdsim_smbus_algorithm = {
	.smbus_xfer = lcdsim_adapter_smbus,
	.functionality = lcdsim_adapter_functionality,
};

static int lcdsim_adapter_init_expander(struct device *dev, struct lcdsim *sim)
{
	static const u32 common[] = {
		LCDSIM_RS, LCDSIM_RW, LCDSIM_E, LCDSIM_BACKLIGHT, 4, 5, 6, 7,
	};
	struct lcdsim_expander *x = &sim->expander;
	u32 wired = 0;

	x->mcp23008 = device_property_read_bool(dev, "mcp23008");
	x->light_low = device_property_read_bool(dev, "backlight-active-low");
	if (device_property_read_u32_array(dev, "wiring", x->wiring, ARRAY_SIZE(x->wiring)))
		memcpy(x->wiring, common, sizeof(common));

	for (int pin = 0; pin < 8; pin++) {
		if (x->wiring[pin] > LCDSIM_LINES)
			return dev_err_probe(dev, -EINVAL, "bad wiring\n");
		wired |= BIT(x->wiring[pin]);
	}
	sim->panel.wires.grounded |= ~wired & BIT(LCDSIM_RW);
	sim->panel.wires.floats = LCDSIM_FLOAT_HIGH;
	sim->panel.nack = device_property_read_bool(dev, "absent");

	lcdsim_expander_power_on(x, &sim->panel, lcdsim_now());
	lcdsim_zero_counters(&sim->panel, lcdsim_now());
	return 0;
}

int devm_lcdsim_adapter_add(struct device *dev, struct lcdsim *sim)
{
	struct i2c_adapter *adapter = &sim->adapter;
	const char *name = dev_name(dev);
	u32 max_write = 0;
	int ret;

	sim->address = 0x27;
	sim->bus_hz = I2C_MAX_STANDARD_MODE_FREQ;
	sim->spins = device_property_read_bool(dev, "never-sleeps");
	sim->sda_low = device_property_read_bool(dev, "sda-low");
	device_property_read_u32(dev, "nack-errno", &sim->nack_errno);
	device_property_read_u32(dev, "nack-ms", &sim->nack_ms);
	device_property_read_string(dev, "adapter-name", &name);
	device_property_read_u32(dev, "address", &sim->address);
	device_property_read_u32(dev, "clock-frequency", &sim->bus_hz);
	device_property_read_u32(dev, "untold-frequency", &sim->bus_hz);
	device_property_read_u32(dev, "smbus-functions", &sim->smbus);
	device_property_read_u32(dev, "max-write-length", &max_write);
	if (!sim->bus_hz)
		return dev_err_probe(dev, -EINVAL, "bad frequency\n");

	ret = lcdsim_adapter_init_expander(dev, sim);
	if (ret)
		return ret;

	sim->quirks.max_write_len = max_write;
	adapter->quirks = &sim->quirks;
	adapter->owner = THIS_MODULE;
	adapter->algo = sim->smbus ? &lcdsim_smbus_algorithm : &lcdsim_i2c_algorithm;
	adapter->dev.parent = dev;
	if (dev->of_node)
		device_set_node(&adapter->dev, dev_fwnode(dev));
	strscpy(adapter->name, name, sizeof(adapter->name));
	i2c_set_adapdata(adapter, sim);

	ret = devm_lcdsim_hid_interpose(dev, adapter);
	if (ret)
		return ret;

	return devm_i2c_add_adapter(dev, adapter);
}
