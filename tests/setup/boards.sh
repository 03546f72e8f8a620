# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Reading each kind of board's tree, with its symbols and without

HCMS_SPI='part hcms-2912|spi 0.0|RS GPIO25'
DIMMED='part til311|D0..D3 GPIO20..GPIO23|LE GPIO4'

# pi TREE CONTROLLER
pi()
{
	merge "$1" "$BUS_1414|WR pin7"
	has hpdisp-gpio20 write-gpios "&$2 4 1"
	has hpdisp-gpio20 address-gpios "&$2 12 0 &$2 13 0"
	if [[ $1 == *-bare ]]; then
		contains "$(<notes)" 'no symbols'
	else
		same "$(fdtget -p out.dtbo /__fixups__)" "${3:-gpio}"
	fi
}
for tree in {zero,zero-w,pi3,pi4}{,-bare} vendor-pi4; do
	in_folder "the header of $tree" pi "$tree" gpio@7e200000
done
in_folder 'the header of vendor-pi5' pi vendor-pi5 gpio@d0000
in_folder 'the header of mainline-pi5' pi mainline-pi5 pinctrl@400d0000 rp1_gpio
in_folder 'a Pi 5 tree without its RP1' \
	refused "$BUS_1414|WR GPIO4" 2 'has no RP1' --dtb "$TREES/early-pi5.dtb"

pi_i2c()
{
	merge "$1" "$BUS_1414|WR io.0|$IO"
	has "$2" status okay
	has "$2" '#address-cells' 1
	same "$(basename "$(dirname "$(path_of hpdisp-io@20)")")" "$2"
}
for tree in zero pi3-bare vendor-pi4; do
	in_folder "I2C on $tree" pi_i2c "$tree" i2c@7e804000
done
in_folder 'I2C on vendor-pi5' pi_i2c vendor-pi5 i2c@74000

mainline_pi5_i2c()
{
	pi_i2c mainline-pi5 i2c@40074000
	has i2c@40074000 pinctrl-0 '&hpdisp-gpio20-i2c1-pins'
	has hpdisp-gpio20-i2c1-pins pins 'gpio2 gpio3'
	has hpdisp-gpio20-i2c1-pins function i2c1
}
in_folder 'I2C on mainline-pi5' mainline_pi5_i2c

pi_spi()
{
	local bus=spi@7e204000 gpio='&gpio@7e200000'

	merge pi3-bare "$HCMS_SPI"
	has $bus status okay
	has $bus cs-gpios "$gpio 8 1 $gpio 7 1"
	has $bus pinctrl-0 '&hpdisp-spi0-0-spi0-pins'
	has hpdisp-spi0-0-spi0-pins brcm,pins '9 10 11'
	has hpdisp-spi0-0-spi0-pins brcm,function 4

	# The controller holds these pins itself, and would refuse a second group.
	merge zero "$HCMS_SPI"
	has $bus pinctrl-0 absent
	refused "${HCMS_SPI/0.0/1.0}" 2 'another function' --dtb "$TREES/zero.dtb"

	merge vendor-pi4 "$HCMS_SPI"
	has $bus pinctrl-0 '&spi0_pins &spi0_cs_pins'
	has spidev@0 status disabled
	has spidev@1 status absent
	fdtoverlay -i "$TREES/vendor-pi5.dtb" -o moved.dtb out.dtbo

	merge vendor-pi4 'part hdsp-2000|spi 0.0|COL0..4 GPIO22..26|columns-on high'
	has spidev@1 status disabled
	refused "${HCMS_SPI/0.0/0.1}" 2 'cannot share SPI0' --dtb merged.dtb
	refused 'part hdsp-2000|spi 1.0|COL0..4 GPIO22..26|columns-on high' 2 'clock phase'
	refused "$HCMS_SPI" 2 'has no SPI0' --dtb "$TREES/mainline-pi5.dtb"
}
in_folder 'SPI on a Pi gets the pins that its tree lacks' pi_spi

