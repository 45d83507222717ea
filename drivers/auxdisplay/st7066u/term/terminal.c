// SPDX-License-Identifier: GPL-2.0
/* The terminal: hands bytes to the dialect in force. */

#include <linux/string.h>

#include "terminal.h"

const char *const st7066u_dialect_names[ST7066U_DIALECTS] = {
	[ST7066U_VT100] = "vt100",
	[ST7066U_CHARLCD] = "charlcd",
};

static void st7066u_terminal_enter(struct st7066u_terminal *term, enum st7066u_dialect dialect)
{
	term->dialect = dialect;
	term->spoken = dialect;
	st7066u_terminal_release(term);
	st7066u_vt100_init(&term->vt100, &term->screen, &term->hold);
	st7066u_charlcd_init(&term->charlcd, &term->screen);
}

void st7066u_terminal_init(struct st7066u_terminal *term, const struct st7066u_geometry *geo,
			   enum st7066u_dialect dialect)
{
	memset(term, 0, sizeof(*term));
	st7066u_screen_init(&term->screen, geo);
	st7066u_terminal_enter(term, dialect);
}

void st7066u_terminal_reset(struct st7066u_terminal *term)
{
	st7066u_vt100_reset(&term->vt100);
	st7066u_charlcd_init(&term->charlcd, &term->screen);
}

void st7066u_terminal_set_dialect(struct st7066u_terminal *term, enum st7066u_dialect dialect)
{
	if (dialect != term->dialect)
		st7066u_terminal_enter(term, dialect);
}

/* Each dialect goes on from where the other left the cursor. */
static void st7066u_terminal_speak(struct st7066u_terminal *term, enum st7066u_dialect dialect)
{
	if (dialect == term->spoken)
		return;

	term->spoken = dialect;
	if (dialect == ST7066U_VT100)
		st7066u_vt100_resume(&term->vt100);
	else
		st7066u_charlcd_init(&term->charlcd, &term->screen);
}

void st7066u_terminal_write(struct st7066u_terminal *term, struct st7066u_parser *parser,
			    const u8 *buf, size_t len)
{
	if (!parser->fixed && parser->dialect != term->dialect)
		*parser = (struct st7066u_parser) { .dialect = term->dialect };

	st7066u_terminal_speak(term, parser->dialect);
	if (parser->dialect == ST7066U_VT100)
		st7066u_vt100_parse(&term->vt100, &parser->vt100, buf, len);
	else
		st7066u_charlcd_parse(&term->charlcd, &parser->charlcd, buf, len);
}

bool st7066u_terminal_close(struct st7066u_terminal *term, struct st7066u_parser *parser)
{
	bool holding = term->hold.holder == &parser->vt100.writer;
	bool left_over = false;

	if (parser->fixed || term->dialect == ST7066U_VT100) {
		st7066u_terminal_speak(term, ST7066U_VT100);
		left_over = st7066u_vt100_finish(&term->vt100, &parser->vt100);
	}
	if (holding)
		st7066u_terminal_release(term);
	return left_over || holding;
}

void st7066u_terminal_announce(struct st7066u_terminal *term, const char *text)
{
	enum st7066u_dialect dialect = term->dialect;
	struct st7066u_parser parser = { };

	st7066u_terminal_reset(term);
	st7066u_terminal_enter(term, ST7066U_VT100);
	st7066u_terminal_write(term, &parser, (const u8 *)text, strlen(text));
	st7066u_terminal_close(term, &parser);
	st7066u_terminal_enter(term, dialect);
}

unsigned int st7066u_terminal_take_events(struct st7066u_terminal *term)
{
	return st7066u_screen_take_events(&term->screen);
}

u32 st7066u_terminal_light_ms(const struct st7066u_terminal *term)
{
	return term->screen.light_ms;
}

void st7066u_terminal_light_off(struct st7066u_terminal *term)
{
	term->screen.modes.backlight = false;
}

bool st7066u_terminal_is_held(const struct st7066u_terminal *term,
			      const struct st7066u_parser *parser)
{
	if (parser && term->hold.holder == &parser->vt100.writer)
		return false;
	return term->hold.holder;
}

void st7066u_terminal_release(struct st7066u_terminal *term)
{
	st7066u_hold_end(&term->hold);
}

const struct st7066u_screen *st7066u_terminal_shown(const struct st7066u_terminal *term)
{
	return term->hold.holder ? &term->hold.screen : &term->screen;
}
