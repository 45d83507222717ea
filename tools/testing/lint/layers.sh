#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# layers.sh DRIVER: every include must point down the list of stages, and no
# header may lead back to a file that includes it. The simulator stands apart.
set -eu
cd "$1"

edges=$(find . -name '*.[ch]' ! -name '*.mod.c' | cut -c 3- | while read -r file; do
	sed -n 's/^#include "\(.*\)"/\1/p' "$file" | while read -r header; do
		echo "$file $(realpath -m --relative-to=. "$(dirname "$file")/$header")"
	done
done)

echo "$edges" | awk '
	function stage(path) { return sub(/\/.*/, "", path) ? path : "." }
	BEGIN { for (i = split("tests . dev panel chip bus charset term common", s); i; i--) rank[s[i]] = i }
	{ from = stage($1); to = stage($2) }
	from == to || (from == "tests" && to == "sim") { next }
	!(from in rank) || !(to in rank) || rank[to] < rank[from] {
		print $1 " must not include " $2
		wrong = 1
	}
	END { exit wrong }' >&2

# A source file and its header count as one.
echo "$edges" | sed 's/\.[ch]\b//g' | tsort >/dev/null
