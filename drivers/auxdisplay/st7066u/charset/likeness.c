// SPDX-License-Identifier: GPL-2.0
/* Tables of which characters look alike. They do not depend on the ROM or the font. */

#include <linux/kernel.h>

#include "../term/accents.h"
#include "../term/wide.h"
#include "likeness.h"

#define FULLWIDTH_OFFSET	0xfee0
#define HIRAGANA_TO_KATAKANA	0x60

/* The characters in each string have the same shape. No character is in two strings. */
static const u16 *const st7066u_twins[] = {
	L"AАΑ", L"BВΒ", L"CС", L"EЕΕ", L"HНΗ", L"IІΙӀ", L"JЈ", L"KКΚ\x212a",
	L"MМΜ", L"NΝ", L"OОΟ", L"PРΡ", L"SЅ", L"TТΤ", L"XХΧ", L"YΥҮ", L"ZΖ", L"aа",
	L"cс", L"eе", L"iі", L"jј", L"oоο", L"pр", L"sѕ", L"xх", L"yу", L"hһ",
	L"ーｰ‐‑−–—―-", L"/⁄∕", L";\x037e", L"ËЁ", L"ëё", L"ÏЇΪ", L"ïї",
	L"ÈЀ", L"èѐ", L"ÐĐ", L"ÓΌ", L"óό", L"Å\x212b", L"ħћ", L"ΓГ", L"ΠП",
	L"ΦФ", L"Δ∆", L"Σ∑", L"Ω\x2126", L"μµ", L"κкĸ", L"°˚", L"´΄",
	L"·･・∙⋅\x0387", L"¯‾▔⎺", L"_⎽", L"▏▎", L"▌▋", L"▊▉", L"ƏӘ",
	L"əә", L"ΘӨ", L"ĂӐ", L"ăӑ", L"ÇҪ", L"çҫ", L"■⏹", L"●⏺", L"♥❤",
	L"★⭐", L"▲⏶", L"▼⏷", L"✗✘❌❎", L"☂☔", L"❄❅❆", L"☀☼",
	L"▶►⏵", L"◀◄⏴", L"✓✔✅", L"↵⏎", L"｡。", L"｢「", L"｣」",
	L"､、", L"ｦヲ", L"ｧァ", L"ｨィ", L"ｩゥ", L"ｪェ", L"ｫォ", L"ｬャ",
	L"ｭュ", L"ｮョ", L"ｯッ", L"ｱア", L"ｲイ", L"ｳウ", L"ｴエ", L"ｵオ",
	L"ｶカ", L"ｷキ", L"ｸク", L"ｹケ", L"ｺコ", L"ｻサ", L"ｼシ", L"ｽス",
	L"ｾセ", L"ｿソ", L"ﾀタ", L"ﾁチ", L"ﾂツ", L"ﾃテ", L"ﾄト", L"ﾅナ",
	L"ﾆニ", L"ﾇヌ", L"ﾈネ", L"ﾉノ", L"ﾊハ", L"ﾋヒ", L"ﾌフ", L"ﾍヘ",
	L"ﾎホ", L"ﾏマ", L"ﾐミ", L"ﾑム", L"ﾒメ", L"ﾓモ", L"ﾔヤ", L"ﾕユ",
	L"ﾖヨ", L"ﾗラ", L"ﾘリ", L"ﾙル", L"ﾚレ", L"ﾛロ", L"ﾜワ", L"ﾝン",
	L"ﾞ゛", L"ﾟ゜", L"~〜∼", L"□☐", L"×✕✖",
};

