/* SPDX-License-Identifier: GPL-2.0 */
/* The worker: decides when to draw and when to refresh. For panel.c alone. */
#ifndef _ST7066U_WORKER_H
#define _ST7066U_WORKER_H

#include "panel.h"

void st7066u_worker_init(struct st7066u_panel *panel);

/* These three need the panel's lock. */

/* The terminal has changed: act on its events, and draw it once the writes pause. */
void st7066u_worker_notify(struct st7066u_panel *panel);

/* Draw it now. */
void st7066u_worker_hurry(struct st7066u_panel *panel);

/* Count the time to the next refresh from now. */
void st7066u_worker_rearm(struct st7066u_panel *panel);

/*
 * Call without the lock, once the state is no longer %ST7066U_RUNNING. Draws
 * what is pending, and leaves the worker's members to the caller.
 */
void st7066u_worker_finish(struct st7066u_panel *panel);

#endif
