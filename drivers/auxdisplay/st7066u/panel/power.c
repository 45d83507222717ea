// SPDX-License-Identifier: GPL-2.0
/* The panel's supply and its backlight. */

#include <linux/backlight.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/gpio/consumer.h>
#include <linux/property.h>
#include <linux/regulator/consumer.h>

#include "../bus/gpio.h"
#include "power.h"

static int st7066u_power_claim(struct device *dev, struct st7066u_power *power)
{
	int ret;

	power->gpio = devm_gpiod_get_optional(dev, "backlight", GPIOD_OUT_LOW);
	if (IS_ERR(power->gpio))
		return dev_err_probe(dev, PTR_ERR(power->gpio),
				     "backlight-gpios: cannot get the line\n");

	ret = gpiod_set_consumer_name(power->gpio, KBUILD_MODNAME " backlight");
	if (ret)
		return ret;

	if (device_property_present(dev, "backlight")) {
		if (power->gpio)
			return dev_err_probe(dev, -EINVAL,
					     "give backlight or backlight-gpios, not both\n");

		power->backlight = devm_of_find_backlight(dev);
		if (!power->backlight)
			power->backlight = ERR_PTR(-ENODEV);
		if (IS_ERR(power->backlight))
			return dev_err_probe(dev, PTR_ERR(power->backlight),
					     "backlight: cannot get the device\n");
	}

	if (device_property_present(dev, "vdd-supply")) {
		power->vdd = devm_regulator_get(dev, "vdd");
		if (IS_ERR(power->vdd))
			return dev_err_probe(dev, PTR_ERR(power->vdd),
					     "vdd-supply: cannot get the regulator\n");
	}
	return 0;
}

struct st7066u_power *devm_st7066u_power_create(struct device *dev, struct st7066u_bus *bus)
{
	struct st7066u_power *power;
	int ret;

	power = devm_kzalloc(dev, sizeof(*power), GFP_KERNEL);
	if (!power)
		return ERR_PTR(-ENOMEM);

	power->bus = bus;
	power->lit = -1;
	ret = st7066u_power_claim(dev, power);
	if (ret)
		return ERR_PTR(ret);

	return power;
}

bool st7066u_power_has_light(const struct st7066u_power *power)
{
	return power->gpio || power->backlight || power->bus->has_light;
}

bool st7066u_power_is_on(const struct st7066u_power *power)
{
	return !power->vdd || power->on;
}

int st7066u_power_on(struct st7066u_power *power)
{
	int ret;

	if (st7066u_power_is_on(power))
		return 0;

	ret = regulator_enable(power->vdd);
	power->on = !ret;
	return ret;
}

void st7066u_power_off(struct st7066u_power *power)
{
	st7066u_power_set_light(power, false);
	if (power->on)
		regulator_disable(power->vdd);
	power->on = false;
}

void st7066u_power_resend_light(struct st7066u_power *power)
{
	gpiod_set_value_cansleep(power->gpio, power->lit > 0);
}

void st7066u_power_set_light(struct st7066u_power *power, bool lit)
{
	if (power->lit == lit)
		return;

	power->lit = lit;
	st7066u_power_resend_light(power);
	if (power->bus->ops->light)
		power->bus->ops->light(power->bus, lit);
	if (lit)
		backlight_enable(power->backlight);
	else
		backlight_disable(power->backlight);
}

void st7066u_power_panic(struct st7066u_power *power)
{
	if (power->gpio && st7066u_gpio_is_atomic(power->gpio))
		gpiod_set_value(power->gpio, 1);
}
