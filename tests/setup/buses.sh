# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Where a Raspberry Pi's buses lead, their chip selects, and the clock of an I2C bus

HCMS='part hcms-2912|RS GPIO17|spi'
DIGIT='part hdsp-0781|D0..D3 io.0..3|LE io.4'

boot_flash()
{
	refused "$HCMS 10.0" 3 'SPI10 leads to the boot flash' --dtb "$TREES/vendor-pi5.dtb"
	amend vendor-pi4 '&spi0_pins { brcm,pins = <40 41 42>; };'
	refused "$HCMS 0.0" 3 'SPI0 leads to the boot flash' --dtb amended.dtb

	amend h618 '&{/soc/spi@5010000/flash@0} { status = "disabled"; };'
	merge amended.dtb 'part hcms-2912|spi 0.0|RS PC8'
	contains "$(<notes)" 'desk:2: note: if the board has its flash chip'
}
in_folder "a display's bytes are kept from the boot flash" boot_flash

other_connectors()
{
	local bus

	merge pi3 "$DIGIT|${IO/=1/=2}"
	contains "$(<notes)" 'desk:4: note: I2C2 leads to the HDMI connector'
	merge vendor-pi5 "$DIGIT|${IO/=1/=10}"
	contains "$(<notes)" 'I2C10 leads to a camera or display connector'
	has i2c@88000 status okay

	amend vendor-pi4 '&i2c0mux { status = "okay"; };'
	merge amended.dtb "$DIGIT|${IO/=1/=10}"
	contains "$(<notes)" 'I2C10 leads to a camera or display connector'
	for bus in 0 1; do
		merge amended.dtb "$DIGIT|${IO/=1/=$bus}"
		same "$(<notes)" ''
	done
}
in_folder 'an I2C bus that is not on the header keeps its overlay, with a note' other_connectors

one_select()
{
	local gpio='&gpio@7e200000'

	amend vendor-pi4 '&spi0_cs_pins { brcm,pins = <8>; }; &spi0 { cs-gpios = <&gpio 8 1>; };'
	merge amended.dtb 'part hcms-2912|spi 0.0|RS GPIO7'
	has spi@7e204000 cs-gpios "$gpio 8 1"
	merge amended.dtb "$HCMS 0.1"
	has spi@7e204000 cs-gpios "$gpio 8 1 $gpio 7 1"

	# config.txt may drop the second after the overlay was made.
	merge vendor-pi4 "$HCMS 0.0"
	fdtoverlay -i amended.dtb -o merged.dtb out.dtbo
	has spi@7e204000 cs-gpios "$gpio 8 1"

	amend pi4 '&spi { cs-gpios = <&gpio 8 1>; };'
	merge amended.dtb 'part hcms-2912|spi 0.0|RS GPIO7'
	has spi@7e204000 cs-gpios "$gpio 8 1"
}
in_folder 'a tree with one chip select keeps it so' one_select

later_buses()
{
	merge vendor-pi4 "$HCMS 3.0"
	has spi@7e204600 status okay
	has spi@7e204600 cs-gpios '&gpio@7e200000 0 1'
	has spi@7e204600 pinctrl-0 '&spi3_pins &spi3_cs_pins'
	refused "${HCMS/17/24} 3.0" 2 'for SPI3' --dtb "$TREES/vendor-pi4.dtb"
	refused "$HCMS 3.2" 3 'no chip select 2; use another, such as 3.0' --dtb "$TREES/vendor-pi4.dtb"

	merge pi4-bare "$HCMS 4.1"
	has spi@7e204800 cs-gpios '&gpio@7e200000 4 1 &gpio@7e200000 25 1'
	has hpdisp-spi4-1-spi4-pins brcm,pins '5 6 7'
	has hpdisp-spi4-1-spi4-pins brcm,function 7
	merge pi4 "$DIGIT|${IO/=1/=6}"
	has hpdisp-i2c6-20-i2c6-pins brcm,pins '22 23'
	has hpdisp-i2c6-20-i2c6-pins brcm,function 2

	merge vendor-pi5 "$HCMS 3.0"
	has spi@5c000 cs-gpios '&gpio@d0000 4 1'
	refused "$HCMS 4.0" 3 'no chip select 0; use another bus' --dtb "$TREES/vendor-pi5.dtb"
	refused "$HCMS 3.0" 3 'has no SPI3' --dtb "$TREES/pi3.dtb"
}
in_folder 'the further buses of a Pi 4 and a Pi 5 work' later_buses

i2c_speed()
{
	local slow='chip slow pcf8574 i2c=1 address=0x21' limit

	merge vendor-pi4 "$DIGIT|$IO"
	has i2c@7e804000 clock-frequency 100000
	merge vendor-pi4 "$DIGIT|$IO speed=1000000"
	contains "$(<notes)" 'on less than 4.5 V'
	merge vendor-pi4 "$DIGIT|$IO speed=400000"
	has i2c@7e804000 clock-frequency 400000
	same "$(<notes)" ''
	cp merged.dtb fast.dtb

	for limit in mcp23017:1700000 mcp23008:1700000 pca9555:400000 pcf8574:100000 pcf8575:400000; do
		merge vendor-pi4 "$DIGIT|chip io ${limit%:*} i2c=1 speed=${limit#*:}"
		write desk "$DIGIT|chip io ${limit%:*} i2c=1 speed=$((${limit#*:} + 1))"
		refuses "from 10000 to ${limit#*:}," hpdisp-setup desk --dtb "$TREES/vendor-pi4.dtb"
	done
	refused "$DIGIT|chip io mcp23s17 spi=0.0 speed=400000" 4 'takes no "speed"'
	refused "$DIGIT|$IO|speed 400000" 5 "speed= on an I2C chip's line"
	refused "$DIGIT|$IO speed=400000|$slow" 4 'too fast for slow, a PCF8574'
	refused "$DIGIT|$IO speed=50000|$slow speed=100000" 5 'give a bus one speed'
	refused "$DIGIT|$IO speed=200000" 4 'has no such speed' --dtb "$TREES/mainline-pi5.dtb"
	amend vendor-pi4 '&i2c0mux { status = "okay"; };'
	refused "$DIGIT|${IO/=1/=0} speed=400000" 4 'no clock of its own' --dtb amended.dtb

	# Other displays, and other devices
	merge fast.dtb "part hdsp-0783|ONE slow.0|$slow"
	contains "$(<notes)" 'I2C1 runs at 400000 Hz, too fast for the PCF8574'
	refused "part hdsp-0783|ONE slow.0|$slow speed=100000" 3 'another display sets' --dtb fast.dtb
	merge vendor-pi4 "part hdsp-0783|ONE slow.0|$slow"
	refused "$DIGIT|$IO speed=400000" 4 'a PCF8574 on the same bus' --dtb merged.dtb
	amend vendor-pi4 '&i2c1 { rtc@68 { compatible = "dallas,ds1307"; reg = <0x68>; }; };'
	merge amended.dtb "$DIGIT|$IO speed=400000"
	contains "$(<notes)" 'rtc@68 is on I2C1 too'
}
in_folder 'speed= sets the clock of an I2C bus, as far as all on it can follow' i2c_speed
