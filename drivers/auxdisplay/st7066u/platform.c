// SPDX-License-Identifier: GPL-2.0
/* Character LCDs built on the Sitronix ST7066U: the platform driver and its parameters. */

#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/moduleparam.h>
#include <linux/platform_device.h>
#include <linux/pm.h>
#include <linux/string_helpers.h>

#include "chardev.h"
#include "properties.h"

#define MESSAGE_MAX	256

static char boot_message[MESSAGE_MAX] = "st7066u ready";
module_param_string(boot_message, boot_message, sizeof(boot_message), 0644);
MODULE_PARM_DESC(boot_message, "Text shown until the first write; takes \\n and \\e");

static char halt_message[MESSAGE_MAX];
module_param_string(halt_message, halt_message, sizeof(halt_message), 0644);
MODULE_PARM_DESC(halt_message, "Text shown at shutdown (default: leave the screen as it is)");

static enum st7066u_dialect dialect = ST7066U_VT100;

static int st7066u_dialect_set(const char *value, const struct kernel_param *kp)
{
	int ret = sysfs_match_string(st7066u_dialect_names, value);

	if (ret < 0)
		return ret;

	WRITE_ONCE(dialect, ret);
	return 0;
}

static int st7066u_dialect_get(char *buf, const struct kernel_param *kp)
{
	return sysfs_emit(buf, "%s\n", st7066u_dialect_names[dialect]);
}

static const struct kernel_param_ops st7066u_dialect_ops = {
	.set = st7066u_dialect_set,
	.get = st7066u_dialect_get,
};
module_param_cb(dialect, &st7066u_dialect_ops, NULL, 0644);
MODULE_PARM_DESC(dialect, "The dialect that panels start in: vt100 (default) or charlcd");

static void st7066u_show_message(struct st7066u_panel *panel, char *param)
{
	char message[MESSAGE_MAX];
	int len;

	kernel_param_lock(THIS_MODULE);
	len = string_unescape(param, message, sizeof(message), UNESCAPE_ANY);
	kernel_param_unlock(THIS_MODULE);

	if (len)
		st7066u_panel_announce(panel, message);
}

static int st7066u_probe(struct platform_device *pdev)
{
	struct st7066u_config config = { .dialect = READ_ONCE(dialect) };
	struct device *dev = &pdev->dev;
	struct st7066u_panel *panel;
	int ret;

	ret = st7066u_read_properties(dev, &config);
	if (ret)
		return ret;

	panel = devm_st7066u_panel_create(dev, &config);
	if (IS_ERR(panel))
		return PTR_ERR(panel);

	platform_set_drvdata(pdev, panel);
	st7066u_show_message(panel, boot_message);

	ret = st7066u_panel_resume(panel);
	if (ret)
		return dev_err_probe(dev, ret, "vdd-supply: cannot enable it\n");

	return devm_st7066u_chardev_register(dev, panel, &config);
}

static void st7066u_shutdown(struct platform_device *pdev)
{
	struct st7066u_panel *panel = platform_get_drvdata(pdev);

	st7066u_show_message(panel, halt_message);
	st7066u_panel_halt(panel);
}

static int st7066u_suspend(struct device *dev)
{
	st7066u_panel_suspend(dev_get_drvdata(dev));
	return 0;
}

static int st7066u_resume(struct device *dev)
{
	return st7066u_panel_resume(dev_get_drvdata(dev));
}

static DEFINE_SIMPLE_DEV_PM_OPS(st7066u_pm_ops, st7066u_suspend, st7066u_resume);

/* The NPC1602LRS's sheet says 0A on its front page, but its character table is 0T. */
static const struct st7066u_model npc1602lrs = { 16, 2, ST7066U_ROM_0T };
static const struct st7066u_model pc1602ars = { 16, 2, ST7066U_ROM_0A };
static const struct st7066u_model pc1604lrs = { 16, 4, ST7066U_ROM_0T };
static const struct st7066u_model npc2004wrp = { 20, 4, ST7066U_ROM_0T };

/* Not "hit,hd44780": where mainline's driver is installed too, the two would race for it. */
static const struct of_device_id st7066u_of_match[] = {
	{ .compatible = "powertip,npc1602lrs-jwt-h", .data = &npc1602lrs },
	{ .compatible = "powertip,pc1602ars-jwa-a-q", .data = &pc1602ars },
	{ .compatible = "powertip,pc1604lrs-awt-h-q", .data = &pc1604lrs },
	{ .compatible = "powertip,npc2004wrp-awt-i", .data = &npc2004wrp },
	{ .compatible = "sitronix,st7066u" },
	{ }
};
MODULE_DEVICE_TABLE(of, st7066u_of_match);

static struct platform_driver st7066u_driver = {
	.probe = st7066u_probe,
	.shutdown = st7066u_shutdown,
	.driver = {
		.name = "st7066u",
		.of_match_table = st7066u_of_match,
		.pm = pm_sleep_ptr(&st7066u_pm_ops),
	},
};
module_platform_driver(st7066u_driver);

MODULE_DESCRIPTION("Sitronix ST7066U character LCD driver");
MODULE_LICENSE("GPL");
