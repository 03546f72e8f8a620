# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The file's form: what is stored, how it may be saved, and how large it may be

PI='&gpio@7e200000'

stored_parallel()
{
	local node=hpdisp-i2c1-21 io='&hpdisp-io@21' sr='&hpdisp-i2c1-21_sr'

	merge pi4 "$(<"$HERE/version-1/parallel.wiring")"
	has $node compatible avago,hdsp-2112
	has $node label 'front #1'
	has $node linux,boot-message 'Ready, 100% # all of it'
	has $node display-height-chars 2
	has $node rotation 180
	has $node avago,settle-time-ns 200
	has $node default-brightness 5
	has $node clock-frequency 58800
	has $node linux,charlcd ''
	has $node retain-state-shutdown ''
	has $node avago,heat-sink ''
	has $node data-gpios "$io 7 0 $io 6 0 $io 5 0 $io 4 0 $io 3 0 $io 2 0 $io 1 0 $io 0 0"
	has $node address-gpios "$sr 8 0 $sr 9 0 $sr 10 0 $PI 12 0 $PI 16 0"
	has $node select-gpios "$io 8 0 $io 9 0"
	has $node avago,select-codes '3 1'
	has $node chip-enable-gpios "$sr 0 1"
	has $node write-gpios "$PI 6 0"
	has $node read-gpios "$PI 5 1"
	has $node flash-gpios absent
	has $node reset-gpios "$sr 1 1"
	has $node-pull-pins brcm,pull 2
	has hpdisp-io@21 reg 33
	has ${node}_sr registers-number 2
	has ${node}_sr latch-gpios "$PI 8 0"
	has ${node}_sr enable-gpios "$PI 4 1"
	has ${node}_sr lines-initial-states 7
	has hpdisp-2-hog output-high ''
	has hpdisp-17-hog gpios '17 0'
	has hpdisp-17-hog output-low ''
}
in_folder 'a stored file of version 1: chips, a decoder and settings' stored_parallel

stored_others()
{
	local node=hpdisp-spi0-0@0

	merge pi4 "$(<"$HERE/version-1/serial.wiring")"
	has $node compatible infineon,hdsp-2002lp
	has $node display-width-chars 12
	has $node refresh-rate-hz 200
	has $node spi-max-frequency 1000000
	has $node spi-cpol ''
	has $node column-gpios "$PI 26 0 $PI 25 0 $PI 24 0 $PI 23 0 $PI 22 0"
	has $node blank-gpios "$PI 27 1"
	has $node vdd-supply '&hpdisp-spi0-0-vdd'
	has $node pinctrl-0 '&hpdisp-spi0-0-pull-pins'
	has hpdisp-spi0-0-pull-pins brcm,pull 1
	has hpdisp-spi0-0-vdd gpio "$PI 5 0"

	merge pi4 "$(<"$HERE/version-1/digits.wiring")"
	has hpdisp-gpio20 latch-gpios "$PI 4 1 $PI 5 1 $PI 6 1"
	has hpdisp-gpio20 dp-gpios "$PI 24 1"
	has hpdisp-gpio20 avago,dp-digits 1
	has hpdisp-gpio20 pwms '&pwm@7e20c000 1 1000000 1'
	has over-range minus-gpios "$PI 17 0"
	has over-range one-gpios "$PI 18 0"
}
in_folder 'stored files of version 1: SPI, a supply, a PWM and points' stored_others

# saved_as COMMAND...: the file that it makes of the plain one gives the same overlay.
saved_as()
{
	rm -f other.dtbo
	"$@" <desk >'other name.txt'
	! cmp -s desk 'other name.txt' || fail "$* changes nothing"
	hpdisp-setup 'other name.txt' --dtb "$TREES/pi4.dtb" -o other.dtbo
	cmp out.dtbo other.dtbo || fail "$* changes the overlay"
}

as_people_save_it()
{
	merge pi4 "part hpdl-1414|label 7 UP|$IO address=0x20|D0..D6 io.GPA0..GPA6|A0..A1 GPIO12, GPIO13|WR !GPIO17"
	saved_as tr '[:lower:]' '[:upper:]'
	saved_as sed '/^label/!y/ABDGIOPRW/abdgioprw/'
	saved_as sed 's/$/\r/'
	saved_as tr '\n' '\r'
	saved_as sed '1s/^/\xef\xbb\xbf/'
	saved_as iconv -t UTF-16
	saved_as tr ' ' '\t'
	saved_as sed 's/ /\xc2\xa0/g'
	saved_as sed 's/ / = /'
	saved_as sed 's/ /=/'
	saved_as sed 's/^/  /; s/$/ \n/'
	saved_as sed 's/\.\./ .. /; s/!/! /'
	saved_as sed '/^label/!s/$/ # caf\xe9/'
	saved_as sed 's/7 UP/"7 UP" # "a" name/; s/hpdl-1414/avago,HPDL1414/'
	saved_as sed 's/GPIO17/pin11/; s/GPA0..GPA6/0..6/; s/GPIO12, GPIO13/GPIO12..13/'
	saved_as sed 's/^D0..D6 .*/D6..D0 io.GPA6..io.GPA0/'
	saved_as head -c -1
	saved_as tac
}
in_folder 'a file gives the same overlay, however it is saved' as_people_save_it

labels_stay_text()
{
	local label

	# shellcheck disable=SC2016 # It is not to be expanded.
	for label in 1234 '<&gpio 1>' 'a"; status = "disabled' '$(id) %s%n \n' '</text><a>' Küche; do
		merge pi4 "$BUS_1414|WR GPIO4|label $label"
		same "$(fdtget -t s merged.dtb /hpdisp-gpio20 label)" "$label"
		contains "$(hpdisp-setup desk --dtb "$TREES/pi4.dtb")" "$label: 1 x HPDL-1414"
		hpdisp-setup desk --dtb "$TREES/pi4.dtb" --picture | xmllint --noout -
	done
	refused "$BUS_1414|WR GPIO4|label a"$'\e[2J' 5 'control character'
	refused "$BUS_1414|WR GPIO4|label caf"$'\xe9' 5 'not UTF-8'
	refused "$BUS_1414|WR GPIO4|label" 5 'has no text'
}
in_folder 'a label stays text' labels_stay_text

limit_of_size()
{
	write desk "$BUS_1414|WR GPIO4"
	printf '%65536s' '' >>desk
	truncate -s 65536 desk
	quietly hpdisp-setup desk --dtb "$TREES/pi4.dtb" -o out.dtbo
	echo >>desk
	refuses 'at most 65536 bytes' hpdisp-setup desk
	refuses 'at most 65536 bytes' hpdisp-setup /dev/zero
	refuses 'not a text file' hpdisp-setup out.dtbo
	refused "hpdisp-wiring 2|$BUS_1414" 1 'version 1 of the format'
}
in_folder 'a file that is too large, binary or too new is refused' limit_of_size
