# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# bash completion for hpdispctl

_hpdispctl_displays()
{
	local dir

	for dir in "${HPDISP_SYSFS:-/sys}"/class/auxdisplay/hpdisp*; do
		[ -r "$dir/label" ] && printf '%s\n' "${dir##*/}" "$(<"$dir/label")"
	done
}

_hpdispctl()
{
	local cur=${COMP_WORDS[COMP_CWORD]} prev=${COMP_WORDS[COMP_CWORD - 1]}
	local command='' words='' word i

	COMPREPLY=()
	# bash splits --display=NAME into three words.
	[ "$cur" = = ] && cur=''
	[ "$prev" = = ] && prev=${COMP_WORDS[COMP_CWORD - 2]}

	case $prev in
	-d | --display)
		while IFS= read -r word; do
			printf -v word %q "$word"
			[[ $word == "$cur"* ]] && COMPREPLY+=("$word")
		done < <(_hpdispctl_displays)
		return 0
		;;
	--file)
		compopt -o default 2>/dev/null
		return 0
		;;
	--chars | --first | --row)
		return 0
		;;
	esac

	for ((i = 1; i < COMP_CWORD; i++)); do
		case ${COMP_WORDS[i]} in
		-d | --display | --chars | --first | --file | --row)
			[ "${COMP_WORDS[++i]}" = = ] && ((i++))
			;;
		-*) ;;
		*) command=${command:-${COMP_WORDS[i]}} ;;
		esac
	done

	case $command in
	'') words='list text number clear follow brightness flash blink scroll scroll-mode
		scroll-gap scroll-pause repaint settle self-test load-glyphs dump-glyphs
		check-wiring help' ;;
	list) words=--json ;;
	text) [[ $cur != -* ]] || words='--file --row --wait' ;;
	number | clear | follow) [[ $cur != -* ]] || words=--row ;;
	scroll-mode) words='loop once bounce' ;;
	brightness) words=max ;;
	flash) words='all none' ;;
	blink) words='on off' ;;
	self-test) words=--progress ;;
	dump-glyphs) words=--bdf ;;
	load-glyphs)
		if [[ $cur != -* ]]; then
			compopt -o default 2>/dev/null
			return 0
		fi
		words='--chars --first'
		;;
	esac
	[[ $cur == -* ]] && words+=' --display --help --version'
	mapfile -t COMPREPLY < <(compgen -W "$words" -- "$cur")
}

complete -F _hpdispctl hpdispctl
