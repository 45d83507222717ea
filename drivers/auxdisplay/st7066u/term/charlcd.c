// SPDX-License-Identifier: GPL-2.0
/* The charlcd dialect. Text that would land off the screen is dropped. */

#include <linux/minmax.h>
#include <linux/string.h>

#include "ascii.h"
#include "charlcd.h"

/* Move both the tracked position and the chip's cursor; see struct st7066u_charlcd. */
static void charlcd_go_to(struct st7066u_charlcd *lcd, int x, int y)
{
	lcd->x = x;
	lcd->y = y;
	lcd->screen->modes.x = min(x, lcd->screen->geo.stride - 1);
	lcd->screen->modes.y = y;
}

static void charlcd_print(struct st7066u_charlcd *lcd, u8 code)
{
	struct st7066u_screen *screen = lcd->screen;
	struct st7066u_modes *m = &screen->modes;

	if (lcd->x >= screen->geo.cols)
		return;

	st7066u_screen_set(screen, m->y, m->x, m->x + 1, ST7066U_CELL_CODE(code));
	m->x++;
	if (++lcd->x == screen->geo.cols) {
		m->x = lcd->x - 1;
		m->y = lcd->y;
	}
}

static void charlcd_left(struct st7066u_charlcd *lcd)
{
	if (!lcd->x)
		return;
	if (lcd->x-- < lcd->screen->geo.stride)
		lcd->screen->modes.x--;
}

static void charlcd_right(struct st7066u_charlcd *lcd)
{
	if (lcd->x >= lcd->screen->geo.cols)
		return;
	if (++lcd->x < lcd->screen->geo.stride)
		lcd->screen->modes.x++;
}

static void charlcd_erase_rest(struct st7066u_charlcd *lcd)
{
	struct st7066u_screen *screen = lcd->screen;
	int x = screen->modes.x;

	st7066u_screen_set(screen, screen->modes.y, x, x + screen->geo.cols - lcd->x, ' ');
}

static void charlcd_clear(struct st7066u_charlcd *lcd)
{
	st7066u_screen_clear(lcd->screen);
	charlcd_go_to(lcd, 0, 0);
}

static void charlcd_command(struct st7066u_charlcd *lcd, const struct st7066u_command *cmd)
{
	struct st7066u_modes *m = &lcd->screen->modes;
	int x = lcd->x, y = lcd->y;

	st7066u_command_apply(lcd->screen, cmd);

	switch (cmd->name) {
	case 'l':
		charlcd_left(lcd);
		break;
	case 'r':
		charlcd_right(lcd);
		break;
	case 'k':
		charlcd_erase_rest(lcd);
		charlcd_go_to(lcd, x, y);
		break;
	case 'G':
	case ST7066U_COMMAND_GOTO:
		charlcd_go_to(lcd, cmd->x < 0 ? x : cmd->x, cmd->y < 0 ? y : cmd->y);
		break;
	case 'I':
		m->underline = true;
		m->blink = true;
		m->backlight = false;
		break;
	}
}

/* Act on the @len bytes that have followed ESC. Return true if they complete the escape. */
static bool charlcd_escape(struct st7066u_charlcd *lcd, const u8 *buf, unsigned int len)
{
	enum st7066u_command_state state;
	struct st7066u_command cmd;

	if (len == 2 && !memcmp(buf, "[H", 2)) {
		charlcd_go_to(lcd, 0, 0);
		return true;
	}
	if (len == 3 && !memcmp(buf, "[2J", 3)) {
		charlcd_clear(lcd);
		return true;
	}
	if (len < 3 || memcmp(buf, "[L", 2) != 0)
		return false;

	state = st7066u_command_parse(buf + 2, len - 2, &cmd);
	if (state == ST7066U_COMMAND_READY)
		charlcd_command(lcd, &cmd);
	return state == ST7066U_COMMAND_READY || state == ST7066U_COMMAND_INVALID;
}

static void charlcd_text(struct st7066u_charlcd *lcd, u8 byte)
{
	switch (byte) {
	case '\b':
		charlcd_left(lcd);
		charlcd_print(lcd, ' ');
		charlcd_left(lcd);
		break;
	case '\t':
		charlcd_print(lcd, ' ');
		break;
	case '\n':
		charlcd_erase_rest(lcd);
		charlcd_go_to(lcd, 0, (lcd->y + 1) % lcd->screen->geo.rows);
		break;
	case '\f':
		charlcd_clear(lcd);
		break;
	case '\r':
		charlcd_go_to(lcd, 0, lcd->y);
		break;
	default:
		charlcd_print(lcd, byte);
	}
}

void st7066u_charlcd_init(struct st7066u_charlcd *lcd, struct st7066u_screen *screen)
{
	lcd->screen = screen;
	charlcd_go_to(lcd, screen->modes.x, screen->modes.y);
}

void st7066u_charlcd_parse(struct st7066u_charlcd *lcd, struct st7066u_charlcd_parser *p,
			   const u8 *buf, size_t len)
{
	for (size_t i = 0; i < len; i++) {
		if (p->escaped && buf[i] != '\n') {
			p->buf[p->len++] = buf[i];
			if (charlcd_escape(lcd, p->buf, p->len) || p->len == sizeof(p->buf))
				p->escaped = false;
			continue;
		}

		p->len = 0;
		p->escaped = buf[i] == ASCII_ESC;
		if (!p->escaped)
			charlcd_text(lcd, buf[i]);
	}
}
