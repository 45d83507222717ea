#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# pages.sh FOLDER: the manual's pages must render with plain docutils, as a repository's
# host renders them, and each link to another page or to a picture must lead somewhere.
set -eu
cd "$1"

for page in *.rst; do
	# The index ends in a toctree, which only Sphinx knows.
	html=$(sed '/^\.\. toctree::/,$d' "$page" | rst2html --halt=warning) ||
		{ echo "$page needs more than docutils" >&2; exit 1; }

	printf '%s\n' "$html" | grep -oE '(href|src)="[^#":]+["#]' | cut -d '"' -f 2 | tr -d '#' |
		while read -r target; do
			[ -e "$target" ] || { echo "$page: there is no $target" >&2; exit 1; }
		done
done