/* In each string, the first character stands in for the others. */
static const u16 *const st7066u_look_alikes[] = {
	L"'‘’‚‛′´ʼʻʹ", L"\"“”„‟″¨΅", L",¸､", L".·…˙｡",
	L"-~¬¯˜÷⎻⎼‒─⁻₋", L"*•●◆♥", L"<«‹←◀≤↤↵",
	L">»›→▶≥⇥", L"^↑▲⏫", L"({", L")}", L"[｢", L"]｣", L"/\\╱", L"\\╲",
	L"!|¡⍾", L"|¦│▏▕▍▐", L"+±†┌┐└┘├┤┬┴┼⁺₊",
	L"=≡≈〓", L"#≠█▊▌▓▒■▙▛▜▟", L"%‰", L"_▁▂▃▖▗",
	L"=▄▅", L"#▆▇", L"\"▀", L"'▘▝`", L":░", L"/▞", L"\\▚", L"1¹₁",
	L"2²₂", L"3³Ззэ₃ʒƷ", L"4Чч⁴₄", L"6Бб⁶₆", L"8∞⁸₈",
	L"AÆΔΛДЛ", L"Bßẞβв", L"C©℃", L"DÐ", L"E€ΣΞЄЭƏ", L"FΓ℉",
	L"HĦнЊҢ", L"IⅠ", L"LĽĿŁ£", L"Mм", L"NŊИ№", L"OØŒΘΦΩЮ",
	L"PÞ¶₧₽", L"R®Яя", L"S§₴", L"TŦтЂЋ™", L"UЦ", L"WШΨ", L"XЖ╳",
	L"Y¥УҰ", L"aæªα", L"bЬЪЫьъы", L"c¢ς", L"dðđδ", L"eεξə", L"fſƒ",
	L"iıι", L"kκ", L"lŀłλℓ", L"nŉŋηπΠпл∩", L"oøœº°σθөφфю○□¤",
	L"pþρ", L"rг", L"tŧτ₺", L"uμυиц", L"v↓▼⏬ν√✓ѵ", L"wωψш",
	L"x×χж✗", L"yγүұ", L"zζ", L"hħђҺ",
	L"─━═┄┅┈┉╌╍╴╶╸╺╼╾↔",
	L"│┃║┆┇┊┋╎╏╵╷╹╻╽╿↕", L"┌┍┎┏╒╓╔╭",
	L"┐┑┒┓╕╖╗╮", L"└┕┖┗╘╙╚╰", L"┘┙┚┛╛╜╝╯",
	L"├┝┞┟┠┡┢┣╞╟╠", L"┤┥┦┧┨┩┪┫╡╢╣",
	L"┬┭┮┯┰┱┲┳╤╥╦", L"┴┵┶┷┸┹┺┻╧╨╩",
	L"┼┽┾┿╀╁╂╃╄╅╆╇╈╉╊╋╪╫╬", L"←⇐⟵⬅",
	L"→⇒⟶➡", L"↑⇑⬆", L"↓⇓⬇", L"0⁰₀", L"5⁵₅", L"7⁷₇",
	L"9⁹₉", L"GǤ", L"gдǥ", L"VѴ", L"ГҐҒ", L"гґғ", L"ШЩ", L"шщ", L"ЛЉ",
	L"лљ", L"нњң", L"ЦЏ", L"цџ", L"KҚҠ", L"кқҡ", L"ЖҖ", L"жҗ", L"ЗҘ",
	L"зҙ", L"εє", L"▶⏩⏭⏯", L"◀⏪⏮", L"▲⏏", L"\"⏸", L"♪♩♫♬",
	L"d♪", L"★☆", L"♥♡", L"*★☀❄", L"!⚠⚡", L"☁⛅", L"☂⛈", L"~☁",
	L"/☂", L"(☾◐", L")☽◑", L"✓☑", L"✗☒", L"R₹", L"B₿",
	L"h時", L"m分", L"⏰⏱⏲⌚", L"⍾⏰",
	L" \x00a0\x2002\x2003\x2004\x2005\x2006\x2007\x2008\x2009\x200a\x202f\x205f\x3000",
};

/* Pairs of a letter and the character that is commonly written in its place. */
static const u16 st7066u_customary_pairs[] =
	L"З3ЬbьbУYПπпπΠπΘθŁLłlØOøoĐDđdĦHħhŦTŧtıi";

/*
 * These ligatures fall back to '?'. Showing only the first letter, such as f for ﬁ, would
 * misspell the word with no sign that a letter is missing.
 */
static const u16 st7066u_ligatures[] = L"ĲĳǄǅǆǇǈǉǊǋǌǱǲǳﬀﬁﬂﬃﬄﬅﬆ";

/*
 * Emoji need more than 16 bits, so they cannot go in the strings above. An entry
 * covers the code points from @emoji to @emoji + @more.
 */
