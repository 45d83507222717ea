/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A layer is a terminal that one writer has to itself. Around each write, the
 * parts of the screen that are not its own are copied in from the shared one,
 * and back. A screen of its own shares only the light, and is stacked on top;
 * a cursor of its own shares all the rest, and is never shown.
 */
#ifndef _ST7066U_LAYER_H
#define _ST7066U_LAYER_H

#include "hold.h"
#include "vt100.h"

/**
 * struct st7066u_layer - one of a writer's layers; it must not be moved
 * @own: what it has to itself
 * @below: the next on the stack, or NULL for the shared screen
 * @screen: its screen
 * @hold: its hold, unless it has only a cursor
 * @vt100: its modes
 */
struct st7066u_layer {
	enum st7066u_own own;
	struct st7066u_layer *below;
	struct st7066u_screen screen;
	struct st7066u_hold hold;
	struct st7066u_vt100 vt100;
};

/* @top is the stack, and @shared the terminal at the bottom of it. */
void st7066u_layer_begin(struct st7066u_layer *layer, enum st7066u_own own,
			 struct st7066u_layer **top, const struct st7066u_vt100 *shared);
void st7066u_layer_end(struct st7066u_layer *layer, struct st7066u_layer **top);

void st7066u_layer_borrow(struct st7066u_layer *layer, const struct st7066u_vt100 *shared);
void st7066u_layer_give_back(const struct st7066u_layer *layer, struct st7066u_vt100 *shared,
			     const struct st7066u_writer *writer);

#endif
