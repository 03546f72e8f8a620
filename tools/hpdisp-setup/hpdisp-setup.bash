# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# bash completion for hpdisp-setup

_hpdisp_setup()
{
	local cur=${COMP_WORDS[COMP_CWORD]} prev=${COMP_WORDS[COMP_CWORD - 1]} how

	# bash splits --new=PART into three words.
	[ "$cur" = = ] && cur=''
	[ "$prev" = = ] && prev=${COMP_WORDS[COMP_CWORD - 2]}

	if [ "$prev" = --new ]; then
		how=(-W "$("${COMP_WORDS[0]}" --parts)")
		cur=${cur,,}
	elif [ "$prev" = --root ]; then
		how=(-d)
	elif [[ $cur == -* ]]; then
		how=(-W '--install --remove --picture --json -o --dtb --root --new --parts --help --version')
	else
		how=(-f)
	fi
	mapfile -t COMPREPLY <<<"$(compgen "${how[@]}" -- "$cur")"
	[ -n "${COMPREPLY[0]}" ] || COMPREPLY=()
}

complete -o filenames -F _hpdisp_setup hpdisp-setup
