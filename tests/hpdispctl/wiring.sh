# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The wiring check, against each fault that it can name

for shape in 'hdsp-2112 16 2' 'hdsp-2122 8 1' 'hpdl-1414 4 1' 'hdsp-2000 128 2' 'hdsp-0781 4 1' \
	'hdsp-0782 12 1' 'hdsp-0784 2 1' 'hdsp-0783 1 1'; do
	mocked "good wiring passes: $shape" diagnoses "$shape" ''
done

# fault 'PART COLUMNS ROWS' FINDING VARIABLE=VALUE...
fault()
{
	mocked "${1%% *}: ${2//$'\n'/; }" diagnoses "$@"
}

shape='hdsp-2112 16 1'
fault "$shape" 'D0 and D1 are swapped' DATA='1 0 2 3 4 5 6 7'
fault "$shape" 'D5 and D6 are swapped' DATA='0 1 2 3 4 6 5 7'
fault "$shape" $'D3 and D7 are swapped\nD3 and D7 are shorted together' DATA='0 1 2 7 4 5 6 3'
fault "$shape" $'D2 is stuck low\nD2 and D7 are shorted together' DATA='0 1 L 3 4 5 6 7'
fault "$shape" 'D4 is stuck high' DATA='0 1 2 3 H 5 6 7'
fault "$shape" 'D1 and D2 are shorted together' DATA='0 v>>1&v>>2 v>>1&v>>2 3 4 5 6 7'
fault "$shape" 'the data lines, D0 to D7, are in reverse order' DATA='7 6 5 4 3 2 1 0'
fault "$shape" 'D0 and D1 are swapped, and D3 and D4 are swapped' DATA='1 0 2 4 3 5 6 7'
fault "$shape" 'the display does not follow at all' DATA='L L L L L L L L'
fault "$shape" 'A0 and A1 are swapped' ADDRESS='1 0 2'
fault "$shape" 'the address lines, A0 to A2, are in reverse order' ADDRESS='2 1 0'
fault "$shape" 'A2 is stuck high' ADDRESS='0 1 H'
fault "$shape" 'the modules are in reverse order' MODULES='1 0'
fault "$shape" 'user glyphs do not arrive' CONFIRM=n
fault 'hdsp-2122 8 1' 'D1 and D4 are swapped' DATA='0 4 2 3 1 5 6 7'
fault 'hdsp-2122 8 1' 'D5 and D6 are swapped' DATA='0 1 2 3 4 6 5 7'
fault 'hdsp-2122 8 1' 'D6 is stuck high' DATA='0 1 2 3 4 5 H 7'

shape='hpdl-1414 8 2'
fault "$shape" 'D5 and D6 are swapped' DATA='0 1 2 3 4 6 5'
fault "$shape" 'D5 is stuck low' DATA='0 1 2 3 4 L 6'
fault "$shape" 'D6 is stuck high' DATA='0 1 2 3 4 5 H'
fault "$shape" 'the data lines, D0 to D6, are in reverse order' DATA='6 5 4 3 2 1 0'
fault "$shape" 'A0 and A1 are swapped' ADDRESS='1 0'
fault "$shape" 'A0 is stuck low' ADDRESS='L 1'
fault "$shape" 'the address lines are inverted' ADDRESS='~v ~v>>1'
fault "$shape" 'the rows are in reverse order' MODULES='2 3 0 1'
fault "$shape" 'the modules of each row are in reverse order' MODULES='1 0 3 2'
fault "$shape" 'modules 2 and 3 are swapped' MODULES='0 2 1 3'
fault "$shape" 'module 4 does not follow' MODULES='0 1 2 -'
fault "$shape" 'module 2 shows what is meant for module 1' MODULES='0 0 2 3'

shape='hdsp-2000 12 1'
fault "$shape" 'column 1 and column 2 are swapped' DATA='0 1 2 4 3'
fault "$shape" 'the columns, column 1 to column 5, are in reverse order' DATA='4 3 2 1 0'
fault "$shape" 'column 5 is stuck off' DATA='L 1 2 3 4'
fault "$shape" 'column 3 is stuck on, which can burn the part' DATA='0 1 H 3 4'
fault "$shape" 'the modules are in reverse order' MODULES='2 1 0'

shape='hdsp-0781 12 1'
fault "$shape" 'input 2 and input 8 are swapped' DATA='0 3 2 1'
fault "$shape" 'input 8 is stuck high' DATA='0 1 2 H'
fault "$shape" 'modules 1 and 11 are swapped' MODULES='10 1 2 3 4 5 6 7 8 9 0 11'
fault "$shape" 'the points are wrong' CONFIRM=n
fault 'hdsp-0784 4 1' 'the data lines are inverted' DATA='~v ~v>>1 ~v>>2 ~v>>3'
fault 'hdsp-0784 4 1' 'the data lines are one pin out' DATA='3 0 1 2'
fault 'hdsp-0783 1 1' 'the minus is wrong' CONFIRM=n

