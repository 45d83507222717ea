// SPDX-License-Identifier: GPL-2.0
/* The terminal passes each writer's bytes to the right dialect, and to the right layer. */

#include <linux/bitops.h>
#include <linux/bits.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "log.h"
#include "terminal.h"

#define BEGIN_OWN_SCREEN	"\033[?7066h"

const char *const st7066u_dialect_names[ST7066U_DIALECTS] = {
	[ST7066U_VT100] = "vt100",
	[ST7066U_CHARLCD] = "charlcd",
};

/* Switch to @dialect. This resets the vt100 modes and ends the hold, but keeps the text. */
static void st7066u_terminal_start_dialect(struct st7066u_terminal *term,
					   enum st7066u_dialect dialect)
{
	term->dialect = dialect;
	term->last_dialect = dialect;
	term->hold.holders = 0;
	st7066u_vt100_init(&term->vt100, &term->screen, &term->hold);
	st7066u_charlcd_init(&term->charlcd, &term->screen);
}

void st7066u_terminal_init(struct st7066u_terminal *term, const struct st7066u_geometry *geo,
			   enum st7066u_dialect dialect)
{
	memset(term, 0, sizeof(*term));
	st7066u_screen_init(&term->screen, geo);
	st7066u_terminal_start_dialect(term, dialect);
}

/* Reset the shared screen and its modes. The dialect and the backlight are kept. */
static void st7066u_terminal_reset(struct st7066u_terminal *term)
{
	term->greeting = false;
	st7066u_vt100_reset(&term->vt100);
	st7066u_charlcd_init(&term->charlcd, &term->screen);
}

void st7066u_terminal_set_dialect(struct st7066u_terminal *term, enum st7066u_dialect dialect)
{
	if (dialect != term->dialect)
		st7066u_terminal_start_dialect(term, dialect);
}

/*
 * Prepare for @dialect to write to the shared screen. A tty always uses vt100, so the
 * two dialects can take turns, and each must go on from where the other left the
 * cursor.
 */
static void st7066u_terminal_hand_over(struct st7066u_terminal *term, enum st7066u_dialect dialect)
{
	if (dialect == term->last_dialect)
		return;

	term->last_dialect = dialect;
	if (dialect == ST7066U_VT100)
		st7066u_vt100_resume(&term->vt100);
	else
		st7066u_charlcd_init(&term->charlcd, &term->screen);
}

static void st7066u_terminal_end_greeting(struct st7066u_terminal *term)
{
	if (term->greeting)
		st7066u_terminal_reset(term);
}

/* Return the layer that @parser writes to, or NULL if it writes to the shared terminal. */
static struct st7066u_layer *st7066u_parser_layer(const struct st7066u_parser *parser)
{
	for (int own = 0; own < ST7066U_OWNS; own++)
		if (parser->owns & BIT(own))
			return &parser->layers[own];
	return NULL;
}

/* Begin the layers that the writer has asked for, and end those that it no longer wants. */
static void st7066u_terminal_update_layers(struct st7066u_terminal *term,
					   struct st7066u_parser *parser)
{
	struct st7066u_writer *writer = &parser->vt100.writer;
	u8 beginning = writer->wants & ~parser->owns;
	u8 ending = parser->owns & ~writer->wants;

	/* A writer that moves to another screen gives up its hold on the one that it leaves. */
	if ((beginning | ending) & BIT(ST7066U_OWN_SCREEN))
		st7066u_hold_end(&writer->claim);

	for (int own = 0; own < ST7066U_OWNS; own++) {
		if (beginning & BIT(own))
			st7066u_layer_begin(&parser->layers[own], own, &term->top, &term->vt100);
		if (ending & BIT(own))
			st7066u_layer_end(&parser->layers[own], &term->top);
	}
	parser->owns = writer->wants;
}

/* Return the terminal that @parser writes to. Call st7066u_terminal_end_write() after using it. */
static struct st7066u_vt100 *st7066u_terminal_begin_write(struct st7066u_terminal *term,
							  struct st7066u_parser *parser)
{
	struct st7066u_layer *layer = st7066u_parser_layer(parser);

	if (!layer) {
		st7066u_terminal_hand_over(term, ST7066U_VT100);
		return &term->vt100;
	}

	st7066u_layer_copy_in(layer, &term->vt100);
	return &layer->vt100;
}

