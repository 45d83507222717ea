/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The terminal turns bytes into changes to the screen, in either dialect. Nothing here
 * sleeps, locks or allocates, and the caller must serialise all calls.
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

/* Reasons why text written to the shared screen may not show, as listed by "obstacles" in sysfs. */
enum st7066u_obstacle {
	ST7066U_COVERED,	/* a writer's own screen is on top */
	ST7066U_HELD,
	ST7066U_DISPLAY_OFF,
	ST7066U_LIGHT_OFF,
	ST7066U_ONE_LINE,
	ST7066U_SHIFTED,
	ST7066U_TRANSLATED,	/* see st7066u_vt100_translates() */
	ST7066U_MISPLACED,	/* see st7066u_terminal_misplaces() */
	ST7066U_OBSTACLES
};

extern const char *const st7066u_dialect_names[ST7066U_DIALECTS];

/**
 * struct st7066u_parser - the state of one writer: its unfinished input, and its layers
 * @fixed: the writer always uses @dialect, whatever the terminal's dialect is
 * @owns: one bit for each of @layers that is in use
 * @dialect: the dialect of the writer's last write
 * @layers: an array of %ST7066U_OWNS layers, or NULL. The caller allocates it when
 *	st7066u_parser_needs_layers() returns true.
 * @vt100: the parser for the vt100 dialect
 * @charlcd: the parser for the charlcd dialect
 *
 * A new parser is all zeroes.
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
 * struct st7066u_terminal - what all writers share; it must not be copied or moved
 * @screen: the shared screen
 * @hold: the hold of @screen
 * @top: the newest layer that covers the shared screen, or NULL
 * @greeting: @screen has the boot or halt message, which the next write to it clears
 * @dialect: the dialect of every writer that is not fixed to one
 * @last_dialect: the dialect that last wrote to @screen
 * @vt100: the state of the vt100 dialect
 * @charlcd: the state of the charlcd dialect
 *
 * @vt100 and @charlcd have pointers into this struct.
 */
struct st7066u_terminal {
	struct st7066u_screen screen;
	struct st7066u_hold hold;
	struct st7066u_layer *top;
	bool greeting;
	enum st7066u_dialect dialect;
	enum st7066u_dialect last_dialect;
	struct st7066u_vt100 vt100;
	struct st7066u_charlcd charlcd;
};

void st7066u_terminal_init(struct st7066u_terminal *term, const struct st7066u_geometry *geo,
			   enum st7066u_dialect dialect);

/* Change the dialect. The text stays, and so does the cursor if it is on the screen. */
void st7066u_terminal_set_dialect(struct st7066u_terminal *term, enum st7066u_dialect dialect);

/*
 * Apply @buf, and return how many bytes were taken. That is all of them, unless
 * st7066u_parser_needs_layers() is now true. The caller must then provide
 * @parser->layers and write the rest, or call st7066u_parser_cancel_layers().
 */
size_t st7066u_terminal_write(struct st7066u_terminal *term, struct st7066u_parser *parser,
			      const u8 *buf, size_t len);

static inline bool st7066u_parser_needs_layers(const struct st7066u_parser *parser)
{
	return parser->vt100.writer.wants && !parser->layers;
}

/* Withdraw the writer's requests for layers. */
static inline void st7066u_parser_cancel_layers(struct st7066u_parser *parser)
{
	parser->vt100.writer.wants = 0;
	parser->vt100.paused = false;
}

/*
 * End the writer's hold and its layers. @last means that the writer will send no more, so
 * the bytes of an unfinished UTF-8 character are printed as ROM codes. Return true if the
 * panel may need to be redrawn.
 */
bool st7066u_terminal_close(struct st7066u_terminal *term, struct st7066u_parser *parser,
			    bool last);

/* Put whole lines of kernel messages on the shared screen. */
void st7066u_terminal_log(struct st7066u_terminal *term, const u8 *text, size_t len);

/*
 * Show @text as the boot or halt message. This removes every layer from the stack and
 * resets the shared screen. The next write to the shared screen clears the message. @text
 * is always parsed as vt100.
 */
void st7066u_terminal_announce(struct st7066u_terminal *term, const char *text);

/* Return the ST7066U_EVENT_* bits that have been raised since the last call. */
unsigned int st7066u_terminal_take_events(struct st7066u_terminal *term);

/* Return the timeout that came with the last ST7066U_EVENT_LIGHT, or 0 for none. */
u32 st7066u_terminal_light_ms(const struct st7066u_terminal *term);

/* Turn the backlight off. Call this when st7066u_terminal_light_ms() has elapsed. */
void st7066u_terminal_light_off(struct st7066u_terminal *term);
bool st7066u_terminal_is_lit(const struct st7066u_terminal *term);

/* Return the hold of the top screen, which is the shared screen if no layer covers it. */
struct st7066u_hold *st7066u_terminal_hold(const struct st7066u_terminal *term);

/* End the overdue holds of the screens that @parser can write to, whether they show or not. */
void st7066u_terminal_expire_holds(struct st7066u_terminal *term, struct st7066u_parser *parser,
				   u64 now_ns);

/* If @parser has a claim on a hold, make that hold end no later than @deadline_ns. */
void st7066u_parser_limit_hold(struct st7066u_parser *parser, u64 deadline_ns);

/* Return true if the shared screen is on top, and is held by writers other than @parser. */
bool st7066u_terminal_others_hold(const struct st7066u_terminal *term,
				  const struct st7066u_parser *parser);

/* Return how many user glyphs the next writer to the shared screen will find defined. */
unsigned int st7066u_terminal_glyphs(const struct st7066u_terminal *term);

/* Return a mask with one bit for each enum st7066u_obstacle that applies now. */
unsigned long st7066u_terminal_obstacles(const struct st7066u_terminal *term);

/* Return the screen that the panel should show: the top screen, or its copy during a hold. */
const struct st7066u_screen *st7066u_terminal_shown(const struct st7066u_terminal *term);

#endif
