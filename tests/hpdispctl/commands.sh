# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Finding displays, their settings, and errors

lists()
{
	local usual='rows, scroll-modes, wait, repaint, settle, notice'

	display 10 hdsp-0784 4 1
	display 2 hdsp-2112 8 2 light glyphs
	put actual_brightness 2
	mkdir "$D/../linedisp.0"
	exits 0 list
	same "$(<out)" 'hpdisp2 "panel2": avago,hdsp-2112, 8 x 2, text
  can: brightness, blink, glyphs, self-test, '"$usual"', picture, scroll-smooth
  brightness: 3 of 7, now held at 2
  scrolling: loop, 500 ms a step, gap 3, pause 0 ms
hpdisp10 "panel10": avago,hdsp-0784, 4 x 1, hexadecimal
  can: self-test, '"$usual"'
  scrolling: loop, 500 ms a step, gap 3, pause 0 ms'
}
mocked 'list shows what each display can do, in order' lists

lists_json()
{
	exits 3 list --json
	same "$(<out)" '[]'
	display 0 hdsp-0781 4 1
	put label $'"\\\té\xff'
	exits 0 list --json
	says '{"number": 0, "name": "hpdisp0", "label": "\"\\\u0009é\ufffd", '
	says '"max_brightness": null, "can": ["self-test", "rows", '
}
mocked 'JSON escapes labels, and is an array even with no display' lists_json

chooses()
{
	local name

	display 0 hdsp-2112 8 1
	put label 1
	display 1 hdsp-2112 8 1
	ln -s "$D" lcd
	for name in 1 hpdisp1 panel1 /dev/hpdisp1 "$D/" ./lcd; do
		exits 0 text "$name" -d "$name"
		holds text "$name"
	done
	exits 0 text
	same "$(<out)" before
	exits 3 -d 2 text x
	put label twin ../hpdisp0/label twin
	exits 2 --display=twin text x
}
mocked 'a display is chosen by number, name, path or label' chooses

mocked 'text joins words' sets text 'a b' text a b
mocked 'text takes a negative number' sets text -12.5 text -12.5
mocked 'text takes anything after --' sets text '-d x' text -- -d x
mocked 'empty text clears' sets text '' text ''
mocked 'rows go in one write' sets text $'a\nb' text $'a\nb'
mocked 'text may be 2048 bytes' sets text "$(printf %2048s x)" text "$(printf %2048s x)"
mocked 'brightness max' sets brightness 7 brightness max
mocked 'brightness 50%' sets brightness 4 brightness 50%
mocked 'brightness 1% is not dark' sets brightness 1 brightness 1%
mocked 'brightness 0% is' sets brightness 0 brightness 0%
mocked 'flash takes a list' sets flash 0,2-3 flash 0,2-3
mocked 'flash all' sets flash 0-7 flash all
mocked 'flash none' sets flash '' flash none
mocked 'blink off' sets blink 0 blink off
mocked 'scroll-smooth on' sets scroll_smooth 1 scroll-smooth on
mocked 'notice-time' sets notice_ms 500 notice-time 500
mocked 'scroll' sets scroll_step_ms 250 scroll 250

mocked 'too much text' rejects 6 '2048 bytes' text "$(printf %5000s x)" more
mocked 'too much brightness' rejects 6 '0 to 7' brightness 8
mocked 'too high a percentage' rejects 6 '0% to 100%' brightness 101%
mocked 'a word for blink' rejects 6 'on or off' blink maybe
mocked 'a unit for scroll' rejects 6 milliseconds scroll 1s
mocked 'no brightness' rejects 5 'cannot go dark' -d 1 brightness 1
mocked 'no flash' rejects 5 'cannot flash' -d 1 flash 1
mocked 'no smooth scrolling' rejects 5 'cannot draw single dots' -d 1 scroll-smooth on
mocked 'no glyphs' rejects 5 'no user glyphs' -d 1 dump-glyphs

# explains ERRNO STATUS WORDS
explains()
{
	display 0 hdsp-0781 4 1
	put text.errno "$1"
	exits "$2" text 12345
	says "$3"
}
mocked 'ERANGE is a number that does not fit' explains 34 6 'does not fit in 4 x 1'
mocked 'EINVAL cannot be shown' explains 22 6 'decimal display cannot show'
mocked 'EACCES is no permission' explains 13 4 'no permission'
mocked 'ENODEV is gone' explains 19 3 'is gone'
mocked 'EIO is passed on' explains 5 1 'Input/output error'

