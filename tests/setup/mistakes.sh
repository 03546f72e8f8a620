# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Mistakes that show in the file itself

wrong_pins()
{
	refused "$BUS_1414|WR GPIO21" 4 'GPIO21 (pin40) is used twice, for WR and, on line 2, for D1'
	refused "$BUS_1414|WR GPIO17 pin11" 4 'used twice'
	refused "$BUS_1414|$IO|WR io.GPB0|hold low io.8" 6 'io.GPB0 is used twice'
	refused "$BUS_211X|CE GPIO5|WR GPIO5" 5 'leave WR out if it is joined to CE'
	refused "$BUS_1414|chip sr 74hc595 spi=0.0|WR GPIO9" 5 'on line 4, for SPI0'
	refused "$BUS_1414|WR pin2" 4 'pin2 is 5 V, a power pin'
	refused "$BUS_1414|WR pin17" 4 'pin17 is 3.3 V, a power pin'
	refused "$BUS_1414|WR GND" 4 'power pin'
	refused "$BUS_1414|WR 11" 4 "GPIO11, which is pin23, or the header's pin11, which is GPIO17"
	refused "$BUS_1414|WR 4..5" 4 'a bare 4'
	refused "$BUS_1414|WR GPIO 4" 4 'write GPIO4'
	refused "$BUS_1414|WR pin41" 4 'no pin41'
	refused "$BUS_1414|WR GPIO29" 4 'not on the header'
	refused "$BUS_1414|WR GPIO4..pin7" 4 'is no range'
	refused "$BUS_1414|WR GPIO0..GPIO999999999" 4 'at most 64 pins'
	refused "$BUS_1414|WR io.0" 4 'no chip is called "io"'
	refused "$BUS_1414|$IO|WR io.GPC0" 5 'use GPA0 to GPB7, or 0 to 15'
	refused "$BUS_1414|chip sr 74hc595 spi=0.0|WR sr.8" 5 'raise its count='
}
in_folder 'a wrong pin is named, with the cure' wrong_pins

wrong_signals()
{
	refused "$BUS_1414" 1 'WR is left out'
	refused 'part hpdl-1414|D0..D5 GPIO20..GPIO25' 2 'D6 is left out'
	refused 'part hpdl-1414|D0..D6 GPIO20..GPIO25' 2 'needs 7 pins, and has 6'
	refused 'part hpdl-1414|D0..D7 GPIO20..GPIO27' 2 'its lines are D0..D6'
	refused "$BUS_1414|D3 GPIO4" 4 'D3 is already on line 2'
	refused "$BUS_1414|WR1 GPIO4" 4 'WR takes no number'
	refused "$BUS_1414|CE GPIO4" 4 'its signals are D0..D6 A0..A1 WR'
	refused "$BUS_211X|WR GPIO4" 1 'CE is left out'
	refused "$BUS_211X|CE low" 4 'forbids moving the address'
	refused "$BUS_211X|CE GPIO4..GPIO6|WR GPIO7 GPIO8" 5 'WR has 2 pins for 3 modules'
	refused "$BUS_211X|CE GPIO4|RD GPIO5" 5 'every read would write'
	refused 'part hdsp-2112|D0..D7 GPIO20..27|A0..A4 GPIO9..11 high GPIO13|CE GPIO4' 3 'A3 has no pin'
	refused "$BUS_2416|WR GPIO4|BL GPIO5|PWM GPIO18" 5 'exclude each other'
	refused "${BUS_2416/hdlg/hpdl}|WR GPIO4|PWM GPIO18" 5 'must not be dimmed'
	refused "$BUS_2416|WR GPIO4|$IO|PWM io.0" 6 'too slow for a PWM'
	refused 'part hcms-2912|spi 0.0|RS GPIO4|CLK GPIO5' 4 'SPI controller of line 2 drives CLK'
}
in_folder 'a signal that is left out or misplaced is named' wrong_signals

wrong_decoders()
{
	refused "$BUS_1414|WR GPIO4|SELECT GPIO5" 5 'needs the code of each module'
	refused "$BUS_1414|SELECT GPIO5|codes 0 1" 1 'WR is left out'
	refused "$BUS_1414|WR GPIO4|codes 0 1" 5 'there is no decoder'
	refused "$BUS_1414|WR GPIO4|SELECT GPIO5|codes 0 2" 6 '2 does not fit'
	refused "$BUS_1414|WR GPIO4|SELECT GPIO5|codes 1 1" 6 'has 1 twice'
	refused "$BUS_1414|WR GPIO4|SELECT GPIO5..8|codes 0111" 6 'write 0b0111'
	refused "$BUS_211X|WR GPIO4|SELECT GPIO5|codes 0" 5 'no module is selected'
	refused "$BUS_211X|WR GPIO4|SELECT GPIO5|codes 0|idle 0" 7 'the code of module 1'
	refused "$BUS_1414|WR GPIO4|SELECT GPIO5|codes 0|idle 1" 7 'WR enables this one'
	merge pi4 "$BUS_211X|CE low|WR GPIO4|SELECT GPIO5|codes 0|idle 1"
}
in_folder 'a decoder needs codes that fit' wrong_decoders