fault 'hdsp-2112 16 1' 'A1 and A2 are swapped' ADDRESS='0 2 1'
fault 'hdsp-2000 8 1' 'column 1 is stuck off' DATA='0 1 2 3 L'
fault 'hdsp-0782 4 1' 'the points are wrong' CONFIRM=n
fault 'hdsp-0784 4 1' 'input 1 is stuck low' DATA='L 1 2 3'
fault 'hpdl-2416 8 1' 'A0 is stuck high' ADDRESS='H 1'
fault 'hdlg-2416 8 1' 'A1 is stuck low' ADDRESS='0 L'
fault 'hdlg-2416 8 1' 'D2 is stuck low' DATA='0 1 L 3 4 5 6'
fault 'hdlg-2416 8 1' 'flashing does not arrive' CONFIRM=n WIRES=cursor-select
fault 'hcms-2912 8 1' 'the dots do not arrive' CONFIRM=n FEATURES=glyphs
fault 'hcms-2912 8 1' 'the modules are in reverse order' MODULES='1 0' FEATURES=glyphs
fault 'hdsp-2122 8 1' 'D0 and D3 are swapped' DATA='3 1 2 0 4 5 6' FEATURES=light
fault 'hdsp-2122 16 1' 'A0 and A2 are shorted together' ADDRESS='v&v>>2 1 v&v>>2' FEATURES=light

fault 'dlg1414 8 1' 'D5 and D6 are swapped' DATA='0 1 2 3 4 6 5'
fault 'dlr2416 4 1' 'A0 and A1 are swapped' ADDRESS='1 0' WIRES=-chip-enable

shape='hpdl-1414 16 1'
mocked 'good wiring passes behind a decoder' diagnoses "$shape" '' CODES='6 0 3 5'
fault "$shape" $'modules 2 and 3 are swapped\nSELECT0 and SELECT1 are swapped' MODULES='0 2 1 3' \
	CODES='0 1 2 3'
fault "$shape" $'modules 1 and 4 are swapped\nSELECT0 and SELECT1 are swapped' MODULES='3 1 2 0' \
	CODES='6 0 3 5'
fault "$shape" 'modules 1 and 2 are swapped' MODULES='1 0 2 3' CODES='0 1 2 3'
fault 'hdsp-2112 16 1' $'module 1 shows what is meant for module 2\nmodule 2 does not follow
SELECT0 and SELECT2 are shorted together\nSELECT2 is stuck low' MODULES='1 -' CODES='2 6'

# names 'PART COLUMNS ROWS' FINDING WORDS VARIABLE=VALUE...: what the finding says to check
names()
{
	diagnoses "$1" "$2" "${@:4}"
	contains "$(<out)" "$3"
}
dead='module 2 does not follow' dark='the display does not follow at all'
mocked 'one WR is not blamed for a module' names 'hdsp-2112 16 1' "$dead" 'its CE line' \
	MODULES='0 -' WIRES=write=1
mocked 'a WR for each module is' names 'hdsp-2112 16 1' "$dead" 'its CE and WR' MODULES='0 -' \
	WIRES=write=2
mocked "so is a decoder's output" names 'hpdl-2416 12 1' "$dead
SELECT0 and SELECT1 are swapped
SELECT0 and SELECT1 are shorted together" 'its decoder output' \
	MODULES='0 - 2' WIRES=-chip-enable CODES='0 1 3'
mocked 'a tied CE can keep a display dark' names 'hpdl-2416 4 1' "$dark" 'any of CE' \
	DATA='L L L L L L L' WIRES=-chip-enable
mocked 'so can a decoder and a PWM' names 'hdsp-0784 2 1' "$dark" "enables, and the PWM and its" \
	DATA='L L L L' WIRES=pwms CODES='0 1'

keeps_picture()
{
	full_display
	printf '\1\0\177' >"$D/dots"
	put notice Doorbell
	yes '' | exits 0 check-wiring
	holds notice ''
	printf '\1\0\177|' | cmp - "$D/dots.log"
}
mocked 'a picture comes back, and a notice does not hide the patterns' keeps_picture

# advises MODULES FINDING
advises()
{
	diagnoses 'hpdl-1414 8 1' "$2" MODULES="$1"
	grep -F 'Raise settle_ns, which is 0, with "hpdispctl -d 0 settle 2000"' out
}
mocked 'a fault leads to settle_ns' advises '0 -' 'module 2 does not follow'
mocked 'so does a pass' advises '0 1' ''

# interrupted SIGNAL STATUS
interrupted()
{
	local line status=0

	display 0 hdsp-2000 4 1 light flash glyphs
	mkfifo answers questions
	"$TOOL" check-wiring <>answers >questions &
	exec 3<questions
	while read -r line <&3 && [[ $line != Which* ]]; do :; done
	holds brightness 7
	holds blink 0
	kill "-$1" $!
	wait $! || status=$?
	same $status "$2"
	restored
}
mocked 'Ctrl-C puts the display back' interrupted INT 130
mocked 'SIGTERM puts the display back' interrupted TERM 143

cut_short()
{
	full_display
	printf '\xff\xfea\0\n' >"$D/text"
	printf '\n\n' | exits 1 check-wiring
	says 'not finished'
	printf '\xff\xfea\0' | cmp - "$D/text"
}
mocked 'the end of input is no pass, and puts even UTF-16 text back' cut_short

over_range()
{
	mkdir -p sys/class/auxdisplay/hpdisp0/device/of_node/over-range
	diagnoses 'hdsp-0781 4 1' ''
	tr -d '\n' <"$D/text.log" | grep -F '|123|8.8.8.|-888|1888|1.888|+888|'
}
mocked 'an over-range cell is no digit, and has patterns of its own' over_range

disabled_over_range()
{
	local node=sys/class/auxdisplay/hpdisp0/device/of_node/over-range

	mkdir -p $node
	printf 'disabled\0' >$node/status
	diagnoses 'hdsp-0781 4 1' ''
	tr -d '\n' <"$D/text.log" | grep -F '|1234|8.8.8.8.||'
}
mocked 'a disabled over-range cell is not there' disabled_over_range
