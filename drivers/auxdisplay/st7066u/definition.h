/* SPDX-License-Identifier: GPL-2.0 */
/* Parsing the line that is written to new_device. */
#ifndef _ST7066U_DEFINITION_H
#define _ST7066U_DEFINITION_H

#include <linux/types.h>

#endif
