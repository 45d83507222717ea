#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# check-kernel RELEASE [HEADERS]: fail, saying what to do, unless the driver can
# be built for that kernel.
set -eu

release=$1
headers=${2:-/lib/modules/$release/build}
exec >&2

if [ ! -d "$headers" ]; then
	echo "No kernel headers in $headers."
	if [ "$(uname -m)" = aarch64 ] && [ "$(getconf LONG_BIT)" = 32 ]; then
		echo "This is a 32-bit system on a 64-bit kernel, for which it has no headers."
		echo "Add arm_64bit=0 to config.txt and reboot, or install the 64-bit system,"
		echo "as a Raspberry Pi 5 must."
	else
		echo "Run sudo apt install linux-headers-$release, or name them with KDIR="
	fi
	exit 1
fi

# Distributions hide the patch level, so look for what 6.1.79 brought. Debian
# keeps the headers that all its flavours share in a folder of their own.
common=$(sed -n 's|^include \(/.*\)/Makefile$|\1|p' "$headers/Makefile")
case $release in
[0-5].* | 6.0 | 6.0.*) ;;
*)
	for dir in "$headers" "$headers/source" "$headers/../source" "$common"; do
		[ ! -e "$dir/include/linux/cleanup.h" ] || exit 0
	done
	;;
esac
echo "Linux $release is too old: st7066u needs 6.1.79 or later."
echo "Run sudo apt update && sudo apt full-upgrade, reboot, and install again."
exit 1
