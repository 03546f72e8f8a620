# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The wiring check, answered by a viewer who looks at the mock's attributes through bad
# wires, and never at what the tool says a pattern should be. A case may set:
#   DATA, ADDRESS  for each pin from bit 0, what drives it: a line's number, L, H or a formula
#   MODULES        for each module, whose characters it gets, from 0; or - for none
#   DESCRIBE       the arguments of describe(), for a driver that describes its part
#   FEATURES       those of display(), in place of the part's usual ones
#   CONFIRM        the answer to every yes-or-no question

# through VALUE PINS: sets $value
through()
{
	local v=$1 pin bit=0

	value=0
	for pin in $2; do
		case $pin in
		L) pin=0 ;;
		H) pin=1 ;;
		[0-9]) pin="v >> $pin" ;;
		esac
		value=$((value | ((pin) & 1) << bit++))
	done
	[ -n "$2" ] || value=$v
}

see_code()
{
	local digits='0123456789#__-__' first=33 last=126

	printf -v value %d "'$text"
	through $((value - 0xf000)) "${DATA-}"
	case $part in
	hdsp-0784) printf '%x\n' "$value"; return ;;
	hdsp-078?) echo "${digits:value:1}"; return ;;
	hpdl-*) last=95 ;;
	hdsp-2122) value=$((value < 32 ? value + 32 : value >= 96 && value < 123 ? value - 32 : 0)) ;;
	esac
	((value >= first && value <= last)) || value=63
	printf '%b\n' "\\0$(printf %o "$value")"
}

