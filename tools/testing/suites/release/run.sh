#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# run.sh BUILD: what was written against release 1.0.0 still works. Its
# overlays bind, and the commands in session.txt give what they gave then.
# shellcheck source=tools/testing/lab/tap.sh
. tools/testing/lab/tap.sh

here=tools/testing/suites/release
build=$(realpath "$1")
work=$build/release
sim=/sys/kernel/debug/st7066u-sim/sim
mkdir -p "$work"

compile() {
	for name in st7066u st7066u-8bit st7066u-i2c; do
		dtc -q -O dtb -o "$work/$name.dtbo" $here/$name.dts
	done
	(cd "$work" && sha256sum -c) <$here/overlays.sha256
}

# with OVERLAY BOARD COMMAND
with() {
	cpp -nostdinc -undef -x assembler-with-cpp -D"$2" $here/board.dts | dtc -q -@ -o "$work/base.dtb"
	fdtoverlay -i "$work/base.dtb" -o "$work/board.dtb" "$work/$1.dtbo"
	DTB=$work/board.dtb tools/testing/lab/uml/boot.sh "$build/uml-plain" "$work/job" \
		"export PATH=$PWD/tools/lcdctl:$build/host:\$PATH TERMINFO=$build/terminfo; sleep 1; $3" \
		fw_devlink=off
}

binds() {
	with "$1" "$2" "echo >$sim/counters; echo Grüße >/dev/lcd && lcdglass" >"$work/glass"
	grep -F '|Grüße           |' "$work/glass"
	grep -F ' 0 breaches' "$work/glass"
}

session() {
	with st7066u-i2c BACKPACK "bash $here/replay.sh <$here/session.txt" >"$work/session.txt"
	diff -u $here/session.txt "$work/session.txt"
}

echo 1..5
check "the overlays are those of the release, to the byte" compile
check "st7066u.dtbo binds" binds st7066u HEADER
check "st7066u-8bit.dtbo binds" binds st7066u-8bit HEADER
check "st7066u-i2c.dtbo binds" binds st7066u-i2c BACKPACK
check "the recorded session gives the same screens, output and exit codes" session
