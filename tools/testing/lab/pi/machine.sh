# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# QEMU's Raspberry Pi 3 under Debian's stock 6.12 for arm64, or another $series or $flavour.
# The files of a run go in $work.

build=${build:?} work=${work:?} series=${series:-6.12} flavour=${flavour:-arm64}
kdir=$(tools/testing/lab/headers.sh "$series" "$flavour") || exit
debian=$kdir/../../.. release=${kdir##*/linux-headers-}
root=$work/root
unset MAKEFLAGS
rm -rf "$work"
mkdir -p "$work"

# stock_tree TREE: print the path of that device tree, as Debian ships it.
stock_tree() {
	find "$debian/" -name "$1.dtb" | head -n 1
}

# apply TREE OVERLAY. The firmware's trees call the header's bus i2c_arm; Debian's only i2c1.
apply() {
	cp "$(stock_tree "$1")" "$work/base.dtb"
	fdtput -t s "$work/base.dtb" /__symbols__ i2c_arm \
		"$(fdtget "$work/base.dtb" /__symbols__ i2c1)"
	fdtoverlay -i "$work/base.dtb" -o "$work/pi.dtb" "dts/$2.dtbo"
}

# add_modules FILE...: each C file is a module.
add_modules() {
	mkdir -p "$work/modules"
	cp "$@" "$work/modules"
	(cd "$work/modules" && echo obj-m := ./*.c | sed 's|\./||g; s/\.c/.o/g' >Kbuild)
	make -s -C "$kdir" M="$(realpath "$work/modules")" ARCH=arm64 CROSS_COMPILE=aarch64-linux-gnu-
	install -Dt "$root/lib/modules/$release/updates" "$work"/modules/*.ko
}

# add_program NAME SOURCE...
add_program() {
	program=$root/bin/$1
	shift
	mkdir -p "$root/bin"
	aarch64-linux-gnu-gcc -O2 -static -D_GNU_SOURCE -DVERSION='""' -o "$program" "$@"
}

make_initramfs() {
	module=$(tools/testing/lab/cross.sh "$build" "$series-$flavour")
	mkdir -p "$root/bin" "$root/proc" "$root/sys" "$root/dev"
	cp "$(find "$debian/" -path '*bin/busybox')" "$root/bin"
	cp tools/testing/lab/pi/init "$root"
	install -Dt "$root/lib/modules/$release/updates" "$module"
	depmod -b "$root" "$release" 2>/dev/null
	(cd "$root" && find . | cpio --quiet -o -H newc) >"$work/initramfs"
}

# boot JOB KERNEL-ARGUMENTS QEMU-ARGUMENT...: the log is $work/JOB.log. QEMU's Pi
# neither powers off nor restarts, so wait for the kernel to say that it has tried.
boot() (
	log=$work/$1.log
	arguments="earlycon=pl011,0x3f201000 keep_bootcon printk.devkmsg=on cryptomgr.notests $2"
	ended='pi: now (off|restarting)|Power off not available|Reboot failed|end Kernel panic'
	shift 2
	timeout 400 qemu-system-aarch64 -M raspi3b -display none -monitor none -no-reboot \
		-serial "file:$log" -kernel "$debian/boot/vmlinuz-$release" -dtb "$work/pi.dtb" \
		-initrd "$work/initramfs" -append "$arguments" "$@" &
	set +x
	while kill -0 $! && ! grep -qsE "$ended" "$log"; do
		sleep 0.5
	done
	kill $! || :
	wait
) 2>&1
