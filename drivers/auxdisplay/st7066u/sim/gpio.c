// SPDX-License-Identifier: GPL-2.0
/* A GPIO controller whose lines lead to the simulated module's pins. */

#include <linux/bitops.h>
#include <linux/cleanup.h>
#include <linux/delay.h>
#include <linux/module.h>
#include <linux/property.h>

#include "device.h"
#include "pins.h"

/* Wait for as long as a GPIO call takes, before the call has its effect. Return @gc's device. */
static struct lcdsim *lcdsim_gpio_delay(struct gpio_chip *gc)
{
	struct lcdsim *sim = gpiochip_get_data(gc);

	if (sim->call_ns && gc->can_sleep)
		lcdsim_sleep(sim->call_ns);
	else if (sim->call_ns)
		ndelay(sim->call_ns);
	return sim;
}

/* Apply a pending write to the pins. The caller holds @sim->lock. */
static void lcdsim_gpio_flush(struct lcdsim *sim)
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
	struct lcdsim *sim = lcdsim_gpio_delay(gc);
	bool queued;

	guard(spinlock_irqsave)(&sim->lock);
	sim->panel.count.gpio_calls++;

	/* Model the worst case: a posted write reaches the pins together with the next one. */
	queued = sim->in_flight;
	lcdsim_gpio_flush(sim);
	sim->outputs = (sim->outputs | to_output) & ~to_input;
	sim->levels = (sim->levels & ~mask) | (levels & mask);
	sim->in_flight = true;
	if (queued || !sim->posted || to_output || to_input || mask >= BIT(LCDSIM_BACKLIGHT))
		lcdsim_gpio_flush(sim);
	return 0;
}

static u16 lcdsim_gpio_read(struct gpio_chip *gc, u16 mask)
{
	struct lcdsim *sim = lcdsim_gpio_delay(gc);

	guard(spinlock_irqsave)(&sim->lock);
	sim->panel.count.gpio_calls++;
	lcdsim_gpio_flush(sim);
	return lcdsim_sense(&sim->panel, lcdsim_now(), mask);
}

int lcdsim_gpio_supply(struct lcdsim *sim, bool on)
{
	u16 pin = BIT(LCDSIM_VDD);

	return lcdsim_gpio_write(&sim->gc, pin, on ? pin : 0, pin, 0);
}

static struct lcdsim_bank *lcdsim_gpio_bank(struct gpio_chip *gc)
{
	struct lcdsim *sim = gpiochip_get_data(gc);

	return &sim->banks[gc == &sim->second_gc];
}

/* Return the module's pin that @line leads to, as a mask, or 0 if it leads nowhere. */
static u16 lcdsim_gpio_pin(struct gpio_chip *gc, unsigned int line)
{
	u32 pin = lcdsim_gpio_bank(gc)->wiring[line];

	return pin < LCDSIM_LINES ? BIT(pin) : 0;
}

static u16 lcdsim_gpio_pins(struct gpio_chip *gc, const unsigned long *lines)
{
	unsigned int line;
	u16 pins = 0;

	for_each_set_bit(line, lines, gc->ngpio)
		pins |= lcdsim_gpio_pin(gc, line);
	return pins;
}

static int lcdsim_gpio_get_direction(struct gpio_chip *gc, unsigned int line)
{
	return test_bit(line, lcdsim_gpio_bank(gc)->outputs) ? GPIO_LINE_DIRECTION_OUT :
							       GPIO_LINE_DIRECTION_IN;
}

static int lcdsim_gpio_input(struct gpio_chip *gc, unsigned int line)
{
	clear_bit(line, lcdsim_gpio_bank(gc)->outputs);
	return lcdsim_gpio_write(gc, 0, 0, 0, lcdsim_gpio_pin(gc, line));
}

static int lcdsim_gpio_output(struct gpio_chip *gc, unsigned int line, int value)
{
	u16 pin = lcdsim_gpio_pin(gc, line);

	set_bit(line, lcdsim_gpio_bank(gc)->outputs);
	return lcdsim_gpio_write(gc, pin, value ? pin : 0, pin, 0);
}

static int lcdsim_gpio_get(struct gpio_chip *gc, unsigned int line)
{
	return !!lcdsim_gpio_read(gc, lcdsim_gpio_pin(gc, line));
}

static int lcdsim_gpio_get_multiple(struct gpio_chip *gc, unsigned long *mask, unsigned long *bits)
{
	u16 levels = lcdsim_gpio_read(gc, lcdsim_gpio_pins(gc, mask));
	unsigned int line;

	for_each_set_bit(line, mask, gc->ngpio)
		__assign_bit(line, bits, levels & lcdsim_gpio_pin(gc, line));
	return 0;
}

