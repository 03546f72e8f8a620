# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# What the checks learn from a system: its running tree, its kernel and its other displays

# unfold TREE NODE FOLDER: as the kernel shows a tree in sysfs
unfold()
{
	local name byte bytes names

	mkdir -p "$3"
	names=$(fdtget -p "$1" "$2/")
	for name in $names; do
		bytes=$(fdtget -t bx "$1" "$2/" "$name")
		for byte in $bytes; do
			printf '%b' "\\x$byte"
		done >"$3/$name"
	done
	names=$(fdtget -l "$1" "$2/")
	for name in $names; do
		unfold "$1" "$2/$name" "$3/$name"
	done
}

boot()
{
	export HPDISP_SYSFS=$PWD/sys
	rm -rf sys
	unfold "$1" '' sys/firmware/devicetree/base
}

# second_run TREE WIRING: once the overlay is in the running tree
second_run()
{
	merge "$1" "$2"
	boot merged.dtb
	hpdisp-setup desk -o again.dtbo 2>notes
	cmp out.dtbo again.dtbo
	contains "$(<notes)" 'has not installed for the next boot'
}
in_folder 'a second run on the running board gives the same overlay' second_run vendor-pi5 \
	"$BUS_2416|WR sr.0|PWM GPIO18|hold low GPIO4|chip sr 74hc595 spi=0.0"
in_folder 'so does one that had to give a controller its phandle' second_run mainline-pi5-bare \
	"$BUS_1414|WR GPIO4"

running_tree()
{
	merge vendor-pi5 'part hcms-2912|spi 0.0|RS GPIO25'
	boot merged.dtb
	write desk "$BUS_200X|COL0..4 GPIO22..26|columns-on high"
	hpdisp-setup desk -o out.dtbo
	write desk "$BUS_1414|WR GPIO14"
	refuses 'desk:4: GPIO14, for WR, is taken by /rp1/serial@30000' hpdisp-setup desk
}
in_folder 'a bus that an earlier wiring turned on does not keep its pins' running_tree

# image MODULE...: Raspberry Pi OS, whose kernel has those modules
image()
{
	mkdir -p image/boot/firmware/overlays image/lib/modules/6.12.0
	echo '[all]' >image/boot/firmware/config.txt
	printf 'kernel/%s.ko.xz:\n' "$@" >image/lib/modules/6.12.0/modules.dep
	IMAGE=(--root image --dtb "$TREES/vendor-pi4.dtb")
}

missing_drivers()
{
	image gpio-pca953x
	refused "$BUS_1414|WR io.0|$IO" 5 'lacks pinctrl-mcp23s08_i2c' "${IMAGE[@]}"
	refused "$BUS_2416|WR GPIO4|PWM GPIO5" 5 'lacks the driver pwm-gpio' "${IMAGE[@]}"
	write desk "$BUS_1414|WR io.0|chip io pca9555 i2c=1"
	hpdisp-setup desk "${IMAGE[@]}" -o out.dtbo 2>notes
	contains "$(<notes)" 'desk:1: note: the kernel lacks the driver hpdl1414'

	image pinctrl-mcp23s08_i2c hpdl1414
	write desk "$BUS_1414|WR io.0|$IO"
	quietly hpdisp-setup desk "${IMAGE[@]}" -o out.dtbo
}
in_folder 'a driver that the kernel lacks is named' missing_drivers

real_time_kernel()
{
	image hdsp200x
	echo $'#\nCONFIG_PREEMPT_RT=y' >image/boot/config-6.12.0
	refused "$BUS_200X|COL0..4 GPIO22..26|columns-on high" 4 real-time "${IMAGE[@]}"
	echo 'fitted column-driver' >>desk
	quietly hpdisp-setup desk "${IMAGE[@]}" -o out.dtbo
}
in_folder 'a 200x on a real-time kernel needs the column driver' real_time_kernel

other_displays()
{
	image hpdl1414 hdsp078x pinctrl-mcp23s08_i2c
	write clock.wiring "$BUS_1414|WR GPIO4 io.0|$IO"
	hpdisp-setup clock.wiring "${IMAGE[@]}" --install
	hpdisp-setup clock.wiring "${IMAGE[@]}" --install

	refused 'part hdsp-0783|ONE GPIO4' 2 'taken by the installed display "clock"' "${IMAGE[@]}"
	refused "part hdsp-0783|ONE io.9|$IO" 3 'address 0x20 of I2C1 is taken' "${IMAGE[@]}"
	refused 'part hdsp-0783|ONE GPIO2' 2 'the installed display "clock"' "${IMAGE[@]}"

	write desk "${BUS_1414/GPIO20..GPIO26/io.0..6} |WR GPIO17|$IO address=0x21"
	sed -i 's/GPIO12..GPIO13/io.7..8/' desk
	hpdisp-setup desk "${IMAGE[@]}" --install
	fdtoverlay -i "$TREES/vendor-pi4.dtb" -o merged.dtb image/boot/firmware/overlays/*.dtbo
	has hpdisp-gpio20 write-gpios '&gpio@7e200000 4 1 &hpdisp-io@20 0 1'
	has hpdisp-i2c1-21 address-gpios '&hpdisp-io@21 7 0 &hpdisp-io@21 8 0'

	rm clock.wiring
	hpdisp-setup clock.wiring --root image --remove
	write desk 'part hdsp-0783|ONE GPIO4'
	quietly hpdisp-setup desk "${IMAGE[@]}" -o out.dtbo
}
in_folder 'installed displays keep their pins and addresses until they are removed' other_displays

changes_nothing()
{
	local before

	image hpdl1414
	write desk "$BUS_1414|WR GPIO4"
	before=$(find . -printf '%p %s %T@\n')
	contains "$(hpdisp-setup desk "${IMAGE[@]}")" 'pin 3 (WR)'
	same "$(find . -printf '%p %s %T@\n')" "$before"

	write desk "$BUS_1414|WR pin2"
	before=$(find . -printf '%p %s %T@\n')
	refuses 'power pin' hpdisp-setup desk "${IMAGE[@]}" --install
	same "$(find . -printf '%p %s %T@\n')" "$before"
}
in_folder 'with no option, or with a mistake, nothing changes' changes_nothing

no_tree()
{
	write desk "$BUS_1414|WR GPIO4"
	contains "$(hpdisp-setup desk 2>notes)" 'J1 pin 7 (GPIO4)'
	contains "$(<notes)" 'a Raspberry Pi with every pin free is assumed'
	refuses 'name its tree with --dtb' hpdisp-setup desk -o out.dtbo
}
in_folder 'a computer with no tree prints the sheet, and makes no overlay' no_tree
