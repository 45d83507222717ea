// SPDX-License-Identifier: GPL-2.0
/*
 * The vt100 dialect's operations. The cursor is always on the screen.
 * Documentation/admin-guide/auxdisplay/st7066u/terminal.rst lists them all.
 */

#include <linux/bits.h>
#include <linux/kernel.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "accents.h"
#include "ascii.h"
#include "vt100.h"
#include "wide.h"
#include "width.h"

#define TAB_EVERY_8	0x0101010101010101ULL

#define VT102_IDENTITY	"\033[?6c"

#define CHARSET_DRAWING	'0'
/* DEC left this name to an optional ROM. Ours is for programs that draw bars in ASCII. */
#define CHARSET_BARS	'1'
#define FULL_BLOCK	0x2588

#define MODE_IRM	4
#define MODE_LNM	20
#define MODE_DECSCNM	5
#define MODE_DECOM	6
#define MODE_DECAWM	7
#define MODE_DECTCEM	25
#define MODE_HOLD	2026

/* In pairs: DEC's special graphics set, with the Linux console's arrows, board and block. */
static const u16 *const st7066u_drawing[] = {
	L"+→,←-↑.↓0█_ `◆a▒b␉c␌d␍e␊f°g±h░i␋j┘k┐",
	L"l┌m└n┼o⎺p⎻q─r⎼s⎽t├u┤v┴w┬x│y≤z≥{π|≠}£~·",
};

static void vt100_set_column(struct st7066u_vt100 *vt, int x)
{
	vt->screen->modes.x = clamp(x, 0, vt->screen->geo.cols - 1);
	vt->pen.wrap_due = false;
}

/* An absolute move, which drops a held line feed. @y counts from the screen's top. */
static void vt100_move_to(struct st7066u_vt100 *vt, int x, int y)
{
	if (vt->pen.origin)
		y = clamp(y, vt->top, vt->bottom);
	vt->screen->modes.y = clamp(y, 0, vt->screen->geo.rows - 1);
	vt->feed_held = false;
	vt100_set_column(vt, x);
}

/* The same, with @y counted as origin mode says. */
static void vt100_address(struct st7066u_vt100 *vt, int x, int y)
{
	vt100_move_to(vt, x, vt->pen.origin ? vt->top + y : y);
}

static void vt100_scroll(struct st7066u_vt100 *vt, int n)
{
	st7066u_screen_scroll(vt->screen, vt->top, vt->bottom, n);
}

/* Whatever needs the cursor's row calls this first, to carry out a held line feed. */
static void vt100_need_row(struct st7066u_vt100 *vt)
{
	if (vt->feed_held)
		vt100_scroll(vt, 1);
	vt->feed_held = false;
}

/* Move down by @n, or up if negative, as far as the margin that lies in the way. */
static void vt100_move_by(struct st7066u_vt100 *vt, int n)
{
	struct st7066u_modes *m = &vt->screen->modes;
	int y = m->y + n;

	vt100_need_row(vt);
	if (m->y >= vt->top)
		y = max(y, vt->top);
	if (m->y <= vt->bottom)
		y = min(y, vt->bottom);
	vt100_move_to(vt, m->x, y);
}

/* One row down (@n is 1) or up (-1), scrolling at the margin. */
static void vt100_index(struct st7066u_vt100 *vt, int n)
{
	bool at_margin = vt->screen->modes.y == (n > 0 ? vt->bottom : vt->top);

	vt100_move_by(vt, n);
	if (at_margin)
		vt100_scroll(vt, n);
}

static void vt100_line_feed(struct st7066u_vt100 *vt, bool newline)
{
	if (newline)
		vt100_set_column(vt, 0);

	if (newline && vt->screen->modes.y == vt->bottom) {
		vt100_need_row(vt);
		vt->feed_held = true;
	} else {
		vt100_index(vt, 1);
	}
}

/* Forward by @n tab stops, or back if negative, as far as the row's end. */
static void vt100_tab(struct st7066u_vt100 *vt, int n)
{
	int step = n > 0 ? 1 : -1;
	int x = vt->screen->modes.x;

	while (n && x + step >= 0 && x + step < vt->screen->geo.cols) {
		x += step;
		if (vt->tabs & BIT_ULL(x))
			n -= step;
	}
	vt100_set_column(vt, x);
}

