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

/* Return the code that shows @c, or -1 if the ROM lacks it. @c must not be NUL. */
int st7066u_rom_code(enum st7066u_rom rom, u32 c);

/* Return the character that @code shows, or U+FFFD if that is not known. */
u32 st7066u_rom_char(enum st7066u_rom rom, u8 code);

#endif
