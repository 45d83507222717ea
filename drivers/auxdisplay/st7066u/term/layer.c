// SPDX-License-Identifier: GPL-2.0
/* Layers: a writer's own screen on top of the shared one, or its own cursor on the shared one. */

#include <linux/string.h>

#include "layer.h"

void st7066u_layer_begin(struct st7066u_layer *layer, enum st7066u_own own,
			 struct st7066u_layer **top, const struct st7066u_vt100 *shared)
{
	struct st7066u_hold *hold = shared->hold;

	memset(layer, 0, sizeof(*layer));
	layer->own = own;
	if (own == ST7066U_OWN_SCREEN) {
		hold = &layer->hold;
		layer->below = *top;
		*top = layer;
	}
	st7066u_screen_init(&layer->screen, &shared->screen->geo);
	st7066u_vt100_init(&layer->vt100, &layer->screen, hold);
}

void st7066u_layer_end(struct st7066u_layer *layer, struct st7066u_layer **top)
{
	struct st7066u_layer **link = top;

	while (*link && *link != layer)
		link = &(*link)->below;
	if (*link)
		*link = layer->below;
}

static void st7066u_copy_cursor(struct st7066u_modes *to, const struct st7066u_modes *from)
{
	to->x = from->x;
	to->y = from->y;
	to->underline = from->underline;
	to->blink = from->blink;
}

/* Copy the parts of a screen that a layer of the kind @own shares with other writers. */
static void st7066u_copy_shared(struct st7066u_screen *to, const struct st7066u_screen *from,
				enum st7066u_own own)
{
	struct st7066u_modes kept = to->modes;

	if (own == ST7066U_OWN_CURSOR) {
		*to = *from;
		st7066u_copy_cursor(&to->modes, &kept);
	} else {
		to->modes.backlight = from->modes.backlight;
		to->light_ms = from->light_ms;
		to->events = from->events;
	}
}

void st7066u_layer_copy_in(struct st7066u_layer *layer, const struct st7066u_vt100 *shared)
{
	st7066u_copy_shared(&layer->screen, shared->screen, layer->own);
}

void st7066u_layer_copy_out(const struct st7066u_layer *layer, struct st7066u_vt100 *shared,
			    const struct st7066u_writer *writer)
{
	st7066u_copy_shared(shared->screen, &layer->screen, layer->own);

	/*
	 * If this writer has begun a hold on the shared screen, the held copy was made
	 * from the layer's screen and has the layer's cursor. The shared cursor is the
	 * one that must show.
	 */
	if (st7066u_has_claim(&writer->claim, shared->hold))
		st7066u_copy_cursor(&shared->hold->screen.modes, &shared->screen->modes);
}
