// SPDX-License-Identifier: GPL-2.0
/* A GPIO controller with the module's pins for its lines. */

#include <linux/cleanup.h>
#include <linux/delay.h>
#include <linux/module.h>
#include <linux/property.h>

#include "device.h"
#include "pins.h"

/* A call takes its time first, and has its effect at the end. */
static struct lcdsim *lcdsim_gpio_call(struct gpio_chip *gc)
{
	struct lcdsim *sim = gpiochip_get_data(gc);

	if (sim->call_ns && gc->can_sleep)
		lcdsim_sleep(sim->call_ns);
	else if (sim->call_ns)
		ndelay(sim->call_ns);
	return sim;
}

static void lcdsim_gpio_land(struct lcdsim *sim)
{
	if (sim->in_flight && sim->bus_hz)
		lcdsim_adapter_supply(sim, sim->outputs & sim->levels & BIT(LCDSIM_VDD));
	else if (sim->in_flight)
		lcdsim_drive(&sim->panel, lcdsim_now(), sim->outputs, sim->levels);
	sim->in_flight = false;
}

static int lcdsim_gpio_write(struct gpio_chip *gc, u16 mask, u16 levels, u16 to_output,
			     u16 to_input)
{
	struct lcdsim *sim = lcdsim_gpio_call(gc);
	bool queued;

	guard(spinlock_irqsave)(&sim->lock);
	sim->panel.count.gpio_calls++;

	/* The worst that posting can do: a write that was held up lands together with the next. */
	queued = sim->in_flight;
	lcdsim_gpio_land(sim);
	sim->outputs = (sim->outputs | to_output) & ~to_input;
	sim->levels = (sim->levels & ~mask) | (levels & mask);
	sim->in_flight = true;
	if (queued || !sim->posted || to_output || to_input || mask >= BIT(LCDSIM_BACKLIGHT))
		lcdsim_gpio_land(sim);
	return 0;
}

static u16 lcdsim_gpio_read(struct gpio_chip *gc, u16 mask)
{
	struct lcdsim *sim = lcdsim_gpio_call(gc);

	guard(spinlock_irqsave)(&sim->lock);
	sim->panel.count.gpio_calls++;
	lcdsim_gpio_land(sim);
	return lcdsim_sense(&sim->panel, lcdsim_now(), mask);
}

static int lcdsim_gpio_get_direction(struct gpio_chip *gc, unsigned int line)
{
	struct lcdsim *sim = gpiochip_get_data(gc);

	guard(spinlock_irqsave)(&sim->lock);
	return sim->outputs & BIT(line) ? GPIO_LINE_DIRECTION_OUT : GPIO_LINE_DIRECTION_IN;
}

static int lcdsim_gpio_input(struct gpio_chip *gc, unsigned int line)
{
	return lcdsim_gpio_write(gc, 0, 0, 0, BIT(line));
}

static int lcdsim_gpio_output(struct gpio_chip *gc, unsigned int line, int value)
{
	return lcdsim_gpio_write(gc, BIT(line), value ? BIT(line) : 0, BIT(line), 0);
}

static int lcdsim_gpio_get(struct gpio_chip *gc, unsigned int line)
{
	return !!lcdsim_gpio_read(gc, BIT(line));
}

static int lcdsim_gpio_get_multiple(struct gpio_chip *gc, unsigned long *mask, unsigned long *bits)
{
	*bits = (*bits & ~*mask) | lcdsim_gpio_read(gc, *mask);
	return 0;
}

/* void before Linux 6.17, and int since. */
#define set_result	typeof(((struct gpio_chip *)NULL)->set(NULL, 0, 0))

static set_result lcdsim_gpio_set(struct gpio_chip *gc, unsigned int line, int value)
{
	return (set_result)lcdsim_gpio_write(gc, BIT(line), value ? BIT(line) : 0, 0, 0);
}

static set_result lcdsim_gpio_set_multiple(struct gpio_chip *gc, unsigned long *mask,
					   unsigned long *bits)
{
	return (set_result)lcdsim_gpio_write(gc, *mask, *bits, 0, 0);
}

int devm_lcdsim_gpio_add(struct device *dev, struct lcdsim *sim)
{
	sim->posted = device_property_read_bool(dev, "posted-writes");
	sim->gc = (struct gpio_chip) {
		.label = dev_name(dev),
		.parent = dev,
		.owner = THIS_MODULE,
		.base = -1,
		.ngpio = LCDSIM_LINES,
		.can_sleep = device_property_read_bool(dev, "can-sleep"),
		.get_direction = lcdsim_gpio_get_direction,
		.direction_input = lcdsim_gpio_input,
		.direction_output = lcdsim_gpio_output,
		.get = lcdsim_gpio_get,
		.get_multiple = lcdsim_gpio_get_multiple,
		.set = lcdsim_gpio_set,
		.set_multiple = lcdsim_gpio_set_multiple,
	};
	return devm_gpiochip_add_data(dev, &sim->gc, sim);
}
