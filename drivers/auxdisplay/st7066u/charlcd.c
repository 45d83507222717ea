// SPDX-License-Identifier: GPL-2.0
/* The charlcd dialect. Text that would land off the screen is dropped. */

#include <linux/minmax.h>
#include <linux/string.h>

#include "ascii.h"
#include "terminal.h"

/* Set the count, and bring the chip's cursor to it. */
static void charlcd_go_to(struct st7066u_terminal *term, int x, int y)
{
	term->charlcd.x = x;
	term->charlcd.y = y;
	term->screen.modes.x = min(x, term->screen.geo.stride - 1);
	term->screen.modes.y = y;
}

static void charlcd_print(struct st7066u_terminal *term, u8 code)
{
	struct st7066u_screen *screen = &term->screen;
	struct st7066u_charlcd *count = &term->charlcd;
	struct st7066u_modes *m = &screen->modes;

	if (count->x >= screen->geo.cols)
		return;

	st7066u_screen_set(screen, m->y, m->x, m->x + 1, ST7066U_CELL_CODE(code));
	m->x++;
	if (++count->x == screen->geo.cols) {
		m->x = count->x - 1;
		m->y = count->y;
	}
}

static void charlcd_left(struct st7066u_terminal *term)
{
	if (!term->charlcd.x)
		return;
	if (term->charlcd.x-- < term->screen.geo.stride)
		term->screen.modes.x--;
}

static void charlcd_right(struct st7066u_terminal *term)
{
	if (term->charlcd.x >= term->screen.geo.cols)
		return;
	if (++term->charlcd.x < term->screen.geo.stride)
		term->screen.modes.x++;
}

static void charlcd_erase_rest(struct st7066u_terminal *term)
{
	struct st7066u_screen *screen = &term->screen;
	int x = screen->modes.x;

	st7066u_screen_set(screen, screen->modes.y, x, x + screen->geo.cols - term->charlcd.x, ' ');
}

static void charlcd_clear(struct st7066u_terminal *term)
{
	st7066u_screen_clear(&term->screen);
	charlcd_go_to(term, 0, 0);
}

static void charlcd_command(struct st7066u_terminal *term, const struct st7066u_command *cmd)
{
	struct st7066u_modes *m = &term->screen.modes;
	int x = term->charlcd.x, y = term->charlcd.y;

	st7066u_command_apply(term, cmd);

	switch (cmd->name) {
	case 'l':
		charlcd_left(term);
		break;
	case 'r':
		charlcd_right(term);
		break;
	case 'k':
		charlcd_erase_rest(term);
		charlcd_go_to(term, x, y);
		break;
	case 'G':
	case ST7066U_COMMAND_GOTO:
		charlcd_go_to(term, cmd->x < 0 ? x : cmd->x, cmd->y < 0 ? y : cmd->y);
		break;
	case 'I':
		m->underline = true;
		m->blink = true;
		m->backlight = false;
		break;
	}
}

/* Returns whether the escape is over. */
static bool charlcd_escape(struct st7066u_terminal *term, const u8 *buf, unsigned int len)
{
	enum st7066u_command_state state;
	struct st7066u_command cmd;

	if (len == 2 && !memcmp(buf, "[H", 2)) {
		charlcd_go_to(term, 0, 0);
		return true;
	}
	if (len == 3 && !memcmp(buf, "[2J", 3)) {
		charlcd_clear(term);
		return true;
	}
	if (len < 3 || memcmp(buf, "[L", 2) != 0)
		return false;

	state = st7066u_command_parse(buf + 2, len - 2, &cmd);
	if (state == ST7066U_COMMAND_READY)
		charlcd_command(term, &cmd);
	return state == ST7066U_COMMAND_READY || state == ST7066U_COMMAND_INVALID;
}

static void charlcd_text(struct st7066u_terminal *term, u8 byte)
{
	switch (byte) {
	case '\b':
		charlcd_left(term);
		charlcd_print(term, ' ');
		charlcd_left(term);
		break;
	case '\t':
		charlcd_print(term, ' ');
		break;
	case '\n':
		charlcd_erase_rest(term);
		charlcd_go_to(term, 0, (term->charlcd.y + 1) % term->screen.geo.rows);
		break;
	case '\f':
		charlcd_clear(term);
		break;
	case '\r':
		charlcd_go_to(term, 0, term->charlcd.y);
		break;
	default:
		charlcd_print(term, byte);
	}
}

void st7066u_charlcd_init(struct st7066u_terminal *term)
{
	charlcd_go_to(term, term->screen.modes.x, term->screen.modes.y);
}

void st7066u_charlcd_parse(struct st7066u_terminal *term, struct st7066u_charlcd_parser *p,
			   const u8 *buf, size_t len)
{
	for (size_t i = 0; i < len; i++) {
		if (p->escaped && buf[i] != '\n') {
			p->buf[p->len++] = buf[i];
			if (charlcd_escape(term, p->buf, p->len) || p->len == sizeof(p->buf))
				p->escaped = false;
			continue;
		}

		p->len = 0;
		p->escaped = buf[i] == ASCII_ESC;
		if (!p->escaped)
			charlcd_text(term, buf[i]);
	}
}
