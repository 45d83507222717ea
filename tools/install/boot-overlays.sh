#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# boot-overlays install | remove
#
# Copy the overlays that lie beside this script to a Raspberry Pi's boot
# partition, or remove them from it. A package cannot put them there itself,
# because dpkg needs hard links and the partition is FAT.
#
# Some systems lose the copies at a kernel upgrade: Armbian deletes the folder,
# and Ubuntu moves to a new one. So "install" also adds hooks that run it again.
# On a machine with no Raspberry Pi boot partition, "install" does nothing.
set -eu

here=$(dirname "$(realpath "$0")")
root=${ROOT:-}
mount_points='/boot/firmware /boot/efi /boot'

dpkg_hook=$root/etc/dpkg/dpkg.cfg.d/st7066u
initramfs_hook=$root/etc/initramfs/post-update.d/zz-st7066u
# Release 1.3.0 had this in place of the dpkg hook.
old_apt_hook=$root/etc/apt/apt.conf.d/99st7066u

# The boot partition is the one with config.txt. Raspberry Pi OS also has a
# /boot/config.txt that only says where the real file has moved to.
find_partition() {
	for dir in $mount_points; do
		config=$root$dir/config.txt
		if [ -f "$config" ] && ! grep -q '^[^#]*/boot/firmware/config.txt' "$config"; then
			echo "$root$dir"
			return
		fi
	done
}

# With os_prefix set, the firmware reads the overlays under that prefix if their
# folder has a README, and those at the top if not. Every folder gets a copy, so
# that it does not matter which one the firmware picks.
copy_overlays() {
	mkdir -p "$1/overlays"
	for folder in "$1"/overlays "$1"/*/overlays; do
		[ -d "$folder" ] || continue
		for overlay in "$here"/st7066u*.dtbo; do
			cmp -s "$overlay" "$folder/${overlay##*/}" || cp "$overlay" "$folder"
		done
	done
}

remove_overlays() {
	for folder in "$1"/overlays "$1"/*/overlays; do
		for name in st7066u st7066u-8bit st7066u-i2c st7066u-backpack; do
			rm -f "$folder/$name.dtbo"
		done
	done
	rmdir "$1/overlays" 2>/dev/null || :
}

# write_hook FILE MODE TEXT. The hook may be running, so it is replaced by a rename.
write_hook() {
	mkdir -p "${1%/*}"
	printf '%s\n' "$3" >"$1.dpkg-new"
	chmod "$2" "$1.dpkg-new"
	mv "$1.dpkg-new" "$1"
}

# dpkg runs its hook last, after the kernel's own hooks and after any trigger. The
# initramfs hook is for Ubuntu, where update-initramfs makes a new folder too.
# Neither may fail, as that would stop the user's upgrade.
add_hooks() {
	self=${here#"$root"}/boot-overlays
	command="[ ! -x $self ] || $self install || true"
	write_hook "$dpkg_hook" 644 "post-invoke=$command"
	write_hook "$initramfs_hook" 755 "$(printf '#!/bin/sh\n%s' "$command")"
}

case ${1:-} in
install)
	partition=$(find_partition)
	[ -n "$partition" ] || exit 0
	copy_overlays "$partition"
	[ ! -d "$root/etc/dpkg" ] || add_hooks
	rm -f "$old_apt_hook"
	;;
remove)
	for dir in $mount_points; do
		remove_overlays "$root$dir"
	done
	rm -f "$dpkg_hook" "$initramfs_hook" "$old_apt_hook"
	;;
*)
	echo "usage: boot-overlays install | remove" >&2
	exit 2
	;;
esac
