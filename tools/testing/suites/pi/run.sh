#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# run.sh BUILD: the overlays on Debian's device trees, and the
# driver on QEMU's Raspberry Pi 3 under Debian's stock arm64 kernel.
# shellcheck source=tools/testing/lab/tap.sh
. tools/testing/lab/tap.sh

build=$1 work=$1/pi replay=$1/host/replay
# shellcheck source=tools/testing/lab/pi/machine.sh
. tools/testing/lab/pi/machine.sh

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

backpack() {
	apply bcm2711-rpi-4-b st7066u-backpack
	node=$(fdtget "$work/pi.dtb" /__symbols__ i2c_arm)/auxdisplay@27
	test "$(fdtget "$work/pi.dtb" "$node" compatible)" = sitronix,st7066u-pcf8574
	for parameter in $(fdtget -p dts/st7066u-i2c.dtbo /__overrides__) mcp23008 mjkdz bl_active_low; do
		fdtget dts/st7066u-backpack.dtbo /__overrides__ "$parameter"
	done
}

prepare() {
	add_modules drivers/auxdisplay/st7066u/sim/st7066u-irq-log.c
	add_program stress tools/testing/lab/harness/stress.c
	add_program lcdctl tools/lcdctl/*.c tools/lcdctl/*/*.c
	make_initramfs
	apply bcm2837-rpi-3-b st7066u
}

# run JOB THREADS LAST-WORDS. Races need the CPUs on threads of their own, "multi",
# but then the kernel takes ten times as long to start.
run() {
	boot "$1" "JOB=$1 console=ttyLCD0 panic=1" -accel "tcg,thread=$2" \
		-trace memory_region_ops_write | "$replay" >"$work/$1.screens"
	tail "$work/$1.log"
	grep "$3" "$work/$1.log"
}

# QEMU's model lacks some devices, whose drivers complain before ours is loaded.
quiet() {
	sed -n '/Run \/init/,$p' "$work/test.log" >"$work/ours"
	grep 'pi: stress passed' "$work/ours"
	grep 'with [1-9][0-9]* interrupts, on 4 CPUs' "$work/ours"
	fails grep -E 'WARNING:|BUG:|Oops|Unable to handle|port count|!= #fd' "$work/ours"
}

shown() {
	LC_ALL=C grep -axF "$(printf '%-16b|%-16b' "$1" "$2")" "$work/test.screens"
}

last_screen() {
	test "$(tail -n 1 "$work/panic.screens")" = 'PANIC sysrq trig|gered crash     '
}

echo 1..14
check "overlay st7066u" overlay st7066u '6 13 19 26 20 21' pin_en2
check "overlay st7066u-8bit" overlay st7066u-8bit '22 23 24 25 6 13 19 26 20 21' \
	'pin_d0 pin_d1 pin_d2 pin_d3'
check "overlay st7066u-i2c" overlay st7066u-i2c '4 5 6 7 0 2 1 3' addr
check "overlay st7066u-backpack" backpack
check "the programs build for arm64" prepare
check "the Pi boots and powers off" run test multi 'reboot: Power'
check "the module is loaded by its alias" grep 'pi: loaded by alias' "$work/test.log"
check "the GPIO registers spell the text" shown 'hello, Pi 3' '21\0337C'
check "files, ttys and interrupts against bind and unbind, on four CPUs" quiet
check "the console shows a message" shown 'on the console' ''
check "lcdctl works on arm64" shown '' '        survived'
check "shutdown shows the halt message" shown bye ''
check "a panic still reaches the restart" run panic single 'Reboot failed'
check "the GPIO registers spell the panic's reason" last_screen
