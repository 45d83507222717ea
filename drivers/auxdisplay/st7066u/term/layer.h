/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A layer is a private terminal for one writer. It comes in two kinds:
 *
 * ST7066U_OWN_SCREEN shares only the backlight. Its screen is stacked on top of the
 * shared one, and the top of that stack is what the panel shows.
 *
 * ST7066U_OWN_CURSOR shares everything but the cursor and the vt100 modes. Its screen
 * is a working copy, and is never shown.
 *
 * The shared parts are copied into the layer before each write, and back after it.
 */
#ifndef _ST7066U_LAYER_H
#define _ST7066U_LAYER_H

#include "hold.h"
#include "vt100.h"

/**
 * struct st7066u_layer - one of a writer's layers; it must not be copied or moved
 * @own: the kind of layer
 * @below: the next layer down the stack, or NULL if the shared screen is next
 * @screen: the layer's screen
 * @hold: the hold of @screen; an %ST7066U_OWN_CURSOR layer uses the shared hold instead
 * @vt100: the layer's vt100 state, which has pointers to @screen and to the hold
 */
struct st7066u_layer {
	enum st7066u_own own;
	struct st7066u_layer *below;
	struct st7066u_screen screen;
	struct st7066u_hold hold;
	struct st7066u_vt100 vt100;
};

/* Initialise @layer over the terminal @shared. If it has its own screen, push it onto @top. */
void st7066u_layer_begin(struct st7066u_layer *layer, enum st7066u_own own,
			 struct st7066u_layer **top, const struct st7066u_vt100 *shared);

/* Take @layer out of the stack @top, if it is there. */
void st7066u_layer_end(struct st7066u_layer *layer, struct st7066u_layer **top);

/* Copy the shared parts of the screen into @layer before a write, and back after it. */
void st7066u_layer_copy_in(struct st7066u_layer *layer, const struct st7066u_vt100 *shared);
void st7066u_layer_copy_out(const struct st7066u_layer *layer, struct st7066u_vt100 *shared,
			    const struct st7066u_writer *writer);

#endif
