# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Completion for lcdctl.

_lcdctl() {
	local word=${COMP_WORDS[COMP_CWORD]} command='' words i
	local commands='print show clear backlight cursor glyph bar big scroll dump watch info
		selftest rom setup detect bench'
	local drawing='--row --column --width --keep-cursor --for --encoding'

	for ((i = COMP_CWORD - 1; i > 0; i--)); do
		for words in $commands; do
			[[ ${COMP_WORDS[i]} != "$words" ]] || command=$words
		done
	done

	case ${COMP_WORDS[COMP_CWORD - 1]}:$command:$word in
	-d:* | --device:*) words=$(compgen -G '/dev/lcd*') ;;
	-a:* | --align:*) words='left center right' ;;
	-H:* | --height:*) words='2 4' ;;
	-E:* | --encoding:*) words='UTF-8 UTF-16 ISO-8859-1 ISO-8859-2 WINDOWS-1251 WINDOWS-1252' ;;
	*::-*) words='--device --help --version' ;;
	*::*) words=$commands ;;
	*:print:-*) words="$drawing --align --escapes" ;;
	*:show:-*) words="$drawing --align --wrap --page --follow --scroll --interval --count" ;;
	*:clear:*) words='--reset' ;;
	*:backlight:-*) words='--for' ;;
	*:backlight:*) words='on off flash' ;;
	*:cursor:-*) words='--row --column' ;;
	*:cursor:*) words='off on underline block' ;;
	*:glyph:-*) words='--row --column --keep-cursor --encoding' ;;
	*:bar:-*) words="$drawing --label" ;;
	*:big:-*) words="$drawing --height --align" ;;
	*:scroll:-*) words="$drawing --interval --count --follow" ;;
	*:watch:* | *:bench:*) words='--count' ;;
	*:selftest:*) words='--interval' ;;
	*:setup:-*) words='--gpio --bus --yes --undo' ;;
	*:setup:*) words='8x1 8x2 16x1 16x2 16x4 20x2 20x4 24x2 40x2 40x4 addr= rom= mjkdz
		mcp23008 bl_active_low split_row read_back' ;;
	*) words='' ;;
	esac
	mapfile -t COMPREPLY < <(compgen -W "$words" -- "$word")
	[[ ${COMPREPLY[0]} != *= ]] || compopt -o nospace
}
complete -o default -F _lcdctl lcdctl
