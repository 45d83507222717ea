// SPDX-License-Identifier: GPL-2.0
/*
 * What the driver knows about characters. The tables are wide strings, which
 * the kernel's -fshort-wchar makes arrays of u16. They are short, and only
 * text beyond ASCII is looked up in them, so they are searched from end to end.
 */

#include <linux/kernel.h>

#include "unicode.h"

#define FULLWIDTH_OFFSET	0xfee0
#define HIRAGANA_TO_KATAKANA	0x60
#define BELL_SYMBOL		0x237e
#define EMOJI_BELL		0x1f514

static const struct {
	u32 mark;
	const u16 *plain;
	const u16 *accented;
} st7066u_accents[ST7066U_ACCENTS] = {
	[ST7066U_GRAVE] = {
		0x0300,
		L"AEIOUaeiouWwYyЕИеи",
		L"ÀÈÌÒÙàèìòùẀẁỲỳЀЍѐѝ",
	},
	[ST7066U_ACUTE] = {
		0x0301,
		L"AEIOUYaeiouyCcLlNnRrSsZzWwΑΕΗΙΟΥΩϊαεηιϋουωГКгк",
		L"ÁÉÍÓÚÝáéíóúýĆćĹĺŃńŔŕŚśŹźẂẃΆΈΉΊΌΎΏΐάέήίΰόύώЃЌѓќ",
	},
	[ST7066U_CIRCUMFLEX] = {
		0x0302,
		L"AEIOUaeiouCcGgHhJjSsWwYy",
		L"ÂÊÎÔÛâêîôûĈĉĜĝĤĥĴĵŜŝŴŵŶŷ",
	},
	[ST7066U_TILDE] = {
		0x0303,
		L"ANOanoIiUu",
		L"ÃÑÕãñõĨĩŨũ",
	},
	[ST7066U_MACRON] = {
		0x0304,
		L"AaEeIiOoUu",
		L"ĀāĒēĪīŌōŪū",
	},
	[ST7066U_BREVE] = {
		0x0306,
		L"AaEeGgIiOoUuУИиу",
		L"ĂăĔĕĞğĬĭŎŏŬŭЎЙйў",
	},
	[ST7066U_DOT] = {
		0x0307,
		L"CcEeGgIZz",
		L"ĊċĖėĠġİŻż",
	},
	[ST7066U_DIAERESIS] = {
		0x0308,
		L"AEIOUaeiouyYWwΙΥιυЕІеі",
		L"ÄËÏÖÜäëïöüÿŸẄẅΪΫϊϋЁЇёї",
	},
	[ST7066U_RING] = {
		0x030a,
		L"AaUu",
		L"ÅåŮů",
	},
	[ST7066U_DOUBLE_ACUTE] = {
		0x030b,
		L"OoUu",
		L"ŐőŰű",
	},
	[ST7066U_CARON] = {
		0x030c,
		L"CcDdEeLlNnRrSsTtZz",
		L"ČčĎďĚěĽľŇňŘřŠšŤťŽž",
	},
	[ST7066U_COMMA] = {
		0x0326,
		L"SsTt",
		L"ȘșȚț",
	},
	[ST7066U_CEDILLA] = {
		0x0327,
		L"CcGgKkLlNnRrSsTt",
		L"ÇçĢģĶķĻļŅņŖŗŞşŢţ",
	},
	[ST7066U_OGONEK] = {
		0x0328,
		L"AaEeIiUu",
		L"ĄąĘęĮįŲų",
	},
	[ST7066U_VOICED] = {
		0x3099,
		L"カキクケコサシスセソタチツテトハヒフヘホウ",
		L"ガギグゲゴザジズゼゾダヂヅデドバビブベボヴ",
	},
	[ST7066U_SEMI_VOICED] = {
		0x309a,
		L"ハヒフヘホ",
		L"パピプペポ",
	},
};

