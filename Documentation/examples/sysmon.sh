#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# CPU and memory as bars and, on a panel with four rows, the load and the host.
rows=$(cat /sys/class/misc/lcd/rows) || exit
last_busy=0
last_all=0

lcdctl clear
while :; do
	read -r _ user nice system idle iowait irq softirq _ </proc/stat
	busy=$((user + nice + system + irq + softirq))
	all=$((busy + idle + iowait))
	lcdctl bar --row 1 --label 'CPU ' $((100 * (busy - last_busy) / (all - last_all + 1)))
	last_busy=$busy
	last_all=$all

	if [ "$rows" -ge 2 ]; then
		lcdctl bar --row 2 --label 'Mem ' "$(awk '/^MemTotal/ { all = $2 }
			/^MemAvailable/ { print int(100 - 100 * $2 / all) }' /proc/meminfo)"
	fi
	if [ "$rows" -ge 4 ]; then
		lcdctl print --row 3 "Load $(cut -d ' ' -f 1-2 /proc/loadavg)"
		lcdctl print --row 4 "$(uname -n | cut -c 1-16)"
	fi
	sleep 2
done
