#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# demo.sh BUILD: a shell beside a live simulated panel or, given a script on
# standard input, the panel after that has run. PANEL and ROM choose the module.
set -eu

here=$(dirname "$(realpath "$0")")
build=$(realpath "$1")
panel=${PANEL:-16x2}
rom=${ROM:-0a}

case $panel in
8x[12] | 16x[124] | 20x[124] | 24x2 | 40x[124]) ;;
*) echo "PANEL=$panel: give a size such as 16x2, 20x4 or 40x4" >&2; exit 2 ;;
esac
case $rom in
0a | 0b | 0t | a02) ;;
*) echo "ROM=$rom: give 0a, 0b, 0t or a02" >&2; exit 2 ;;
esac

work=$(mktemp -d "$build/demo.XXXXXX")
trap 'rm -rf "$work"' EXIT
"$here/../lab/uml/board.sh" "$panel" "$rom" "$work/board.dtb"

export DTB="$work/board.dtb" WRITABLE="/tmp $PWD"
env="env PATH=$PWD/tools/lcdctl:$build/host:\$PATH TERMINFO=$build/terminfo"

if [ -t 0 ]; then
	read -r rows cols <<END
$(stty size)
END
	settings=$(stty -g)
	trap 'stty "$settings"; printf "\0337\033[r\0338"; rm -rf "$work"' EXIT
	CLOCK=real INTERACTIVE=1 "$here/../lab/uml/boot.sh" "$build/uml-plain" "$work/job" \
		"$env TERM=${TERM:-vt100} sh -c 'stty rows $rows cols $cols iutf8;
		 bash --rcfile $here/bashrc -i || :'"
else
	cat >"$work/script"
	"$here/../lab/uml/boot.sh" "$build/uml-plain" "$work/job" \
		"$env sh -c 'bash $work/script; status=\$?; sync /dev/lcd; lcdglass; exit \$status'"
fi
