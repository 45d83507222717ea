# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Completion for lcdctl.

_lcdctl() {
	local word=${COMP_WORDS[COMP_CWORD]} command='' words i
	local commands='print show clear backlight cursor glyph bar big scroll dump watch info
		selftest rom detect bench'

	for ((i = COMP_CWORD - 1; i > 0; i--)); do
		for words in $commands; do
			[[ ${COMP_WORDS[i]} != "$words" ]] || command=$words
		done
	done

	case ${COMP_WORDS[COMP_CWORD - 1]}:$command:$word in
	-d:* | --device:*) words=$(compgen -G '/dev/lcd*') ;;
	-a:* | --align:*) words='left center right' ;;
	-E:* | --encoding:*) words='UTF-8 UTF-16 ISO-8859-1 ISO-8859-2 WINDOWS-1251 WINDOWS-1252' ;;
	*::-*) words='--device --help --version' ;;
	*::*) words=$commands ;;
	*:print:-*) words='--row --column --align --escapes' ;;
	*:show:-*) words='--encoding --align --wrap --page --interval --count' ;;
	*:clear:*) words='--reset' ;;
	*:backlight:-*) words='--for' ;;
	*:backlight:*) words='on off flash' ;;
	*:cursor:-* | *:glyph:-* | *:big:-*) words='--row --column' ;;
	*:cursor:*) words='off on underline block' ;;
	*:bar:-*) words='--row --column --width --label' ;;
	*:scroll:-*) words='--row --interval --count --follow' ;;
	*:watch:* | *:bench:*) words='--count' ;;
	*:selftest:*) words='--interval' ;;
	*) words='' ;;
	esac
	mapfile -t COMPREPLY < <(compgen -W "$words" -- "$word")
}
complete -o default -F _lcdctl lcdctl
