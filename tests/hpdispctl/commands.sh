# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The command line, settings and errors

lists()
{
	display 10 hdsp-0784 4 1
	display 2 hdsp-2112 8 2 light glyphs
	put actual_brightness 2
	mkdir "$D/../linedisp.0"
	exits 0 list
	same "$(<out)" 'hpdisp2 "panel2": avago,hdsp-2112, 8 x 2, text
  can: brightness, blink, glyphs, self-test
  brightness: 3 of 7, now held at 2
hpdisp10 "panel10": avago,hdsp-0784, 4 x 1, hexadecimal
  can: self-test'
}
check 'list shows what each display can do, in order' lists

lists_json()
{
	exits 3 list --json
	same "$(<out)" '[]'
	display 0 hdsp-0781 4 1
	put label $'"\\\té\xff'
	exits 0 list --json
	says '{"number": 0, "name": "hpdisp0", "label": "\"\\\u0009é\ufffd", '
	says '"max_brightness": null, "can": ["self-test"]}'
}
check 'JSON escapes labels, and is an array even with no display' lists_json

chooses()
{
	local name

	display 0 hdsp-2112 8 1
	put label 1
	display 1 hdsp-2112 8 1
	for name in 1 hpdisp1 panel1; do
		exits 0 text "$name" -d "$name"
		holds text "$name"
	done
	exits 0 text
	same "$(<out)" before
	exits 3 -d 2 text x
	put label twin ../hpdisp0/label twin
	exits 2 --display=twin text x
}
check 'a display is chosen by number, name or label' chooses

# sets ATTRIBUTE WRITE ARGUMENT...: exactly one write
sets()
{
	full_display
	exits 0 "${@:3}"
	holds "$1.log" "$2"$'\n|'
}
check 'text joins words' sets text 'a b' text a b
check 'text takes a negative number' sets text -12.5 text -12.5
check 'text takes anything after --' sets text '-d x' text -- -d x
check 'empty text clears' sets text '' text ''
check 'rows go in one write' sets text $'a\nb' text $'a\nb'
check 'text may be 2048 bytes' sets text "$(printf %2048s x)" text "$(printf %2048s x)"
check 'brightness max' sets brightness 7 brightness max
check 'brightness 50%' sets brightness 4 brightness 50%
check 'brightness 1% is not dark' sets brightness 1 brightness 1%
check 'brightness 0% is' sets brightness 0 brightness 0%
check 'flash takes a list' sets flash 0,2-3 flash 0,2-3
check 'flash all' sets flash 0-7 flash all
check 'flash none' sets flash '' flash none
check 'blink off' sets blink 0 blink off
check 'scroll' sets scroll_step_ms 250 scroll 250

# rejects STATUS WORDS ARGUMENT...: and writes nothing
rejects()
{
	display 1 hdsp-0784 4 1
	full_display
	exits "$1" "${@:3}"
	says "$2"
	same "$(find . -name '*.log')" ''
}
check 'no command' rejects 2 Usage:
check 'an unknown command' rejects 2 'unknown command' txet
check 'an unknown option' rejects 2 'unknown option --jsno' list --jsno
check 'an option of another command' rejects 2 'does not take --json' text --json
check 'an option with no value' rejects 2 '-d needs a value' text -d
check 'too many arguments' rejects 2 'too many' blink on off
check 'too much text' rejects 6 '2048 bytes' text "$(printf %5000s x)" more
check 'too much brightness' rejects 6 '0 to 7' brightness 8
check 'too high a percentage' rejects 6 '0% to 100%' brightness 101%
check 'a word for blink' rejects 6 'on or off' blink maybe
check 'a unit for scroll' rejects 6 milliseconds scroll 1s
check 'no brightness' rejects 5 'cannot go dark' -d 1 brightness 1
check 'no flash' rejects 5 'cannot flash' -d 1 flash 1
check 'no glyphs' rejects 5 'no user glyphs' -d 1 dump-glyphs

# explains ERRNO STATUS WORDS
explains()
{
	display 0 hdsp-0781 4 1
	put text.errno "$1"
	exits "$2" text 12345
	says "$3"
}
check 'ERANGE is a number that does not fit' explains 34 6 'does not fit in 4 x 1'
check 'EINVAL cannot be shown' explains 22 6 'decimal display cannot show'
check 'EACCES is no permission' explains 13 4 'no permission'
check 'ENODEV is gone' explains 19 3 'is gone'
check 'EIO is passed on' explains 5 1 'Input/output error'

