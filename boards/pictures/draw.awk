# SPDX-License-Identifier: GPL-2.0
# Draws the output of "wires" as SVG: the Pi's header on the left, and the display's
# pins on the right in the header's order, so that no two wires cross.

function text(x, y, style, words)
{
	printf "<text x=\"%d\" y=\"%d\" %s>%s</text>\n", x, y + 4, style, words
}

function box(x, y, width, height, fill, stroke)
{
	printf "<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" rx=\"4\" fill=\"%s\" stroke=\"%s\"/>\n",
		x, y, width, height, fill, stroke
}

function pin_x(pin)
{
	return pin % 2 ? 62 : 98
}

function pin_y(pin)
{
	return TOP + 20 + ROW * int((pin - 1) / 2)
}

function join(list, item)
{
	return list == "" ? item : list ", " item
}

function colour(pin)
{
	if (pin == 1)
		return "#e65100"
	if (pin == 2)
		return "#c62828"
	if (pin == 6)
		return "#212121"
	return pin % 2 ? "#00695c" : "#1565c0"
}

# The wire of a pin on the left passes below its neighbour.
function draw_wire(pin,		y)
{
	y = pin_y(pin) + (pin % 2 ? ROW / 2 : 0)
	printf "<path d=\"M%d %dL%d %dH%d\" fill=\"none\" stroke=\"%s\" stroke-width=\"2\"/>\n",
		pin_x(pin), pin_y(pin), pin_x(pin) + 16, y, DISPLAY, colour(pin)
	box(134, y - 8, 128, 16, "white", "none")
	text(198, y, CENTRED " fill=\"" colour(pin) "\"", "pin " pin ", " source[pin])
	if (part[pin] != "") {
		box(282, y - 8, 108, 16, "#fff3e0", "#e65100")
		text(336, y, CENTRED, part[pin])
	}
	printf "<circle cx=\"%d\" cy=\"%d\" r=\"4\" fill=\"%s\"/>\n", DISPLAY, y, colour(pin)
	text(DISPLAY + 12, y, "", target[pin])
}

function draw_pin(pin,		used)
{
	used = pin in source
	box(pin_x(pin) - 11, pin_y(pin) - 11, 22, 22, used ? colour(pin) : "white", "#757575")
	text(pin_x(pin), pin_y(pin), CENTRED " fill=\"" (used ? "white" : "#757575") "\"", pin)
}

BEGIN {
	FS = "|"
	TOP = 56
	ROW = 38
	DISPLAY = 410
	CENTRED = "text-anchor=\"middle\""
	supply[1] = "3.3 V"
	supply[2] = "5 V"
	supply[6] = "ground"
}

$1 == "title" { title = $2; next }
$1 == "note" { note = $2; next }
$3 == "" { unused = join(unused, $1); next }

{
	source[$3] = $4 == "" ? supply[$3] : "GPIO " $4
	target[$3] = join(target[$3], "pin " $1 " (" $2 ")")
	part[$3] = $5
}

END {
	height = 20 * ROW + 4
	printf "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"740\" height=\"%d\"", TOP + height + 76
	print " font-family=\"sans-serif\" font-size=\"12\">"
	print "<!-- Made by \"make pictures\" from the overlay. Do not edit. -->"
	box(0, 0, 740, TOP + height + 76, "white", "none")
	text(16, 20, "font-size=\"15\" font-weight=\"bold\"", "Raspberry Pi header")
	text(16, 40, "", "Seen from above, with pin 1 nearest the SD card")
	text(DISPLAY, 20, "font-size=\"15\" font-weight=\"bold\"", title)
	text(DISPLAY, 40, "", "Go by pin number: this is not the package's layout")
	box(42, TOP, 76, height, "#eeeeee", "#757575")
	box(DISPLAY, TOP, 314, height, "#fafafa", "#757575")
	for (pin = 1; pin <= 40; pin++)
		if (pin in source)
			draw_wire(pin)
	for (pin = 1; pin <= 40; pin++)
		draw_pin(pin)

	y = TOP + height
	text(16, y += 20, "", "Put 100 nF across the display's supply pins.")
	if (unused != "")
		text(16, y += 18, "", "Leave these pins of the display unconnected: " unused ".")
	if (note != "")
		text(16, y += 18, "", note)
	print "</svg>"
}
