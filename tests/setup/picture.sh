# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# The picture, against the circuit that --json prints

# Prints "REF NUMBER NET" for each leg that has a label, with - where none is numbered.
# A package has a line for each leg, and a symbol one line with both labels.
legs_in_picture()
{
	awk -F '</text>' '
		/>Inside / { exit }
		/^<g aria-label=/ { split($0, quoted, "\""); ref = quoted[2]; title = 1; next }
		ref != "" {
			number = "-"
			for (i = 1 + 2 * title; i < NF; i++) {
				word = $i
				sub(/.*>/, "", word)
				if ($i ~ /class="c">/)
					number = word
				else if ($i ~ /<rect.*class="b">/)
					print ref, number, word
			}
			title = 0
		}' "$1" | sort
}

# pictured WIRING [TREE]
pictured()
{
	local wanted

	write desk "$1"
	hpdisp-setup desk --dtb "$TREES/${2:-pi4}.dtb" --picture desk.svg --json >desk.json
	xmllint --noout desk.svg
	wanted=$(jq -r '.nets[] | .name as $net | .pins[] |
		"\(.ref) \(if .ref | test("^[RC]") then "-" else .number // "-" end) \($net)"' desk.json)
	contains "$wanted" DS1
	diff <(legs_in_picture desk.svg) <(sort <<<"$wanted")
}

every_leg_is_drawn_on_its_net()
{
	pictured "$BUS_211X|WR io.GPB5|RST !GPIO17|CE sr.0..9|$IO|chip sr 74hc595 count=2 data=GPIO4 clock=GPIO5 latch=GPIO6"
	pictured "$BUS_200X|COL0..COL4 GPIO22..GPIO26|VB GPIO27|columns 4|columns-on high|fitted column-driver"
	contains "$(<desk.svg)" 'label="A1.U1"'
	pictured "$BUS_078X|PLUS GPIO16|MINUS GPIO17|ONE GPIO18|ODP GPIO19"
	pictured 'part hcms-2921|spi 0.0|RS GPIO25'
	pictured 'part hpdl-2416|D0..D6 PC0..PC4 PG8..PG9|A0..A1 PA6..PA7|WR PD14' h3
}
in_folder 'the picture has every leg on its net, and no other' every_leg_is_drawn_on_its_net
