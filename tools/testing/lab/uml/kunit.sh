#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# kunit.sh MODULES JOB [KERNEL-ARGUMENT]: run the KUnit suites that were built in MODULES.
# Print flat TAP, with a "# summary:" line after each suite.
#
#   ONLY=word     run only the suites that have the word in their names
#   CLOCK=real    as for boot.sh
set -u

# The guest's shell expands this.
# shellcheck disable=SC2016
load='busybox insmod $MODULES/tests/st7066u-test.ko'
"$(dirname "$0")/boot.sh" "$1" "$2" "$load" kunit.enable=1 \
	"kunit.filter_glob=*${ONLY:-}*" ${3:+"$3"}
status=$?

# KUnit indents a suite's cases by four spaces, and the rows of a case's table by eight.
tr -d '\r' <"$2/console" | awk '
	/^1\.\.[0-9]+$/		{ planned = substr($0, 4) + 0 }
	/^    # Subtest: /	{ suite = $3; passed = failed = skipped = 0 }
	/^        # Subtest: /	{ table = $3 ": " }
	/^(not )?ok / {
		suites++
		if (/^not/)
			bad = 1
		printf "# summary: %-20s %4d passed%s%s\n", suite, passed,
			failed ? ", " failed " failed" : "", skipped ? ", " skipped " skipped" : ""
		next
	}
	# The line that sums up a table is not a result of its own.
	table && /^    (not )?ok / { table = ""; next }
	/^ +(not )?ok / {
		result = /^ +not/ ? "not ok" : "ok"
		if (result == "not ok")
			failed++
		else if (/# SKIP/)
			skipped++
		else
			passed++
		sub(/^ +(not )?ok [0-9]+ /, "")
		print result, ++results, suite ": " table $0
		explaining = 0
		next
	}
	/(EXPECTATION|ASSERTION) FAILED/ { explaining = 1 }
	explaining { print "# " $0 }
	END {
		print "1.." results + 0
		if (!planned)
			print "# No suite ran"
		else if (suites != planned)
			print "# Only " suites + 0 " of " planned " suites reported"
		exit bad || !planned || suites != planned
	}' && exit $status