pi_pwm()
{
	merge pi4 "$DIMMED|PWM GPIO18"
	has hpdisp-gpio20 pwms '&pwm@7e20c000 0 1000000 1'
	has pwm@7e20c000 status okay
	has pwm@7e20c000 pinctrl-0 '&hpdisp-gpio20-pwm0-pins'
	has hpdisp-gpio20-pwm0-pins brcm,function 2

	# The other channel leaves the first its pins, and the same channel is not to be had.
	cp merged.dtb first.dtb
	merge first.dtb 'part hdlg-2416|D0..6 GPIO5..11|A0..1 GPIO16..17|WR GPIO24|PWM GPIO13'
	has hpdisp-gpio5 pwms '&pwm@7e20c000 1 100000 0'
	has hpdisp-gpio5 pinctrl-0 '&hpdisp-gpio5-pwm0-pins'
	has pwm@7e20c000 pinctrl-0 '&hpdisp-gpio20-pwm0-pins'
	merge first.dtb 'part dl3416|D0..6 GPIO5..11|A0..1 GPIO16..17|WR GPIO24|PWM !GPIO12'
	has hpdisp-gpio5 pwms '&hpdisp-gpio5-pwm 0 400000 1'
	has hpdisp-gpio5-pwm compatible pwm-gpio

	merge zero "$DIMMED|PWM GPIO18"
	has hpdisp-gpio20-pwm gpios '&gpio@7e200000 18 0'
	merge vendor-pi5 "$DIMMED|PWM GPIO19"
	has hpdisp-gpio20 pwms '&pwm@98000 3 1000000 1'
	has hpdisp-gpio20-pwm0-pins pins gpio19
	has hpdisp-gpio20-pwm0-pins function pwm0
}
in_folder "a Pi's own PWM is used where it is free" pi_pwm

pi_taken()
{
	local one="$BUS_1414|WR"

	refused "$one GPIO14" 4 'GPIO14, for WR, is taken by /soc/serial@7e215040'
	refused "$one pin3" 4 'is taken by /soc/i2c@7e804000'
	refused "$one GPIO14" 4 'is taken by /rp1/serial@30000' --dtb "$TREES/vendor-pi5.dtb"
	merge vendor-pi4 "$one GPIO2 GPIO8 GPIO14"

	cp "$TREES/vendor-pi4.dtb" spi.dtb
	fdtput -t s spi.dtb /soc/spi@7e204000 status okay
	refused "$one GPIO8" 4 'dtparam=spi=on' --dtb spi.dtb

	merge pi4 "$DIMMED|label clock|hold low GPIO17|VDD GPIO9"
	refused 'part hdsp-0783|ONE GPIO4' 2 'taken by /hpdisp-gpio20 (clock)' --dtb merged.dtb
	refused 'part hdsp-0783|ONE GPIO17' 2 'hpdisp-17-hog' --dtb merged.dtb
	refused "$HCMS_SPI" 2 'GPIO9, for SPI0, is taken by /hpdisp-gpio20-vdd' --dtb merged.dtb
}
in_folder 'a pin that the tree has taken is refused, with its owner' pi_taken

interrupts()
{
	local one='part hdsp-0783|ONE'

	amend vendor-pi4 '&{/} {
		sensor { interrupt-parent = <&gpio>; interrupts = <4 1>, <5 1>; };
		touch { interrupts-extended = <&gicv2 0 6 4>, <&gpio 17 2>; };
		hat { interrupt-parent = <&gpio>; key { interrupts = <22 2>; }; };
		off { interrupt-parent = <&gpio>; interrupts = <23 1>; status = "disabled"; };
	};'
	refused "$one GPIO4" 2 'is taken by /sensor' --dtb amended.dtb
	refused "$one GPIO5" 2 'is taken by /sensor' --dtb amended.dtb
	refused "$one GPIO17" 2 'is taken by /touch' --dtb amended.dtb
	refused "$one GPIO22" 2 'is taken by /hat/key' --dtb amended.dtb
	merge amended.dtb "$one GPIO23|MINUS GPIO6"

	amend h3 '&{/} { radio { interrupt-parent = <&pio>; interrupts = <6 10 8>; }; };'
	refused "$one PG10" 2 'is taken by /radio' --dtb amended.dtb
	merge amended.dtb "$one PA6"
}
in_folder 'a pin that interrupts a device is taken' interrupts

allwinner()
{
	local pio='&pinctrl@1c20800' digit='part hdsp-0781|D0..D3 PA6..PA9|LE'

	merge "h3$1" "$digit PG7 PL5|hold high PD14"
	has hpdisp-pa6 latch-gpios "$pio 6 7 1 &pinctrl@1f02c00 0 5 1"
	has hpdisp-110-hog gpios '3 14 0'
	refused "$digit PA15" 3 'is taken by /leds/' --dtb "$TREES/h3$1.dtb"
	refused "$digit PA4" 3 'is taken by /soc/serial@1c28000' --dtb "$TREES/h3$1.dtb"
	refused "$digit PA22" 3 'no pin "PA22"' --dtb "$TREES/h3$1.dtb"
	refused "$digit pin11" 3 'such as PA6' --dtb "$TREES/h3$1.dtb"
	refused "$digit 6" 3 'a bare 6' --dtb "$TREES/h3$1.dtb"
	refused "$digit PA19|$IO" 3 'for I2C1' --dtb "$TREES/h3$1.dtb"
	refused "$digit PG7|${IO/=1/=3}" 4 'has no I2C3' --dtb "$TREES/h3$1.dtb"

	merge "h3$1" "$digit io.0 sr.0|$IO|chip sr 74hc595 spi=0.0"
	has i2c@1c2b000 status okay
	has spi@1c68000 status okay
}
in_folder 'an Allwinner H3' allwinner ''
in_folder 'an Allwinner H3 without symbols' allwinner -bare