static void vt100_clear(struct st7066u_vt100 *vt)
{
	st7066u_screen_clear(vt->screen);
	vt100_address(vt, 0, 0);
}

/* What every erasure, insertion and deletion at the cursor starts with. */
static void vt100_begin_edit(struct st7066u_vt100 *vt)
{
	vt100_need_row(vt);
	vt->pen.wrap_due = false;
}

static void vt100_erase(struct st7066u_vt100 *vt, int from, int to)
{
	vt100_begin_edit(vt);
	st7066u_screen_set(vt->screen, vt->screen->modes.y, from, to, ' ');
}

static void vt100_erase_in_line(struct st7066u_vt100 *vt, int how)
{
	int x = vt->screen->modes.x;

	if (how <= 2)
		vt100_erase(vt, how == 0 ? x : 0, how == 1 ? x + 1 : ST7066U_MAX_COLS);
}

static void vt100_erase_in_display(struct st7066u_vt100 *vt, int how)
{
	struct st7066u_screen *screen = vt->screen;

	if (how == 2)
		vt100_clear(vt);
	if (how >= 2)
		return;

	vt100_erase_in_line(vt, how);
	for (int y = 0; y < screen->geo.rows; y++)
		if (how == 0 ? y > screen->modes.y : y < screen->modes.y)
			st7066u_screen_set(screen, y, 0, ST7066U_MAX_COLS, ' ');
}

/* Delete @n rows at the cursor, or insert them if negative. */
static void vt100_delete_lines(struct st7066u_vt100 *vt, int n)
{
	int y = vt->screen->modes.y;

	if (y < vt->top || y > vt->bottom)
		return;

	vt100_need_row(vt);
	st7066u_screen_scroll(vt->screen, y, vt->bottom, n);
	vt100_set_column(vt, 0);
}

/* @top and @bottom count from 1; a @bottom of 0 is the last row. */
static void vt100_set_region(struct st7066u_vt100 *vt, int top, int bottom)
{
	int rows = vt->screen->geo.rows;

	if (!bottom || bottom > rows)
		bottom = rows;
	/* A region needs two rows, unless the panel has only one. */
	if (top >= bottom && !(top == 1 && rows == 1))
		return;

	vt->top = top - 1;
	vt->bottom = bottom - 1;
	vt100_address(vt, 0, 0);
}

static void vt100_save(struct st7066u_vt100 *vt)
{
	vt100_need_row(vt);
	vt->saved = vt->pen;
	vt->saved.wrap_due &= vt->autowrap;
	vt->saved_x = vt->screen->modes.x;
	vt->saved_y = vt->screen->modes.y;
}

static void vt100_restore(struct st7066u_vt100 *vt)
{
	vt->pen = vt->saved;
	vt100_move_to(vt, vt->saved_x, vt->saved_y);
	vt->pen.wrap_due = vt->saved.wrap_due;
}

static void vt100_show_cursor(struct st7066u_vt100 *vt, bool on)
{
	vt->screen->modes.blink = on && vt->block;
	vt->screen->modes.underline = on && !vt->block;
}

/* The chip has a blinking block and a steady underline, and nothing else. */
static void vt100_cursor_style(struct st7066u_vt100 *vt, int style)
{
	if (style > 6)
		return;

	vt->block = style <= 2;
	vt100_show_cursor(vt, vt->screen->modes.blink || vt->screen->modes.underline);
}

static void vt100_set_mode(struct st7066u_vt100 *vt, int mode, bool on)
{
	if (mode == MODE_IRM)
		vt->insert = on;
	else if (mode == MODE_LNM)
		vt->newline = on;
}

static void vt100_set_private_mode(struct st7066u_vt100 *vt, const void *writer, int mode, bool on)
{
	switch (mode) {
	case MODE_DECSCNM:	/* Reverse video for a moment is how terminfo flashes. */
		if (on)
			st7066u_screen_raise(vt->screen, ST7066U_EVENT_BELL);
		break;
	case MODE_DECOM:
		vt->pen.origin = on;
		vt100_address(vt, 0, 0);
		break;
	case MODE_DECAWM:
		if (vt->autowrap != on)
			vt->pen.wrap_due = false;
		vt->autowrap = on;
		break;
	case MODE_DECTCEM:
		vt100_show_cursor(vt, on);
		break;
	case MODE_HOLD:
		if (on)
			st7066u_hold_begin(vt->hold, vt->screen, writer);
		else
			st7066u_hold_end(vt->hold);
		break;
	}
}

