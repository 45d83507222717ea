// SPDX-License-Identifier: GPL-2.0
/* The eight pins of a PCF8574 or an MCP23008, on any I2C or SMBus adapter. */

#include <linux/i2c.h>
#include <linux/math64.h>
#include <linux/minmax.h>
#include <linux/property.h>
#include <linux/string.h>
#include <linux/time64.h>

#include "expander.h"

#define MCP23008_IODIR		0x00
#define MCP23008_IPOL		0x01
#define MCP23008_IOCON		0x05
#define   IOCON_SEQOP		BIT(5)	/* do not increment the register address */
#define MCP23008_GPPU		0x06
#define MCP23008_GPIO		0x09

#define CLOCKS_PER_BYTE		9

/* A message is kept this short, so that other devices do not wait long for the bus. */
#define MESSAGE_MAX_NS		(3 * NSEC_PER_MSEC)

/*
 * These are the ways to write, the best first. Each SMBus protocol puts its command
 * byte and its data on the wire just as a plain I2C write would.
 */
static const struct {
	u32 func;
	int protocol;
	unsigned int len;
} st7066u_smbus_writes[] = {
	{ I2C_FUNC_I2C, 0, ST7066U_MESSAGE_MAX },
	{ I2C_FUNC_SMBUS_WRITE_I2C_BLOCK, I2C_SMBUS_I2C_BLOCK_DATA, ST7066U_MESSAGE_MAX },
	{ I2C_FUNC_SMBUS_WRITE_WORD_DATA, I2C_SMBUS_WORD_DATA, 3 },
	{ I2C_FUNC_SMBUS_WRITE_BYTE_DATA, I2C_SMBUS_BYTE_DATA, 2 },
	{ I2C_FUNC_SMBUS_WRITE_BYTE, I2C_SMBUS_BYTE, 1 },
};

/* A multiplexer's channel runs at the rate of the bus above it. */
static u32 st7066u_adapter_hz(struct i2c_adapter *adapter)
{
	struct i2c_adapter *parent;
	u32 hz = 0;

	while ((parent = i2c_parent_is_i2c_adapter(adapter)))
		adapter = parent;

	/*
	 * Some old bindings use this property for the controller's input clock. If the
	 * value is missing or cannot be a bus rate, assume 400 kHz.
	 */
	device_property_read_u32(&adapter->dev, "clock-frequency", &hz);
	if (hz < 1000 || hz > I2C_MAX_HIGH_SPEED_MODE_FREQ)
		return I2C_MAX_FAST_MODE_FREQ;
	return hz;
}

/* Choose how to write, and return how many bytes that takes at once. */
static unsigned int st7066u_expander_choose(struct st7066u_expander *x)
{
	struct i2c_adapter *adapter = x->client->adapter;
	unsigned int limit = max_t(u32, MESSAGE_MAX_NS / x->byte_ns, 3) - 1;

	if (adapter->quirks && adapter->quirks->max_write_len)
		limit = min_t(unsigned int, limit, adapter->quirks->max_write_len);

	for (size_t i = 0; i < ARRAY_SIZE(st7066u_smbus_writes); i++) {
		if (i2c_check_functionality(adapter, st7066u_smbus_writes[i].func)) {
			x->smbus = st7066u_smbus_writes[i].protocol;
			return min(st7066u_smbus_writes[i].len, limit);
		}
	}
	return 0;
}

int st7066u_expander_init(struct st7066u_expander *x, struct i2c_client *client,
			  enum st7066u_expander_kind kind)
{
	bool has_registers = kind == ST7066U_MCP23008;
	u32 read = has_registers ? I2C_FUNC_SMBUS_READ_BYTE_DATA : I2C_FUNC_SMBUS_READ_BYTE;
	u32 hz = st7066u_adapter_hz(client->adapter);
	unsigned int len;

	*x = (struct st7066u_expander) {
		.client = client,
		.kind = kind,
		.byte_ns = div_u64((u64)CLOCKS_PER_BYTE * NSEC_PER_SEC, hz),
	};

