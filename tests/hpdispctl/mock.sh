# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# A sysfs tree of plain files, and the checks that every topic shares

in_own_tree()
{
	cd "$(mktemp -d -p "$SCRATCH")" || exit
	export HPDISP_SYSFS=$PWD/sys
	# A case that fails must not leave the tool waiting.
	trap 'jobs -rp | xargs -r kill' EXIT
	"$@"
}

# mocked NAME COMMAND...: a case with a folder and a tree of its own
mocked()
{
	check "$1" in_own_tree "${@:2}"
}

# put ATTRIBUTE VALUE...
put()
{
	while [ $# -gt 0 ]; do
		echo "$2" >"$D/$1"
		shift 2
	done
}

# wire LINES...: the node has LINES-gpios, or with a minus before it, has not.
# LINES=N gives it N entries, and pwms is that property.
wire()
{
	local lines

	for lines; do
		case $lines in
		-*) rm "$D/device/of_node/${lines#-}-gpios" ;;
		pwms) : >"$D/device/of_node/pwms" ;;
		*=*) truncate -s $((12 * ${lines#*=})) "$D/device/of_node/${lines%=*}-gpios" ;;
		*) : >"$D/device/of_node/$lines-gpios" ;;
		esac
	done
}

# describe KIND ROM POINTS MODULE-CHARS [LINES...]
describe()
{
	put kind "$1" rom "$2" points "$3" module_chars "$4" self_test_ms 1200
	wire "${@:5}"
}

# What the driver and the usual node say of a part
describe_part()
{
	case $1 in
	hdsp-2112) describe matrix ascii none 8 chip-enable write flash ;;
	hdsp-2122) describe matrix katakana none 8 chip-enable write flash ;;
	hpdl-1414) describe segments ascii none 4 write ;;
	dlg1414) describe matrix ascii none 4 write ;;
	hpdl-2416) describe segments ascii none 4 chip-enable write ;;
	hdlg-2416 | dlr2416) describe matrix ascii none 4 chip-enable write ;;
	hdsp-2000) describe matrix none none 4 column ;;
	hcms-2912) describe matrix none none 4 ;;
	hdsp-0781) describe decimal none right 1 latch ;;
	hdsp-0782) describe decimal none left 1 latch ;;
	hdsp-0783) describe over-range none none 1 ;;
	hdsp-0784) describe hexadecimal none none 1 latch ;;
	*) fail "the mock has no $1" ;;
	esac
}

# As display(), with only what the modules of release 0.1.0 had
first_release_display()
{
	local feature n

	D=$HPDISP_SYSFS/class/auxdisplay/hpdisp$1
	mkdir -p "$D/device/of_node"
	printf 'avago,%s\0' "$2" >"$D/device/of_node/compatible"
	echo "OF_FULLNAME=/display-$1" >"$D/device/uevent"
	put label "panel$1" columns "$3" rows "$4" text before scroll_step_ms 500 self_test none
	for feature in "${@:5}"; do
		case $feature in
		light) put brightness 3 actual_brightness 3 max_brightness 7 blink 1 ;;
		flash) put flash 1-2 ;;
		glyphs)
			mkdir "$D/udc"
			for n in {0..15}; do
				put "udc/$n" '01 02 03 04 05 06 07'
			done
			;;
		*) fail "the mock has no $feature" ;;
		esac
	done
}

# display NUMBER PART COLUMNS ROWS [light] [flash] [glyphs]: leaves its directory in $D.
display()
{
	local n

	first_release_display "$@"
	describe_part "$2"
	put scroll_mode loop scroll_gap 3 scroll_pause_ms 0 scroll_passes 0 settle_ns 0 \
		notice '' notice_ms 3000
	[ "$2" = hdsp-2000 ] || put repaint_ms 10000
	mkdir -p "$D/line"
	for ((n = 0; n < $4; n++)); do
		put "line/$n" $n
	done
	if [ -e "$D/udc" ]; then
		: >"$D/dots"
		put scroll_smooth 0
	fi
}

full_display()
{
	display 0 hdsp-2112 8 1 light flash glyphs
}

holds()
{
	same "$(<"$D/$1")" "$2"
}

nothing_written()
{
	same "$(find . -name '*.log')" ''
}

# exits STATUS ARGUMENT...: runs the tool, into the files out and err.
exits()
{
	local status=0

	"$TOOL" "${@:2}" >out 2>err || status=$?
	cat err
	same "exit $status" "exit $1"
}

says()
{
	contains "$(cat out err)" "$1"
}

# sets ATTRIBUTE WRITE ARGUMENT...: exactly one write
sets()
{
	full_display
	exits 0 "${@:3}"
	holds "$1.log" "$2"$'\n|'
}

# rejects STATUS WORDS ARGUMENT...: and writes nothing
rejects()
{
	display 1 hdsp-0784 4 1
	full_display
	exits "$1" "${@:3}"
	says "$2"
	nothing_written
}

# has_glyphs GLYPH...: from glyph 0, and no further one was written
has_glyphs()
{
	local n

	for ((n = 0; n < $#; n++)); do
		holds udc/$n "${*:n + 1:1}"
	done
	[ ! -e "$D/udc/$n.log" ]
}

# soon COMMAND...: it succeeds within half a minute.
soon()
{
	local tries

	for ((tries = 0; tries < 600; tries++)); do
		! "$@" || return 0
		sleep 0.05
	done
	fail "never: $*"
}

# refuses_edit SAMPLE SED-SCRIPT WORDS [ARGUMENT...]
refuses_edit()
{
	"$1" | sed "$2" >file
	rejects 6 "$3" load-glyphs file "${@:4}"
}

# shellcheck disable=SC2034
FLAG='1f 11 1f 10 10 10 00' HOOK='00 01 01 09 1f 08 00'

# gives CONTENTS GLYPH...: and no further glyph. OPTIONS has any for the tool.
gives()
{
	full_display
	printf '%s\n' "$1" >file
	# shellcheck disable=SC2086
	exits 0 load-glyphs file ${OPTIONS-}
	has_glyphs "${@:2}"
}

# is_refused CONTENTS WORDS [ARGUMENT...]
is_refused()
{
	printf '%b\n' "$1" >file
	rejects 6 "$2" load-glyphs file "${@:3}"
}
