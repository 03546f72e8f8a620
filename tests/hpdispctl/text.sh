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
check 'a file goes in one write' from_file 'a\nb\n' 'a\nb\n'
check 'a file with no line end gets one' from_file a 'a\n'
check 'an empty file clears' from_file '' '\n'
check 'a file in UTF-16 goes as it is' from_file '\xff\xfea\0' '\xff\xfea\0'
check 'a file may be 2048 bytes and a line end' from_file "$(printf %2048s x)\r\n" \
	"$(printf %2048s x)\r\n"
check 'a dash is text' sets text - text -
check 'a file that never ends' rejects 6 '2048 bytes' text --file /dev/zero
check 'a missing file' rejects 1 'nothing: No such file' text --file nothing
check 'a folder' rejects 1 'Is a directory' text --file .
check 'words and a file' rejects 2 'not both' text a --file -
check 'nothing to wait for' rejects 2 'needs words' text --wait
check 'clear' sets text '' clear

two_rows()
{
	display 0 hdsp-2112 8 2 light flash glyphs scrolling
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
check 'a row is written by itself' rows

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
check 'the scrolling and bus settings are set and listed' settings

for words in 'text --wait a' 'text --row 0 a' 'scroll-mode once' 'scroll-gap 1' 'settle 1'; do
	# shellcheck disable=SC2086
	check "older modules lack $words" rejects 5 'install newer ones' $words
done

# waits ATTRIBUTE VALUE STATUS: the wait lasts until the attribute changes.
waits()
{
	local status=0

	two_rows
	"$TOOL" text --wait 'a long message' &
	until [ -e "$D/text.log" ]; do
		kill -0 $!
		sleep 0.05
	done
	sleep 0.6
	kill -0 $!
	printf '%s\n' "$2" 1<>"$D/$1"
	wait $! || status=$?
	same $status "$3"
}
check 'text --wait returns after a pass' waits scroll_passes 1 0
check 'text --wait gives up when the text is replaced' waits text other 1
check 'text --wait gives up when scrolling is off' waits scroll_step_ms 000 5
