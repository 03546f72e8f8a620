# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The wiring check, answered by a viewer who looks at the mock's attributes through bad
# wires, and never at what the tool says a pattern should be. A case may set:
#   DATA, ADDRESS  for each pin from bit 0, what drives it: a line's number, L, H or a formula
#   MODULES        for each module, whose characters it gets, from 0; or - for none
#   WIRES          the arguments of wire(), for a node that is not the usual one
#   CODES          each module's code on a decoder
#   MOCK           what makes the display, in place of display()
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
	hdsp-2122)
		((value != 0x30)) || value=13
		value=$((value < 32 ? value + 32 : value >= 96 && value != 124 ? value - 32 : 0))
		last=95
		;;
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
	hpdl-* | hdl?-* | dl* | hcms-* | hdsp-200?) size=4 ;;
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
	local code part columns rows features=(light flash) status=0

	read -r part columns rows <<<"$1"
	[ $# -lt 3 ] || local "${@:3}"
	[[ $part != hdsp-2* ]] || features+=(glyphs)
	[ -z "${FEATURES-}" ] || read -ra features <<<"$FEATURES"
	"${MOCK-display}" 0 "$part" "$columns" "$rows" "${features[@]}"
	# The tool goes by what the driver says of a part, and not by its name.
	[ ! -e "$D/kind" ] || printf 'acme,new-part\0' >"$D/device/of_node/compatible"
	# shellcheck disable=SC2086
	wire ${WIRES-} ${CODES:+select}
	for code in ${CODES-}; do
		printf '\0\0\0%b' "\\x$code" >>"$D/device/of_node/avago,select-codes"
	done

	mkfifo answers
	# shellcheck disable=SC2094
	{ "$TOOL" check-wiring <answers || echo $? >status; } | view >answers
	[ ! -e status ] || status=$(<status)
	same "$(sed -n 's/^\(Fault\|Or else\): \([^:]*\).*/\2/p' out | sed 's/\.$//')" "$2"
	same "$status" $((${#2} ? 7 : 0))
	restored
	within_rating
}