static void vt100_set_modes(struct st7066u_vt100 *vt, const void *writer,
			    const struct st7066u_sequence *seq)
{
	for (int i = 0; i <= seq->last && i < ST7066U_PARAMS; i++) {
		if (seq->prefix == '?')
			vt100_set_private_mode(vt, writer, seq->param[i], seq->final == 'h');
		else if (!seq->prefix)
			vt100_set_mode(vt, seq->param[i], seq->final == 'h');
	}
}

/* Join a zero-width character to the letter before the cursor, if they make one. */
static void vt100_combine(struct st7066u_vt100 *vt, u32 mark)
{
	struct st7066u_screen *screen = vt->screen;
	int x = screen->modes.x - !vt->pen.wrap_due;

	if (x >= 0 && !vt->feed_held) {
		u32 *cell = &screen->cell[screen->modes.y][x];

		*cell = st7066u_accent_compose(*cell, mark);
		vt->last = *cell;
	}
}

static void vt100_put(struct st7066u_vt100 *vt, u32 cell)
{
	struct st7066u_screen *screen = vt->screen;
	struct st7066u_modes *m = &screen->modes;

	vt100_need_row(vt);
	if (vt->pen.wrap_due && vt->autowrap) {
		vt100_set_column(vt, 0);
		vt100_index(vt, 1);
	}
	if (vt->insert)
		st7066u_screen_slide(screen, 1);

	screen->cell[m->y][m->x] = cell;
	vt->last = cell;
	if (m->x < screen->geo.cols - 1)
		m->x++;
	else
		vt->pen.wrap_due = true;
}

static void vt100_repeat(struct st7066u_vt100 *vt, int n)
{
	const struct st7066u_geometry *geo = &vt->screen->geo;
	int enough = 2 * geo->rows * geo->cols;

	/* Once it has reached the last row and filled the screen, whole rows change nothing. */
	if (n > enough)
		n = enough + (n - enough) % geo->cols;
	while (vt->last && n--)
		vt100_put(vt, vt->last);
}

/* The first modes, but for the text, the cursor's place, the tab stops and LNM. */
static void vt100_soft_reset(struct st7066u_vt100 *vt)
{
	vt100_need_row(vt);
	vt->pen = (struct st7066u_vt100_pen) { };
	vt->saved = vt->pen;
	vt->saved_x = 0;
	vt->saved_y = 0;
	vt->top = 0;
	vt->bottom = vt->screen->geo.rows - 1;
	vt->autowrap = true;
	vt->insert = false;
	vt->block = false;
	vt100_show_cursor(vt, false);
}

static void vt100_answer(struct st7066u_writer *writer, const char *text)
{
	size_t len = strlen(text);

	if (len > writer->room - writer->len)
		return;

	memcpy(writer->answers + writer->len, text, len);
	writer->len += len;
}

static void vt100_report(struct st7066u_vt100 *vt, struct st7066u_writer *writer, int what)
{
	const struct st7066u_modes *m = &vt->screen->modes;
	char text[32];

	if (what == 5) {
		vt100_answer(writer, "\033[0n");
	} else if (what == 6) {
		snprintf(text, sizeof(text), "\033[%d;%dR",
			 m->y - (vt->pen.origin ? vt->top : 0) + 1, m->x + 1);
		vt100_answer(writer, text);
	}
}

void st7066u_vt100_init(struct st7066u_vt100 *vt, struct st7066u_screen *screen,
			struct st7066u_hold *hold)
{
	*vt = (struct st7066u_vt100) {
		.screen = screen,
		.hold = hold,
		.bottom = screen->geo.rows - 1,
		.tabs = TAB_EVERY_8,
		.newline = true,
		.autowrap = true,
	};
	st7066u_vt100_resume(vt);
}

void st7066u_vt100_resume(struct st7066u_vt100 *vt)
{
	vt100_move_to(vt, vt->screen->modes.x, vt->screen->modes.y);
}