/* Groups of twins. No character is in two of them. */
static const u16 *const st7066u_twins[] = {
	L"AАΑ", L"BВΒ", L"CС", L"EЕΕ", L"HНΗ", L"IІΙӀ", L"JЈ", L"KКΚ\x212a",
	L"MМΜ", L"NΝ", L"OОΟ", L"PРΡ", L"SЅ", L"TТΤ", L"XХΧ", L"YΥ", L"ZΖ", L"aа",
	L"cс", L"eе", L"iі", L"jј", L"oоο", L"pр", L"sѕ", L"xх", L"yу",
	L"ーｰ‐‑−–—―-", L"/⁄∕", L";\x037e", L"ËЁ", L"ëё", L"ÏЇΪ", L"ïї",
	L"ÈЀ", L"èѐ", L"ÐĐ", L"ÓΌ", L"óό", L"Å\x212b", L"ħћ", L"ΓГ", L"ΠП",
	L"ΦФ", L"Δ∆", L"Σ∑", L"Ω\x2126", L"μµ", L"κкĸ", L"°˚", L"´΄",
	L"·･・∙⋅\x0387", L"¯‾▔⎺", L"_⎽", L"▏▎", L"▌▋", L"▊▉",
	L"▶►", L"◀◄", L"✓✔", L"↵⏎", L"｡。", L"｢「", L"｣」", L"､、",
	L"ｦヲ", L"ｧァ", L"ｨィ", L"ｩゥ", L"ｪェ", L"ｫォ", L"ｬャ", L"ｭュ",
	L"ｮョ", L"ｯッ", L"ｱア", L"ｲイ", L"ｳウ", L"ｴエ", L"ｵオ", L"ｶカ",
	L"ｷキ", L"ｸク", L"ｹケ", L"ｺコ", L"ｻサ", L"ｼシ", L"ｽス", L"ｾセ",
	L"ｿソ", L"ﾀタ", L"ﾁチ", L"ﾂツ", L"ﾃテ", L"ﾄト", L"ﾅナ", L"ﾆニ",
	L"ﾇヌ", L"ﾈネ", L"ﾉノ", L"ﾊハ", L"ﾋヒ", L"ﾌフ", L"ﾍヘ", L"ﾎホ",
	L"ﾏマ", L"ﾐミ", L"ﾑム", L"ﾒメ", L"ﾓモ", L"ﾔヤ", L"ﾕユ", L"ﾖヨ",
	L"ﾗラ", L"ﾘリ", L"ﾙル", L"ﾚレ", L"ﾛロ", L"ﾜワ", L"ﾝン", L"ﾞ゛",
	L"ﾟ゜",
};

/* In each string, the first character stands in for the others. */
static const u16 *const st7066u_look_alikes[] = {
	L"'‘’‚‛′´ʼʻ", L"\"“”„‟″¨΅", L",¸､", L".·…˙｡",
	L"-~¬¯˜÷⎻⎼‒─⁻₋", L"*•●◆♥", L"<«‹←◀≤↤↵",
	L">»›→▶≥⇥", L"^↑▲⏫", L"({", L")}", L"[｢", L"]｣", L"/\\╱", L"\\╲",
	L"!|¡⍾", L"|¦│▏▕▍▐", L"+±†┌┐└┘├┤┬┴┼⁺₊",
	L"=≡≈〓", L"#≠█▊▌▓▒■▙▛▜▟", L"%‰", L"_▁▂▃▖▗",
	L"=▄▅", L"#▆▇", L"\"▀", L"'▘▝`", L":░", L"/▞", L"\\▚", L"1¹₁",
	L"2²₂", L"3³Ззэ₃ʒƷ", L"4Чч⁴₄", L"6Бб⁶₆", L"8∞⁸₈",
	L"AÆΔΛДЛǍЉ", L"BßẞβвḂ", L"C©℃", L"DÐḊ", L"E€ΣΞЄЭƏ",
	L"FΓҐ℉Ḟ", L"HĦнЊ", L"IĲⅠ", L"LĽĿŁ£", L"MмṀ", L"NŊИ№",
	L"OØŒΘΦΩЮ", L"PÞ¶₧Ṗ₽", L"R®Яя", L"S§Ṡ₴", L"TŦтЂЋ™Ṫ", L"UЦЏ",
	L"WШЩΨ", L"XЖ╳", L"Y¥У", L"aæªαǎ", L"bЬЪЫьъыḃ", L"c¢ς", L"dðđδḋ",
	L"eεєξə", L"fſƒḟﬁﬂ", L"iıĳι", L"kκǩ", L"lŀłλℓ",
	L"nŉŋηπΠплњ∩љ", L"oøœº°σθφфю○□¤", L"pþρṗ", L"rгґ",
	L"tŧτṫ₺", L"uμυицџ", L"v↓▼⏬ν√✓", L"wωψшщ", L"x×χжˣ", L"yγ",
	L"zζ", L"hħђ", L"─━═┄┅┈┉╌╍╴╶╸╺╼╾↔",
	L"│┃║┆┇┊┋╎╏╵╷╹╻╽╿↕", L"┌┍┎┏╒╓╔╭",
	L"┐┑┒┓╕╖╗╮", L"└┕┖┗╘╙╚╰", L"┘┙┚┛╛╜╝╯",
	L"├┝┞┟┠┡┢┣╞╟╠", L"┤┥┦┧┨┩┪┫╡╢╣",
	L"┬┭┮┯┰┱┲┳╤╥╦", L"┴┵┶┷┸┹┺┻╧╨╩",
	L"┼┽┾┿╀╁╂╃╄╅╆╇╈╉╊╋╪╫╬", L"←⇐⟵⬅",
	L"→⇒⟶➡", L"↑⇑⬆", L"↓⇓⬇", L"0⁰₀", L"5⁵₅", L"7⁷₇", L"9⁹₉",
	L"GǦǤ", L"KǨ", L"gдǧǥ", L"mṁ", L"sṡ", L"øǿ", L"ØǾ", L"æǽ", L"ÆǼ",
	L"ά\x1f71", L"έ\x1f73", L"ή\x1f75", L"ί\x1f77", L"ό\x1f79", L"ύ\x1f7b", L"ώ\x1f7d",
	L" \x00a0\x2002\x2003\x2004\x2005\x2006\x2007\x2008\x2009\x200a\x202f\x205f\x3000",
};

