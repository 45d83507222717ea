#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# header-packages.sh RELEASE: print the packages of kernel headers to install: those
# for that release, and those that will bring the headers of each later kernel.
set -eu

command -v apt-get >/dev/null || exit 0
arch=$(dpkg --print-architecture)

installed() {
	dpkg-query -W -f '${db:Status-Status} ${Architecture} ${Package} ${Version}\n' "$1" \
		2>/dev/null | sed -n "s/^installed $arch //p"
}

# The 32-bit Raspberry Pi OS sees the 64-bit packages too, but cannot use them.
offered() {
	LC_ALL=C apt-cache policy "$1:$arch" 2>/dev/null | sed -n 's/^ *Candidate: \([0-9]\)/\1/p'
}

# Debian, Ubuntu, Raspberry Pi OS and Armbian all have a linux-image-FLAVOUR that follows
# upgrades, and a linux-headers-FLAVOUR beside it. A single kernel has its release there.
flavours=$(installed 'linux-image-*' | while read -r package _; do
	flavour=${package#linux-image-}
	[ -d "/lib/modules/$flavour" ] || installed "linux-headers-$flavour" | grep -q . ||
		echo "$flavour"
done)
release=$1
[ ! -d "/lib/modules/$release/build" ] || release=
[ -n "$release$flavours" ] || exit 0

apt-get -qq update >&2 || :
[ -z "$release" ] || [ -z "$(offered "linux-headers-$release")" ] || echo "linux-headers-$release"

# Newer headers would bring their kernel with them, which is for the user to decide.
for flavour in $flavours; do
	version=$(offered "linux-headers-$flavour")
	if [ "$(installed "linux-image-$flavour")" = "linux-image-$flavour $version" ]; then
		echo "linux-headers-$flavour"
	elif [ -n "$version" ]; then
		echo "Before the next kernel upgrade, run: sudo apt install linux-headers-$flavour" >&2
	fi
done
