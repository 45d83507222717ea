#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# pi.sh WORK MODULE REPLAY: the overlays on Debian's device trees, and the
# driver on QEMU's Raspberry Pi 3 under Debian's stock arm64 kernel.
# shellcheck source=tools/testing/tap.sh
. tools/testing/tap.sh

work=$1 module=$2 replay=$3
kdir=$(tools/testing/system/headers.sh 6.12 arm64) || exit
debian=$kdir/../../.. release=${kdir##*/linux-headers-}
rm -rf "$work"
mkdir -p "$work"

# The firmware's trees call the header's bus i2c_arm; Debian's only i2c1.
apply() {
	cp "$(find "$debian/" -name "$1.dtb" | head -n 1)" "$work/base.dtb"
	fdtput -t s "$work/base.dtb" /__symbols__ i2c_arm \
		"$(fdtget "$work/base.dtb" /__symbols__ i2c1)"
	fdtoverlay -i "$work/base.dtb" -o "$work/pi.dtb" "dts/$2.dtbo"
}

pins() {
	for name in data rs enable rw backlight; do
		fdtget -d '' "$work/pi.dtb" /auxdisplay "$name-gpios"
	done | xargs -n 3 | cut -d ' ' -f 2 | xargs
}

overlay() {
	apply bcm2711-rpi-4-b "$1"
	test "$(pins)" = "$2"
	for parameter in pin_d4 pin_d5 pin_d6 pin_d7 pin_en pin_rs pin_rw pin_bl display_width \
		display_height rom read_back osc_hz $3; do
		fdtget "dts/$1.dtbo" /__overrides__ "$parameter"
	done
}

make_initramfs() {
	root=$work/root
	mkdir -p "$root/bin" "$root/proc" "$root/sys" "$root/dev"
	cp "$(find "$debian/" -path '*bin/busybox')" "$root/bin"
	cp tools/testing/pi/init "$root"
	install -D "$module" "$root/lib/modules/$release/updates/st7066u.ko"
	depmod -b "$root" "$release"
	aarch64-linux-gnu-gcc -static -o "$root/bin/stress" tools/testing/stress.c
	aarch64-linux-gnu-gcc -static -D_GNU_SOURCE -DVERSION='""' -o "$root/bin/lcdctl" \
		tools/lcdctl/*.c
	(cd "$root" && find . | cpio -o -H newc) >"$work/initramfs"
}

boot() {
	make_initramfs
	apply bcm2837-rpi-3-b st7066u
	mkfifo "$work/trace"
	"$replay" <"$work/trace" >"$work/screens" &

	# QEMU's Pi does not exit at power-off, so wait for the kernel to say it.
	timeout 200 qemu-system-aarch64 -M raspi3b -display none -monitor none \
		-serial "file:$work/console" -trace memory_region_ops_write \
		-kernel "$debian/boot/vmlinuz-$release" -dtb "$work/pi.dtb" -initrd "$work/initramfs" \
		-append 'earlycon=pl011,0x3f201000 keep_bootcon printk.devkmsg=on cryptomgr.notests' \
		>"$work/trace" 2>&1 &
	qemu=$!
	set +x
	while kill -0 $qemu && ! grep -qsE 'reboot: Power|Kernel panic' "$work/console"; do
		sleep 0.5
	done
	kill $qemu
	wait
	tail "$work/console"
	grep 'reboot: Power' "$work/console"
}

# QEMU's model lacks some devices, whose drivers complain before ours is loaded.
quiet() {
	sed -n '/Run \/init/,$p' "$work/console" >"$work/ours"
	grep 'pi: stress passed' "$work/ours"
	grep 'on 4 CPUs' "$work/ours"
	fails grep -E 'WARNING:|BUG:|Oops|Unable to handle' "$work/ours"
}

shown() {
	LC_ALL=C grep -axF "$(printf '%-16b|%-16b' "$1" "$2")" "$work/screens"
}

echo 1..9
check "overlay st7066u" overlay st7066u '6 13 19 26 20 21' pin_en2
check "overlay st7066u-8bit" overlay st7066u-8bit '22 23 24 25 6 13 19 26 20 21' \
	'pin_d0 pin_d1 pin_d2 pin_d3'
check "overlay st7066u-i2c" overlay st7066u-i2c '4 5 6 7 0 2 1 3' addr
check "the Pi boots and powers off" boot
check "the module is loaded by its alias" grep 'pi: loaded by alias' "$work/console"
check "the GPIO registers spell the text" shown 'hello, Pi 3' '21\0337C'
check "eight writers and readers against bind and unbind, on four CPUs" quiet
check "lcdctl works on arm64" shown '' '        survived'
check "shutdown shows the halt message" shown bye ''
