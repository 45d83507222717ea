// SPDX-License-Identifier: GPL-2.0
/*
 * prose FOLDER: how many letters of real text show as other letters, on ROM 0A.
 * FOLDER has ru.txt and so on. Each is wrapped between words and shown a screenful
 * at a time. What is right is decided here, by libc's idea of case and by dots.
 */

#include <err.h>
#include <locale.h>
#include <stdlib.h>
#include <wctype.h>

#include "charset/charset.h"
#include "charset/font.h"
#include "glass.h"
#include "term/accents.h"

#define ROM	ST7066U_ROM_0A

static const struct language {
	const char *code, *name;
	double limit[2];
} languages[] = {
	{ "ru", "Russian", { 1, 0.1 } },
	{ "uk", "Ukrainian", { 1, 0.1 } },
	{ "bg", "Bulgarian", { 1, 0.1 } },
	{ "sr", "Serbian", { 1, 0.1 } },
	{ "el", "Greek", { 0, 0 } },
	{ "cs", "Czech", { 0, 0 } },
};

static const struct st7066u_geometry sizes[] = { { 20, 4, 20, 1 }, { 16, 2, 40, 1 } };

struct reading {
	struct st7066u_screen screen;
	struct st7066u_charset charset;
	int row, col;
	long letters, wrong;
};

static bool has_shape(const struct st7066u_frame *frame, u8 code, u32 c)
{
	u8 dots[ST7066U_GLYPH_ROWS];

	if (code >= ST7066U_SLOTS)
		return st7066u_rom_code(ROM, c) == code;
	return st7066u_font_draw(c, dots) && !memcmp(dots, frame->slot[code].dots, sizeof(dots));
}

/* In either case, with or without its accent, or in a customary form. */
static bool is_itself(const struct st7066u_frame *frame, u8 code, u32 c)
{
	static const u32 customs[][2] = { { 0x417, '3' }, { 0x42c, 'b' }, { 0x423, 'Y' },
					  { 0x41f, 0x3c0 } };
	enum st7066u_accent accent;

	for (; c; c = st7066u_accent_decompose(c, &accent)) {
		if (has_shape(frame, code, c) || has_shape(frame, code, towupper(c)) ||
		    has_shape(frame, code, towlower(c)))
			return true;
		for (size_t i = 0; i < ARRAY_SIZE(customs); i++)
			if (customs[i][0] == towupper(c) && has_shape(frame, code, customs[i][1]))
				return true;
	}
	return false;
}

static void turn_page(struct reading *r)
{
	const struct st7066u_frame *frame = &r->charset.frame;

	st7066u_charset_map(&r->charset, &r->screen, ROM);
	for (int i = 0; i < frame->geo.rows * frame->geo.cols; i++) {
		int row = i / frame->geo.cols, col = i % frame->geo.cols;
		u32 c = r->screen.cell[row][col];

		/* Stray Latin words would flatter the other scripts. */
		if (c > 0x7f && iswalpha(c)) {
			r->letters++;
			r->wrong += !is_itself(frame, frame->code[row][col], c);
		}
	}
	st7066u_screen_clear(&r->screen);
	r->row = 0;
}

static void add_word(struct reading *r, const char *word)
{
	int cols = r->screen.geo.cols, cells = 0;

	for (const char *at = word; *at; cells++)
		next_char(&at);
	if (r->col && r->col + cells > cols)
		r->col = cols;

	while (*word) {
		if (r->col >= cols) {
			r->col = 0;
			if (++r->row == r->screen.geo.rows)
				turn_page(r);
		}
		r->screen.cell[r->row][r->col++] = next_char(&word);
	}
	r->col++;
}

static bool measure(const char *folder, const struct language *language, int size)
{
	struct reading r = { };
	char text[512];
	double percent;
	FILE *f;

	snprintf(text, sizeof(text), "%s/%s.txt", folder, language->code);
	f = fopen(text, "r");
	if (!f)
		err(1, "%s", text);

	st7066u_screen_init(&r.screen, &sizes[size]);
	while (fscanf(f, "%511s", text) == 1)
		add_word(&r, text);
	turn_page(&r);
	fclose(f);
	if (r.letters < 500)
		errx(1, "too little %s to judge by", language->name);

	percent = 100.0 * (double)r.wrong / (double)r.letters;
	printf("%-10s %2dx%d %8ld %6ld %7.3f <= %-4g %s\n", language->name, sizes[size].cols,
	       sizes[size].rows, r.letters, r.wrong, percent, language->limit[size],
	       percent <= language->limit[size] ? "met" : "MISSED");
	return percent <= language->limit[size];
}

int main(int argc, char **argv)
{
	bool met = true;

	if (argc != 2 || !setlocale(LC_CTYPE, "C.UTF-8"))
		errx(2, "usage: prose FOLDER");

	puts("\nLetters beyond ASCII that show as other letters, on ROM 0A.\n"
	     "language   size  letters  wrong       %");
	for (size_t i = 0; i < 2 * ARRAY_SIZE(languages); i++)
		met &= measure(argv[1], &languages[i / 2], (int)i % 2);
	return !met;
}
