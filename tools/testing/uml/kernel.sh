#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# kernel.sh source | plain | debug
#
# Print the path of the kernel source, or of a User Mode Linux built from it,
# unpacking or building it first unless the cache has that version and config.
# KSRC names a source tree to use instead of Debian's.
set -eu

here=$(dirname "$(realpath "$0")")
# shellcheck source=tools/testing/cache.sh
. "$here/../cache.sh"
flavour=$1
exec </dev/null
unset MAKEFLAGS MAKELEVEL ARCH CROSS_COMPILE KDIR

if [ -n "${KSRC:-}" ]; then
	src=$(realpath "$KSRC")
	if [ ! -d "$src/arch/um" ]; then
		echo "KSRC=$KSRC is not a kernel source tree" >&2
		exit 1
	fi
else
	"$here/../need.sh" linux-source-6.12 xz-utils
	if [ ! -f /usr/src/linux-source-6.12.tar.xz ]; then
		echo "No linux-source-6.12 here: name a kernel source tree with KSRC=" >&2
		exit 1
	fi
	src=$cache/linux-$(dpkg-query -W -f '${Version}' linux-source-6.12 | tr '~:' __)
	exec 9>"$src.lock"
	flock 9
	if [ ! -d "$src" ]; then
		echo "  UNPACK  linux-source-6.12" >&2
		mkdir -p "$src.tmp"
		tar -xf /usr/src/linux-source-6.12.tar.xz -C "$src.tmp" --strip-components=1
		mv "$src.tmp" "$src"
	fi
fi

case $flavour in
source) echo "$src"; exit ;;
plain) set -- "$here/base.config" ;;
debug) set -- "$here/base.config" "$here/debug.config" ;;
*) echo "usage: kernel.sh source | plain | debug" >&2; exit 2 ;;
esac

"$here/../need.sh" gcc make libc6-dev flex bison bc perl
key=$({ echo "$src"; gcc --version; head -n 5 "$src/Makefile"; grep -h ^CONFIG "$@"; } | cksum)
out=$cache/uml-$flavour-${key%% *}
exec 9>"$out.lock"
flock 9

kmake() {
	make -C "$src" O="$out" ARCH=um "$@"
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
			[ $((n % 100)) != 0 ] || echo "  KERNEL  $n steps done, of about 1400" >&2
		done
	}
	[ -f "$out/.done" ] || { tail -n 30 "$out/build.log" >&2; exit 1; }
fi
echo "$out"
