# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Options, help, completion and the man page

mocked 'no command' rejects 2 Usage:
mocked 'an unknown command' rejects 2 'unknown command' txet
mocked 'an unknown option' rejects 2 'unknown option --jsno' list --jsno
mocked 'an option of another command' rejects 2 'does not take --json' text --json
mocked 'an option with no value' rejects 2 '-d needs a value' text -d
mocked 'too many arguments' rejects 2 'too many' blink on off
mocked 'a value that is out of range' rejects 2 'from 0 to 20' number --decimals -1 5
mocked 'a side that is none' rejects 2 'left, center or right' text --align top a

for example in txet=text brightnes=brightness load-glyph=load-glyphs LIST=list bright=brightness \
	selftest=self-test scroll_mode=scroll-mode; do
	mocked "${example%=*} is misspelt" rejects 2 "did you mean ${example#*=}?" "${example%=*}"
done
mocked 'an option is misspelt' rejects 2 'did you mean --align?' text --allign left a
mocked 'nothing is near' rejects 2 '"shutdown"; see --help' shutdown

for words in 'text run df -h now' 'text ls --help' 'notice gcc --version' '-h text a'; do
	# shellcheck disable=SC2086
	mocked "$words is not done" rejects 2 'put -- first' $words
done
mocked 'an option may follow the words' sets line/0 'a b' text a b --row 0

abbreviates()
{
	full_display
	put scroll_passes 1 self_test.result pass
	exits 0 text --d 0 --r 0 --ro 0 --w a
	holds line/0 a
	exits 0 self-test --p --pr
	exits 0 load-glyphs "$HERE/samples/first-release.bdf" --c U+E001 --f 1 --fi 2
	exits 0 dump-glyphs --b
	holds udc/2 '01 1e 0e 15 04 1f 02'
}
mocked 'abbreviations outlast the options that were added since' abbreviates

helps()
{
	exits 0 --help
	mv out help
	exits 0 help
	cmp out help
	exits 0 --version
	grep -F "hpdisp ($(sed -n 's/^hpdispctl //p' out))" "$HERE/../../debian/changelog"
}
mocked 'help and --version need no display' helps

helps_with_a_command()
{
	exits 0 help number
	says 'Usage: hpdispctl number'
	says --decimals
	same "$(grep -c -- --wrap out)" 0
	mv out help
	exits 0 number -h
	cmp out help
	exits 2 help numbre
	says 'did you mean number?'
}
mocked 'each command has its help' helps_with_a_command

# completes EXPECTED WORD...
completes()
{
	COMP_WORDS=(hpdispctl "${@:2}") COMP_CWORD=$(($# - 1))
	_hpdispctl || fail 'the completion failed'
	same "${COMPREPLY[*]}" "$1"
}

documents()
{
	local command options word words

	full_display
	# shellcheck source=tools/hpdispctl/hpdispctl.bash
	. "$HERE/../../tools/hpdispctl/hpdispctl.bash"
	completes panel0 -d p
	completes 'on off' -d 0 blink o
	completes bounce --row 1 scroll-mode b
	completes --wait text --wa
	completes center text --align c
	completes --json --display = 0 list --j

	exits 0 --help
	words=$(sed -n 's/^  \([a-z][a-z-]*\) .*/\1/p' out | xargs)
	completes "$words" ''
	for command in ${words% help}; do
		exits 0 help "$command"
		options=$(sed -n 's/^  .\{4\}\(--[a-z]*\).*/\1/p' out | xargs)
		completes "$options --help --version" "$command" --
		for word in $command $options --help --version; do
			grep -qF -- "${word//-/\\-}" "$HERE/../../tools/hpdispctl/hpdispctl.1" ||
				fail "the man page lacks $word"
		done
	done
}
mocked 'completion and the man page cover the help' documents
