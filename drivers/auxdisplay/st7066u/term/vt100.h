/* SPDX-License-Identifier: GPL-2.0 */
/* What each character, control and sequence of the vt100 dialect means. */
#ifndef _ST7066U_VT100_H
#define _ST7066U_VT100_H

#include <linux/types.h>

#include "charlcd-command.h"
#include "vt100-edit.h"

#define ST7066U_PARAMS	16

/**
 * struct st7066u_sequence - an escape or control sequence, in parts
 * @prefix: a private marker such as '?', or 0
 * @intermediate: the byte before the final one, or 0
 * @final: the byte that names the operation
 * @last: index of the last parameter; %ST7066U_PARAMS if some did not fit
 * @param: the parameters, 0 where left out
 */
struct st7066u_sequence {
	u8 prefix;
	u8 intermediate;
	u8 final;
	u8 last;
	u16 param[ST7066U_PARAMS];
};

/* No answer is more than this many times as long as its query. */
#define ST7066U_ANSWER_RATIO	3

/* The kinds of layer that a writer can ask for; see layer.h. */
enum st7066u_own {
	ST7066U_OWN_SCREEN,
	ST7066U_OWN_CURSOR,
	ST7066U_OWNS
};

/**
 * struct st7066u_writer - the vt100 state that belongs to a writer rather than to a screen
 * @plain_lf: LF only moves down, whatever LNM says; the tty sets this when ONLCR is off
 * @wants: one bit for each enum st7066u_own that the writer has asked for
 * @claim: the writer's claim on a hold
 * @answers: the buffer for the answers to the writer's queries, or NULL
 * @room: the size of @answers; an answer that does not fit is dropped
 * @len: how many bytes of @answers are used
 */
struct st7066u_writer {
	bool plain_lf;
	u8 wants;
	struct st7066u_claim claim;
	char *answers;
	size_t room;
	size_t len;
};

/* Give @vt its initial modes, and bring the cursor onto the screen. */
void st7066u_vt100_init(struct st7066u_vt100 *vt, struct st7066u_screen *screen,
			struct st7066u_hold *hold);

/* Bring the cursor back onto the screen, after the charlcd dialect has moved it. */
void st7066u_vt100_resume(struct st7066u_vt100 *vt);

/* Reset the modes, the screen and the user's glyphs (RIS). The backlight is kept. */
void st7066u_vt100_reset(struct st7066u_vt100 *vt);

/* Return true if the character set in use shows some ASCII characters as something else. */
bool st7066u_vt100_translates(const struct st7066u_vt100 *vt);

/* The parser calls one of the functions below for each complete piece of input. */
void st7066u_vt100_print(struct st7066u_vt100 *vt, u32 cell);
void st7066u_vt100_control(struct st7066u_vt100 *vt, struct st7066u_writer *writer, u8 byte);
void st7066u_vt100_escape(struct st7066u_vt100 *vt, struct st7066u_writer *writer,
			  const struct st7066u_sequence *seq);
void st7066u_vt100_command(struct st7066u_vt100 *vt, const struct st7066u_command *cmd);

/*
 * If a mode in @seq changes @writer->wants, st7066u_vt100_csi() returns early. Call it
 * again with the same @seq to apply the remaining modes.
 */
void st7066u_vt100_csi(struct st7066u_vt100 *vt, struct st7066u_writer *writer,
		       struct st7066u_sequence *seq);

#endif
