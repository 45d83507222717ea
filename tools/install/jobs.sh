#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# jobs.sh [LIMIT]: print how many compilers to run at once: one for each 150 MB of
# available memory, up to LIMIT or the number of cores. A Pi Zero 2 has four cores,
# but only enough memory for two compilers.
exec awk -v most="${1:-$(nproc)}" '$1 == "MemAvailable:" {
	jobs = int($2 / 150000)
	print (jobs < 1 ? 1 : jobs > most ? most : jobs)
}' /proc/meminfo
