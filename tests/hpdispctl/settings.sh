# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The file of save and restore. tests/suite/left-running.c has the default one, at the pins.

SAMPLE=$HERE/samples/version-1.settings

# A display with no label has its device's name for one, which in the mock is "device".
five_displays()
{
	local n=1 label

	for label in device twin twin 'Küche #2 "left"'; do
		display $((n++)) hpdl-1414 4 1
		put label "$label"
	done
	full_display
}

steps_are()
{
	same "$(cat "$D"/../hpdisp*/scroll_step_ms | xargs)" "$1"
}

# restores_sample COMMAND...: from what that makes of it
restores_sample()
{
	five_displays
	"$@" <"$SAMPLE" >file
	exits 0 restore file
	same "$(cat out err)" ''
	same "$(cd "$D" && cat settle_ns repaint_ms brightness scroll_{mode,gap,pause_ms,smooth} \
		notice_ms udc/{0,15} | xargs)" \
		'1500 2000 5 bounce 4 750 1 1200 0a 1f 1f 1f 0e 04 00 04 0e 0e 0e 1f 00 04'
	steps_are '250 101 102 103 104'
}
mocked 'the stored sample is restored whole' restores_sample cat
mocked 'so it is with CRLF and a byte-order mark' restores_sample sed '1s/^/\xef\xbb\xbf/; s/$/\r/'
mocked 'and in UTF-16' restores_sample iconv -f UTF-8 -t UTF-16
mocked 'and as people type it' restores_sample \
	sed 's/"panel0"/panel0/; s/^\(scroll_[a-z_]*\) \(.*\)/\t\U\1 = \2 ; why/; s/ness /ness:\xc2\xa0/'

goes_round()
{
	five_displays
	exits 0 restore "$SAMPLE"
	exits 0 save file
	same "$(grep -c '^udc/' file)" 16
	same "$(grep -vxFf file "$SAMPLE" | grep -v '^#')" ''
	"$TOOL" save - | cmp - file
	echo 7 | tee "$D"/../hpdisp*/scroll_step_ms
	exits 0 restore - <file
	steps_are '250 101 102 103 104'
}
mocked 'what is saved has the form of the sample, and comes back' goes_round

keeps_the_others()
{
	display 3 hpdl-1414 4 1
	put label twin
	sed '/103/a # mine' "$SAMPLE" >before
	install -m 600 before file
	exits 0 save file
	same "$(diff before file | grep '^<')" '< scroll_step_ms 103'
	same "$(grep -c '^display' file) $(stat -c %a file)" '5 600'

	five_displays
	put brightness 1
	exits 0 restore file
	steps_are '250 101 102 500 104'
	put brightness 2 ../hpdisp1/scroll_step_ms 9
	exits 0 -d panel0 save file
	grep -x 'brightness 2' file
	grep -x 'scroll_step_ms 101' file
}
mocked 'saving one display keeps the others, present or not, and comments' keeps_the_others

saves_at_once()
{
	local n

	five_displays
	for n in {0..4}; do
		"$TOOL" -d "$n" save file &
	done
	wait
	same "$(grep -c '^display' file)" 5
}
mocked 'saves at the same time lose nothing' saves_at_once

names_the_rest()
{
	full_display
	echo kept >outside
	printf '%s\n' 'hpdisp-settings 1' 'blink 1' 'display panel0' 'text HI' 'self_test 1' \
		'../../../../outside 1' 'udc/../text 1' 'udc/16 1' $'\e[2J 1' 'brightness 2' \
		'brightness 6' 'dispaly other' 'scroll_gap 9' 'display gone' 'scroll_gap 8' >file
	exits 6 restore file
	same "$(sed 's/^[^0-9]*\([0-9]*\).*/\1/' err | sort -n | xargs)" '2 4 5 6 7 8 9 11 12 13 14'
	says "'?[2J 1' is not a setting"
	says "'display gone' is not connected"
	same "$(find . -name '*.log' -printf %f) $(<outside)" 'brightness.log kept'
	holds brightness 2
}
mocked 'a line reaches nothing but a setting of its own display, and the rest are named' \
	names_the_rest

# left_alone CONTENTS WORDS
left_alone()
{
	local command

	printf '%b' "$1" | tee before >file
	for command in restore save; do
		rejects 6 "$2" "$command" file
		same "$(grep -c secret err)" 0
		cmp before file
		rm -r sys
	done
}
mocked 'another kind of file is neither quoted nor replaced' left_alone 'secret\n' 'starts with'
mocked 'nor is one of a later version' left_alone 'hpdisp-settings 2\nsecret' 'upgrade hpdisp'
mocked 'nor one with a NUL' left_alone 'hpdisp-settings 1\n\0secret' 'is not text'
mocked 'a missing file of settings' rejects 1 'No such file' restore nothing
mocked 'a device is no file of settings' rejects 6 'not a plain file' restore /dev/zero
