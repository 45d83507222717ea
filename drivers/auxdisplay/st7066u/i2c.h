/* SPDX-License-Identifier: GPL-2.0 */
/* The driver for panels behind an I2C backpack. */
#ifndef _ST7066U_I2C_H
#define _ST7066U_I2C_H

#if IS_ENABLED(CONFIG_I2C)
int st7066u_i2c_register(void);
void st7066u_i2c_unregister(void);
#else
static inline int st7066u_i2c_register(void)
{
	return 0;
}

static inline void st7066u_i2c_unregister(void)
{
}
#endif

#endif
