#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# prose.sh FOLDER: put there the paragraphs of the manuals of gedit and Atril, as
# the translation teams of GNOME and MATE have put them into each language.
set -eu

unpacked=$(dirname "$0")/../lab/unpacked.sh
gedit=$("$unpacked" gedit-common) atril=$("$unpacked" atril-common)
mkdir -p "$1"
for language in ru uk bg sr el cs; do
	find "$gedit" "$atril" -path "*/help/$language/*" \( -name '*.page' -o -name '*.docbook' \) |
		sort | xargs cat | tr '\n' ' ' | sed -E 's/<p(ara)?>/\n/g' |
		sed -E -e 1d -e 's#</p(ara)?>.*##; s/<[^>]*>//g' >"$1/$language.txt"
done
