// SPDX-License-Identifier: GPL-2.0
/* /sys/class/misc/lcd. Documentation/ABI/testing/sysfs-class-misc-st7066u describes it. */

#include <linux/device.h>
#include <linux/kstrtox.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "chardev.h"
#include "names.h"

static struct st7066u_chardev *to_chardev(struct device *dev)
{
	return container_of(dev_get_drvdata(dev), struct st7066u_chardev, misc);
}

static struct st7066u_panel *to_panel(struct device *dev)
{
	return to_chardev(dev)->panel;
}

static struct st7066u_scheduler *to_scheduler(struct device *dev)
{
	return st7066u_panel_scheduler(to_panel(dev));
}

static struct st7066u_settings to_settings(struct device *dev)
{
	return st7066u_content_settings(st7066u_panel_content(to_panel(dev)));
}

static ssize_t columns_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", st7066u_panel_geometry(to_panel(dev))->cols);
}
static DEVICE_ATTR_RO(columns);

static ssize_t rows_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", st7066u_panel_geometry(to_panel(dev))->rows);
}
static DEVICE_ATTR_RO(rows);

static ssize_t label_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", to_chardev(dev)->label);
}
static DEVICE_ATTR_RO(label);

static ssize_t backlight_wired_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%d\n", to_chardev(dev)->backlight_wired);
}
static DEVICE_ATTR_RO(backlight_wired);

static ssize_t dialect_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", st7066u_dialect_names[to_settings(dev).dialect]);
}

static ssize_t dialect_store(struct device *dev, struct device_attribute *attr, const char *buf,
			     size_t count)
{
	int dialect = st7066u_dialect_from_name(buf);

	if (dialect < 0) {
		dev_warn_ratelimited(dev->parent, "no such dialect: " ST7066U_DIALECT_ADVICE "\n");
		return dialect;
	}

	st7066u_content_set_dialect(st7066u_panel_content(to_panel(dev)), dialect);
	st7066u_scheduler_notify(to_scheduler(dev));
	return count;
}
static DEVICE_ATTR_RW(dialect);

static ssize_t rom_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", st7066u_rom_names[to_settings(dev).rom]);
}

static ssize_t rom_store(struct device *dev, struct device_attribute *attr, const char *buf,
			 size_t count)
{
	int rom = st7066u_rom_from_name(buf);

	if (rom < 0) {
		dev_warn_ratelimited(dev->parent, "no such ROM: " ST7066U_ROM_ADVICE "\n");
		return rom;
	}

	st7066u_content_set_rom(st7066u_panel_content(to_panel(dev)), rom);
	st7066u_scheduler_notify(to_scheduler(dev));
	return count;
}
static DEVICE_ATTR_RW(rom);

static ssize_t glyphs_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", to_settings(dev).glyphs);
}
static DEVICE_ATTR_RO(glyphs);

static ssize_t obstacles_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	static const char *const names[ST7066U_OBSTACLES] = {
		[ST7066U_COVERED] = "covered",		[ST7066U_HELD] = "held",
		[ST7066U_DISPLAY_OFF] = "display-off",	[ST7066U_LIGHT_OFF] = "light-off",
		[ST7066U_ONE_LINE] = "one-line",	[ST7066U_SHIFTED] = "shifted",
		[ST7066U_TRANSLATED] = "translated",	[ST7066U_MISPLACED] = "misplaced",
	};
	unsigned long obstacles = to_settings(dev).obstacles;
	int i, len = 0;

	/* A request to turn the light off does nothing if the driver cannot switch it. */
	if (!to_chardev(dev)->backlight_wired)
		obstacles &= ~BIT(ST7066U_LIGHT_OFF);

	for_each_set_bit(i, &obstacles, ST7066U_OBSTACLES)
		len += sysfs_emit_at(buf, len, "%s%s", len ? " " : "", names[i]);
	return len + sysfs_emit_at(buf, len, "\n");
}
static DEVICE_ATTR_RO(obstacles);

static ssize_t refresh_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", st7066u_scheduler_refresh_ms(to_scheduler(dev)));
}

static ssize_t refresh_ms_store(struct device *dev, struct device_attribute *attr,
				const char *buf, size_t count)
{
	unsigned int ms;
	char text[32];
	int ret;

	/* kstrtouint() would refuse the blanks or the CRLF of a value that came from a file. */
	if (strscpy(text, buf, sizeof(text)) < 0)
		return -EINVAL;

	ret = kstrtouint(strim(text), 10, &ms);
	if (ret)
		return ret;
	if (ms > 24 * 60 * 60 * MSEC_PER_SEC)
		return -ERANGE;

	st7066u_scheduler_set_refresh_ms(to_scheduler(dev), ms);
	return count;
}
static DEVICE_ATTR_RW(refresh_ms);

static ssize_t repairs_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", st7066u_scheduler_health(to_scheduler(dev)).repairs);
}
static DEVICE_ATTR_RO(repairs);

static ssize_t status_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct st7066u_health health = st7066u_scheduler_health(to_scheduler(dev));

	if (!st7066u_is_well(&health))
		return sysfs_emit(buf, "%s\n", health.fault.name);
	return sysfs_emit(buf, "%s\n", to_chardev(dev)->read_back ? "ok" : "unchecked");
}
static DEVICE_ATTR_RO(status);

static struct attribute *st7066u_attrs[] = {
	&dev_attr_columns.attr,
	&dev_attr_rows.attr,
	&dev_attr_label.attr,
	&dev_attr_backlight_wired.attr,
	&dev_attr_dialect.attr,
	&dev_attr_rom.attr,
	&dev_attr_glyphs.attr,
	&dev_attr_obstacles.attr,
	&dev_attr_refresh_ms.attr,
	&dev_attr_repairs.attr,
	&dev_attr_status.attr,
	NULL
};

static const struct attribute_group st7066u_group = {
	.attrs = st7066u_attrs,
};

const struct attribute_group *st7066u_sysfs_groups[] = {
	&st7066u_group,
	NULL
};
