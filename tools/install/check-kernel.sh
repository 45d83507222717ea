#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# check-kernel RELEASE [HEADERS]: check that the driver can be built for that
# kernel. If it cannot, tell the user what to do, and fail.
set -eu

release=$1
headers=${2:-/lib/modules/$release/build}
exec >&2

has_apt() {
	command -v apt-get >/dev/null
}

# Having apt is not enough: Volumio's kernel, and the one under a container, came
# from elsewhere. An upgrade would not replace those, and it can break Volumio.
kernel_is_from_apt() {
	has_apt && dpkg-query -S "*/lib/modules/$release" >/dev/null 2>&1
}

apt_offers_headers() {
	apt-cache show "linux-headers-$release" 2>/dev/null | grep -q '^Filename:'
}

advise_upgrade() {
	if kernel_is_from_apt; then
		echo "Run sudo apt update && sudo apt full-upgrade, reboot, and install again."
	else
		echo "Upgrade the kernel in the way that this system provides, and install again."
	fi
}

too_old() {
	echo "Linux $release is too old: st7066u needs 6.1.79 or later."
	advise_upgrade
	echo "If that brings no such kernel, move to a newer release of the system."
	exit 1
}

# arm_64bit=0 makes a Pi 4 boot kernel7l.img. Newer systems lack that file, and
# the Pi would then not boot at all.
advise_32_bit() {
	boot=/boot/firmware
	[ -e $boot/config.txt ] || boot=/boot
	echo "This is a 32-bit system on a 64-bit kernel, for which it has no headers."
	echo "Install the 64-bit system."
	[ ! -e $boot/kernel7l.img ] ||
		echo "Or, on a Pi 4 but not a Pi 5, put arm_64bit=0 first in $boot/config.txt and reboot."
}

no_headers() {
	echo "No kernel headers in $headers."
	if [ -z "$release" ]; then
		echo "KDIR must name a kernel's headers, or a kernel tree that has been built."
	elif [ "$(uname -m)" = aarch64 ] && [ "$(getconf LONG_BIT)" = 32 ]; then
		advise_32_bit
	elif ! has_apt; then
		echo "Install this system's package of them, or name them with KDIR="
	elif apt_offers_headers; then
		echo "Run sudo apt install linux-headers-$release, or name them with KDIR="
	elif kernel_is_from_apt; then
		echo "apt does not offer linux-headers-$release."
		advise_upgrade
	else
		echo "No installed package holds Linux $release, and apt offers no headers for it."
		echo "Get them from where the kernel came, and name them with KDIR="
		echo "If the kernel has been upgraded since the last boot, reboot instead."
	fi
	exit 1
}

case $release in
[0-5].* | 6.0 | 6.0.*) too_old ;;
esac
if [ -z "$release" ] || [ ! -d "$headers" ]; then
	no_headers
fi

# Distributions hide the patch level, so look for cleanup.h, which came in 6.1.79.
# Debian keeps the headers that all its flavours share in a folder of their own.
common=$(sed -n 's|^include \(/.*\)/Makefile$|\1|p' "$headers/Makefile")
for dir in "$headers" "$headers/source" "$headers/../source" "$common"; do
	[ ! -e "$dir/include/linux/cleanup.h" ] || exit 0
done
too_old
