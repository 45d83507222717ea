/* SPDX-License-Identifier: GPL-2.0 */
/* Injecting a fault into a simulated panel. */
#ifndef _LCDSIM_INJECT_H
#define _LCDSIM_INJECT_H

#include "panel.h"

void lcdsim_fault_inject(struct lcdsim_panel *p, u64 now, const struct lcdsim_fault *fault);

#endif
