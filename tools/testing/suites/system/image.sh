#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# image.sh FIRST SECOND: print the path of a disk with a Debian 12 that has the
# kernel release FIRST installed and SECOND downloaded, building it once.
set -eu

here=$(dirname "$(realpath "$0")")
# shellcheck source=tools/testing/lab/cache.sh
. "$here/../../lab/cache.sh"
image=$cache/stock-$({ echo "$@"; cat "$0" "$here/stock-test.service"; } | cksum | cut -d ' ' -f 1).img

if [ ! -e "$image" ]; then
	echo "  IMAGE   building a Debian system, once, in $image" >&2
	root=$(mktemp -d "$cache/stock.XXXXXX")
	trap 'rm -rf --one-file-system "$root"' EXIT
	packages="systemd-sysv udev dbus sudo git build-essential device-tree-compiler dkms"
	packages="$packages lcdproc libpng16-16"

	# It takes this machine's sources and apt settings. What is installed never runs here.
	# shellcheck disable=SC2016
	apt-get indextargets --format 'deb $(REPO_URI) $(RELEASE) main' 'Origin: Debian' | sort -u |
		mmdebstrap --quiet --variant=apt --skip=cleanup/apt/lists \
			--aptopt="Acquire::Retries 3; $(apt-config dump Acquire::http Acquire::https)" \
			--include="$packages linux-image-$1 linux-headers-$1" \
			--customize-hook="mkdir -p \$1/srv/kernel/partial && APT_CONFIG=\$MMDEBSTRAP_APT_CONFIG \
				apt-get -qq -d -o Dir::Cache::Archives=\$1/srv/kernel \
				install linux-image-$2 linux-headers-$2" \
			bookworm "$root" - >&2

	cp "$here/stock-test.service" "$root/etc/systemd/system"
	printf '/dev/vda / ext4 defaults 0 0\n/dev/vdb /mnt ext4 ro 0 0\n' >"$root/etc/fstab"
	echo stock >"$root/etc/hostname"
	echo '127.0.0.1 localhost stock' >"$root/etc/hosts"
	echo 'user ALL=(ALL) NOPASSWD: ALL' >"$root/etc/sudoers.d/user"
	chroot "$root" sh -ec 'useradd -m -s /bin/bash user; useradd -m other
		systemctl -q enable stock-test; systemctl -q disable lcdproc' >&2
	chmod 755 "$root"
	mke2fs -q -t ext4 -d "$root" "$image.tmp" 6G >&2
	mv "$image.tmp" "$image"
fi
echo "$image"
