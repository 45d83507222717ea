// SPDX-License-Identifier: GPL-2.0
/* The module that holds every suite. */

#include <linux/module.h>

/* This is MODULE_IMPORT_NS(), whose argument takes quotes only from Linux 6.13 on. */
MODULE_INFO(import_ns, "EXPORTED_FOR_KUNIT_TESTING");
MODULE_DESCRIPTION("KUnit tests for the ST7066U character LCD driver");
MODULE_LICENSE("GPL");
