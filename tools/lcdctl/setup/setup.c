// SPDX-License-Identifier: GPL-2.0
/* The setup command. */

#include "../lcdctl.h"

void cmd_setup(struct lcd *lcd, const struct args *args)
{
	errx(STATUS_USAGE, "setup is not written yet; run 'sudo lcdctl detect'");
}