absent()
{
	local node=sys/firmware/devicetree/base/soc/display

	exits 3 list
	says 'no device tree'
	mkdir -p $node
	exits 3 text x
	says 'no overlay: the device tree has no display'
	says 'hpdisp-setup --new'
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
mocked 'no overlay, no module and a failed probe are told apart' absent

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
	cp -r $node $node/../hpdisp-gpio4
	exits 3 list
	says 'no module is installed for node hpdisp-gpio4'
	touch $node/../hpdisp-gpio4/gpio-controller
	exits 3 list
	same "$(grep -c hpdisp-gpio4 err)" 0

	printf '%s\n' 'updates/newpart.ko.xz: updates/hpdisp.ko.xz' 'kernel/sensor.ko:' \
		>"$modules/modules.dep"
	printf 'alias of:N*T*C%s\n' 'acme,sensor sensor' 'acme,new-part newpart' \
		>"$modules/modules.alias"
	exits 3 list
	says 'run "sudo modprobe newpart"'
	same "$(grep -c sensor err)" 0
}
mocked 'the module of a new part is found by its alias' finds_modules

asks_the_driver()
{
	full_display
	describe hexadecimal none none 1
	printf 'acme,new-part\0' >"$D/device/of_node/compatible"
	put self_test.result pass
	exits 0 list
	says 'acme,new-part, 8 x 1, hexadecimal'
	exits 0 self-test --progress
	says '100% of 1.2 s'
	put kind hologram
	exits 5 check-wiring
}
mocked 'the driver says what a part is' asks_the_driver

follows()
{
	full_display
	printf 'a\r\n\nb\r%3000s\nc' x | exits 6 follow
	says 'line 4 was not shown'
	holds text.log $'a\n|\n|b\n|c\n|'
	put text.errno 19
	yes | exits 3 follow
}
mocked 'follow skips a refused line, and ends with the display' follows

follows_utf16()
{
	full_display
	printf '\xff\xfea\0\r\0\n\0\n\1\r\0\n\0' | exits 0 follow
	printf '\xff\xfea\0|\xff\xfe\n\1|' | cmp - "$D/text.log"
}
mocked 'follow splits UTF-16 at its own line ends' follows_utf16

follows_at_once()
{
	full_display
	{
		echo first
		soon grep -qx first "$D/text"
		echo seen
	} | exits 0 follow
	holds text seen
}
mocked 'follow shows a line before the next comes' follows_at_once

# self_tests RESULT STATUS
self_tests()
{
	full_display
	put self_test.result "$1"
	exits "$2" self-test
	same "$(<out)" "$1"
	holds self_test.log $'1\n|'
}
mocked 'a self-test passes' self_tests pass 0
mocked 'a self-test fails' self_tests fail 7
mocked 'a self-test is unverified' self_tests unverified 0

draws_bar()
{
	full_display
	put self_test.result pass
	exits 0 self-test --progress
	says '#] 100% of 1.2 s'
	put self_test.errno 13
	exits 4 self-test --progress
}
mocked 'the bar lasts as long as the driver says, and errors get past it' draws_bar

# steps FROM WORD=LEVEL...
steps()
{
	local example

	full_display
	for example in "${@:2}"; do
		put brightness "$1"
		exits 0 brightness "${example%=*}"
		holds brightness "${example#*=}"
	done
}
mocked 'brightness steps by levels' steps 5 +1=6 -1=4 +0=5 1+=6 2-=3
mocked 'brightness steps by percentages, and at least one level' steps 3 +30%=5 -30%=1 +1%=4 1%-=2
mocked 'a step stops at the ends' steps 5 +3=7 -6=0 +2147483647=7 +100%=7
for word in + ++1 +-1 1-1 +1- +max +101%; do
	mocked "$word is no step" rejects 6 'a step such as +1' brightness "$word"
done

lists_state()
{
	display 1 hdsp-0784 4 1
	full_display
	put text $'a "b"\nc'
	exits 0 list --json
	same "$(jq -c '.[] | [.text, .blink, .flash, .scroll_smooth, .notice_ms]' out)" \
		'["a \"b\"\nc",true,"1-2",false,3000]'$'\n''["before",null,null,null,3000]'
	printf '\xff\xfe\xe9\0\x3d\xd8\x00\xde\n' >"$D/text"
	exits 0 list --json
	same "$(jq -r '.[0].text' out)" é😀
}
mocked 'JSON has the text, blink and flash' lists_state
