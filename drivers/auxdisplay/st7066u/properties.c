// SPDX-License-Identifier: GPL-2.0
/* Reading and checking the properties. Every refusal names the property at fault. */

#include <linux/device.h>
#include <linux/property.h>

#include "dev/names.h"
#include "properties.h"

#define DEFAULT_MIN_HZ	190000

int st7066u_read_number(struct device *dev, const char *name, u32 low, u32 high, u32 *value)
{
	if (!device_property_present(dev, name)) {
		if (*value < low || *value > high)
			return dev_err_probe(dev, -EINVAL, "%s is missing\n", name);
		return 0;
	}

	if (device_property_count_u32(dev, name) != 1 || device_property_read_u32(dev, name, value))
		return dev_err_probe(dev, -EINVAL, "%s must be one number\n", name);
	if (*value < low || *value > high)
		return dev_err_probe(dev, -EINVAL, "%s is %u, but must be from %u to %u\n",
				     name, *value, low, high);
	return 0;
}

static int st7066u_read_string(struct device *dev, const char *name, const char **value)
{
	if (device_property_present(dev, name) && device_property_read_string(dev, name, value))
		return dev_err_probe(dev, -EINVAL, "%s must be a string\n", name);
	return 0;
}

static int st7066u_read_geometry(struct device *dev, const struct st7066u_model *model,
				 unsigned int chips, struct st7066u_geometry *geo)
{
	bool split = model->split || device_property_read_bool(dev, "sitronix,split-row");
	u32 cols = model->cols, rows = model->rows, stride;
	bool folded;
	int ret;

	ret = st7066u_read_number(dev, "display-width-chars", 1, ST7066U_MAX_COLS, &cols);
	if (ret)
		return ret;

	ret = st7066u_read_number(dev, "display-height-chars", 1, ST7066U_MAX_ROWS, &rows);
	if (ret)
		return ret;

	/* A chip has two lines of RAM. On a taller panel, rows 3 and 4 continue those lines. */
	folded = rows > 2 && chips == 1;
	if (folded && 2 * cols > ST7066U_LINE_CELLS)
		return dev_err_probe(dev, -EINVAL,
				     "a %ux%u panel needs two enable-gpios, or sitronix,enable2-pin\n",
				     cols, rows);
	if (rows <= 2 && chips > 1)
		return dev_err_probe(dev, -EINVAL,
				     "a %ux%u panel must have one line in enable-gpios, and no sitronix,enable2-pin\n",
				     cols, rows);
	if (split && (rows != 1 || cols % 2))
		return dev_err_probe(dev, -EINVAL,
				     "sitronix,split-row needs one row of even width\n");

	stride = folded ? cols : ST7066U_LINE_CELLS;
	ret = st7066u_read_number(dev, "internal-buffer-width", cols,
				  folded ? ST7066U_LINE_CELLS - cols : ST7066U_DDRAM_CELLS,
				  &stride);
	if (ret)
		return ret;

	*geo = (struct st7066u_geometry) {
		.cols = cols, .rows = rows, .stride = stride, .chips = chips, .split = split,
	};
	return 0;
}

static int st7066u_read_rom(struct device *dev, enum st7066u_rom *rom)
{
	const char *name = st7066u_rom_names[*rom];
	int ret = st7066u_read_string(dev, "sitronix,character-rom", &name);

	if (ret)
		return ret;

	ret = st7066u_rom_from_name(name);
	if (ret < 0)
		return dev_err_probe(dev, ret, "sitronix,character-rom is \"%s\": %s\n", name,
				     ST7066U_ROM_ADVICE);
	*rom = ret;
	return 0;
}

int st7066u_read_properties(struct device *dev, const struct st7066u_model *model,
			    struct st7066u_config *config)
{
	static const struct st7066u_model generic = { .rom = ST7066U_ROM_0A };
	int ret;

	if (!model)
		model = &generic;
	config->rom = model->rom;
	config->min_hz = DEFAULT_MIN_HZ;
	config->label = dev_name(dev);

	ret = st7066u_read_rom(dev, &config->rom);
	if (ret)
		return ret;

	ret = st7066u_read_string(dev, "label", &config->label);
	if (ret)
		return ret;

	ret = st7066u_read_number(dev, "sitronix,oscillator-min-hz", 50000, 1000000,
				  &config->min_hz);
	if (ret)
		return ret;

	return st7066u_read_geometry(dev, model, config->bus->chips, &config->geo);
}
