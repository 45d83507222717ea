/* SPDX-License-Identifier: GPL-2.0 */
/* The parallel bus on GPIO lines. */
#ifndef _ST7066U_GPIO_H
#define _ST7066U_GPIO_H

#include "bus.h"

struct device;
struct gpio_desc;

/* Return true if @line can be set with no sleep and no mutex, as during a panic. */
bool st7066u_gpio_is_atomic(struct gpio_desc *line);

/* Claim the lines of @dev and drive them low. They are freed when @dev is unbound. */
struct st7066u_bus *devm_st7066u_gpio_create(struct device *dev);

#endif
