# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The build sheet, as a builder reads it. tests/setup/circuit has the circuit behind it.

# sheet WIRING [TREE]: prints it for "says" and "lacks", which see neither lines nor runs of spaces.
sheet()
{
	write desk "$1"
	hpdisp-setup desk --dtb "$TREES/${2:-pi4}.dtb" >sheet
	SHEET=$(tr -s ' \n' ' ' <sheet)
}

says()
{
	local words

	for words; do
		[[ $SHEET == *"$words"* ]] || fail "no '$words' in: $(<sheet)"
	done
}

lacks()
{
	[[ $SHEET != *"$1"* ]] || fail "'$1' in: $(<sheet)"
}

direct_wires()
{
	sheet "${BUS_211X/GPIO9..GPIO13/GPIO9..11 high high}|CE GPIO5 !GPIO6|clock_hz 60000"
	says 'J1 pin 38 (GPIO20) -> DS1, DS2 pin 19 (D0)' \
		'J1 pin 29 (GPIO5) -> DS1 pin 17 (CE) -> DS1 pin 13 (WR)' \
		'J1 pin 31 (GPIO6) -> U1 pin 1 (1A)' 'U1 pin 2 (1Y) -> DS2 pin 17 (CE)' \
		'DS1, DS2 pin 10 (A4) -> DS1, DS2 pin 14 (VDD) -> DS1, DS2 pin 18 (RD)' \
		'oscillator of 60 kHz' 'TP1 -> DS1, DS2 pin 12 (CLK)' '11 CLS 0 V 0 V' \
		'DS1, DS2: 7, 8, 9 '

	sheet "$BUS_078X|DP GPIO7|dp_digit 1"
	says 'J1 pin 26 (GPIO7) -> DS2 pin 4 (point)' '-> DS1, DS3 pin 4 (point)'
}
in_folder "the wires go from the header's pins to the display's" direct_wires

another_board()
{
	sheet 'part hpdl-2416|D0..D6 PC0..PC4 PG8..PG9|A0..A1 PA6..PA7|WR PD14' h3
	says 'J1 (PG9) -> DS1 pin 15 (D6)' 'J1 (ground) -> DS1 pin 1 (CE1)' 'not a Raspberry Pi' \
		'10 kΩ J1 (PD14) to J1 (3.3 V); holds WR high'
}
in_folder 'another board is taken to be the worst, and the sheet says so' another_board

wires_of_chips()
{
	sheet "$BUS_1414|WR sr.9|SELECT io.GPB1|codes 1 0|$IO address=0x24|chip sr 74hc595 count=2 spi=0.1"
	says 'J1 pin 3 (GPIO2) -> U1 pin 13 (SDA)' 'U1 pin 9 (VDD) -> U2, U3 pin 16 (VCC) -> U1 pin 17 (A2)' \
		'J1 pin 19 (GPIO10) -> U2 pin 14 (SER)' 'J1 pin 26 (GPIO7) -> U2, U3 pin 12 (RCLK)' \
		"U2 pin 9 (QH') -> U3 pin 14 (SER)" 'U1 pin 2 (GPB1) -> U4 pin 1 (A)' \
		'U3 pin 1 (QB) -> U4 pin 4 (G2A)' 'U4 pin 14 (Y1) -> DS1 pin 3 (WR)'

	sheet 'part hcms-2912|spi 0.0|RS GPIO25|columns 16'
	says 'J1 pin 19 (GPIO10) -> DS2 pin 14 (DIN)' 'DS2 pin 26 (DOUT) -> DS1 pin 14 (DIN)' \
		'J1 pin 24 (GPIO8) -> DS1, DS2 pin 18 (CE)' 'SPI0 takes'
}
in_folder 'the wires of chips, decoders and buses' wires_of_chips

shopping()
{
	sheet "$BUS_211X|CE GPIO5..GPIO8|WR GPIO4|RST GPIO17"
	says '1 regulated supply of 5 V, 4 A or more' '4 HDSP-2112: DS1 to DS4' \
		'4 100 nF capacitor' '4 100 µF electrolytic' '8 socket strip of 14 pins' \
		'1.72 A, in peaks of 3.2 A' '+ at DS4 pin 14 (VDD), - at DS4 pin 15 (GND)'
	lacks 'J1 pin 2 (5 V)'
}
in_folder 'what to buy has values and counts' shopping

