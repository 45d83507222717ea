#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# run.sh WORK: copy the driver into a kernel tree, and run its tests under kunit.py.
# shellcheck source=tools/testing/lab/tap.sh
. tools/testing/lab/tap.sh

tree=$1 driver=drivers/auxdisplay/st7066u
unset MAKEFLAGS

# kunit.py's own config builds files that the lab leaves packed.
make_tree() {
	if [ -n "${KSRC:-}" ]; then
		cp -aT "$KSRC" "$tree.tmp"
	else
		source=$(tools/testing/lab/uml/source.sh)
		package=${source##*/}
		mkdir -p "$tree.tmp"
		tar -xf "/usr/src/${package%%_*}".tar.* -C "$tree.tmp" --strip-components=1
	fi
	mv "$tree.tmp" "$tree"
}

run() {
	[ -d "$tree" ] || make_tree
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
