#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# builds.sh WORK SERIES-ARCH...: "make modules" against Debian's headers must give no warning.
# shellcheck source=tools/testing/tap.sh
. tools/testing/tap.sh

work=$1
shift
unset MAKEFLAGS

build() {
	kdir=$(tools/testing/system/headers.sh "${1%-*}" "${1#*-}")
	case $1 in
	*-amd64) cross='ARCH=x86_64' ;;
	*-arm64) cross='ARCH=arm64 CROSS_COMPILE=aarch64-linux-gnu-' ;;
	*-armhf) cross='ARCH=arm CROSS_COMPILE=arm-linux-gnueabihf-' ;;
	esac

	mkdir -p "$work/$1"
	cp -pru Makefile drivers tools "$work/$1"
	# shellcheck disable=SC2086
	said=$(make -s -C "$work/$1" modules KDIR="$kdir" $cross W=1 2>&1) || { echo "$said"; false; }
	test -z "$(echo "$said" | grep -v '^Skipping BTF generation')"
	modinfo "$work/$1/drivers/auxdisplay/st7066u/st7066u.ko" | grep "^vermagic: *${1%-*}\."
}

echo "1..$#"
for kernel; do
	check "builds with no warning for Linux $kernel" build "$kernel"
done
