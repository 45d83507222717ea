#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# header-packages.sh RELEASE: print the kernel header packages that should be installed.
# These are the headers for RELEASE, and the meta-packages that will bring the headers
# of each later kernel, so that DKMS can build the module after an upgrade.
set -eu

command -v apt-get >/dev/null || exit 0
arch=$(dpkg --print-architecture)

# installed PATTERN: print the name and version of each installed package that matches.
installed() {
	dpkg-query -W -f '${db:Status-Status} ${Architecture} ${Package} ${Version}\n' "$1" \
		2>/dev/null | sed -n "s/^installed $arch //p"
}

# offered PACKAGE: print the version that apt would install. The architecture is named
# because the 32-bit Raspberry Pi OS also lists 64-bit packages, which it cannot use.
offered() {
	LC_ALL=C apt-cache policy "$1:$arch" 2>/dev/null | sed -n 's/^ *Candidate: \([0-9]\)/\1/p'
}

# Debian, Ubuntu, Raspberry Pi OS and Armbian all have a meta-package linux-image-FLAVOUR,
# and a matching linux-headers-FLAVOUR. Find the flavours whose headers are missing. Skip
# the packages of single kernels, linux-image-RELEASE, which have a folder in /lib/modules.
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

# Headers that are newer than the installed kernel would pull in a kernel upgrade.
# That is the user's decision, so only print advice then.
for flavour in $flavours; do
	version=$(offered "linux-headers-$flavour")
	if [ "$(installed "linux-image-$flavour")" = "linux-image-$flavour $version" ]; then
		echo "linux-headers-$flavour"
	elif [ -n "$version" ]; then
		echo "Before the next kernel upgrade, run: sudo apt install linux-headers-$flavour" >&2
	fi
done
