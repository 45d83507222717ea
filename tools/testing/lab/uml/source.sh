#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# source.sh: print the path of the kernel source: KSRC, or else the newest that
# the distribution offers, unpacking it once.
set -eu

here=$(dirname "$(realpath "$0")")
# shellcheck source=tools/testing/lab/cache.sh
. "$here/../cache.sh"
exec </dev/null

if [ -n "${KSRC:-}" ]; then
	[ -d "$KSRC/arch/um" ] || { echo "KSRC=$KSRC is not a kernel source tree" >&2; exit 1; }
	exec realpath "$KSRC"
fi

newest() {
	grep -o 'linux-source-[0-9.]*[0-9]' | sort -V | tail -n 1
}

# Asking apt takes a second, so what an earlier run chose stands.
package=$(echo "$cache"/linux-source-*.lock | newest)
if [ -z "$package" ]; then
	host=$(dpkg --print-architecture) && private_apt "$host" here apt-get -qq update >&2 &&
		package=$(private_apt "$host" here apt-cache pkgnames linux-source- | newest)
fi
if [ -z "$package" ]; then
	echo "This system offers no linux-source package: name a source tree with KSRC=" >&2
	exit 1
fi

"$here/../../../need.sh" "$package" xz-utils
src=$cache/${package}_$(dpkg-query -W -f '${Version}' "$package" | tr '~:' __)
exec 9>"$src.lock"
flock 9

if [ ! -d "$src" ]; then
	echo "  UNPACK  $package" >&2
	mkdir -p "$src.tmp"
	# Most of the tree is never compiled here, but Kconfig reads every folder.
	for dir in sound drivers/gpu 'drivers/net/*' drivers/media drivers/scsi drivers/staging \
		drivers/clk drivers/infiniband drivers/iio drivers/usb drivers/accel arch/arm \
		arch/arm64 arch/powerpc arch/mips; do
		set -- "$@" --exclude="*[0-9]/$dir/*.[ch]"
	done
	XZ_OPT=-T0 tar -xf "/usr/src/$package".tar.* -C "$src.tmp" --strip-components=1 "$@" \
		--exclude='*.rst' --exclude='*.yaml' --exclude='*.json' --exclude='*/boot/dts'
	mv "$src.tmp" "$src"
fi
echo "$src"
