# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The overlay under each merger, as source, and on the trees that boards really boot

DIMMED_2416="$BUS_2416|WR GPIO4|PWM GPIO18"

stand_in_drops_phandles()
{
	local base=$TREES/pi4-bare.dtb pwm=/soc/pwm@7e20c000 user='&{/} { user { pwms = <&x>; }; };'

	dtc -q -o top.dtbo <<<"/dts-v1/; /plugin/;
		/ { fragment@9 { target-path = \"$pwm\"; x: __overlay__ { }; }; }; $user"
	dtc -q -o below.dtbo <<<"/dts-v1/; /plugin/; &{/soc} { x: pwm@7e20c000 { }; }; $user"

	fdtoverlay -i "$base" -o merged.dtb top.dtbo
	has user pwms '&pwm@7e20c000'
	merge-overlay "$base" merged.dtb top.dtbo
	has pwm@7e20c000 phandle absent
	merge-overlay "$base" merged.dtb below.dtbo
	has user pwms '&pwm@7e20c000'
	merge-overlay --run-time "$base" merged.dtb below.dtbo
	has pwm@7e20c000 phandle absent
}
in_folder "the stand-in for dtmerge drops the phandles that Raspberry Pi's tools drop" \
	stand_in_drops_phandles

given_phandle()
{
	same "$(fdtget -d none "$TREES/pi4-bare.dtb" /soc/pwm@7e20c000 phandle)" none
	merge pi4-bare "$DIMMED_2416"
	has hpdisp-gpio20 pwms '&pwm@7e20c000 0 100000 0'
}
in_folder 'a PWM that has no phandle gets one from either merger' given_phandle

# same_as_source TREE FILE: dtc makes of the source what -o makes of the file.
same_as_source()
{
	local name

	hpdisp-setup "$2" --dtb "$1" -o blob.dtbo
	hpdisp-setup "$2" --dtb "$1" -o source.dts
	dtc -q -@ -o source.dtbo source.dts
	fdtoverlay -i "$1" -o source.dtb source.dtbo

	# dtc would number the nodes in an order of its own. A label ends in ours.
	sed -E 's/^\s*\w+_([0-9]+): .*\{$/& phandle = <\1>;/' source.dts | dtc -q -o source.dtbo
	for name in blob source; do
		fdtoverlay -i "$1" -o $name.dtb $name.dtbo
		dtc -q -s -I dtb -o $name.txt $name.dtb
	done
	diff blob.txt source.txt
	same "$(fdtget -d none source.dtbo / hpdisp,tree-phandles)" \
		"$(fdtget -d none blob.dtbo / hpdisp,tree-phandles)"
}

source_text()
{
	local file

	for file in "$TOP"/examples/boards/*.wiring "$HERE"/version-1/*.wiring; do
		same_as_source "$FREE_PI" "$file"
	done
	write desk "$DIMMED_2416|VDD io.0|hold low io.1|chip io mcp23s17 spi=0.0|label 007"
	printf 'boot_message a\\b "c"\t/* ü */ \\x41\n' >>desk
	same_as_source "$TREES/pi4-bare.dtb" desk
	same_as_source "$TREES/vendor-pi4.dtb" desk
	contains "$(<source.dts)" 'write-gpios = <&gpio 4 1>;'
	contains "$(<source.dts)" 'label = "007";'
	hpdisp-setup desk --dtb "$TREES/vendor-pi4.dtb" -o source.dtso
	cmp source.dts source.dtso

	write desk 'part hdsp-0781|D0..D3 io.0..3|LE PC8|chip io pcf8574 i2c=3 speed=50000'
	same_as_source "$TREES/h618.dtb" desk
}
in_folder '-o writes source, which dtc compiles to the same overlay' source_text

real_trees()
{
	local tree file

	[ -n "$REAL_TREES" ] || skip 'TREES names no folder of real trees'
	for tree in "$REAL_TREES"/{zero-w,zero-2-w,pi3,pi4,pi5,debian-6.1/bcm2711-rpi-4-b}.dtb; do
		for file in "$TOP"/examples/boards/{alphaclock,sdt-board,retroleds}.wiring; do
			merge "$tree" "$(<"$file")"
			same_as_source "$tree" desk
		done
	done
	merge "$tree" "$DIMMED_2416"
	has hpdisp-gpio20 pwms '&pwm@7e20c000 0 100000 0'

	tree=$REAL_TREES
	refused 'part hcms-2912|spi 10.0|RS GPIO25' 2 'boot flash' --dtb "$tree/pi5-nospi10.dtb"
	refused 'part hdsp-0783|ONE GPIO4' 2 apds9960 --dtb "$tree/pi4-apds9960.dtb"
	merge "$tree/pi3.dtb" "part hdsp-0783|ONE io.0|${IO/=1/=2}"
	contains "$(<notes)" HDMI
	merge "$tree/pi5.dtb" "part hdsp-0783|ONE io.0|${IO/=1/=10}"
	contains "$(<notes)" camera
	merge "$tree/pi4-spi0-1cs.dtb" 'part hcms-2912|spi 0.0|RS GPIO7'
	has spi@7e204000 cs-gpios '&gpio@7e200000 8 1'
	merge "$tree/pi4.dtb" 'part hcms-2912|spi 3.0|RS GPIO25'
	has spi@7e204600 cs-gpios '&gpio@7e200000 0 1'
}
in_folder 'the trees that boards really boot' real_trees
