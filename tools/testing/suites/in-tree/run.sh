#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# run.sh TREE: copy the driver into a kernel tree, and run its tests under kunit.py,
# in User Mode Linux and on QEMU. TREE is kept, so that a second run builds little.
# shellcheck source=tools/testing/lab/tap.sh
. tools/testing/lab/tap.sh

tree=$1 driver=drivers/auxdisplay/st7066u
unset MAKEFLAGS

# kunit.py's own config builds files that the lab leaves packed.
unpack_tree() {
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

add_driver() {
	[ -d "$tree" ] || unpack_tree
	if ! grep st7066u "$tree/drivers/auxdisplay/Makefile"; then
		echo 'obj-y += st7066u/' >>"$tree/drivers/auxdisplay/Makefile"
		cat Kconfig >>"$tree/drivers/auxdisplay/Kconfig"
	fi
	rm -rf "${tree:?}/$driver"
	git ls-files $driver | xargs cp -p --parents -t "$tree"
}

# run_in_tree LOG COMMAND...
run_in_tree() {
	log=$1
	shift
	cd "$tree"
	"$@" >"$log" 2>&1 || { cat "$log"; false; }
}

in_user_mode_linux() {
	# shellcheck disable=SC2046
	run_in_tree um.log $(grep -m 1 '^    tools/testing/kunit/kunit.py ' README.md)
	grep -E 'Ran ([0-9]+) tests: passed: \1$' um.log
}

# The clock is a real one, so the cases that judge nothing but time are skipped.
on_qemu() {
	run_in_tree qemu.log tools/testing/kunit/kunit.py run --kunitconfig $driver \
		--arch x86_64 --build_dir .kunit-x86_64 --timeout 900
}

echo 1..3
check "the driver goes into a kernel tree" add_driver
check "the README's kunit.py line passes every test, and skips none" in_user_mode_linux
check "kunit.py passes on QEMU's x86_64" on_qemu
grep -h -e 'Testing complete' -e 'Elapsed time' "$tree/um.log" "$tree/qemu.log" | sed 's/^/# summary: /'
