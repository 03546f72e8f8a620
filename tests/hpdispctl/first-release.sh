# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The modules of release 0.1.0, which stay loaded from an upgrade until the next reboot

lists_old()
{
	first_release_display 0 hdsp-0784 4 1
	exits 0 list
	same "$(<out)" 'hpdisp0 "panel0": avago,hdsp-0784, 4 x 1, hexadecimal
  can: self-test'
	exits 0 list --json
	says '"scroll_mode": null, '
	says '"max_brightness": null, "can": ["self-test"]}'
}
mocked 'older modules are listed, by the name of their part' lists_old

lacks()
{
	first_release_display 0 hdsp-2112 8 1 light flash glyphs
	exits 5 "$@"
	says 'install newer ones'
	nothing_written
}
for words in 'text --wait a' 'text --row 0 a' 'scroll-mode once' 'scroll-gap 1' 'settle 1' \
	'notice a' 'picture -' 'scroll-smooth on'; do
	# shellcheck disable=SC2086
	mocked "older modules lack $words" lacks $words
done

old_number()
{
	first_release_display 0 hdsp-0781 3 1
	exits 0 number 2.675
	holds text 2.68
}
mocked 'older modules get a rounded number' old_number

old_bar()
{
	first_release_display 0 hdsp-2112 8 1 light
	put self_test.result pass
	exits 0 self-test --progress
	says '#] 100% of 9.4 s'
	printf '\0\2\0\0' >"$D/device/of_node/clock-frequency"
	exits 0 self-test --progress
	says '100% of 2.0 s'
}
mocked 'the bar of older modules follows the clock' old_bar

# old_fault 'PART COLUMNS ROWS' FINDING VARIABLE=VALUE
old_fault()
{
	mocked "older modules, ${1%% *}: $2" diagnoses "$@" MOCK=first_release_display
}
old_fault 'hdsp-2112 16 1' 'A0 and A1 are swapped' ADDRESS='1 0 2'
old_fault 'hdsp-2122 8 1' 'D1 and D4 are swapped' DATA='0 4 2 3 1 5 6 7'
old_fault 'hpdl-1414 8 2' 'modules 2 and 3 are swapped' MODULES='0 2 1 3'
old_fault 'hdsp-2000 12 1' 'column 5 is stuck off' DATA='L 1 2 3 4'
old_fault 'hdsp-0782 4 1' 'the points are wrong' CONFIRM=n

no_advice()
{
	diagnoses 'hpdl-1414 4 1' '' MOCK=first_release_display
	same "$(tail -n 1 out)" 'No wiring fault found.'
}
mocked 'older modules have no settle_ns to lead to' no_advice
