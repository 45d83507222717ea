// SPDX-License-Identifier: GPL-2.0
/*
 * The character ROMs. The tables are model-made readings of datasheet pictures,
 * checked against other drivers' tables; 0T's picture is that of a compatible
 * controller. A code that is blank, disputed or not in Unicode has U+FFFD, and
 * is never chosen for a character.
 */

#include <linux/kernel.h>

#include "../term/wide.h"
#include "likeness.h"
#include "rom.h"

#define UNKNOWN	0xfffd

const char *const st7066u_rom_names[ST7066U_ROMS] = {
	[ST7066U_ROM_0A] = "0a",
	[ST7066U_ROM_0B] = "0b",
	[ST7066U_ROM_0T] = "0t",
	[ST7066U_ROM_A02] = "a02",
};

static const struct st7066u_rom_table {
	const u16 *chars;
	/* Characters that the ROM lacks, each with the code that is commonly used for it. */
	struct {
		u16 c;
		u8 code;
	} customary[2];
} st7066u_roms[ST7066U_ROMS] = {
	[ST7066U_ROM_0A] = {
		.chars =
			/* 00 */ L"����������������"
			/* 10 */ L"����������������"
			/* 20 */ L" !\"#$%&'()*+,-./"
			/* 30 */ L"0123456789:;<=>?"
			/* 40 */ L"@ABCDEFGHIJKLMNO"
			/* 50 */ L"PQRSTUVWXYZ[¥]^_"
			/* 60 */ L"`abcdefghijklmno"
			/* 70 */ L"pqrstuvwxyz{|}→←"
			/* 80 */ L"����������������"
			/* 90 */ L"����������������"
			/* a0 */ L"�｡｢｣､･ｦｧｨｩｪｫｬｭｮｯ"
			/* b0 */ L"ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ"
			/* c0 */ L"ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ"
			/* d0 */ L"ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟ"
			/* e0 */ L"αäβεμσρ�√��ˣ¢£ñö"
			/* f0 */ L"��θ∞ΩüΣπ��千万円÷�█",
		.customary = { { 0x00b0, 0xdf }, { 0x00df, 0xe2 } },	/* ° and ß */
	},
	[ST7066U_ROM_0B] = {
		.chars =
			/* 00 */ L"����������������"
			/* 10 */ L"±≡⎲⎳����⎰⎱≈∫��²³"
			/* 20 */ L" !\"#$%&'()*+,-./"
			/* 30 */ L"0123456789:;<=>?"
			/* 40 */ L"@ABCDEFGHIJKLMNO"
			/* 50 */ L"PQRSTUVWXYZ[\\]^_"
			/* 60 */ L"‘abcdefghijklmno"
			/* 70 */ L"pqrstuvwxyz{|}~�"
			/* 80 */ L"ÇüéâäàåçêëèïîìÄÅ"
			/* 90 */ L"ÉæÆôöòûùÿÖÜñÑªº¿"
			/* a0 */ L"áíóú¢£¥�ƒ¡ÃãÕõØø"
			/* b0 */ L"˙¨°`´½¼×÷≤≥«»≠√¯"
			/* c0 */ L"⌠⌡∞◸↵↑↓→←┌┐└┘�®©"
			/* d0 */ L"™†§¶ΓΔΘΛΞΠΣΥΦΨΩα"
			/* e0 */ L"βγδεζηθικλμνξπρσ"
			/* f0 */ L"τυχψω▼▶◀�↤�⇥����",
	},
	[ST7066U_ROM_0T] = {
		.chars =
			/* 00 */ L"����������������"
			/* 10 */ L"����������������"
			/* 20 */ L" !\"#$%&'()*+,-./"
			/* 30 */ L"0123456789:;<=>?"
			/* 40 */ L"@ABCDEFGHIJKLMNO"
			/* 50 */ L"PQRSTUVWXYZ[¢]^_"
			/* 60 */ L"`abcdefghijklmno"
			/* 70 */ L"pqrstuvwxyz���↵�"
			/* 80 */ L"����������������"
			/* 90 */ L"����������������"
			/* a0 */ L"БГЁЖЗИЙЛПУФЧШЪЫЭ"
			/* b0 */ L"ЮЯбвгёжзийклмнпт"
			/* c0 */ L"чшъыьэюя«»„”№¿ƒ£"
			/* d0 */ L"�������ⅠⅡ↑↓����·"
			/* e0 */ L"ДЦЩдфцщ´¨˜éçĳ⍾�○"
			/* f0 */ L"¼⅓½¾���������§¶█",
		.customary = { { 0x042c, 'b' } },	/* Ь */
	},
	[ST7066U_ROM_A02] = {
		.chars =
			/* 00 */ L"����������������"
			/* 10 */ L"▶◀“”⏫⏬●↵↑↓→←≤≥▲▼"
			/* 20 */ L" !\"#$%&'()*+,-./"
			/* 30 */ L"0123456789:;<=>?"
			/* 40 */ L"@ABCDEFGHIJKLMNO"
			/* 50 */ L"PQRSTUVWXYZ[\\]^_"
			/* 60 */ L"`abcdefghijklmno"
			/* 70 */ L"pqrstuvwxyz{|}~⌂"
			/* 80 */ L"БДЖЗИЙЛПУЦЧШЩЪЫЭ"
			/* 90 */ L"α♪ΓπΣσ♬τ⍾�Ωδ∞♥ε∩"
			/* a0 */ L"�¡¢£¤¥¦§ƒ©ª«ЮЯ®�"
			/* b0 */ L"°±²³₧µ¶·ω¹º»¼½¾¿"
			/* c0 */ L"ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ"
			/* d0 */ L"ÐÑÒÓÔÕÖ×�ÙÚÛÜÝÞß"
			/* e0 */ L"àáâãäåæçèéêëìíîï"
			/* f0 */ L"ðñòóôõö÷øùúûüýþÿ",
	},
};

int st7066u_rom_code(enum st7066u_rom rom, u32 c)
{
	const struct st7066u_rom_table *table = &st7066u_roms[rom];

	if (c == UNKNOWN)
		return -1;

	for (u32 twin = c; twin; twin = st7066u_next_twin(twin, c)) {
		int code;

		if (twin < 256 && table->chars[twin] == twin)
			return (int)twin;

		code = st7066u_wide_index(table->chars, twin);
		if (code >= 0)
			return code;
	}

	for (size_t i = 0; i < ARRAY_SIZE(table->customary); i++)
		if (table->customary[i].c == c)
			return table->customary[i].code;
	return -1;
}

u32 st7066u_rom_char(enum st7066u_rom rom, u8 code)
{
	const struct st7066u_rom_table *table = &st7066u_roms[rom];

	/*
	 * Prefer the customary meaning of a code: a program that writes 0xdf to ROM 0A
	 * means the degree sign. ASCII codes are the exception: 'b' is b, even on a ROM
	 * where it also serves for Ь.
	 */
	for (size_t i = 0; i < ARRAY_SIZE(table->customary); i++)
		if (table->customary[i].code == code && code >= 0x80)
			return table->customary[i].c;
	return table->chars[code];
}
