#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# A clock in large digits. Only the cells that change are sent to the panel.
while lcdctl big "$(date +%H:%M)"; do
	sleep 1
done