# Here DATA lists the columns from the right, like the bits of a row.
see_columns()
{
	local x row lit=''

	read -r row _ <"$D/udc/0"
	through $((16#$row)) "${DATA-}"
	for x in 1 2 3 4 5; do
		((value >> (5 - x) & 1)) && lit+="$x "
	done
	echo "${lit:-_}"
}

see_modules()
{
	local m

	for m in ${MODULES:-$(seq 0 $((${#text} / size - 1)))}; do
		if [ "$m" = - ]; then
			printf _
		else
			printf %s "${text:m * size:1}"
		fi
	done
	echo
}

see_cells()
{
	local i flip=$((size == 4 ? 3 : 0)) cells=()

	for ((i = 0; i < size; i++)); do
		through $((i ^ flip)) "${ADDRESS-}"
		cells[value ^ flip]=${text:i:1}
	done
	for ((i = 0; i < size; i++)); do
		printf %s "${cells[i]-_}"
	done
	echo
}

# U+F061 sends the code of A.
read_katakana_capitals()
{
	text=$(tr -d '\357\201' <<<"$text" | tr '\241-\272' '\101-\132')
}

view()
{
	local line text value size=1

	case $part in
	hdsp-21*) size=8 ;;
	hpdl-* | hdl?-* | hcms-* | hdsp-200?) size=4 ;;
	esac
	while IFS= read -r line; do
		echo "$line" >>out
		text=$(<"$D/text")
		text=${text//$'\n'/}
		[[ $part != hdsp-2122 || $line == *'(one character;'* ]] || read_katakana_capitals
		case $line in
		*'(one character;'*) see_code ;;
		*'Which columns'*) see_columns ;;
		*'(one character a module)'*) see_modules ;;
		*'(one module;'*) see_cells ;;
		*'Does it?'*) echo "${CONFIRM-y}" ;;
		esac
	done
}

restored()
{
	holds text before
	holds scroll_step_ms 500
	[ ! -e "$D/flash" ] || holds flash 1-2
	[ ! -e "$D/blink" ] || { holds blink 1 && holds brightness 3; }
	[ ! -e "$D/udc" ] || holds udc/0 '01 02 03 04 05 06 07'
}

within_rating()
{
	local rows row bits dots

	[ -e "$D/udc" ] || return 0
	while read -r rows; do
		dots=0
		for row in ${rows#|}; do
			for ((bits = 16#$row; bits; bits >>= 1)); do
				dots=$((dots + (bits & 1)))
			done
		done
		((dots <= 20))
	done <"$D/udc/0.log"
}

# diagnoses 'PART COLUMNS ROWS' FINDING [VARIABLE=VALUE...]: no finding means no fault.
diagnoses()
{
	local part columns rows features=(light flash) status=0

	read -r part columns rows <<<"$1"
	[ $# -lt 3 ] || local "${@:3}"
	[[ $part != hdsp-2* ]] || features+=(glyphs)
	[ -z "${FEATURES-}" ] || read -ra features <<<"$FEATURES"
	display 0 "$part" "$columns" "$rows" "${features[@]}"
	touch "$D/device/of_node/flash-gpios"
	# shellcheck disable=SC2086
	[ -z "${DESCRIBE-}" ] || describe $DESCRIBE

	mkfifo answers
	# shellcheck disable=SC2094
	{ "$TOOL" check-wiring <answers || echo $? >status; } | view >answers || true
	[ ! -e status ] || status=$(<status)
	same "$(sed -n 's/^\(Fault\|Or else\): \([^:]*\).*/\2/p' out | sed 's/\.$//')" "$2"
	same "$status" $((${#2} ? 7 : 0))
	restored
	within_rating
}

for shape in 'hdsp-2112 16 2' 'hdsp-2122 8 1' 'hpdl-1414 4 1' 'hdsp-2000 128 2' 'hdsp-0781 4 1' \
	'hdsp-0782 12 1' 'hdsp-0784 2 1' 'hdsp-0783 1 1'; do
	check "good wiring passes: $shape" diagnoses "$shape" ''
done

# fault 'PART COLUMNS ROWS' FINDING VARIABLE=VALUE...
fault()
{
	check "${1%% *}: ${2//$'\n'/; }" diagnoses "$@"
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
fault 'hdsp-2122 8 1' $'D5 is stuck high\nD6 is stuck high' DATA='0 1 2 3 4 5 H 7'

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

# The driver describes these, and the tool never sees their names.
fault 'hdsp-2112 16 1' 'A1 and A2 are swapped' ADDRESS='0 2 1' DESCRIBE='matrix ascii none 8'
fault 'hdsp-2000 8 1' 'column 1 is stuck off' DATA='0 1 2 3 L' DESCRIBE='matrix none none 4 column'
fault 'hdsp-0782 4 1' 'the points are wrong' CONFIRM=n DESCRIBE='decimal none left 1'
fault 'hdsp-0784 4 1' 'input 1 is stuck low' DATA='L 1 2 3' DESCRIBE='hexadecimal none none 1'
fault 'hpdl-2416 8 1' 'A0 is stuck high' ADDRESS='H 1' DESCRIBE='segments ascii none 4 chip-enable'
fault 'hdlg-2416 8 1' 'A1 is stuck low' ADDRESS='0 L' DESCRIBE='matrix ascii none 4 chip-enable'
fault 'hdlg-2416 8 1' 'D2 is stuck low' DATA='0 1 L 3 4 5 6' DESCRIBE='matrix ascii none 4 chip-enable'
fault 'hdlg-2416 8 1' 'flashing does not arrive' CONFIRM=n \
	DESCRIBE='matrix ascii none 4 chip-enable cursor-select'
fault 'hcms-2912 8 1' 'the dots do not arrive' CONFIRM=n FEATURES=glyphs \
	DESCRIBE='matrix none none 4'
fault 'hcms-2912 8 1' 'the modules are in reverse order' MODULES='1 0' FEATURES=glyphs \
	DESCRIBE='matrix none none 4'
fault 'hdsp-2122 8 1' 'D0 and D3 are swapped' DATA='3 1 2 0 4 5 6' FEATURES=light
fault 'hdsp-2122 16 1' 'A0 and A2 are shorted together' ADDRESS='v&v>>2 1 v&v>>2' FEATURES=light

# advises MODULES FINDING
advises()
{
	diagnoses 'hpdl-1414 8 1' "$2" MODULES="$1" FEATURES=scrolling
	grep -F 'Raise settle_ns, which is 0, with "hpdispctl -d 0 settle 2000"' out
}
check 'a fault leads to settle_ns' advises '0 -' 'module 2 does not follow'
check 'so does a pass' advises '0 1' ''

no_advice()
{
	diagnoses 'hpdl-1414 4 1' ''
	same "$(tail -n 1 out)" 'No wiring fault found.'
}
check 'older modules have no settle_ns to lead to' no_advice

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
check 'Ctrl-C puts the display back' interrupted INT 130
check 'SIGTERM puts the display back' interrupted TERM 143

cut_short()
{
	full_display
	printf '\xff\xfea\0\n' >"$D/text"
	printf '\n\n' | exits 1 check-wiring
	says 'not finished'
	printf '\xff\xfea\0' | cmp - "$D/text"
}
check 'the end of input is no pass, and puts even UTF-16 text back' cut_short

over_range()
{
	mkdir -p sys/class/auxdisplay/hpdisp0/device/of_node/over-range
	diagnoses 'hdsp-0781 4 1' ''
	tr -d '\n' <"$D/text.log" | grep -F '|123|8.8.8.|-888|1888|1.888|+888|'
}
check 'an over-range cell is no digit, and has patterns of its own' over_range

disabled_over_range()
{
	local node=sys/class/auxdisplay/hpdisp0/device/of_node/over-range

	mkdir -p $node
	printf 'disabled\0' >$node/status
	diagnoses 'hdsp-0781 4 1' ''
	tr -d '\n' <"$D/text.log" | grep -F '|1234|8.8.8.8.||'
}
check 'a disabled over-range cell is not there' disabled_over_range
