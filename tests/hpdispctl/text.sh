# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Text from files, rows, scrolling and waiting

# from_file CONTENTS WRITE, both as printf takes them
from_file()
{
	full_display
	printf '%b' "$1" >file
	exits 0 text --file file
	exits 0 text --file - <file
	printf '%b|' "$2" "$2" | cmp - "$D/text.log"
}
mocked 'a file goes in one write' from_file 'a\nb\n' 'a\nb\n'
mocked 'a file with no line end gets one' from_file a 'a\n'
mocked 'an empty file clears' from_file '' '\n'
mocked 'a file in UTF-16 goes as it is' from_file '\xff\xfea\0' '\xff\xfea\0'
mocked 'a file may be 2048 bytes and a line end' from_file "$(printf %2048s x)\r\n" \
	"$(printf %2048s x)\r\n"
mocked 'a dash is text' sets text - text -
mocked 'a file that never ends' rejects 6 '2048 bytes' text --file /dev/zero
mocked 'a missing file' rejects 1 'nothing: No such file' text --file nothing
mocked 'a folder' rejects 1 'Is a directory' text --file .
mocked 'words and a file' rejects 2 'not both' text a --file -
mocked 'nothing to wait for' rejects 2 'needs words' text --wait
mocked 'clear' sets text '' clear

two_rows()
{
	display 0 hdsp-2112 8 2 light flash glyphs
}

rows()
{
	two_rows
	exits 0 text --row 1 a
	exits 0 number --row=1 5
	echo b | exits 0 follow --row 1
	exits 0 text --row 1
	same "$(<out)" b
	exits 0 clear --row 1
	holds line/1.log $'a\n|       5\n|b\n|\n|'
	exits 5 text --row 2 a
	says 'its last is row 1'
	exits 2 text --row x a
	same "$(find . -name '*.log')" "./${D#"$PWD"/}/line/1.log"
}
mocked 'a row is written by itself' rows

settings()
{
	two_rows
	exits 0 scroll-mode Bounce
	exits 0 scroll-gap 5
	exits 0 scroll-pause 750
	exits 0 repaint 0
	exits 0 settle 1500
	exits 6 scroll-mode sideways
	exits 6 settle 5001
	exits 0 scroll-gap
	same "$(<out)" 5
	exits 0 list
	says 'self-test, rows, scroll-modes, wait, repaint, settle'
	says 'scrolling: bounce, 500 ms a step, gap 5, pause 750 ms'
	exits 0 list --json
	says '"scroll_mode": "bounce", "scroll_step_ms": 500, "scroll_gap": 5, '
	says '"scroll_pause_ms": 750, "repaint_ms": 0, "settle_ns": 1500, '
}
mocked 'the scrolling and bus settings are set and listed' settings

# waits ATTRIBUTE VALUE STATUS: the wait lasts until the attribute changes.
waits()
{
	local status=0

	two_rows
	"$TOOL" text --wait 'a long message' &
	soon test -e "$D/text.log"
	sleep 0.6
	kill -0 $!
	printf '%s\n' "$2" 1<>"$D/$1"
	[ "$1" != text ] || echo 1 1<>"$D/scroll_passes"
	wait $! || status=$?
	same $status "$3"
}
mocked 'text --wait returns after a pass' waits scroll_passes 1 0
mocked 'text --wait gives up when a short text replaces its own' waits text other 1
mocked 'text --wait gives up when scrolling is off' waits scroll_step_ms 000 5

replaced_at_once()
{
	full_display
	put text.result 12:00 scroll_passes 1
	exits 1 text --wait Doorbell is ringing
	says 'replaced the text'
}
mocked 'text --wait does not take the pass of a text that came straight after' replaced_at_once

mocked 'text is centred' sets text '   HI' text --align center HI
mocked 'text stands at the right' sets text '      HI' text HI --align=right
mocked 'a long text is not padded' sets text 123456789 text --align right 123456789
mocked 'accents and colours take no cell' sets text $'     \e[1mGe\u0301ß\e[m' \
	text --align right $'\e[1mGe\u0301ß\e[m'
mocked 'one row has nowhere to wrap to' sets text 'Hello world' text --wrap Hello world
mocked 'digits are not centred' rejects 5 'stand at the right' -d 1 text --align center 1

# lays_out ROWS TEXT WRITE OPTION...: on eight segment cells a row; both as printf takes them
lays_out()
{
	display 0 hpdl-1414 8 "$1"
	printf '%b' "$2" | exits 0 text --file - "${@:4}"
	printf '%b\n|' "$3" | cmp - "$D/text.log"
}
mocked 'text breaks between words' lays_out 2 'Hello world' 'Hello\nworld' --wrap
mocked 'a row takes all the words that fit' lays_out 3 'ab cd ef  gh ' 'ab cd ef\ngh' --wrap
mocked 'the last row takes the rest' lays_out 2 'one two three four' 'one two\nthree four' --wrap
mocked 'a long word keeps whole' lays_out 3 'a thermometer b' 'a\nthermometer\nb' --wrap
mocked 'later lines keep their rows' lays_out 2 'Hello world\r\nb' 'Hello world\nb' --wrap
mocked 'each row is aligned' lays_out 3 'Hello world\nab' ' Hello\n world\n   ab' --wrap \
	--align center
mocked 'more lines than rows stay as they are' lays_out 1 'a\nb' 'a\nb' --align right
mocked 'what is spelt out takes its cells' lays_out 1 'Maß…' ' Maß…' --align right
mocked 'UTF-16 is aligned' lays_out 1 '\xfe\xff\0a\0\xe9\0\r\0\n' '      aé' --align right
mocked 'Latin-1 is aligned' lays_out 1 'caf\xe9' '    caf\xe9' --align right

follows_laid_out()
{
	two_rows
	printf 'Hello world\n\nab\n' | exits 0 follow --wrap --align right
	holds text.log $'   Hello\n   world\n|\n|      ab\n|'
	echo Hello world | exits 0 follow --wrap --row 1
	holds line/1 'Hello world'
}
mocked 'follow aligns and wraps each line' follows_laid_out

# The mock's notice is over when the case says so.
takes_turns()
{
	local first second

	full_display
	put notice 'written by hand'
	"$TOOL" notice one &
	first=$!
	soon grep -q "FLOCK.* $first " /proc/locks
	"$TOOL" notice --align right two &
	second=$!
	sleep 0.6
	nothing_written
	: >"$D/notice"
	soon grep -qx one "$D/notice"
	sleep 0.6
	kill -0 $first
	holds notice one
	: >"$D/notice"
	wait $first
	soon grep -q two "$D/notice"
	: >"$D/notice"
	wait $second
	holds notice.log $'one\n|     two\n|'
}
mocked 'notices take turns, and each returns when it is over' takes_turns

notice_replaced()
{
	full_display
	put notice.result other
	exits 1 notice ours
	says 'replaced the notice'
	exits 0 notice
	same "$(<out)" other
	rm "$D/notice.result"
	exits 0 notice ''
	holds notice ''
}
mocked 'a notice that is replaced is not done, and an empty one does not wait' notice_replaced
