// SPDX-License-Identifier: GPL-2.0
/* lcdglass: shows the demo's simulated panel in a terminal, or saves a picture of it. */

#include <err.h>
#include <glob.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "glass.h"
#include "term/utf8.h"

#define POLL_US		40000
#define BLINK_POLLS	10

struct view {
	struct glass glass;
	u8 dots[4 * 40][GLASS_TALL];
};

/* The name of the first simulated panel. */
static const char *sim(void)
{
	static glob_t found;

	if (!found.gl_pathc) {
		if (glob(SIM_ROOT "/*/glass", 0, NULL, &found))
			errx(1, "there is no simulated panel in " SIM_ROOT);
		*strrchr(found.gl_pathv[0], '/') = 0;
	}
	return found.gl_pathv[0] + sizeof(SIM_ROOT);
}

static void look(struct view *v, bool blink_phase)
{
	const struct glass *g = &v->glass;
	u8 *cursor;

	glass_read(sim(), &v->glass);
	for (int i = 0; i < g->rows * g->cols; i++)
		glass_dots(g, &g->cell[i / g->cols][i % g->cols], v->dots[i]);

	cursor = v->dots[g->cursor.row * g->cols + g->cursor.col];
	if (g->cursor.underline)
		cursor[g->font - 1] = 0x1f;
	if (g->cursor.blink && blink_phase)
		memset(cursor, 0x1f, g->font);
}

/* A cell is 3 braille patterns wide and 3 high, which leaves a gap between rows. */
static void print_dots(const struct view *v, int row, int band)
{
	static const u8 braille[4][2] = { { 1, 8 }, { 2, 16 }, { 4, 32 }, { 64, 128 } };

	for (int x = 0; x < v->glass.cols * 6; x += 2) {
		const u8 *dots = v->dots[row * v->glass.cols + x / 6];
		char text[ST7066U_UTF8_MAX];
		u32 c = 0x2800;

		for (int i = 0; i < 8; i++) {
			int y = band * 4 + i / 2 - (v->glass.font < GLASS_TALL ? 2 : 0);

			if (y >= 0 && y < v->glass.font && (dots[y] & (0x10 >> (x % 6 + i % 2))))
				c |= braille[i / 2][i % 2];
		}
		fwrite(text, 1, st7066u_utf8_encode(c, text), stdout);
	}
}

static void print_rule(const char *left, int cols, const char *right, const char *end)
{
	fputs(left, stdout);
	while (cols--)
		fputs("─", stdout);
	printf("%s%s", right, end);
}

/* The dots, with what they read as beside them if there is room in @width. */
static void print_panel(const struct view *v, bool colour, int width)
{
	const struct glass *g = &v->glass;
	const char *on = g->backlight ? "\033[38;5;16;48;5;148m" : "\033[38;5;16;48;5;101m";
	const char *end = colour ? "\033[K\r\n" : "\n";

	print_rule("┌", g->cols * 3, "┐", end);
	for (int line = 0; line < g->rows * 3; line++) {
		printf("│%s", colour ? on : "");
		print_dots(v, line / 3, line % 3);
		printf("%s│", colour ? "\033[m" : "");
		if (line % 3 == 1 && g->cols * 4 + 5 <= width)
			printf(" |%s|", glass_text(g, line / 3));
		fputs(end, stdout);
	}
	print_rule("└", g->cols * 3, "┘", end);
	printf("simulated %dx%d, ROM %s, backlight %s, %lld breaches of the datasheet%s",
	       g->cols, g->rows, st7066u_rom_names[g->rom], g->backlight ? "on" : "off",
	       sim_counter(sim(), "breaches"), end);
}

/* Keep the panel above a scrolling region, which is left to the shell. */
static _Noreturn void live(void)
{
	static struct view v, shown;
	static char buffer[16384];

	setvbuf(stdout, buffer, _IOFBF, sizeof(buffer));
	look(&v, false);
	printf("\033[H\033[2J\033[%dH", v.glass.rows * 3 + 4);
	fflush(stdout);
	if (fork())
		_exit(0);

	/* This process is in the shell's group, so Ctrl-C at the prompt reaches it too. */
	signal(SIGINT, SIG_IGN);
	signal(SIGQUIT, SIG_IGN);
	signal(SIGTSTP, SIG_IGN);

	for (unsigned int polls = 0;; polls++) {
		struct winsize size = { .ws_col = 80 };

		look(&v, polls / BLINK_POLLS % 2);
		/* Draw now and then anyway, in case the terminal was cleared. */
		if (memcmp(v.dots, shown.dots, sizeof(v.dots)) != 0 ||
		    v.glass.backlight != shown.glass.backlight || polls % 25 == 0) {
			ioctl(STDOUT_FILENO, TIOCGWINSZ, &size);
			printf("\0337\033[?7l\033[%dr\033[H", v.glass.rows * 3 + 4);
			print_panel(&v, true, size.ws_col);
			fputs("\033[?7h\0338", stdout);
			fflush(stdout);
			shown = v;
		}
		usleep(POLL_US);
	}
}

int main(int argc, char **argv)
{
	static struct view v;

	look(&v, true);
	if (argc == 1) {
		print_panel(&v, isatty(STDOUT_FILENO), 1000);
	} else if (argc == 2 && !strcmp(argv[1], "text")) {
		for (int row = 0; row < v.glass.rows; row++)
			puts(glass_text(&v.glass, row));
	} else if (argc == 2 && !strcmp(argv[1], "live")) {
		live();
	} else if (argc == 3 && !strcmp(argv[1], "save")) {
		const struct glass *g = &v.glass;
		struct picture picture = { g->cols, g->rows, g->font, g->backlight, v.dots };

		picture_save(&picture, argv[2]);
	} else {
		errx(2, "usage: lcdglass [text | live | save FILE.png]");
	}
	return 0;
}
