#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# kunit.sh MODULES JOB [KERNEL-ARGUMENT]: run the KUnit suites built into MODULES,
# and print flat TAP.
set -u

"$(dirname "$0")/boot.sh" "$1" "$2" true kunit.enable=1 ${3:+"$3"}
status=$?

suites=$(cat "$1"/tests/*.c "$1"/sim/*-test.c | grep -c '^kunit_test_suite(')
tr -d '\r' <"$2/console" | awk -v wanted="$suites" '
	/^    # Subtest: /	{ suite = $3 }
	/^        # Subtest: /	{ group = $3 ": " }
	/^(not )?ok /		{ seen++; if (/^not/) bad = 1; next }
	# The line that sums up a table of cases is not a case.
	group && /^    (not )?ok / { group = ""; next }
	/^ +(not )?ok / {
		result = /^ +not/ ? "not ok" : "ok"
		sub(/^ +(not )?ok [0-9]+ /, "")
		print result, ++n, suite ": " group $0
		next
	}
	/FAILED|^ +Expected / { print "#" $0 }
	END {
		print "1.." n
		if (seen != wanted)
			print "# " seen + 0 " of " wanted " suites reported"
		exit bad || seen != wanted
	}' && exit $status
