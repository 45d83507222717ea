#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# board.sh COLSxROWS ROM DTB: compile the default board.
cpp -nostdinc -undef -x assembler-with-cpp -DCOLS="${1%x*}" -DROWS="${1#*x}" -DROM="\"$2\"" \
	"$(dirname "$0")/board.dts" | dtc -o "$3"
