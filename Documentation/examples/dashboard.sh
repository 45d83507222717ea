#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# On a 20x4: a clock, MPD's title, the system's log, and a volume bar that pops up.
trap 'trap "" TERM; kill 0; lcdctl clear --reset; exit' HUP INT TERM

# The shared cursor is the log's, and scrolls rows 3 and 4 alone.
printf '\033c\033[3;4r\033[3H' >/dev/lcd || exit
journalctl --follow --output cat | lcdctl print &

while date +%T; do
	sleep 1
done | lcdctl print --keep-cursor --row 1 --align center &

{ echo; mpc idleloop player; } | while read -r _; do
	echo "♫ $(mpc current)"
done | lcdctl scroll --keep-cursor --row 2 --follow &

mpc idleloop mixer | while read -r _; do
	mpc status %volume%
done | lcdctl bar --for 2 --row 2 --label 'Vol ' &

wait
