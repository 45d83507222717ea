#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# headers.sh SERIES FLAVOUR: print the path of Debian's headers for that series of
# Linux, such as 6.12, on amd64, arm64, rt-arm64 or armhf, fetching them once. For
# the Raspberry Pi's sake, either arm64 comes with its kernel and busybox, three
# levels up. The status is 4, kselftest's for a skip, if the release has none.
set -eu
# shellcheck source=tools/testing/lab/cache.sh
. "$(dirname "$0")/cache.sh"

series=$1 target=${2#rt-} host=$(dpkg --print-architecture)
flavour=$(echo "$2" | sed s/armhf/armmp/)
root=$cache/debian-$series-$2
exec 9>"$cache/apt.lock"
flock 9

# The newest on offer. Debian signs a kernel later, and until then its meta-package may
# name headers that have gone. Only the unsigned kernel is always beside its headers.
find_headers() {
	private_apt "$target" here apt-cache pkgnames "linux-headers-$series." | sort -V |
		grep "[0-9]-$flavour\$" | tail -n 1 | grep . && return
	echo "this release of Debian has no Linux $series for $flavour" >&2
	return 4
}

if [ ! -e "$root/.done" ]; then
	rm -rf "$root"
	update_lists "$target" here
	update_lists "$host" here

	headers=$(find_headers)
	unpack "$target" here "$root" "$headers" "$(depends "$target" here "$headers" -common)"
	kbuild=$(depends "$target" here "$headers" '^linux-kbuild')
	unpack "$host" here "$root" "$kbuild"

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

kdir=$(cat "$root/.done")
if [ "$target" = arm64 ] && [ ! -d "$root/boot" ]; then
	unpack arm64 here "$root" "linux-image-${kdir##*/linux-headers-}-unsigned" busybox-static
fi
echo "$kdir"
