/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The terminal: bytes in, changes to the screen out, in either dialect.
 * Nothing here sleeps, locks or allocates; the caller serialises.
 */
#ifndef _ST7066U_TERMINAL_H
#define _ST7066U_TERMINAL_H

#include <linux/types.h>

#include "charlcd.h"
#include "hold.h"
#include "layer.h"
#include "vt100-parser.h"
#include "vt100.h"

enum st7066u_dialect {
	ST7066U_VT100,
	ST7066U_CHARLCD,
	ST7066U_DIALECTS
};

/* What can keep the panel from showing text as it was written to the shared screen. */
enum st7066u_obstacle {
	ST7066U_COVERED,
	ST7066U_HELD,
	ST7066U_DISPLAY_OFF,
	ST7066U_LIGHT_OFF,
	ST7066U_ONE_LINE,
	ST7066U_SHIFTED,
	ST7066U_TRANSLATED,
	ST7066U_MISPLACED,
	ST7066U_OBSTACLES
};

extern const char *const st7066u_dialect_names[ST7066U_DIALECTS];

/**
 * struct st7066u_parser - one writer: its unfinished escape or character, and its layers
 * @fixed: the writer keeps to @dialect, whatever the terminal's is
 * @owns: one bit for each of @layers that is in use
 * @dialect: the dialect that it was begun in
 * @layers: room for %ST7066U_OWNS of them, which the caller provides once it is needed
 * @vt100: the state in that dialect
 * @charlcd: likewise
 *
 * All zeroes is the first state.
 */
struct st7066u_parser {
	bool fixed;
	u8 owns;
	enum st7066u_dialect dialect;
	struct st7066u_layer *layers;
	struct st7066u_vt100_parser vt100;
	struct st7066u_charlcd_parser charlcd;
};

/**
 * struct st7066u_terminal - what all writers share; it must not be moved
 * @screen: the screen that they write to
 * @hold: what is shown instead, while a frame is not complete
 * @top: the newest layer that covers both, or NULL
 * @greeting: @screen has a message, which the next write to it clears
 * @dialect: how bytes are read
 * @spoken: the dialect that last had the cursor
 * @vt100: that dialect's modes
 * @charlcd: likewise
 */
struct st7066u_terminal {
	struct st7066u_screen screen;
	struct st7066u_hold hold;
	struct st7066u_layer *top;
	bool greeting;
	enum st7066u_dialect dialect;
	enum st7066u_dialect spoken;
	struct st7066u_vt100 vt100;
	struct st7066u_charlcd charlcd;
};

void st7066u_terminal_init(struct st7066u_terminal *term, const struct st7066u_geometry *geo,
			   enum st7066u_dialect dialect);

/* The text stays, and so does the cursor if it is on the screen. */
void st7066u_terminal_set_dialect(struct st7066u_terminal *term, enum st7066u_dialect dialect);

/* Returns how many bytes it took: all, unless st7066u_parser_needs_layers() is then true. */
size_t st7066u_terminal_write(struct st7066u_terminal *term, struct st7066u_parser *parser,
			      const u8 *buf, size_t len);

static inline bool st7066u_parser_needs_layers(const struct st7066u_parser *parser)
{
	return parser->vt100.writer.wants && !parser->layers;
}

/* It is to have none after all. */
static inline void st7066u_parser_forgo_layers(struct st7066u_parser *parser)
{
	parser->vt100.writer.wants = 0;
	parser->vt100.paused = false;
}

/*
 * End the writer's hold and its layers. If no more is to come, which is @last, print
 * what it left over. Returns whether that may show.
 */
bool st7066u_terminal_close(struct st7066u_terminal *term, struct st7066u_parser *parser,
			    bool last);

/* Put whole lines of kernel messages on the shared screen. */
void st7066u_terminal_log(struct st7066u_terminal *term, const u8 *text, size_t len);

/* Replace all that shows by @text, read as vt100 whatever the dialect, until the next write. */
void st7066u_terminal_announce(struct st7066u_terminal *term, const char *text);

/* The ST7066U_EVENT_* that have been raised since the last call. */
unsigned int st7066u_terminal_take_events(struct st7066u_terminal *term);

/* How long the backlight was last asked to stay on for, or 0; and the end of that time. */
u32 st7066u_terminal_light_ms(const struct st7066u_terminal *term);
void st7066u_terminal_light_off(struct st7066u_terminal *term);
bool st7066u_terminal_is_lit(const struct st7066u_terminal *term);

/* The hold of the screen that is on top, which is the shared screen if none covers it. */
struct st7066u_hold *st7066u_terminal_hold(const struct st7066u_terminal *term);

/* End the overdue holds of the screens that @parser can write to, whether they show or not. */
void st7066u_terminal_expire_holds(struct st7066u_terminal *term, struct st7066u_parser *parser,
				   u64 now_ns);

/* If @parser has a claim on a hold, make that hold end no later than @deadline_ns. */
void st7066u_parser_limit_hold(struct st7066u_parser *parser, u64 deadline_ns);

/* Whether the shared screen shows, and is held by others than @parser. */
bool st7066u_terminal_holds_up(const struct st7066u_terminal *term,
			       const struct st7066u_parser *parser);

/* How many glyphs the next writer to the shared screen will find defined. */
unsigned int st7066u_terminal_glyphs(const struct st7066u_terminal *term);

/* One bit for each enum st7066u_obstacle. */
unsigned long st7066u_terminal_obstacles(const struct st7066u_terminal *term);

/* The screen that the panel should show now. */
const struct st7066u_screen *st7066u_terminal_shown(const struct st7066u_terminal *term);

#endif
