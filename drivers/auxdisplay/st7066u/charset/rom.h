/* SPDX-License-Identifier: GPL-2.0 */
/* The character ROMs. */
#ifndef _ST7066U_ROM_H
#define _ST7066U_ROM_H

#include <linux/types.h>

enum st7066u_rom {
	ST7066U_ROM_0A,
	ST7066U_ROM_0B,
	ST7066U_ROM_0T,
	ST7066U_ROM_A02,
	ST7066U_ROMS
};

extern const char *const st7066u_rom_names[ST7066U_ROMS];

/* The code that shows @c, which is not NUL, or -1. */
int st7066u_rom_code(enum st7066u_rom rom, u32 c);

/* The character that @code shows, or U+FFFD. */
u32 st7066u_rom_char(enum st7066u_rom rom, u8 code);

#endif