measurements()
{
	local own="$BUS_200X|COL0..COL4 GPIO22..GPIO26|VB GPIO27"

	sheet "$own|columns-on high"
	says 'supply of 3.3 V, 1 A' 'at Q1 pin 2 (S), must read 3.15 to 3.45 V' \
		'1 column 1 under 0.1 V 0.1 to 0.7 V' '8 VB under 0.8 V' 'Pins 1 to 5 must each read under 0.1 V' \
		'From DS1 pin 8 (VB) to PS1 (-) there must be 1 kΩ'
	sheet "$own|columns-on low"
	says 'Pin 8 (VB) must read under 0.8 V'
	sheet "$own|columns-on high|fitted column-driver"
	says 'one short flash' '5 AO3401A' 'A1.U3, A1.U4 pin 12 (GND)'

	sheet "$BUS_2416|WR GPIO4|CUE GPIO16|VDD GPIO17"
	says '4 CUE under 0.8 V under 0.8 V' '6 WR under 0.8 V 2 to 5.25 V' '9 VDD under 0.3 V 4.75 to 5.25 V'
	sheet 'part hdsp-0883|ONE GPIO18'
	says 'DS1 pin 2 (one) to Q1 pin 3 (C) there must be 68 Ω' \
		'DS1 pin 3 (one) to Q1 pin 3 (C) there must be 470 Ω' '2 one under 0.5 V'
}
in_folder 'the measurements catch what burns a part' measurements

first_power()
{
	sheet "$BUS_211X|CE GPIO5"
	says 'its odd pins are in one row' '3V3 at J1 pin 1 (3.3 V), 5V at J1 pin 2 (5 V)' \
		'Each GPIO that has a wire must read over 100 Ω' \
		'Take up to 0.1 V as 0 V' '"sudo hpdispctl text ABCDEFGH"'
	lacks 'board on last'
	sheet "$BUS_200X|COL0..COL4 GPIO22..GPIO26|columns-on high|brightness 1"
	says 'Take both wires off PS1' 'no minus sign' 'board on last' \
		'"sudo hpdispctl brightness 100%" and "sudo hpdispctl text 8888"'
	sheet 'part hdsp-0883|ONE GPIO18'
	says '"sudo hpdispctl text 1"'
}
in_folder 'faults are sought before the first power, and a sound build passes' first_power

marks()
{
	sheet "$BUS_211X|CE GPIO5"
	says '24 23 . . 20 19' '\ | \---' 'corner of the body at pin 1 is cut off'
	sheet "$BUS_1414|WR GPIO4"
	says '| >===' 'bevelled'
	sheet "$BUS_200X|COL0..COL4 GPIO22..GPIO26|columns-on high"
	says '12 11 10 9 8 7 +--' '+-/_\-' 'triangle'
	sheet "$BUS_2416|WR GPIO4"
	says 'We have not seen how this package marks pin 1'
}
in_folder 'pin 1 is drawn, or said to be unknown' marks

# unsafe WIRING LINE WORDS: it gets no view, and its overlay with a warning.
unsafe()
{
	local tree=(--dtb "$TREES/vendor-pi5.dtb") view status

	for view in '' --json --picture; do
		write desk "$1"
		status=0
		hpdisp-setup desk "${tree[@]}" $view >output 2>messages || status=$?
		same "$status $(<output)" '1 '
		[[ $(tail -n 1 messages) == "desk:$2: "*"$3"*'; '* ]] || fail "$(<messages)"
	done
	merge vendor-pi5 "$1"
	[[ $(tail -n 1 notes) == "desk:$2: warning: "*"$3"* ]] || fail "$(<notes)"

	refuses 'only its overlay' hpdisp-setup desk "${tree[@]}" -o both.dtbo --picture both.svg
	cmp out.dtbo both.dtbo
	[ ! -e both.svg ]
}

hazards()
{
	local low="$BUS_200X|COL0..COL4 GPIO22..GPIO26|columns-on low"

	unsafe "$low|VB !GPIO27" 6 'behind an inverter'
	unsafe "$low|VB sr.0|chip sr 74hc595 data=GPIO17 clock=GPIO18 latch=GPIO19" 6 'can be random'
	unsafe "$BUS_200X|COL0..COL4 GPIO2..GPIO6|columns-on high" 4 '1.8 kΩ from GPIO2'
	unsafe "$BUS_2416|WR GPIO8|CUE !GPIO16" 5 'CUE can be high'
	unsafe "$BUS_2416|WR GPIO8|CUE GPIO3" 5 '1.8 kΩ from GPIO3'
}
in_folder 'an unsafe wiring gets no sheet, and keeps its overlay' hazards