void st7066u_vt100_reset(struct st7066u_vt100 *vt)
{
	st7066u_screen_reset(vt->screen);
	st7066u_screen_forget_glyphs(vt->screen);
	st7066u_vt100_init(vt, vt->screen, vt->hold);
}

static u32 vt100_translate(const struct st7066u_vt100 *vt, u8 byte)
{
	u8 charset = vt->pen.charset[vt->pen.set];

	if (charset == CHARSET_DRAWING)
		return st7066u_wide_pair(st7066u_drawing[byte >= 'l'], byte) ?: byte;
	if (charset == CHARSET_BARS && (byte == '#' || byte == '='))
		return FULL_BLOCK;
	return byte;
}

void st7066u_vt100_print(struct st7066u_vt100 *vt, u32 cell)
{
	if (cell < ASCII_DEL)
		vt100_put(vt, vt100_translate(vt, cell));
	else if (cell - ST7066U_GLYPH_NAME < ST7066U_SLOTS)
		vt100_put(vt, ST7066U_CELL_CODE(cell - ST7066U_GLYPH_NAME));
	else if (st7066u_is_zero_width(cell))
		vt100_combine(vt, cell);
	else
		vt100_put(vt, cell);
}

void st7066u_vt100_control(struct st7066u_vt100 *vt, struct st7066u_writer *writer, u8 byte)
{
	if (byte < ST7066U_SLOTS && (vt->screen->defined & BIT(byte))) {
		st7066u_vt100_print(vt, ST7066U_CELL_CODE(byte));
		return;
	}

	switch (byte) {
	case '\a':
		st7066u_screen_raise(vt->screen, ST7066U_EVENT_BELL);
		break;
	case '\b':
		vt100_set_column(vt, vt->screen->modes.x - 1);
		break;
	case '\t':
		vt100_tab(vt, 1);
		break;
	case '\n':
	case '\v':
		vt100_line_feed(vt, vt->newline && !writer->plain_lf);
		break;
	case '\f':
		vt100_clear(vt);
		break;
	case '\r':
		vt100_set_column(vt, 0);
		break;
	case ASCII_SO:
	case ASCII_SI:
		vt->pen.set = byte == ASCII_SO;
		break;
	}
}

void st7066u_vt100_escape(struct st7066u_vt100 *vt, struct st7066u_writer *writer,
			  const struct st7066u_sequence *seq)
{
	if (seq->intermediate == '(' || seq->intermediate == ')') {	/* SCS */
		vt->pen.charset[seq->intermediate == ')'] = seq->final;
	} else if (seq->intermediate == '#' && seq->final == '8') {	/* DECALN */
		st7066u_screen_fill(vt->screen, 'E');
		vt100_set_region(vt, 1, 0);
	}
	if (seq->intermediate)
		return;

	switch (seq->final) {
	case '7':	/* DECSC */
		vt100_save(vt);
		break;
	case '8':	/* DECRC */
		vt100_restore(vt);
		break;
	case 'D':	/* IND */
		vt100_index(vt, 1);
		break;
	case 'E':	/* NEL */
		vt100_set_column(vt, 0);
		vt100_index(vt, 1);
		break;
	case 'H':	/* HTS */
		vt->tabs |= BIT_ULL(vt->screen->modes.x);
		break;
	case 'M':	/* RI */
		vt100_index(vt, -1);
		break;
	case 'Z':	/* DECID */
		vt100_answer(writer, VT102_IDENTITY);
		break;
	case 'c':	/* RIS */
		st7066u_vt100_reset(vt);
		break;
	case 'g':	/* screen's visible bell */
		st7066u_screen_raise(vt->screen, ST7066U_EVENT_BELL);
		break;
	}
}

