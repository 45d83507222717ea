// SPDX-License-Identifier: GPL-2.0
/*
 * An I2C bus with the common PCF8574 backpack at 0x27. Its port pins pull low
 * hard but high only weakly, so a high pin counts as not driven.
 */

#include <linux/cleanup.h>
#include <linux/module.h>
#include <linux/property.h>

#include "device.h"

#define BACKPACK_ADDRESS	0x27

static const u8 lcdsim_backpack_wiring[8] = {
	LCDSIM_RS, LCDSIM_RW, LCDSIM_E, LCDSIM_BACKLIGHT, 4, 5, 6, 7,
};

static void lcdsim_backpack_write(struct lcdsim *sim, u8 port)
{
	u16 driven = 0, levels = 0;

	for (int pin = 0; pin < 8; pin++) {
		u16 line = BIT(lcdsim_backpack_wiring[pin]);

		if (port & BIT(pin))
			levels |= line;
		/* Nothing opposes the weak pull-up on a control line. */
		if (!(levels & line & LCDSIM_DB))
			driven |= line;
	}
	lcdsim_drive(&sim->panel, lcdsim_now(), driven, levels);
}

static u8 lcdsim_backpack_read(struct lcdsim *sim)
{
	u16 levels = lcdsim_sense(&sim->panel, lcdsim_now(), U16_MAX);
	u8 port = 0;

	for (int pin = 0; pin < 8; pin++)
		if (levels & BIT(lcdsim_backpack_wiring[pin]))
			port |= BIT(pin);
	return port;
}

static int lcdsim_backpack_transfer(struct i2c_adapter *adapter, struct i2c_msg *msgs, int n)
{
	struct lcdsim *sim = i2c_get_adapdata(adapter);

	for (struct i2c_msg *msg = msgs; msg < msgs + n; msg++) {
		for (int i = 0; i < msg->len; i++) {
			lcdsim_sleep(sim->call_ns);

			guard(spinlock_irqsave)(&sim->lock);
			sim->panel.count.gpio_calls++;
			if (msg->addr != BACKPACK_ADDRESS || sim->panel.nack)
				return -ENXIO;
			if (msg->flags & I2C_M_RD)
				msg->buf[i] = lcdsim_backpack_read(sim);
			else
				lcdsim_backpack_write(sim, msg->buf[i]);
		}
	}
	return n;
}

static u32 lcdsim_backpack_functionality(struct i2c_adapter *adapter)
{
	return I2C_FUNC_I2C | I2C_FUNC_SMBUS_BYTE;
}

static const struct i2c_algorithm lcdsim_backpack_algorithm = {
	.master_xfer = lcdsim_backpack_transfer,
	.functionality = lcdsim_backpack_functionality,
};

int devm_lcdsim_backpack_add(struct device *dev, struct lcdsim *sim)
{
	struct i2c_adapter *adapter = &sim->adapter;

	sim->panel.wires.floats = LCDSIM_FLOAT_HIGH;
	lcdsim_backpack_write(sim, 0xff);
	lcdsim_zero_counters(&sim->panel, lcdsim_now());

	adapter->owner = THIS_MODULE;
	adapter->algo = &lcdsim_backpack_algorithm;
	adapter->dev.parent = dev;
	device_set_node(&adapter->dev, dev_fwnode(dev));
	strscpy(adapter->name, dev_name(dev), sizeof(adapter->name));
	i2c_set_adapdata(adapter, sim);
	return devm_i2c_add_adapter(dev, adapter);
}
