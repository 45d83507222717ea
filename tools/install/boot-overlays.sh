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

case ${1:-} in
install)
	for dir in $folders; do
		cp "$here"/st7066u*.dtbo "$root$dir/overlays"
	done
	;;
remove)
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