void st7066u_vt100_csi(struct st7066u_vt100 *vt, struct st7066u_writer *writer,
		       const struct st7066u_sequence *seq)
{
	int n = seq->param[0] ?: 1;
	int x = vt->screen->modes.x;

	if (!seq->intermediate && (seq->final == 'h' || seq->final == 'l'))	/* SM, RM */
		vt100_set_modes(vt, writer, seq);
	else if (!seq->prefix && seq->intermediate == ' ' && seq->final == 'q')	/* DECSCUSR */
		vt100_cursor_style(vt, seq->param[0]);
	else if (!seq->prefix && seq->intermediate == '!' && seq->final == 'p')	/* DECSTR */
		vt100_soft_reset(vt);
	if (seq->prefix || seq->intermediate)
		return;

	switch (seq->final) {
	case '@':	/* ICH */
	case 'P':	/* DCH */
		vt100_begin_edit(vt);
		st7066u_screen_slide(vt->screen, seq->final == '@' ? n : -n);
		break;
	case 'A':	/* CUU */
	case 'B':	/* CUD */
		vt100_move_by(vt, seq->final == 'B' ? n : -n);
		break;
	case 'C':	/* CUF */
	case 'D':	/* CUB */
	case 'a':	/* HPR */
		vt100_set_column(vt, seq->final == 'D' ? x - n : x + n);
		break;
	case 'E':	/* CNL */
	case 'F':	/* CPL */
		vt100_move_by(vt, seq->final == 'E' ? n : -n);
		vt100_set_column(vt, 0);
		break;
	case 'G':	/* CHA */
	case '`':	/* HPA */
		vt100_set_column(vt, n - 1);
		break;
	case 'H':	/* CUP */
	case 'f':	/* HVP */
		vt100_address(vt, (seq->param[1] ?: 1) - 1, n - 1);
		break;
	case 'I':	/* CHT */
	case 'Z':	/* CBT */
		vt100_tab(vt, seq->final == 'I' ? n : -n);
		break;
	case 'J':	/* ED */
		vt100_erase_in_display(vt, seq->param[0]);
		break;
	case 'K':	/* EL */
		vt100_erase_in_line(vt, seq->param[0]);
		break;
	case 'L':	/* IL */
	case 'M':	/* DL */
		vt100_delete_lines(vt, seq->final == 'M' ? n : -n);
		break;
	case 'S':	/* SU */
	case 'T':	/* SD */
		vt100_need_row(vt);
		vt100_scroll(vt, seq->final == 'S' ? n : -n);
		break;
	case 'X':	/* ECH */
		vt100_erase(vt, x, x + n);
		break;
	case 'b':	/* REP */
		vt100_repeat(vt, n);
		break;
	case 'c':	/* DA */
		if (!seq->param[0])
			vt100_answer(writer, VT102_IDENTITY);
		break;
	case 'd':	/* VPA */
		vt100_address(vt, x, n - 1);
		break;
	case 'e':	/* VPR */
		vt100_need_row(vt);
		vt100_move_to(vt, x, vt->screen->modes.y + n);
		break;
	case 'g':	/* TBC */
		if (seq->param[0] == 0)
			vt->tabs &= ~BIT_ULL(x);
		else if (seq->param[0] == 3)
			vt->tabs = 0;
		break;
	case 'n':	/* DSR */
		vt100_report(vt, writer, seq->param[0]);
		break;
	case 'r':	/* DECSTBM */
		vt100_set_region(vt, n, seq->param[1]);
		break;
	case 's':	/* SCOSC; with parameters it is xterm's side margins */
		if (!seq->param[0] && !seq->last)
			vt100_save(vt);
		break;
	case 'u':	/* SCORC */
		vt100_restore(vt);
		break;
	}
}

void st7066u_vt100_command(struct st7066u_vt100 *vt, const struct st7066u_command *cmd)
{
	int x = vt->screen->modes.x;

	st7066u_command_apply(vt->screen, cmd);

	switch (cmd->name) {
	case 'l':
		vt100_set_column(vt, x - 1);
		break;
	case 'r':
		vt100_set_column(vt, x + 1);
		break;
	case 'k':
		/* As in the charlcd dialect, a row that was just filled keeps its last cell. */
		if (!vt->pen.wrap_due)
			vt100_erase_in_line(vt, 0);
		break;
	case ST7066U_COMMAND_GOTO:
		if (cmd->y >= 0)
			vt100_move_to(vt, x, cmd->y);
		if (cmd->x >= 0)
			vt100_set_column(vt, cmd->x);
		break;
	case 'I':
		st7066u_vt100_init(vt, vt->screen, vt->hold);
		break;
	}
}
