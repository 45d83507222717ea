#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# run.sh BUILD: the README from start to end, on a Debian system with its stock
# kernels, systemd and udev, under QEMU. guest.sh has the tests.
set -eu

here=tools/testing/suites/system
driver=drivers/auxdisplay/st7066u
released=22039e3
work=$(realpath "$1")/stock
files=$work/files
unset MAKEFLAGS

if [ "$(id -u)" != 0 ] || ! git cat-file -e $released; then
	printf '1..1\nok 1 a stock system # SKIP needs root and the git history\n'
	exit
fi
rm -rf "$work"
mkdir -p "$files/new" "$files/old" "$work/old"

# add_simulator SERIES: it stands for the hardware, so it is built here. Prints the release.
add_simulator() {
	kdir=$(tools/testing/lab/headers.sh "$1" amd64)
	cp -r $driver/sim "$work/sim-$1"
	make -s -j"$(nproc)" -C "$kdir" M="$work/sim-$1" CONFIG_ST7066U_SIM=m modules >&2
	cp "$work/sim-$1/st7066u-sim.ko" "$files/sim-${kdir##*/linux-headers-}.ko"
	echo "${kdir##*/linux-headers-}"
}

first=$(add_simulator 6.1)
second=$(add_simulator 6.12)
cp --sparse=always "$($here/image.sh "$first" "$second")" "$work/disk"

git archive $released | tar -x -C "$work/old"
{ make -s -C "$work/old" deb && make -s deb B="$work"; } >"$work/deb.log" 2>&1
cp "$work"/old/build/*.deb "$files/old"
cp "$work"/*.deb "$files/new"
git bundle create -q "$files/clone.bundle" HEAD
cp $here/guest.sh tools/testing/lab/tap.sh "$1/host/lcdglass" "$files"
mke2fs -q -t ext4 -d "$files" "$work/files.img" 100M >/dev/null

# boot STAGE RELEASE [KERNEL-ARGUMENT]: with the kernel and initramfs that are on the disk.
boot() {
	for file in vmlinuz initrd.img; do
		debugfs -R "cat /boot/$file-$2" "$work/disk" >"$work/$file" 2>/dev/null
	done
	timeout 3600 qemu-system-x86_64 -accel kvm -accel tcg,thread=multi -smp "$(nproc)" -m 3G \
		-display none -monitor none -nic none -no-reboot \
		-drive "file=$work/disk,format=raw,if=virtio,cache=unsafe" \
		-drive "file=$work/files.img,format=raw,if=virtio,readonly=on" \
		-serial "file:$work/$1.console" -serial "file:$work/$1.tap" \
		-kernel "$work/vmlinuz" -initrd "$work/initrd.img" \
		-append "root=/dev/vda ${3:-} console=ttyS0 mitigations=off panic=-1 stage=$1" 2>/dev/null
	tr -d '\r' <"$work/$1.tap" | sed -E 's/^((not )?ok) [0-9]+/\1 -/'
}

# shellcheck source=tools/testing/lab/tap.sh
. tools/testing/lab/tap.sh
echo "1..$(($(grep -c '^	check ' $here/guest.sh) + 2))"
boot packages "$first"
boot reboot "$first"
set +e
check "it shuts down to the halt message" grep 'left as "Safe to switch off ' "$work/reboot.console"
boot second "$second" console=ttyLCD0
boot clone "$first"
boot upgrade "$first"
check "no kernel complained" fails grep -aE 'WARNING:|BUG:|Oops' "$work"/*.console
