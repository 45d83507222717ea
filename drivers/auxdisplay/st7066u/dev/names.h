/* SPDX-License-Identifier: GPL-2.0 */
/* Reading the names of ROMs and dialects, however people spell them. */
#ifndef _ST7066U_NAMES_H
#define _ST7066U_NAMES_H

#define ST7066U_ROM_ADVICE	"give 0a (Japanese), 0b or a02 (both European) or 0t (Cyrillic)"
#define ST7066U_DIALECT_ADVICE	"give vt100 or charlcd"

/* These return an enum st7066u_rom and an enum st7066u_dialect, or -EINVAL. */
int st7066u_rom_from_name(const char *text);
int st7066u_dialect_from_name(const char *text);

#endif