	len = st7066u_expander_choose(x);
	if (len <= has_registers || !i2c_check_functionality(client->adapter, read))
		return dev_err_probe(&client->dev, -EOPNOTSUPP,
				     "the adapter cannot both write and read this expander\n");

	x->burst = len - has_registers;
	return 0;
}

/* If an SMBus call needs more than @len bytes, the last is repeated, which changes no pin. */
static int st7066u_expander_send(struct st7066u_expander *x, const u8 *buf, unsigned int len)
{
	u8 second = buf[len > 1], last = buf[len - 1];
	int ret;

	switch (x->smbus) {
	case I2C_SMBUS_BYTE:
		return i2c_smbus_write_byte(x->client, buf[0]);
	case I2C_SMBUS_BYTE_DATA:
		return i2c_smbus_write_byte_data(x->client, buf[0], second);
	case I2C_SMBUS_WORD_DATA:
		return i2c_smbus_write_word_data(x->client, buf[0], second | last << 8);
	case I2C_SMBUS_I2C_BLOCK_DATA:
		if (len == 1)
			return i2c_smbus_write_i2c_block_data(x->client, buf[0], 1, buf);
		return i2c_smbus_write_i2c_block_data(x->client, buf[0], len - 1, buf + 1);
	}

	ret = i2c_master_send(x->client, buf, len);
	if (ret < 0)
		return ret;
	return ret == len ? 0 : -EIO;
}

static int st7066u_mcp23008_write(struct st7066u_expander *x, u8 reg, const u8 *values,
				  unsigned int n)
{
	u8 buf[ST7066U_MESSAGE_MAX] = { reg };

	memcpy(buf + 1, values, n);
	return st7066u_expander_send(x, buf, n + 1);
}

static int st7066u_mcp23008_set(struct st7066u_expander *x, u8 reg, u8 value)
{
	return st7066u_mcp23008_write(x, reg, &value, 1);
}

int st7066u_expander_start(struct st7066u_expander *x, u8 pull_ups)
{
	int ret;

	if (x->kind != ST7066U_MCP23008)
		return 0;

	ret = st7066u_mcp23008_set(x, MCP23008_IOCON, IOCON_SEQOP);
	if (ret)
		return ret;

	ret = st7066u_mcp23008_set(x, MCP23008_IPOL, 0);
	if (ret)
		return ret;

	return st7066u_mcp23008_set(x, MCP23008_GPPU, pull_ups);
}

/* lcdctl tells an MCP23008 from a PCF8574 by its sequential reads, so switch them back on. */
void st7066u_expander_stop(struct st7066u_expander *x)
{
	if (x->kind == ST7066U_MCP23008)
		st7066u_mcp23008_set(x, MCP23008_IOCON, 0);
}

int st7066u_expander_write(struct st7066u_expander *x, const u8 *levels, unsigned int n)
{
	if (x->kind == ST7066U_MCP23008)
		return st7066u_mcp23008_write(x, MCP23008_GPIO, levels, n);
	return st7066u_expander_send(x, levels, n);
}

int st7066u_expander_read(struct st7066u_expander *x)
{
	if (x->kind == ST7066U_MCP23008)
		return i2c_smbus_read_byte_data(x->client, MCP23008_GPIO);
	return i2c_smbus_read_byte(x->client);
}

/* A PCF8574 has no direction register: a pin that is written high is an input already. */
int st7066u_expander_release(struct st7066u_expander *x, u8 inputs)
{
	if (x->kind != ST7066U_MCP23008)
		return 0;

	x->inputs = inputs;
	return st7066u_mcp23008_set(x, MCP23008_IODIR, inputs);
}

/* A PCF8574 starts with every pin high, and an MCP23008 with every pin an input. */
int st7066u_expander_check(struct st7066u_expander *x, u8 low)
{
	bool kept;
	int ret;

	if (x->kind == ST7066U_MCP23008) {
		ret = i2c_smbus_read_byte_data(x->client, MCP23008_IODIR);
		kept = ret == x->inputs;
	} else {
		ret = st7066u_expander_read(x);
		kept = !(ret & low);
	}
	if (ret < 0)
		return ret;

	return kept ? 0 : -ESTALE;
}
