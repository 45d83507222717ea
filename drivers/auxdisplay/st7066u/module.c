// SPDX-License-Identifier: GPL-2.0
/* Character LCDs built on the Sitronix ST7066U: the module. */

#include <linux/module.h>

#include "i2c.h"
#include "platform.h"

static int __init st7066u_init(void)
{
	int ret;

	ret = platform_driver_register(&st7066u_platform_driver);
	if (ret)
		return ret;

	ret = st7066u_i2c_register();
	if (ret)
		platform_driver_unregister(&st7066u_platform_driver);
	return ret;
}
module_init(st7066u_init);

static void __exit st7066u_exit(void)
{
	st7066u_i2c_unregister();
	platform_driver_unregister(&st7066u_platform_driver);
}
module_exit(st7066u_exit);

MODULE_DESCRIPTION("Sitronix ST7066U character LCD driver");
MODULE_LICENSE("GPL");
