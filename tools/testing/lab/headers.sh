#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# headers.sh SERIES ARCH: print the path of Debian's headers for Linux 6.1 or
# 6.12 on amd64, arm64 or armhf, fetching them once. For the Raspberry Pi's
# sake, 6.12 on arm64 comes with its kernel and busybox, three levels up.
set -eu
# shellcheck source=tools/testing/lab/cache.sh
. "$(dirname "$0")/cache.sh"

series=$1 target=$2 host=$(dpkg --print-architecture)
root=$cache/debian-$series-$target
exec 9>"$cache/apt.lock"
flock 9

if [ ! -e "$root/.done" ]; then
	rm -rf "$root"
	flavour=$(echo "$target" | sed s/armhf/armmp/)
	[ "$series" = 6.1 ] || flavour=$series-$flavour
	private_apt "$target" here apt-get -qq update >&2
	private_apt "$host" here apt-get -qq update >&2

	headers=$(depends "$target" here "linux-headers-$flavour" '^linux-headers-')
	unpack "$target" here "$root" "$headers" "$(depends "$target" here "$headers" -common)"
	kbuild=$(depends "$target" here "$headers" '^linux-kbuild')
	unpack "$host" here "$root" "$kbuild"
	[ "$series-$target" != 6.12-arm64 ] ||
		unpack arm64 here "$root" "linux-image-${headers#linux-headers-}" busybox-static

	# A 64-bit host's modpost misjudges the size of a 32-bit device table.
	if [ "$target" = armhf ]; then
		unpack armhf here "$root/armhf" "$kbuild"
		modpost=usr/lib/$kbuild/scripts/mod/modpost.real-lsb-32
		printf '#!/bin/sh\nexec qemu-arm -L /usr/arm-linux-gnueabihf %s "$@"\n' \
			"$root/armhf/$modpost" >"$root/$modpost"
	fi

	# The packages expect to lie at the root.
	sed -i "s| /usr/src/| $root/usr/src/|" "$root/usr/src/$headers/Makefile"
	echo "$root/usr/src/$headers" >"$root/.done"
fi
cat "$root/.done"