wrong_names()
{
	refused 'part hpdl-1441' 1 'the nearest is hpdl-1414'
	refused '# desk|part HSDP2112' 2 'the nearest is hdsp-2112'
	refused 'WR GPIO4' 1 'no line names the display'
	refused "$BUS_1414|part dl1414" 4 'a file of its own'
	refused "$BUS_1414|lable desk" 4 'the nearest is label'
	refused "$BUS_1414|modules 2" 4 'give WR a pin for each module'
	refused "$BUS_1414|chip io mcp23071 i2c=1" 4 'the nearest is mcp23017'
	refused "$BUS_1414|chip u2 74hc138" 4 'give its inputs as SELECT'
}
in_folder 'a misspelt name is answered with the nearest' wrong_names

wrong_chips()
{
	local one="$BUS_1414|WR GPIO4"

	refused "$one|chip io mcp23017" 5 'add i2c=1'
	refused "$one|$IO address=20" 5 'with the 0x'
	refused "$one|$IO count=2" 5 'it takes i2c= address='
	refused "$one|$IO|chip b pcf8574 i2c=1" 6 'address 0x20 of I2C1 is taken by io on line 5'
	refused "$one|chip a mcp23s17 spi=0.0|chip b mcp23s17 spi=0.0 address=1" 6 'chip select 0'
	refused "$one|chip a 74hc164 spi=0.0|chip b mcp23s17 spi=0.1" 6 'cannot share SPI0'
	refused "$one|chip a mcp23s17 spi=0.2" 5 'no chip select 2'
	refused "$one|chip a mcp23017 i2c=9" 5 'has no I2C9'
	refused "$one|chip sr 74hc595 data=GPIO5 clock=GPIO6" 5 'lacks latch='
	refused "$one|chip sr 74hc595 data=sr.0 clock=GPIO6 latch=GPIO7" 5 'above any chip'
}
in_folder 'a chip needs a place of its own on a bus' wrong_chips

small_expander()
{
	local chip='chip io mcp23008 i2c=1'

	merge pi4 "$BUS_1414|WR io.GP7|$chip"
	same "$(fdtget merged.dtb /hpdisp-gpio20 write-gpios | cut -d ' ' -f 2,3)" '7 1'
	contains "$(dtc -q -I dtb out.dtbo)" '"microchip,mcp23008"'
	refused "$BUS_1414|WR io.8|$chip" 4 'use GP0 to GP7'
}
in_folder 'an MCP23008 has eight pins' small_expander

wrong_settings()
{
	refused "$BUS_1414|WR GPIO4..GPIO6|rows 2" 5 '3 modules cannot form 2 rows'
	refused "$BUS_1414|WR GPIO4|columns 8" 5 'rows of 4 characters'
	refused "$BUS_1414|WR GPIO4|rotation 180" 5 'cannot turn them'
	refused "$BUS_1414|WR GPIO4|settle_ns 2us" 5 'with no unit'
	refused "$BUS_1414|WR GPIO4|heat_sink" 5 'does not apply'
	refused "$BUS_1414|WR GPIO4|charlcd no" 5 'takes no value'
	refused "$BUS_1414|WR GPIO4|speed 400000" 5 'nothing here is on one'
	refused "$BUS_211X|CE GPIO4|brightness 8" 5 'give 0 to 7'
	refused "$BUS_2416|WR GPIO4|brightness 2" 5 'give 0 to 1'
	refused 'part hcms-2912|spi 0.0|RS GPIO4|columns 12' 4 'a multiple of 8'
	refused "$BUS_078X|DP GPIO7|dp_digit 3" 5 'there is no digit 3'
	refused "$BUS_078X|boot_message HELLO" 4 'not a plain number'
	refused "$BUS_078X|boot_message 1234" 4 'not a plain number'
	refused "$BUS_078X|DP GPIO7|dp_digit 0|boot_message 1.5" 6 'not a plain number'
	merge pi4 "$BUS_078X|DP GPIO7|dp_digit 1|boot_message -1.5"
}
in_folder 'a setting must suit the part as it is wired' wrong_settings