static const struct {
	u32 emoji, look_alike, more;
} st7066u_emoji[] = {
	{ 0x1f311, 0x25cb },	/* new moon: ○ */
	{ 0x1f312, 0x263d },	/* waxing crescent: ☽ */
	{ 0x1f313, 0x25d1, 1 },	/* first quarter, waxing gibbous: ◑ */
	{ 0x1f315, 0x25cf },	/* full moon: ● */
	{ 0x1f316, 0x25d0, 1 },	/* waning gibbous, last quarter: ◐ */
	{ 0x1f318, 0x263e, 1 },	/* waning crescent, crescent: ☾ */
	{ 0x1f31e, 0x2600 },	/* sun with a face: ☀ */
	{ 0x1f31f, 0x2605 },	/* glowing star: ★ */
	{ 0x1f321, 'T' },	/* thermometer */
	{ 0x1f322, 0x1f4a7 },	/* black droplet */
	{ 0x1f324, 0x26c5, 1 },	/* sun and cloud: ⛅ */
	{ 0x1f326, 0x2602, 1 },	/* rain: ☂ */
	{ 0x1f328, 0x2744 },	/* snow: ❄ */
	{ 0x1f329, 0x26a1 },	/* lightning: ⚡ */
	{ 0x1f32b, 0x2261 },	/* fog: ≡ */
	{ 0x1f32c, 0x1f4a8 },	/* wind face */
	{ 0x1f3b5, 0x266a },	/* note: ♪ */
	{ 0x1f3b6, 0x266b },	/* notes: ♫ */
	{ 0x1f3e0, '^' },	/* house */
	{ 0x1f3e1, 0x1f3e0 },	/* house and garden */
	{ 0x1f4a1, '*' },	/* bulb */
	{ 0x1f4a6, 0x1f4a7 },	/* droplets */
	{ 0x1f4a7, 'H' },	/* droplet, for humidity */
	{ 0x1f4a8, 'W' },	/* gust */
	{ 0x1f4f6, 'Y' },	/* signal bars */
	{ 0x1f500, 'S' },	/* shuffle */
	{ 0x1f501, 'R' },	/* repeat */
	{ 0x1f502, '1' },	/* repeat one */
	{ 0x1f503, 0x1f501, 1 },	/* arrows in a ring */
	{ 0x1f507, 0x2717 },	/* speaker, muted: ✗ */
	{ 0x1f508, 0x25c0 },	/* speaker: ◀ */
	{ 0x1f509, 0x1f508, 1 },	/* speaker with waves */
	{ 0x1f50b, 'B' },	/* battery */
	{ 0x1f50c, 0x26a1 },	/* plug: ⚡ */
	{ 0x1f50f, 0x1f512, 1 },	/* lock with a pen, or a key */
	{ 0x1f512, 'L' },	/* locked */
	{ 0x1f513, 'U' },	/* unlocked */
	{ 0x1f514, 0x237e },	/* bell: ⍾ */
	{ 0x1f552, 'T' },	/* three o'clock */
	{ 0x1f550, 0x1f552, 23 },	/* the other clock faces */
	{ 0x1f5f8, 0x2713 },	/* light tick: ✓ */
	{ 0x1f5f9, 0x2611 },	/* box with a bold tick: ☑ */
	{ 0x1f6dc, 0x1f4f6 },	/* wireless */
	{ 0x1faab, '!' },	/* low battery */
};

u32 st7066u_next_twin(u32 twin, u32 c)
{
	for (size_t i = 0; i < ARRAY_SIZE(st7066u_twins); i++) {
		const u16 *group = st7066u_twins[i];
		int at = st7066u_wide_index(group, twin);

		if (at >= 0) {
			twin = group[at + 1] ? group[at + 1] : group[0];
			return twin == c ? 0 : twin;
		}
	}
	return 0;
}

u32 st7066u_look_alike(u32 c)
{
	enum st7066u_accent accent;
	u32 base = st7066u_accent_decompose(c, &accent);

	if (st7066u_wide_index(st7066u_ligatures, c) >= 0)
		return '?';
	if (base)
		return base;
	if (c >= 0xff01 && c <= 0xff5e)
		return c - FULLWIDTH_OFFSET;
	if (c >= 0x3041 && c <= 0x3094)
		return c + HIRAGANA_TO_KATAKANA;
	for (size_t i = 0; i < ARRAY_SIZE(st7066u_emoji); i++)
		if (c - st7066u_emoji[i].emoji <= st7066u_emoji[i].more)
			return st7066u_emoji[i].look_alike;

	for (u32 twin = c; twin; twin = st7066u_next_twin(twin, c))
		for (size_t i = 0; i < ARRAY_SIZE(st7066u_look_alikes); i++)
			if (st7066u_wide_index(st7066u_look_alikes[i] + 1, twin) >= 0)
				return st7066u_look_alikes[i][0];
	return '?';
}

u32 st7066u_customary(u32 c)
{
	return st7066u_wide_pair(st7066u_customary_pairs, c);
}

unsigned int st7066u_script(u32 c)
{
	if ((c >= 0x386 && c <= 0x3ff) || (c >= 0x1f00 && c <= 0x1fff))
		return ST7066U_GREEK;
	return c >= 0x400 && c <= 0x4ff ? ST7066U_CYRILLIC : 0;
}

u32 st7066u_to_upper(u32 c)
{
	enum st7066u_accent accent;
	u32 base;

	while (st7066u_script(c) == ST7066U_GREEK && (base = st7066u_accent_decompose(c, &accent)))
		c = base;

	if (c == 0x3c2)		/* ς */
		return 0x3a3;
	if ((c >= 0x3b1 && c <= 0x3c9) || (c >= 0x430 && c <= 0x44f))	/* α to ω, а to я */
		return c - 0x20;
	if (c >= 0x450 && c <= 0x45f)	/* ѐ to џ */
		return c - 0x50;
	/* In these ranges, a capital has an even code and its lower-case letter the next. */
	if ((c >= 0x490 && c <= 0x4bf) || (c >= 0x4d0 && c <= 0x4ff))
		return c & ~1U;
	return c;
}

u32 st7066u_to_lower(u32 c)
{
	/* These are the distances that st7066u_to_upper() can move a letter by. */
	static const u8 offsets[] = { 0x20, 0x50, 1 };

	for (size_t i = 0; i < ARRAY_SIZE(offsets) && st7066u_script(c); i++)
		if (st7066u_to_upper(c + offsets[i]) == c)
			return c + offsets[i];
	return c;
}
