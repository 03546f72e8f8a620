# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Wirings that a driver would bind, and that can harm a part or a board

columns()
{
	local slow="$BUS_200X|COL0..COL4 io.0..4|columns-on high|$IO"
	local own="$BUS_200X|COL0..COL4 GPIO22..GPIO26"

	refused "$slow" 4 'no interrupt can end'
	refused "$slow|VB io.5" 4 'fitted column-driver'
	refused "${slow/io.0..4/GPIO22..25 io.0}" 4 'no interrupt can end'
	refused "$slow|fitted level-shifter" 4 'no interrupt can end'
	merge pi4 "$slow|VB GPIO27"
	merge pi4 "$slow|fitted column-driver"
	refused "${slow/mcp23017/pcf8574}|VB GPIO27" 4 'pins start high'

	refused "$own" 4 'columns-on high'
	refused "${own/COL4 /COL4 !}|columns-on low" 4 'a column takes no "!"'
	refused "$own|columns-on low" 5 'give VB a pin'
	refused "$own|columns-on low|VB GPIO27|fitted column-driver" 5 'with a high level'
	merge pi4 "$own|columns-on low|VB GPIO27"
	same "$(fdtget merged.dtb /hpdisp-gpio10 column-gpios | cut -d ' ' -f 2,3,15)" '22 1 1'
	has hpdisp-gpio10-pull-pins brcm,pull 2
}

columns_with_firmware_lines()
{
	cp "$TREES/pi4.dtb" no-bt.dtb
	fdtput -r no-bt.dtb /soc/serial@7e201000/bluetooth
	refused "$BUS_200X|COL0..COL4 GPIO22..25 BT_ON|columns-on high" 4 'no interrupt can end' \
		--dtb no-bt.dtb
}
in_folder "a column's light must be sure to end" columns
in_folder "a line of the firmware's is out of an interrupt's reach" columns_with_firmware_lines

reading()
{
	local read='CE GPIO5|WR GPIO4|RD GPIO8'

	refused "$BUS_211X|$read" 6 'drives 5 V into GPIO20'
	refused "$BUS_211X|$read|fitted column-driver" 6 'fitted level-shifter'
	refused "${BUS_211X/GPIO20..GPIO27/io.0..6 GPIO27}|$read|$IO" 6 'drives 5 V into GPIO27'
	refused "$BUS_211X|CE GPIO5|RD low" 5 'RD must not be tied low'
	merge pi4 "$BUS_211X|$read|fitted level-shifter"
	merge pi4 "${BUS_211X/GPIO20..GPIO27/io.0..7}|$read|$IO"
	contains "$(<notes)" 'drives 5 V into io'
	refused "${BUS_211X/GPIO20..GPIO27/sr.0..7}|$read|fitted level-shifter|chip sr 74hc595 data=GPIO20 clock=GPIO21 latch=GPIO22" \
		6 'cannot be read'
}
in_folder 'RD needs data lines that can take 5 V' reading

cursors()
{
	refused "$BUS_2416|WR GPIO4|CUE high" 5 'CUE must not be tied high'
	refused "$BUS_2416|WR GPIO4|CUE io.P0|chip io pcf8574 i2c=1" 5 'pins start high'
}
in_folder 'CUE may not start high' cursors

first_latch()
{
	local sr='chip sr 74hc595 count=5 data=GPIO17 clock=GPIO18 latch=GPIO19'

	merge pi4 "$BUS_211X|WR sr.32|SELECT sr.0 sr.1 !sr.2|codes 0|idle 2|$sr"
	has hpdisp-gpio20_sr lines-initial-states '6 1'
	merge pi4 "$BUS_200X|COL0..COL4 sr.0..4|columns-on low|VB GPIO4|$sr"
	has hpdisp-gpio10_sr lines-initial-states '31 0'
	merge pi4 "$BUS_200X|COL0..COL4 GPIO22..26|columns-on high|VB !sr.5|$sr"
	has hpdisp-gpio10_sr lines-initial-states '32 0'
}
in_folder "a shift register's first latch selects and lights nothing" first_latch

ripple()
{
	local sr='chip sr 74hc164 data=GPIO17 clock=GPIO18'

	refused "$BUS_1414|WR GPIO4 sr.0|$sr" 4 'WR (2 of 2) is on a 74HC164, whose outputs ripple'
	refused "$BUS_200X|COL0..COL4 sr.0..4|columns-on high|VB GPIO27|fitted column-driver|$sr" 4 ripple
	refused "$BUS_211X|CE GPIO5|RST sr.0|$sr" 5 ripple
	refused "$BUS_211X|WR GPIO4|SELECT sr.0|codes 0|idle 1|$sr" 5 ripple
	merge pi4 "${BUS_211X/GPIO20..GPIO27/sr.0..7}|CE GPIO5|WR GPIO4|$sr"
}
in_folder 'a 74HC164 carries only what is latched' ripple
