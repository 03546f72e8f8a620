# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# bash completion for hpdisp-sim

_hpdisp_sim()
{
	local cur=${COMP_WORDS[COMP_CWORD]} prev=${COMP_WORDS[COMP_CWORD - 1]} how=(-f)

	# bash splits --log=FILE into three words.
	[ "$cur" = = ] && cur=''
	[ "$prev" = = ] && prev=${COMP_WORDS[COMP_CWORD - 2]}

	COMPREPLY=()
	if [ "$prev" = -- ]; then
		how+=(-W 'bash hpdisp-look hpdispctl python3 sh tour')
	elif [[ " ${COMP_WORDS[*]:0:COMP_CWORD} " == *' -- '* ]]; then
		how=(-f)
	elif [[ $prev == --at || $prev == --for ]]; then
		return
	elif [ "$prev" = --package ]; then
		how=(-W "$(apt-cache pkgnames -- "$cur" 2>/dev/null)")
	elif [ "$prev" = --vcd ]; then
		how=(-d)
	elif [[ $cur == -* ]]; then
		how=(-W '--at --for --log --png --vcd --package --net --help --version')
	fi
	mapfile -t COMPREPLY < <(compgen "${how[@]}" -- "$cur")
}

complete -o filenames -F _hpdisp_sim hpdisp-sim
