/* SPDX-License-Identifier: GPL-2.0 */
/* The control characters that C has no escape for. */
#ifndef _ST7066U_ASCII_H
#define _ST7066U_ASCII_H

#define ASCII_SO	0x0e
#define ASCII_SI	0x0f
#define ASCII_CAN	0x18
#define ASCII_SUB	0x1a
#define ASCII_ESC	0x1b
#define ASCII_DEL	0x7f

#endif
