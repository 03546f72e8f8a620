# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The list of wires, the picture, --new, and the command line

# wires WIRING [TREE]: lists them for "lists", with single spaces.
wires()
{
	write desk "$1"
	hpdisp-setup desk --dtb "$TREES/${2:-pi4}.dtb" | tr -s ' ' >wires
}

lists()
{
	grep -qxF "$1" wires || fail "no line '$1' in: $(<wires)"
}

direct_wires()
{
	wires "${BUS_211X/GPIO9..GPIO13/GPIO9..11 high high}|CE GPIO5 !GPIO6|clock_hz 60000"
	lists 'header pin 38 (GPIO20) -> pin 19 (D0) of every module'
	lists 'header pin 29 (GPIO5) -> pin 17 (CE) of module 1'
	lists 'header pin 29 (GPIO5) -> pin 13 (WR) of module 1'
	lists 'header pin 31 (GPIO6) -> pin 17 (CE) of module 2, through: inverter'
	lists 'header pin 2 (5 V) -> pin 10 (A4) of every module'
	lists 'header pin 2 (5 V) -> pin 18 (RD) of every module'
	lists 'header pin 6 (ground) -> pin 11 (CLS) of every module'

	wires 'part hpdl-2416|D0..D6 PC0..PC4 PG8..PG9|A0..A1 PA6..PA7|WR PD14' h3
	lists 'PG9 -> pin 15 (D6)'
	lists 'ground -> pin 1 (CE1)'

	wires "$BUS_078X|DP GPIO7|dp_digit 1"
	lists 'header pin 26 (GPIO7) -> pin 4 (point) of module 2'
	lists 'header pin 2 (5 V) -> pin 4 (point) of module 3'
}
in_folder "the list goes from the header's pins to the display's" direct_wires

wires_of_chips()
{
	wires "$BUS_1414|WR sr.9|SELECT io.GPB1|codes 1 0|$IO address=0x24|chip sr 74hc595 count=2 spi=0.1"
	lists 'header pin 3 (GPIO2) -> SDA of io (MCP23017)'
	lists 'header pin 1 (3.3 V) -> A2 of io (MCP23017)'
	lists 'header pin 6 (ground) -> A0 of io (MCP23017)'
	lists 'header pin 19 (GPIO10) -> SER of sr (74HC595 no. 1)'
	lists 'header pin 26 (GPIO7) -> RCLK of sr (every 74HC595)'
	lists "QH' of sr (74HC595 no. 1) -> SER of sr (74HC595 no. 2)"
	lists 'GPB1 of io (MCP23017) -> input 0 of the decoder'
	lists 'QB of sr (74HC595 no. 2) -> active-low enable of the decoder'
	lists 'output 1 of the decoder -> pin 3 (WR) of module 1'

	wires 'part hcms-2912|spi 0.0|RS GPIO25|columns 16'
	lists 'header pin 19 (GPIO10) -> pin 14 (DIN) of module 2'
	lists 'header pin 24 (GPIO8) -> pin 18 (CE) of every module'
}
in_folder 'the list has the wires of chips, decoders and buses' wires_of_chips

new_files_match_the_manual()
{
	local pair

	for pair in hdsp-2112:hdsp211x hdsp-2531:hdsp253x hpdl-1414:hpdl1414 hdsp-2000lp:hdsp200x \
		    hdsp-0781:hdsp078x hdsp-0784:hdsp0784 hdsp-0783:hdsp0783 til311:til311 \
		    hcms-2912:hcms29xx hcms-2902:hcms290x hpdl-2416:hpdl2416 dl3416:dl3416 \
		    slo2016:slx2016; do
		hpdisp-setup --new "${pair%:*}" >desk
		hpdisp-setup desk --dtb "$TREES/pi4.dtb" --picture desk.svg
		cmp desk.svg "$TOP/docs/wiring-${pair#*:}.svg"
	done
}
in_folder "a new file's picture is the manual's" new_files_match_the_manual

# exits STATUS WORDS ARGUMENT...
exits()
{
	local status=0

	hpdisp-setup "${@:3}" >output 2>&1 || status=$?
	same $status "$1"
	contains "$(<output)" "$2"
}

command_line()
{
	local tree=(--dtb "$TREES/pi4.dtb")

	write desk "$BUS_1414|WR GPIO4"
	exits 0 Usage --help
	exits 0 '<svg' desk "${tree[@]}" --picture
	exits 2 'name a wiring file'
	exits 2 'one wiring file at a time' desk desk
	exits 2 'only one of' desk --install --remove
	exits 2 'with >' --new hpdl-1414 desk
	exits 2 'after --picture' desk -o desk.svg
	exits 1 'the nearest is til311' --new til331
	exits 1 'cannot read none' none
	exits 1 'would overwrite desk' desk "${tree[@]}" -o ./desk
	exits 1 'cannot write /dev/full' desk "${tree[@]}" -o /dev/full
	refuses 'cannot write' bash -c 'hpdisp-setup --new til311 >/dev/full'
	same "$(head -n 1 desk)" 'part hpdl-1414'
}
in_folder 'a wrong command is refused, and loses nothing' command_line

completes()
{
	COMP_WORDS=(hpdisp-setup "${@:2}")
	COMP_CWORD=$(($# - 1))
	_hpdisp_setup
	same "${COMPREPLY[*]}" "$1"
}

man_page_and_completion()
{
	local source=$TOP/tools/hpdisp-setup option options page

	# shellcheck source=tools/hpdisp-setup/hpdisp-setup.bash
	. "$source/hpdisp-setup.bash"
	page=$(MANWIDTH=200 man --warnings -l "$source/hpdisp-setup.1" 2>warnings)
	same "$(<warnings)" ''
	options=$(hpdisp-setup --help | grep -oE -- '--[a-z]+')
	for option in $options; do
		contains "$page" "$option"
		completes "$option" "$option"
	done
	touch 'my desk'
	completes 'my desk' my
	completes 'hpdl-1414 hpdl-2416' --new HPDL
	completes '' --new x
}
in_folder 'the man page and the completion have every option' man_page_and_completion

examples_of_the_manual()
{
	local file

	awk '/^```text$/ { file = ++n ".wiring"; next } /^```/ { file = "" } file { print >file }' \
		"$TOP/docs/wiring-files.md"
	for file in *.wiring; do
		hpdisp-setup "$file" --dtb "$TREES/pi4.dtb"
	done
}
in_folder "the manual's wiring files are accepted" examples_of_the_manual
