/* SPDX-License-Identifier: GPL-2.0 */
/* Naming the fault of a panel that will not start. */
#ifndef _ST7066U_DIAGNOSE_H
#define _ST7066U_DIAGNOSE_H

#include "controller.h"

/**
 * struct st7066u_fault - what is wrong, as sysfs and the log give it
 * @name: empty if nothing is
 * @on_bus: the bus or the supply failed, so nothing is known of the panel
 */
struct st7066u_fault {
	char name[32];
	bool on_bus;
};

/*
 * Call after st7066u_controller_start() has failed. Sleeps, and upsets the chips.
 * A fault of the panel's that has been named already is not looked for again.
 */
void st7066u_diagnose(struct st7066u_controller *ctrl, struct st7066u_fault *fault);

#endif
