#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# tally.sh FILE...: add up TAP results, each file ending in "# exit STATUS".
# A suite that failed as a whole, or gave fewer results than it planned, counts
# as one more failure.
exec awk '
	function close_suite() {
		if (plan == 0 || results != plan || (status != "0" && !suite_failed)) {
			printf "not ok %s: %d of %d results, exit status %s\n", name, results, plan, status
			failed++
		}
		results = plan = suite_failed = 0
		status = "unknown"
		suites++
	}
	FNR == 1	{ if (name) close_suite(); name = FILENAME }
	/^1\.\.[0-9]+$/	{ plan = substr($0, 4) + 0 }
	/^# exit /	{ status = $3 }
	/^ok .*# SKIP/	{ results++; skipped++; next }
	/^ok /		{ results++; passed++ }
	/^not ok /	{ results++; failed++; suite_failed = 1; print name ": " $0 }
	END {
		close_suite()
		failed += ARGC - 1 - suites
		printf "%d passed, %d failed%s\n", passed, failed, skipped ? ", " skipped " skipped" : ""
		exit failed > 0
	}' "$@"