static void st7066u_terminal_end_write(struct st7066u_terminal *term, struct st7066u_parser *parser)
{
	struct st7066u_layer *layer = st7066u_parser_layer(parser);

	if (layer)
		st7066u_layer_copy_out(layer, &term->vt100, &parser->vt100.writer);
}

/*
 * Return true if @buf is empty, goes to the writer's own screen, or starts by asking for
 * one. The boot message can then stay on the shared screen, and shows again when the
 * writer's own screen is closed.
 */
static bool st7066u_keeps_greeting(const struct st7066u_parser *parser, const u8 *buf, size_t len)
{
	return !len || (parser->owns & BIT(ST7066U_OWN_SCREEN)) ||
	       (len >= strlen(BEGIN_OWN_SCREEN) &&
		!memcmp(buf, BEGIN_OWN_SCREEN, strlen(BEGIN_OWN_SCREEN)));
}

static size_t st7066u_terminal_write_vt100(struct st7066u_terminal *term,
					   struct st7066u_parser *parser, const u8 *buf, size_t len)
{
	struct st7066u_vt100 *vt;
	size_t done = 0;

	/* The parser pauses at each change of layer, so each pass writes to one terminal. */
	while (!st7066u_parser_needs_layers(parser)) {
		st7066u_terminal_update_layers(term, parser);
		if (!st7066u_keeps_greeting(parser, buf + done, len - done))
			st7066u_terminal_end_greeting(term);

		vt = st7066u_terminal_begin_write(term, parser);
		done += st7066u_vt100_parse(vt, &parser->vt100, buf + done, len - done);
		st7066u_terminal_end_write(term, parser);
		if (!parser->vt100.paused)
			break;
	}
	return done;
}

/* A writer with a layer stays in vt100, because only that dialect can end the layer. */
static bool st7066u_parser_keeps_dialect(const struct st7066u_parser *parser)
{
	return parser->fixed || parser->owns;
}

size_t st7066u_terminal_write(struct st7066u_terminal *term, struct st7066u_parser *parser,
			      const u8 *buf, size_t len)
{
	/* If the dialect has changed, drop the writer's hold and its unfinished escape. */
	if (!st7066u_parser_keeps_dialect(parser) && parser->dialect != term->dialect) {
		st7066u_hold_end(&parser->vt100.writer.claim);
		*parser = (struct st7066u_parser) {
			.dialect = term->dialect,
			.layers = parser->layers,
		};
	}

	if (parser->dialect == ST7066U_VT100)
		return st7066u_terminal_write_vt100(term, parser, buf, len);

	st7066u_terminal_end_greeting(term);
	st7066u_terminal_hand_over(term, ST7066U_CHARLCD);
	st7066u_charlcd_parse(&term->charlcd, &parser->charlcd, buf, len);
	return len;
}

bool st7066u_terminal_close(struct st7066u_terminal *term, struct st7066u_parser *parser, bool last)
{
	struct st7066u_claim *claim = &parser->vt100.writer.claim;
	bool shows = (parser->owns & BIT(ST7066U_OWN_SCREEN)) ||
		     st7066u_has_claim(claim, &term->hold);

	if (last && (st7066u_parser_keeps_dialect(parser) || term->dialect == ST7066U_VT100)) {
		struct st7066u_vt100 *vt = st7066u_terminal_begin_write(term, parser);

		shows |= st7066u_vt100_finish(vt, &parser->vt100);
		st7066u_terminal_end_write(term, parser);
	}

	/*
	 * All files open on a tty share one parser. Abandon an unfinished title even if
	 * this is not the last close, or it would swallow what the other files write next.
	 */
	if (last || parser->vt100.state == ST7066U_IN_STRING)
		parser->vt100.state = ST7066U_IN_TEXT;

	st7066u_hold_end(claim);
	st7066u_parser_cancel_layers(parser);
	st7066u_terminal_update_layers(term, parser);
	return shows;
}

void st7066u_terminal_log(struct st7066u_terminal *term, const u8 *text, size_t len)
{
	st7066u_terminal_end_greeting(term);
	st7066u_terminal_hand_over(term, ST7066U_VT100);
	st7066u_log_print(&term->vt100, text, len);
}

