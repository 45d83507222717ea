/* SPDX-License-Identifier: GPL-2.0 */
/* Find out why a panel will not start. */
#ifndef _ST7066U_DIAGNOSE_H
#define _ST7066U_DIAGNOSE_H

#include "controller.h"

/**
 * struct st7066u_fault - what is wrong with a panel
 * @name: the fault in the words of sysfs and the log, or empty if there is none
 * @on_bus: the bus or the supply failed, so nothing is known about the panel itself
 */
struct st7066u_fault {
	char name[32];
	bool on_bus;
};

/*
 * Fill in @fault after st7066u_controller_start() has failed. This sleeps, and leaves
 * the chips in an unknown state. If the bus works and @fault already names a fault of
 * the panel, the lines are not tested again.
 */
void st7066u_diagnose(struct st7066u_controller *ctrl, struct st7066u_fault *fault);

#endif