allwinner_groups()
{
	local digit='part hdsp-0781|D0..D3 io.0..3|LE io.4|chip io mcp23017 i2c=3'

	merge h618 "$digit"
	has i2c@5002c00 pinctrl-0 '&hpdisp-i2c3-20-i2c3-pins'
	has hpdisp-i2c3-20-i2c3-pins pins 'PH4 PH5'
	has hpdisp-i2c3-20-i2c3-pins function i2c3
	refused "${digit/=3/=2}" 4 'does not say which pins' --dtb "$TREES/h618-bare.dtb"
	refused 'part hcms-2912|spi 0.0|RS PC9' 2 'flash@0' --dtb "$TREES/h618.dtb"
}
in_folder 'an Allwinner bus gets the pins that its tree offers' allwinner_groups

rockchip()
{
	local digit='part til311|D0..D3 GPIO4_D2 GPIO4_D4..D6|LE' tree=$TREES/rk3399$1.dtb

	merge "$tree" "$digit GPIO2_B2|PWM GPIO4_C2"
	has hpdisp-gpio4-d2 latch-gpios '&gpio@ff780000 10 1'
	has hpdisp-gpio4-d2 pwms '&pwm@ff420000 0 1000000 1'
	has pwm@ff420000 status okay
	refused "$digit GPIO4_C3" 3 'is taken by /serial@ff1a0000' --dtb "$tree"
	refused "$digit GPIO3_D5" 3 'is taken by /leds' --dtb "$tree"
	refused "$digit GPIO5_A0" 3 'such as GPIO3_B2' --dtb "$tree"
	refused 'part hcms-2912|spi 2.1|RS GPIO4_D2' 2 'no chip select 1' --dtb "$tree"

	merge "$tree" "$digit io.0|${IO/=1/=7}"
	has i2c@ff160000 status okay

	merge "rk3566$1" 'part hdsp-0783|ONE pin-11'
	has hpdisp-gpio3-a1 one-gpios '&gpio@fe760000 1 0'
	refused 'part hdsp-0783|ONE pin11' 2 'name is pin-11' --dtb "$TREES/rk3566$1.dtb"
}
in_folder 'Rockchip boards' rockchip ''
in_folder 'Rockchip boards without symbols' rockchip -bare

# libfdt would overwrite a controller's phandle with one that the overlay gives it.
phandles_without_symbols()
{
	local tree=$TREES/rk3399-bare.dtb bank=/pinctrl/gpio@ff788000

	merge "$tree" 'part hdsp-0783|ONE GPIO3_C0'
	same "$(fdtget merged.dtb $bank phandle)" "$(fdtget "$tree" $bank phandle)"
	same "$(fdtget -t s out.dtbo / hpdisp,tree-phandles)" "$bank $(fdtget "$tree" $bank phandle)"

	merge mainline-pi5-bare 'part hdsp-0783|ONE GPIO4'
	has hpdisp-gpio4 one-gpios '&pinctrl@400d0000 4 0'
	write desk 'part hdsp-0783|ONE GPIO5'
	refuses 'only one can' hpdisp-setup desk --dtb merged.dtb
}
in_folder 'without symbols a controller keeps its phandle, or gets one' phandles_without_symbols

wrong_trees()
{
	merge pi4 "$BUS_1414|WR GPIO4"
	head -c 1000 "$TREES/pi4.dtb" >short.dtb
	refuses 'not a compiled device tree' hpdisp-setup desk --dtb short.dtb
	refuses 'not a compiled device tree' hpdisp-setup desk --dtb "$TREES/pi4.dts"
	refuses 'is an overlay' hpdisp-setup desk --dtb out.dtbo
	refuses 'is a folder' hpdisp-setup desk --dtb .
	refuses 'cannot read none.dtb' hpdisp-setup desk --dtb none.dtb
}
in_folder 'a file that is no board tree is refused' wrong_trees
