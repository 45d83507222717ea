#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# kernel.sh plain | debug
#
# Print the path of a User Mode Linux, building it first unless the cache has
# that version, config and flags.
set -eu

here=$(dirname "$(realpath "$0")")
# shellcheck source=tools/testing/lab/cache.sh
. "$here/../cache.sh"
flavour=$1
exec </dev/null
unset MAKEFLAGS MAKELEVEL ARCH CROSS_COMPILE KDIR

case $flavour in
plain) steps=1100; set -- "$here/base.config" ;;
debug) steps=1600; set -- "$here/base.config" "$here/debug.config" ;;
*) echo "usage: kernel.sh plain | debug" >&2; exit 2 ;;
esac

# Sanitized and built for size, the checkers' own code would be the tests' chief cost.
flags=ARCH=um
for object in lockdep.o stacktrace.o extable.o; do
	flags="$flags KASAN_SANITIZE_$object=n UBSAN_SANITIZE_$object=n CFLAGS_$object=-O2"
done

src=$("$here/source.sh")
key=$({ echo "$src $flags"; gcc --version; head -n 5 "$src/Makefile"; grep -h ^CONFIG "$@"; } | cksum)
out=$cache/uml-$flavour-${key%% *}
exec 9>"$out.lock"
flock 9

kmake() {
	# shellcheck disable=SC2086
	make -C "$src" O="$out" $flags "$@"
}

if [ ! -f "$out/.done" ]; then
	echo "  KERNEL  building the $flavour kernel, once, in $out" >&2
	mkdir -p "$out"
	grep -h ^CONFIG "$@" >"$out/wanted.config"
	kmake -s KCONFIG_ALLCONFIG="$out/wanted.config" allnoconfig >&2
	if grep -vxFf "$out/.config" "$out/wanted.config" >&2; then
		echo "This kernel source does not offer the options above" >&2
		exit 1
	fi
	{ kmake -j"$(nproc)" linux modules 2>&1 && touch "$out/.done"; } |
		tee "$out/build.log" | {
		n=0
		while read -r _; do
			n=$((n + 1))
			[ $((n % 100)) != 0 ] || echo "  KERNEL  $n steps done, of about $steps" >&2
		done
	}
	[ -f "$out/.done" ] || { tail -n 30 "$out/build.log" >&2; exit 1; }
fi
echo "$out"
