#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# boot-overlays install | remove
#
# Copy the overlays beside this script to where the Raspberry Pi's firmware
# looks, or remove them. They are copies because dpkg cannot own files on FAT.
set -eu

here=$(dirname "$(realpath "$0")")
root=${ROOT:-}
apt_hook=$root/etc/apt/apt.conf.d/99st7066u
initramfs_hook=$root/etc/initramfs/post-update.d/zz-st7066u

# From 25.10, Ubuntu boots from current/, and tries a new kernel from new/.
folders='/boot /boot/firmware /boot/firmware/current /boot/firmware/new'

# flash-kernel fills new/ with the kernel's overlays alone. Under apt it waits for a
# trigger of dpkg's, which comes after all of the kernel's hooks; hence apt's own.
add_hooks() {
	self=${here#"$root"}/boot-overlays
	mkdir -p "${apt_hook%/*}" "${initramfs_hook%/*}"
	echo "DPkg::Post-Invoke { \"[ ! -x $self ] || $self install || true\"; };" | put "$apt_hook"
	printf '#!/bin/sh\n%s install || true\n' "$self" | put "$initramfs_hook"
	chmod +x "$initramfs_hook"
}

# The initramfs hook may be the script that is running.
put() {
	cat >"$1.dpkg-new" && mv "$1.dpkg-new" "$1"
}

case ${1:-} in
install)
	# Debian 12 has no overlays of its own, and so no folder.
	if [ -e "$root/boot/firmware/config.txt" ] && [ ! -d "$root/boot/firmware/current" ]; then
		mkdir -p "$root/boot/firmware/overlays"
	fi
	for dir in $folders; do
		for overlay in "$here"/st7066u*.dtbo; do
			copy=$root$dir/overlays/${overlay##*/}
			[ ! -d "${copy%/*}" ] || cmp -s "$overlay" "$copy" || cp "$overlay" "$copy"
		done
	done
	if [ -d "$root/boot/firmware/current" ] || [ -d "$root/etc/flash-kernel" ]; then
		add_hooks
	fi
	;;
remove)
	for dir in $folders /boot/firmware/old; do
		for name in st7066u st7066u-8bit st7066u-i2c st7066u-backpack; do
			rm -f "$root$dir/overlays/$name.dtbo"
		done
	done
	rm -f "$apt_hook" "$initramfs_hook"
	rmdir "$root/boot/firmware/overlays" 2>/dev/null || :
	;;
*)
	echo "usage: boot-overlays install | remove" >&2
	exit 2
	;;
esac