absent()
{
	local node=sys/firmware/devicetree/base/soc/display

	exits 3 list
	says 'no device tree'
	mkdir -p $node
	exits 3 text x
	says 'no overlay: the device tree has no display'
	printf 'avago,hpdl-1414\0' >$node/compatible
	exits 3 text x
	says 'no module loaded for node display (avago,hpdl-1414): run "sudo modprobe hpdl1414"'
	mkdir -p sys/bus/platform/drivers/hpdl1414 sys/class/auxdisplay
	exits 3 text x
	says 'the probe of node display (avago,hpdl-1414) failed'
	printf 'disabled\0' >$node/status
	exits 3 text x
	says 'is disabled'
}
check 'no overlay, no module and a failed probe are told apart' absent

finds_modules()
{
	local node=sys/firmware/devicetree/base/display-new modules

	modules=lib/modules/$(uname -r)
	mkdir -p $node "$modules" sys/firmware/devicetree/base/sensor
	printf 'acme,new-part\0' >$node/compatible
	printf 'acme,sensor\0' >$node/../sensor/compatible
	touch $node/data-gpios
	exits 3 list
	says 'no module is installed for node display-new (acme,new-part)'

	printf '%s\n' 'updates/newpart.ko.xz: updates/hpdisp.ko.xz' 'kernel/sensor.ko:' \
		>"$modules/modules.dep"
	printf 'alias of:N*T*C%s\n' 'acme,sensor sensor' 'acme,new-part newpart' \
		>"$modules/modules.alias"
	exits 3 list
	says 'run "sudo modprobe newpart"'
	same "$(grep -c sensor err)" 0
}
check 'the module of a new part is found by its alias' finds_modules

asks_the_driver()
{
	full_display
	describe hexadecimal none none 1
	put self_test.result pass
	exits 0 list
	says 'acme,new-part, 8 x 1, hexadecimal'
	exits 0 self-test --progress
	says '100% of 1.2 s'
	put kind hologram
	exits 5 check-wiring
}
check 'the driver says what a part is' asks_the_driver

helps()
{
	exits 0 --help
	mv out help
	exits 0 help
	cmp out help
	exits 0 --version
	grep -F "hpdisp ($(sed -n 's/^hpdispctl //p' out))" "$HERE/../../debian/changelog"
}
check 'help and --version need no display' helps

follows()
{
	full_display
	printf 'a\r\n\nb\r%3000s\nc' x | exits 6 follow
	says 'line 4 was not shown'
	holds text.log $'a\n|\n|b\n|c\n|'
	put text.errno 19
	yes | exits 3 follow
}
check 'follow skips a refused line, and ends with the display' follows

follows_utf16()
{
	full_display
	printf '\xff\xfea\0\r\0\n\0\n\1\r\0\n\0' | exits 0 follow
	printf '\xff\xfea\0|\xff\xfe\n\1|' | cmp - "$D/text.log"
}
check 'follow splits UTF-16 at its own line ends' follows_utf16

follows_at_once()
{
	local tries

	full_display
	{
		echo first
		for ((tries = 0; tries < 300; tries++)); do
			[ "$(<"$D/text")" != first ] || { echo seen; break; }
			sleep 0.1
		done
	} | exits 0 follow
	holds text seen
}
check 'follow shows a line before the next comes' follows_at_once

# self_tests RESULT STATUS
self_tests()
{
	full_display
	put self_test.result "$1"
	exits "$2" self-test
	same "$(<out)" "$1"
	holds self_test.log $'1\n|'
}
check 'a self-test passes' self_tests pass 0
check 'a self-test fails' self_tests fail 7
check 'a self-test is unverified' self_tests unverified 0

draws_bar()
{
	full_display
	put self_test.result pass
	exits 0 self-test --progress
	says '#] 100% of 9.4 s'
	printf '\0\2\0\0' >"$D/device/of_node/clock-frequency"
	exits 0 self-test --progress
	says '100% of 2.0 s'
	put self_test.errno 13
	exits 4 self-test --progress
}
check 'the bar follows the clock, and errors get past it' draws_bar

# completes EXPECTED WORD...
completes()
{
	COMP_WORDS=(hpdispctl "${@:2}") COMP_CWORD=$(($# - 1))
	_hpdispctl || true
	same "${COMPREPLY[*]}" "$1"
}

documents()
{
	local word words

	full_display
	# shellcheck source=tools/hpdispctl/hpdispctl.bash
	. "$HERE/../../tools/hpdispctl/hpdispctl.bash"
	completes panel0 -d p
	completes 'on off' -d 0 blink o
	completes bounce --row 1 scroll-mode b
	completes --wait text --w
	completes --json --display = 0 list --j

	exits 0 --help
	words=$(sed -n 's/^  \([a-z][a-z-]*\) .*/\1/p' out | xargs)
	completes "$words" ''
	for word in $words $(grep -o -- '--[a-z]\+' out); do
		grep -qF -- "${word//-/\\-}" "$HERE/../../tools/hpdispctl/hpdispctl.1"
	done
}
check 'completion and the man page cover the help' documents
