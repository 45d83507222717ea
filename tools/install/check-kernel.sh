#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# check-kernel RELEASE [HEADERS]: fail, saying what to do, unless the driver can
# be built for that kernel.
set -eu

release=$1
headers=${2:-/lib/modules/$release/build}
exec >&2

upgrade="Upgrade the kernel"
! command -v apt-get >/dev/null || upgrade="Run sudo apt update && sudo apt full-upgrade"

too_old() {
	echo "Linux $release is too old: st7066u needs 6.1.79 or later."
	echo "$upgrade, reboot, and install again."
	echo "If that brings no such kernel, move to a newer release of the system."
	exit 1
}

# Without kernel7l.img, arm_64bit=0 stops a Pi 4 from booting.
advise_32_bit() {
	boot=/boot/firmware
	[ -e $boot/config.txt ] || boot=/boot
	echo "This is a 32-bit system on a 64-bit kernel, for which it has no headers."
	echo "Install the 64-bit system."
	[ ! -e $boot/kernel7l.img ] ||
		echo "Or, on a Pi 4 but not a Pi 5, put arm_64bit=0 first in $boot/config.txt and reboot."
}

case $release in
[0-5].* | 6.0 | 6.0.*) too_old ;;
esac

if [ ! -d "$headers" ]; then
	echo "No kernel headers in $headers."
	if [ "$(uname -m)" = aarch64 ] && [ "$(getconf LONG_BIT)" = 32 ]; then
		advise_32_bit
	elif ! command -v apt-get >/dev/null; then
		echo "Install this system's package of them, or name them with KDIR="
	elif apt-cache show "linux-headers-$release" 2>/dev/null | grep -q '^Filename:'; then
		echo "Run sudo apt install linux-headers-$release, or name them with KDIR="
	else
		echo "apt does not offer linux-headers-$release."
		echo "$upgrade, reboot, and install again."
		echo "For a kernel that did not come from apt, name its headers with KDIR="
	fi
	exit 1
fi

# Distributions hide the patch level, so look for what 6.1.79 brought. Debian
# keeps the headers that all its flavours share in a folder of their own.
common=$(sed -n 's|^include \(/.*\)/Makefile$|\1|p' "$headers/Makefile")
for dir in "$headers" "$headers/source" "$headers/../source" "$common"; do
	[ ! -e "$dir/include/linux/cleanup.h" ] || exit 0
done
too_old
