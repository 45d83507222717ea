/* SPDX-License-Identifier: GPL-2.0 */
/* The module's pins, as the host uses them. */
#ifndef _LCDSIM_PINS_H
#define _LCDSIM_PINS_H

#include "panel.h"

/* @p must be zeroed. @now must not be 0, because a time of 0 stands for "never". */
void lcdsim_init(struct lcdsim_panel *p, const struct lcdsim_config *config, u64 now);
void lcdsim_zero_counters(struct lcdsim_panel *p, u64 now);

/* The host now drives the lines in @driven to @levels, and has let go of the others. */
void lcdsim_drive(struct lcdsim_panel *p, u64 now, u16 driven, u16 levels);

/* The host reads the lines in @mask. */
u16 lcdsim_sense(struct lcdsim_panel *p, u64 now, u16 mask);

#endif