decoder_line()
{
	local four="$BUS_1414|WR GPIO4|SELECT GPIO16..GPIO19"

	merge pi4 "$BUS_1414|WR GPIO4|SELECT GPIO16|codes 0 1"
	mv out.dtbo plain.dtbo
	merge pi4 "$BUS_1414|WR GPIO4|SELECT GPIO16|codes 0 1|decoder 74HC42"
	cmp out.dtbo plain.dtbo
	refused "$four|codes 0 1|decoder 74hc42" 7 'four inputs'
	refused "$BUS_2416|WR GPIO4|SELECT GPIO16..GPIO19|codes 0 10|decoder 74hc42" 7 'codes 0 to 9'
	refused "$four|codes 0 1|decoder 74hc154" 7 'no decoder "74hc154"'
	refused "$four|codes 0 1|decoder 74hc138|decoder 74hc138" 8 'already on line 7'
	refused "$BUS_1414|WR GPIO4|decoder 74hc138" 5 'give its inputs as SELECT'
}
in_folder 'the decoder line must fit, and leaves the overlay alone' decoder_line

json()
{
	write desk "$BUS_1414|WR io.GPB2|$IO address=0x21|label a \"b\\ ö"
	hpdisp-setup desk --dtb "$TREES/pi4.dtb" --json >circuit
	same "$(jq -r '."hpdisp-circuit", .title' circuit)" $'1\na "b\\ ö: 1 x HPDL-1414'
	same "$(jq -c '[.parts[] | [.ref, .kind, .ohms // .farads // .bus.address]]' circuit)" \
		'[["J1","header",null],["U1","mcp23017",33],["DS1","hpdl-1414",null],["R1","resistor",10000],["C1","capacitor",1e-07],["C2","capacitor",1e-07]]'
	same "$(jq -c '.nets[] | select(.name == "D0") | [.pins[] | [.ref, .number, .name]]' circuit)" \
		'[["J1",38,"GPIO20"],["DS1",8,"D0"]]'

	write desk "$BUS_200X|COL0..COL4 GPIO22..GPIO26|columns-on high|fitted column-driver"
	hpdisp-setup desk --dtb "$TREES/pi4.dtb" --json >circuit
	same "$(jq -c '.nets[] | select(.name == "VCOL") | .pins[0]' circuit)" \
		'{"ref":"PS1","number":null,"name":"+"}'
	same "$(jq -c '.parts[] | select(.inside) | .paths[4]' circuit)" \
		'{"from":"IN5","to":"OUT5","inverts":false}'
}
in_folder 'the JSON has the parts and the nets' json

# lines_of NODE PROPERTY: as a wiring file has them. The expander is the only other controller.
lines_of()
{
	local cells i header

	header=$(fdtget merged.dtb "$(fdtget merged.dtb /__symbols__ gpio)" phandle)
	read -r -a cells <<<"$(fdtget merged.dtb "$1" "$2")"
	for ((i = 0; i < ${#cells[@]}; i += 3)); do
		[ "${cells[i]}" = "$header" ] && printf ' GPIO' || printf ' io.'
		printf %s "${cells[i + 1]}"
	done
}

# wiring_of OVERLAY: prints the file that has that overlay's default wires.
wiring_of()
{
	local -A signals=([data]=D0.. [address]=A0.. [column]=COL0.. [clock]=CLK [chip-enable]=CE
		[write]=WR [latch]=LE [flash]=FL [reset]=RST [blank]=BL [register-select]=RS
		[cursor-select]=CU)
	local node property pins signal

	fdtoverlay -i "$TREES/vendor-pi4.dtb" -o merged.dtb "$BUILT/../overlays/$1.dtbo"
	node=$(path_of "$(dtc -q merged.dtb | awk '/\{$/ { name = $1 }
		/compatible = "(avago|infineon),/ { print name; exit }')" | head -n 1)
	echo "part $(fdtget merged.dtb "$node" compatible)"
	[[ $1 != *-spi ]] || echo 'spi 0.0'
	[[ $1 != *-mcp23017 ]] || echo "$IO"
	[[ $1 != hdsp200x* ]] || { echo 'columns-on high' && signals[blank]=VB; }
	[[ $1 != hdsp200x* && $1 != hcms* ]] || signals[data]=DIN

	for property in $(fdtget -p merged.dtb "$node" | grep -- '-gpios$'); do
		pins=$(lines_of "$node" "$property")
		signal=${signals[${property%-gpios}]}
		[[ $signal != *.. ]] || signal+=$(($(wc -w <<<"$pins") - 1))
		echo "$signal$pins"
	done
}

overlay_defaults()
{
	local source name

	for source in "$TOP"/boards/*.dtso; do
		name=$(basename "$source" .dtso)
		wiring_of "$name" >desk
		hpdisp-setup desk --dtb "$TREES/vendor-pi4.dtb" >sheet || fail "$(<desk)"
		contains "$(<sheet)" '4. Put the display in'
	done
}
in_folder "each overlay's default wiring passes the rules" overlay_defaults
