# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# For test suites written in shell.

tests=0

# check NAME COMMAND...: one test, which stops at the first command that fails.
# What it prints is shown only then.
check() {
	tests=$((tests + 1))
	name=$1
	shift
	log=$( (set -ex; "$@") 2>&1)
	# As a condition, the subshell would ignore set -e.
	# shellcheck disable=SC2181
	if [ $? = 0 ]; then
		echo "ok $tests $name"
	else
		echo "$log" | tail -n 40 | sed 's/^/# /'
		echo "not ok $tests $name"
	fi
}

skip() {
	tests=$((tests + 1))
	echo "ok $tests $1 # SKIP $2"
}

# "! command" would not trip set -e.
fails() {
	if "$@"; then return 1; fi
}
