// SPDX-License-Identifier: GPL-2.0
/* The driver's bus, wired through gpiolib or I2C to a simulated 16x2. */

#include <kunit/resource.h>
#include <linux/gpio/machine.h>
#include <linux/platform_device.h>
#include <linux/property.h>

#include "../bus/backpack.h"
#include "../bus/gpio.h"
#include "rig.h"

#define SIM	"st7066u-sim"
#define HOST	"st7066u-test"

KUNIT_DEFINE_ACTION_WRAPPER(st7066u_rig_unregister, platform_device_unregister,
			    struct platform_device *);
KUNIT_DEFINE_ACTION_WRAPPER(st7066u_rig_unwire, gpiod_remove_lookup_table,
			    struct gpiod_lookup_table *);
KUNIT_DEFINE_ACTION_WRAPPER(st7066u_rig_remove_node, fwnode_remove_software_node,
			    struct fwnode_handle *);

/*
 * The test owns the node. In some kernels, such as 6.12.117, one that the device
 * manages is freed twice if a GPIO chip shares it.
 */
static struct device *st7066u_rig_device(struct kunit *test, const char *name,
					 const struct property_entry *properties)
{
	struct fwnode_handle *node = fwnode_create_software_node(properties, NULL);
	const struct platform_device_info info = {
		.name = name,
		.id = PLATFORM_DEVID_NONE,
		.fwnode = node,
	};
	struct platform_device *pdev;

	KUNIT_ASSERT_NOT_ERR_OR_NULL(test, node);
	KUNIT_ASSERT_EQ(test, kunit_add_action_or_reset(test, st7066u_rig_remove_node, node), 0);

	pdev = platform_device_register_full(&info);
	KUNIT_ASSERT_NOT_ERR_OR_NULL(test, pdev);
	KUNIT_ASSERT_EQ(test, kunit_add_action_or_reset(test, st7066u_rig_unregister, pdev), 0);
	return &pdev->dev;
}

static void st7066u_rig_wire(struct kunit *test, unsigned int width)
{
	struct gpiod_lookup_table *t;

	t = kunit_kzalloc(test, struct_size(t, table, 3 + width + 1), GFP_KERNEL);
	KUNIT_ASSERT_NOT_NULL(test, t);
	t->dev_id = HOST;
	t->table[0] = GPIO_LOOKUP(SIM, LCDSIM_RS, "rs", GPIO_ACTIVE_HIGH);
	t->table[1] = GPIO_LOOKUP(SIM, LCDSIM_RW, "rw", GPIO_ACTIVE_HIGH);
	t->table[2] = GPIO_LOOKUP(SIM, LCDSIM_E, "enable", GPIO_ACTIVE_HIGH);
	for (unsigned int i = 0; i < width; i++)
		t->table[3 + i] = GPIO_LOOKUP_IDX(SIM, 8 - width + i, "data", i, GPIO_ACTIVE_HIGH);

	gpiod_add_lookup_table(t);
	KUNIT_ASSERT_EQ(test, kunit_add_action_or_reset(test, st7066u_rig_unwire, t), 0);
}

struct st7066u_rig *st7066u_rig_create(struct kunit *test, const struct st7066u_wiring *wiring)
{
	struct property_entry sim[4] = { PROPERTY_ENTRY_U32("oscillator-hz", wiring->hz) };
	struct st7066u_rig *rig = kunit_kzalloc(test, sizeof(*rig), GFP_KERNEL);
	struct property_entry host[2] = { };

	KUNIT_ASSERT_NOT_NULL(test, rig);
	if (wiring->posted)
		sim[1] = PROPERTY_ENTRY_BOOL("posted-writes");
	if (wiring->i2c_hz) {
		sim[1] = PROPERTY_ENTRY_BOOL("backpack");
		sim[2] = PROPERTY_ENTRY_U32("untold-frequency", wiring->i2c_hz);
	}
	if (wiring->read_back)
		host[0] = PROPERTY_ENTRY_BOOL("sitronix,read-back");

	rig->sim = dev_get_drvdata(st7066u_rig_device(test, SIM, sim));
	KUNIT_ASSERT_NOT_NULL_MSG(test, rig->sim, "load " SIM " first");
	if (rig->sim->panel.config.coarse)
		kunit_skip(test, "needs time-travel=inf-cpu");

	rig->wiring = wiring;
	if (wiring->i2c_hz)
		return rig;

	st7066u_rig_wire(test, wiring->width);
	rig->dev = st7066u_rig_device(test, HOST, host);
	return rig;
}

static struct st7066u_bus *st7066u_rig_backpack(struct kunit *test, struct st7066u_rig *rig)
{
	const struct st7066u_board board = {
		.pin = { BIT(4), BIT(5), BIT(6), BIT(7), BIT(0), BIT(2), 0, BIT(1), BIT(3) },
		.read_back = rig->wiring->read_back,
	};
	struct i2c_client *client = i2c_new_dummy_device(&rig->sim->adapter, 0x27);

	/* It goes when the adapter does. */
	KUNIT_ASSERT_NOT_ERR_OR_NULL(test, client);
	return devm_st7066u_backpack_create(client, &board);
}

void st7066u_rig_claim(struct kunit *test, struct st7066u_rig *rig)
{
	struct st7066u_bus *bus;

	if (rig->wiring->i2c_hz)
		bus = st7066u_rig_backpack(test, rig);
	else
		bus = devm_st7066u_gpio_create(rig->dev);
	KUNIT_ASSERT_NOT_ERR_OR_NULL(test, bus);
	st7066u_controller_init(&rig->ctrl, bus, 190000);
}

void st7066u_rig_expect_no_breach(struct kunit *test, struct st7066u_rig *rig)
{
	for (int rule = 0; rule < LCDSIM_RULES; rule++)
		KUNIT_EXPECT_EQ_MSG(test, rig->sim->panel.count.breach[rule], 0,
				    "enum lcdsim_rule %d", rule);
}