void st7066u_terminal_announce(struct st7066u_terminal *term, const char *text)
{
	enum st7066u_dialect dialect = term->dialect;
	struct st7066u_vt100_parser parser = { };

	term->top = NULL;
	st7066u_terminal_reset(term);
	st7066u_terminal_start_dialect(term, ST7066U_VT100);
	while (*text)
		text += st7066u_vt100_parse(&term->vt100, &parser, (const u8 *)text, strlen(text));
	st7066u_vt100_finish(&term->vt100, &parser);
	st7066u_terminal_start_dialect(term, dialect);
	term->greeting = true;
}

struct st7066u_hold *st7066u_terminal_hold(const struct st7066u_terminal *term)
{
	return term->top ? term->top->vt100.hold : term->vt100.hold;
}

void st7066u_terminal_expire_holds(struct st7066u_terminal *term, struct st7066u_parser *parser,
				   u64 now_ns)
{
	st7066u_hold_expire(&term->hold, now_ns);
	if (parser->owns & BIT(ST7066U_OWN_SCREEN))
		st7066u_hold_expire(&parser->layers[ST7066U_OWN_SCREEN].hold, now_ns);
}

void st7066u_parser_limit_hold(struct st7066u_parser *parser, u64 deadline_ns)
{
	const struct st7066u_claim *claim = &parser->vt100.writer.claim;

	if (st7066u_has_claim(claim, claim->hold))
		claim->hold->deadline_ns = min(claim->hold->deadline_ns, deadline_ns);
}

unsigned int st7066u_terminal_take_events(struct st7066u_terminal *term)
{
	unsigned int events = term->screen.events;

	term->screen.events = 0;
	return events;
}

u32 st7066u_terminal_light_ms(const struct st7066u_terminal *term)
{
	return term->screen.light_ms;
}

void st7066u_terminal_light_off(struct st7066u_terminal *term)
{
	term->screen.modes.backlight = false;
}

bool st7066u_terminal_is_lit(const struct st7066u_terminal *term)
{
	/* The backlight belongs to the shared screen, even while another screen covers it. */
	if (term->top)
		return term->screen.modes.backlight;
	return st7066u_terminal_shown(term)->modes.backlight;
}

bool st7066u_terminal_others_hold(const struct st7066u_terminal *term,
				  const struct st7066u_parser *parser)
{
	return !term->top && term->hold.holders &&
	       !st7066u_has_claim(&parser->vt100.writer.claim, &term->hold);
}

unsigned int st7066u_terminal_glyphs(const struct st7066u_terminal *term)
{
	return term->greeting ? 0 : hweight8(term->screen.defined);
}

/* Return true if a mode or the cursor's position would put plain text in an unexpected place. */
static bool st7066u_terminal_misplaces(const struct st7066u_terminal *term)
{
	const struct st7066u_screen *screen = &term->screen;
	const struct st7066u_vt100 *vt = &term->vt100;

	if (term->last_dialect == ST7066U_CHARLCD)
		return screen->modes.x < 0 || term->charlcd.x >= screen->geo.cols ||
		       screen->modes.y >= screen->geo.rows;
	return vt->insert || !vt->autowrap || !vt->newline || vt->top ||
	       vt->bottom != screen->geo.rows - 1;
}

unsigned long st7066u_terminal_obstacles(const struct st7066u_terminal *term)
{
	const struct st7066u_modes *modes = &term->screen.modes;
	unsigned long obstacles = 0;

	if (term->top)
		obstacles |= BIT(ST7066U_COVERED);
	if (st7066u_terminal_hold(term)->holders)
		obstacles |= BIT(ST7066U_HELD);
	if (!modes->display)
		obstacles |= BIT(ST7066U_DISPLAY_OFF);
	if (!modes->backlight)
		obstacles |= BIT(ST7066U_LIGHT_OFF);
	if (st7066u_geometry_two_lines(&term->screen.geo) && !modes->two_lines)
		obstacles |= BIT(ST7066U_ONE_LINE);
	if (modes->shift)
		obstacles |= BIT(ST7066U_SHIFTED);
	if (st7066u_vt100_translates(&term->vt100))
		obstacles |= BIT(ST7066U_TRANSLATED);
	if (st7066u_terminal_misplaces(term))
		obstacles |= BIT(ST7066U_MISPLACED);
	return obstacles;
}

const struct st7066u_screen *st7066u_terminal_shown(const struct st7066u_terminal *term)
{
	const struct st7066u_hold *hold = st7066u_terminal_hold(term);

	if (hold->holders)
		return &hold->screen;
	return term->top ? &term->top->screen : &term->screen;
}
