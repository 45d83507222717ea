#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# coverage.sh BUILD: the driver's line coverage, from the guests' gcov counters.
# BUILD/lines/*.gcov then marks with ##### each line that never ran.
set -eu

build=$(realpath "$1")
rm -rf "$build/lines" "$build/jobs/both"
gcov-tool merge -o "$build/jobs/both" "$build/jobs/kunit" "$build/jobs/e2e"
gcov-tool merge -o "$build/lines" "$build/jobs/both" "$build/jobs/console"
cd "$build/lines"
find "$build/uml-debug" -name sim -prune -o -name '*.gcno' -exec cp {} . \;
gcov ./*.gcda >/dev/null 2>&1

awk -F : '
	$1 ~ /#####/	{ all[FILENAME]++; total++ }
	$1 ~ /[0-9]/	{ all[FILENAME]++; total++; ran[FILENAME]++; hit++ }
	END {
		for (file in all)
			printf "%-24s %4d of %4d\n", substr(file, 3), ran[file], all[file] | "sort"
		close("sort")
		printf "%d of %d lines ran: %.1f%%\n", hit, total, 100 * hit / total
	}' ./*.c.gcov
