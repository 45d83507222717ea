#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# run.sh WORK: copy the driver into a kernel tree, and run its tests under kunit.py.
# shellcheck source=tools/testing/lab/tap.sh
. tools/testing/lab/tap.sh

tree=$1 driver=drivers/auxdisplay/st7066u
unset MAKEFLAGS

run() {
	[ -d "$tree" ] || cp -a "$(tools/testing/lab/uml/source.sh)" "$tree"
	if ! grep st7066u "$tree/drivers/auxdisplay/Makefile"; then
		echo 'obj-y += st7066u/' >>"$tree/drivers/auxdisplay/Makefile"
		cat Kconfig >>"$tree/drivers/auxdisplay/Kconfig"
	fi
	git ls-files $driver | xargs cp -p --parents -t "$tree"

	line=$(grep '^    tools/testing/kunit/kunit.py ' README.md)
	cd "$tree"
	$line >kunit.log 2>&1 || { cat kunit.log; false; }
	grep -E 'Ran ([0-9]+) tests: passed: \1$' kunit.log
}

echo 1..1
check "kunit.py passes every test in a kernel tree" run
tail -n 2 "$tree/kunit.log" | sed 's/^/# /'
