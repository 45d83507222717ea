#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# cross.sh BUILD SERIES-FLAVOUR: print the path of the driver, as "make modules"
# builds it against those headers of Debian's. A warning is a failure.
set -eu

work=$1/cross/$2
kdir=$("$(dirname "$0")/headers.sh" "${2%%-*}" "${2#*-}")
unset MAKEFLAGS

case $2 in
*-amd64) cross='ARCH=x86_64' ;;
*-arm64) cross='ARCH=arm64 CROSS_COMPILE=aarch64-linux-gnu-' ;;
*-armhf) cross='ARCH=arm CROSS_COMPILE=arm-linux-gnueabihf-' ;;
esac

mkdir -p "$work"
exec 9>"$work.lock"
flock 9
cp -pru Makefile drivers tools "$work"

# shellcheck disable=SC2086
if ! said=$(make -s -C "$work" modules KDIR="$kdir" $cross W=1 2>&1) ||
	printf %s "$said" | grep -qv '^Skipping BTF generation'; then
	echo "$said" >&2
	# The next run must see the warning too.
	rm -r "$work"
	exit 1
fi
echo "$work/drivers/auxdisplay/st7066u/st7066u.ko"
