#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# jobs.sh [MOST]: print how many compilers to run at once. Each gets a core and
# 150 MB, as a Pi Zero 2 has four cores but memory for only two.
exec awk -v most="${1:-$(nproc)}" '$1 == "MemAvailable:" {
	jobs = int($2 / 150000)
	print (jobs < 1 ? 1 : jobs > most ? most : jobs)
}' /proc/meminfo
