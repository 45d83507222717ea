#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# boot-overlays install | remove
#
# Copy the overlays beside this script to where the Raspberry Pi's firmware
# looks, or remove them. They are copies because dpkg cannot own files on FAT.
set -eu

here=$(dirname "$0")
boot=
for dir in /boot /boot/firmware; do
	[ ! -d "${ROOT:-}$dir/overlays" ] || boot=$dir
done

case ${1:-}:$boot in
install:)
	echo "There is no /boot/firmware/overlays or /boot/overlays, so this is not a"
	echo "Raspberry Pi. The overlays are in $here."
	;;
install:*)
	cp "$here"/st7066u*.dtbo "${ROOT:-}$boot/overlays"
	cat <<END

Add one of these lines to $boot/config.txt, and reboot:

    dtoverlay=st7066u,display_width=16,display_height=2
    dtoverlay=st7066u-i2c,addr=0x27

To write to /dev/lcd without root:  sudo adduser \$USER lcd
END
	;;
remove:) ;;
remove:*)
	for name in st7066u st7066u-8bit st7066u-i2c; do
		rm -f "${ROOT:-}$boot/overlays/$name.dtbo"
	done
	;;
*)
	echo "usage: boot-overlays install | remove" >&2
	exit 2
	;;
esac
