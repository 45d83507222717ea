#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# boot-overlays install | remove
#
# Copy the overlays beside this script to where the Raspberry Pi's firmware
# looks, or remove them. They are copies because dpkg cannot own files on FAT.
set -eu

here=$(dirname "$0")
root=${ROOT:-}

# From 25.10, Ubuntu boots from current/, and tries a new kernel from new/.
folders=
for dir in /boot /boot/firmware /boot/firmware/current /boot/firmware/new; do
	[ ! -d "$root$dir/overlays" ] || folders="$folders $dir"
done
case $folders in
*/boot/firmware*) config=/boot/firmware/config.txt ;;
*) config=/boot/config.txt ;;
esac

case ${1:-}:$folders in
install:)
	echo "There is no overlays folder under /boot, so this is not a Raspberry Pi."
	echo "The overlays are in $here. For a backpack, run: sudo lcdctl detect"
	;;
install:*)
	for dir in $folders; do
		cp "$here"/st7066u*.dtbo "$root$dir/overlays"
	done
	cat <<END

For a backpack, "sudo lcdctl detect" prints the line to add to $config.
For a panel on the header, the line is:

    dtoverlay=st7066u,display_width=16,display_height=2

Then reboot. To write to /dev/lcd without root:  sudo adduser \$USER lcd
END
	;;
remove:*)
	for dir in $folders; do
		for name in st7066u st7066u-8bit st7066u-i2c st7066u-backpack; do
			rm -f "$root$dir/overlays/$name.dtbo"
		done
	done
	;;
*)
	echo "usage: boot-overlays install | remove" >&2
	exit 2
	;;
esac