/* A GPIO chip's setters return void before Linux 6.17, and int since. */
#define set_result	typeof(((struct gpio_chip *)NULL)->set(NULL, 0, 0))

static set_result lcdsim_gpio_set(struct gpio_chip *gc, unsigned int line, int value)
{
	u16 pin = lcdsim_gpio_pin(gc, line);

	return (set_result)lcdsim_gpio_write(gc, pin, value ? pin : 0, 0, 0);
}

static set_result lcdsim_gpio_set_multiple(struct gpio_chip *gc, unsigned long *mask,
					   unsigned long *bits)
{
	return (set_result)lcdsim_gpio_write(gc, lcdsim_gpio_pins(gc, mask),
					     lcdsim_gpio_pins(gc, bits), 0, 0);
}

/* Without "gpio-wiring", a chip has one line for each of the module's pins, in their order. */
static int lcdsim_gpio_read_wiring(struct fwnode_handle *node, struct lcdsim_bank *bank)
{
	int lines = fwnode_property_count_u32(node, "gpio-wiring");

	if (lines <= 0) {
		for (int line = 0; line < LCDSIM_LINES; line++)
			bank->wiring[line] = line;
		return LCDSIM_LINES;
	}

	if (lines > LCDSIM_BANK_LINES)
		return -EINVAL;
	return fwnode_property_read_u32_array(node, "gpio-wiring", bank->wiring, lines) ?: lines;
}

static bool lcdsim_gpio_leads_to(struct gpio_chip *gc, enum lcdsim_line pin)
{
	for (unsigned int line = 0; line < gc->ngpio; line++)
		if (lcdsim_gpio_pin(gc, line) == BIT(pin))
			return true;
	return false;
}

static int devm_lcdsim_bank_add(struct device *dev, struct lcdsim *sim, struct gpio_chip *gc,
				struct fwnode_handle *node)
{
	int lines = lcdsim_gpio_read_wiring(node, &sim->banks[gc == &sim->second_gc]);

	if (lines < 0)
		return dev_err_probe(dev, lines, "bad gpio-wiring\n");

	*gc = (struct gpio_chip) {
		.label = dev_name(dev),
		.parent = dev,
		.fwnode = node,
		.owner = THIS_MODULE,
		.base = -1,
		.ngpio = lines,
		.can_sleep = device_property_read_bool(dev, "can-sleep"),
		.get_direction = lcdsim_gpio_get_direction,
		.direction_input = lcdsim_gpio_input,
		.direction_output = lcdsim_gpio_output,
		.get = lcdsim_gpio_get,
		.get_multiple = lcdsim_gpio_get_multiple,
		.set = lcdsim_gpio_set,
		.set_multiple = lcdsim_gpio_set_multiple,
	};
	fwnode_property_read_string(node, "label", &gc->label);
	return devm_gpiochip_add_data(dev, gc, sim);
}

static void lcdsim_gpio_put_node(void *node)
{
	fwnode_handle_put(node);
}

static int devm_lcdsim_second_bank_add(struct device *dev, struct lcdsim *sim)
{
	struct fwnode_handle *node = device_get_named_child_node(dev, "second-chip");
	int ret;

	if (!node)
		return 0;

	ret = devm_add_action_or_reset(dev, lcdsim_gpio_put_node, node);
	if (ret)
		return ret;

	return devm_lcdsim_bank_add(dev, sim, &sim->second_gc, node);
}

int devm_lcdsim_gpio_add(struct device *dev, struct lcdsim *sim)
{
	int ret;

	sim->posted = device_property_read_bool(dev, "posted-writes");
	ret = devm_lcdsim_bank_add(dev, sim, &sim->gc, dev_fwnode(dev));
	if (ret)
		return ret;

	ret = devm_lcdsim_second_bank_add(dev, sim);
	if (ret)
		return ret;

	/* If no line leads to R/W, it is tied to ground, as the manual's wiring has it. */
	guard(spinlock_irqsave)(&sim->lock);
	if (!lcdsim_gpio_leads_to(&sim->gc, LCDSIM_RW) &&
	    !lcdsim_gpio_leads_to(&sim->second_gc, LCDSIM_RW)) {
		sim->panel.wires.grounded |= BIT(LCDSIM_RW);
		lcdsim_drive(&sim->panel, lcdsim_now(), sim->outputs, sim->levels);
	}
	return 0;
}
