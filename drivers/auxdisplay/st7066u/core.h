/* SPDX-License-Identifier: GPL-2.0 */
/* What binding a panel means on any bus. */
#ifndef _ST7066U_CORE_H
#define _ST7066U_CORE_H

#include <linux/pm.h>

#include "properties.h"

int st7066u_probe(struct device *dev, struct st7066u_bus *bus, const struct st7066u_model *model);
void st7066u_shutdown(struct device *dev);

extern const struct dev_pm_ops st7066u_pm_ops;

#endif
