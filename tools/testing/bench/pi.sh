#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# pi.sh BUILD [SHIFT...]: a full frame on a Pi whose instructions are
# counted, beside mainline's module in the same boot.
set -eu

build=$1 work=$1/pi-bench
shift
[ $# != 0 ] || set -- 0 1 2
# shellcheck source=tools/testing/lab/pi/machine.sh
. tools/testing/lab/pi/machine.sh

mainline=$(tools/testing/lab/uml/source.sh)/drivers/auxdisplay
add_modules "$mainline"/charlcd.[ch] "$mainline"/hd44780*.[ch] >/dev/null 2>&1
add_program cost tools/testing/bench/pi-cost.c
make_initramfs
apply bcm2837-rpi-3-b st7066u
fdtput -t s "$work/pi.dtb" /auxdisplay compatible sitronix,st7066u hit,hd44780
fdtput "$work/pi.dtb" /auxdisplay display-width-chars 20
fdtput "$work/pi.dtb" /auxdisplay display-height-chars 4

for shift; do
	boot "shift-$shift" JOB=bench -icount "shift=$shift,sleep=off" >/dev/null &
done
wait

cat <<END

A full 4-bit 20x4 frame on an emulated Pi 3, in ms; an instruction takes 2^shift ns.
Each pair is st7066u, then mainline's hd44780. Then the share of the CPU, in per cent, that
st7066u takes at its shortest refresh under full frames, the same with fsync, and one cell with fsync.

shift        time            CPU       beside a busy process       floods
END
for shift; do
	echo "$shift $(sed -n 's/.*cost: [a-z0-9]* //p; s/.*flood: //p' "$work/shift-$shift.log" | tr -d '\r' | xargs)"
done | awk '
	function target(what, value, limit) {
		verdicts = verdicts sprintf("shift %d, %-9s %5.2f <= %s: %s\n", $1, what, value, limit,
					    value <= limit ? "met" : "MISSED")
		missed += value > limit
	}
	NF != 10 { print "shift " $1 " gave no result"; missed++; next }
		{ for (i = 2; i <= 10; i++) if (i < 5 || i > 7) $i /= 1000 }
		{ printf "%5d %8.2f %6.2f %7.2f %6.2f %9.2f %6.2f %14.1f %5.1f %5.1f\n",
			 $1, $2, $8, $3, $9, $4, $10, $5, $6, $7 }
	$1 == 1	{ target("time, ms", $2, 5.1); target("CPU, ms", $3, 2.05); target("busy, ms", $4, 5.2) }
		{ for (i = 5; i <= 7; i++) target("flood, %", $i, 30) }
	END	{ printf "\n%s", verdicts; exit missed > 0 }'
