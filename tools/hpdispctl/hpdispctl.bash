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
	local command='' options='' words='' word i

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
	--align)
		mapfile -t COMPREPLY < <(compgen -W 'left center right' -- "$cur")
		return 0
		;;
	--brightness | --chars | --decimals | --delay | --every | --expire | --first | --gap | \
		--night | --pick | --row | --rows)
		return 0
		;;
	esac

	for ((i = 1; i < COMP_CWORD; i++)); do
		case ${COMP_WORDS[i]} in
		-d | --display | --align | --chars | --decimals | --delay | --file | --first | \
			--brightness | --every | --expire | --gap | --night | --pick | --row | --rows)
			[ "${COMP_WORDS[++i]}" = = ] && ((i++))
			;;
		-*) ;;
		*) command=${command:-${COMP_WORDS[i]}} ;;
		esac
	done

	case $command in
	'' | help) words='list text number clear follow clock notice picture brightness flash blink
		scroll scroll-mode scroll-gap scroll-pause scroll-smooth notice-time repaint settle
		self-test load-glyphs dump-glyphs save restore report check-wiring help' ;;
	list) options=--json words=--json ;;
	text) options='--file --row --align --wrap --wait' ;;
	number) options='--row --decimals' ;;
	clear) options=--row ;;
	follow) options='--row --align --wrap --decimals --expire' ;;
	clock) options='--row --align --wrap --every --night' ;;
	notice) options='--file --align --wrap --brightness' ;;
	picture) options='--delay --crop --invert --flip --mirror' ;;
	brightness) words=max ;;
	flash) words='all none' ;;
	blink | scroll-smooth) words='on off' ;;
	scroll-mode) words='loop once bounce' ;;
	self-test) options=--progress words=--progress ;;
	load-glyphs) options='--preview --pick --chars --first --crop --rows --columns --gap
		--invert --flip --mirror' ;;
	dump-glyphs) options=--bdf words=--bdf ;;
	esac

	if [[ $cur == -* ]]; then
		words="$options --display --help --version"
	elif [[ $command =~ ^(picture|load-glyphs|save|restore)$ ]]; then
		compopt -o default 2>/dev/null
		return 0
	fi
	mapfile -t COMPREPLY < <(compgen -W "$words" -- "$cur")
}

complete -F _hpdispctl hpdispctl