static const struct {
	u32 first, last;
} st7066u_zero_width[] = {
	{ 0x0080, 0x009f },	/* C1 controls */
	{ 0x00ad, 0x00ad },	/* soft hyphen */
	{ 0x0300, 0x036f },	/* combining accents */
	{ 0x0483, 0x0489 },	/* combining Cyrillic */
	{ 0x061c, 0x061c },	/* Arabic letter mark */
	{ 0x180b, 0x180f },	/* Mongolian selectors */
	{ 0x1ab0, 0x1aff },	/* combining accents, extended */
	{ 0x1dc0, 0x1dff },	/* combining accents, supplement */
	{ 0x200b, 0x200f },	/* zero-width space, joiners, direction marks */
	{ 0x2028, 0x202e },	/* separators, embeddings */
	{ 0x2060, 0x206f },	/* word joiner, isolates */
	{ 0x20d0, 0x20ff },	/* combining marks for symbols */
	{ 0x3099, 0x309a },	/* kana voicing */
	{ 0xfe00, 0xfe0f },	/* variation selectors */
	{ 0xfe20, 0xfe2f },	/* combining half marks */
	{ 0xfeff, 0xfeff },	/* byte-order mark */
	{ 0xfff9, 0xfffb },	/* annotations */
	{ 0x1f3fb, 0x1f3ff },	/* skin tones */
	{ 0xe0000, 0xe0fff },	/* tags, more variation selectors */
};

int st7066u_unicode_index(const u16 *s, u32 c)
{
	for (int i = 0; s[i]; i++)
		if (s[i] == c)
			return i;
	return -1;
}

bool st7066u_unicode_is_zero_width(u32 c)
{
	for (size_t i = 0; i < ARRAY_SIZE(st7066u_zero_width); i++)
		if (c <= st7066u_zero_width[i].last)
			return c >= st7066u_zero_width[i].first;
	return false;
}

u32 st7066u_unicode_compose(u32 base, u32 mark)
{
	for (int accent = 0; accent < ST7066U_ACCENTS; accent++) {
		int i;

		if (st7066u_accents[accent].mark != mark)
			continue;
		i = st7066u_unicode_index(st7066u_accents[accent].plain, base);
		if (i >= 0)
			return st7066u_accents[accent].accented[i];
	}
	return base;
}

u32 st7066u_unicode_decompose(u32 c, enum st7066u_accent *accent)
{
	for (*accent = 0; *accent < ST7066U_ACCENTS; (*accent)++) {
		int i = st7066u_unicode_index(st7066u_accents[*accent].accented, c);

		if (i >= 0)
			return st7066u_accents[*accent].plain[i];
	}
	return 0;
}

u32 st7066u_unicode_next_twin(u32 twin, u32 c)
{
	for (size_t i = 0; i < ARRAY_SIZE(st7066u_twins); i++) {
		const u16 *group = st7066u_twins[i];
		int at = st7066u_unicode_index(group, twin);

		if (at >= 0) {
			twin = group[at + 1] ? group[at + 1] : group[0];
			return twin == c ? 0 : twin;
		}
	}
	return 0;
}

u32 st7066u_unicode_look_alike(u32 c)
{
	enum st7066u_accent accent;
	u32 base = st7066u_unicode_decompose(c, &accent);

	if (base)
		return base;
	if (c >= 0xff01 && c <= 0xff5e)
		return c - FULLWIDTH_OFFSET;
	if (c >= 0x3041 && c <= 0x3094)
		return c + HIRAGANA_TO_KATAKANA;
	if (c == EMOJI_BELL)
		return BELL_SYMBOL;

	for (u32 twin = c; twin; twin = st7066u_unicode_next_twin(twin, c))
		for (size_t i = 0; i < ARRAY_SIZE(st7066u_look_alikes); i++)
			if (st7066u_unicode_index(st7066u_look_alikes[i] + 1, twin) >= 0)
				return st7066u_look_alikes[i][0];
	return '?';
}
