/* SPDX-License-Identifier: GPL-2.0 */
/* Letting time pass, for any bus. */
#ifndef _ST7066U_SLEEP_H
#define _ST7066U_SLEEP_H

#include <linux/ktime.h>

void st7066u_sleep_until(ktime_t deadline);

#endif
