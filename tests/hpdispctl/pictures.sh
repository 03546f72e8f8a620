# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Images, as a picture. Netpbm's programs write them, so that they are not of our own making.

# A flag in the first cell, and the top of a second cell that is cut short
DRAWING='#.... #.#
###.. ...
##### ...
###.. ...
#.... ...
#.... ...
#.... ..#'
DOTS='7f 0e 0e 04 04 01 00 41 00 00'

two_cells()
{
	display 0 hcms-2912 2 "${1-1}" glyphs
}

bitmap()
{
	echo P1 8 7
	tr '#.' 10 <<<"$DRAWING"
}

has_dots()
{
	same "$(od -An -v -tx1 "$D/dots" | xargs)" "$1"
}

# shows PIPELINE [OPTION...]: it is given the plain PBM.
shows()
{
	two_cells
	set -o pipefail
	bitmap | eval "$1" >image
	exits 0 picture image "${@:2}"
	has_dots "$DOTS"
	: >"$D/dots"
	exits 0 picture - "${@:2}" <image
	has_dots "$DOTS"
}
mocked 'a plain PBM' shows cat
mocked 'a plain PBM with comments and CRLF' shows "sed '1s/ / # 5 5\n/g; s/$/\r/'"
mocked 'a plain PBM in UTF-16' shows 'iconv -t UTF-16'
mocked 'a raw PBM' shows pamtopnm
mocked 'a raw PBM, inverted' shows pnminvert --invert
mocked 'an XBM has its left dot in bit 0' shows pbmtoxbm
mocked 'an XBM of X10' shows 'pbmtoxbm -x10'
mocked 'an XBM, inverted' shows 'pnminvert | pbmtoxbm' --invert
mocked 'a PNG of one bit' shows pnmtopng
mocked 'a PNG in colours' shows 'pgmtoppm red-yellow | pnmtopng -interlace'
mocked 'a PNG of sixteen bits' shows 'pgmtoppm gray30-gray70 | pamdepth 65535 | pnmtopng -force'
mocked 'a transparent pixel is not lit' shows \
	'pgmtoppm navy-black | pnmtopng -transparent =black'
mocked 'a white icon, inverted' shows 'pnminvert | pnmtopng -transparent =black' --invert
mocked 'a drawing' shows "sed '1s/.*/; a flag/' | tr 10 '#.'"
mocked 'a drawing, inverted' shows "sed 1d | tr 01 '#.'" --invert
mocked 'a drawing in blocks and spaces' shows "sed '1d; s/ //; s/1/█/g; s/0/ /g'"
mocked '--flip' shows 'pamflip -topbottom' --flip
mocked '--mirror, within the width of the picture' shows 'pamflip -leftright' --mirror
mocked '--crop shows the top left' shows 'pnmpad -white -right 2 | pnmpad -black -right 9 -bottom 9' \
	--crop
mocked '--crop comes before --flip' shows 'pamflip -topbottom | pnmpad -black -bottom 1' --crop --flip

# paint GROUND TOP BOTTOM: the bitmap as a PNG, with its dots in two colours
paint()
{
	local clear=()

	[ "$1" != clear ] || clear=(-transparent '=rgb:01/02/03')
	cat >plain
	pamcut -bottom 2 plain | pgmtoppm "$2-${1/clear/rgb:01/02/03}" >top
	pamcut -top 3 plain | pgmtoppm "$3-${1/clear/rgb:01/02/03}" >bottom
	pnmcat -topbottom top bottom | pnmtopng "${clear[@]}"
}

# loses_no_dot GROUND TOP BOTTOM: it is shown whole, at once or by the option that is named.
loses_no_dot()
{
	two_cells
	bitmap | paint "$@" >image
	if ! "$TOOL" picture image 2>err; then
		nothing_written
		contains "$(<err)" 'try with --invert'
		exits 0 picture image --invert
	fi
	has_dots "$DOTS"
}
for colours in black:{red:red,blue:blue,green:green,red:green,red:white,navy:yellow} \
	white:{yellow:yellow,red:yellow,black:cyan,red:pink} yellow:{black:black,red:blue} \
	clear:{navy:yellow,red:white,red:black,yellow:yellow}; do
	# shellcheck disable=SC2086
	mocked "no dot is lost in ground:top:bottom of $colours" loses_no_dot ${colours//:/ }
done

draws_rows()
{
	two_cells 2
	printf '%s\n\n%s\n' "$DRAWING" '..... ....#' | exits 0 picture -
	has_dots "$DOTS 00 00 00 00 00 00 00 00 00 01"
	exits 0 picture
	same "$(sed -n '1p; 8,9p' out)" $'#.... #.#..\n\n..... ....#'
	mv out drawing
	exits 0 picture drawing
	has_dots "$DOTS 00 00 00 00 00 00 00 00 00 01"
}
mocked 'a picture covers several rows, and is printed as a drawing that loads' draws_rows

# animates FILTER...
animates()
{
	two_cells
	{
		echo P1 1 1 1 | "$@"
		soon test -s "$D/dots"
		has_dots '01 00 00 00 00 00 00 00 00 00' >&2
		bitmap | "$@"
	} | exits 0 picture -
	has_dots "$DOTS"
}
mocked 'a raw frame is shown before the next comes' animates pamtopnm
mocked 'and so is a plain one' animates cat
mocked 'and a PNG' animates pnmtopng

# plays FORMAT COMMAND: red dots on white, in frames of 50 ms and one of 300
plays()
{
	local frame

	two_cells
	for frame in 'pamflip -leftright'{,} 'pamflip -topbottom'{,,,,,} cat{,}; do
		bitmap | $frame | pgmtoppm red-white
	done | ffmpeg -v error -r 20 -f ppm_pipe -i - -vf "select='not(between(n,3,7))'" \
		-fps_mode vfr -f "$1" moving.gif
	exits 6 picture moving.gif
	nothing_written

	mkdir bin
	ln -s "$TOOL" bin/hpdispctl
	PATH=$PWD/bin:$PATH bash -o pipefail -c "$(eval "$2")"
	has_dots "$DOTS"
	contains "$(od -An -v -tx1 -w11 "$D/dots.log" | uniq -c | awk '{ print $1, $2 }' | xargs)" \
		'2 41 6 7f '
}
for format in gif apng; do
	mocked "an animated $format is refused, and the manual's command plays it" plays $format \
		"grep '^ffmpeg ' '$HERE/../../docs/glyphs.md'"
done
mocked 'so does the command in the message' plays apng "sed 's/.*frames in: //; s/FILE/moving.gif/' err"

paces()
{
	local begun=${EPOCHREALTIME/./}

	two_cells
	{ bitmap; bitmap; bitmap; } | exits 0 picture - --delay 200
	same "$(tr -cd '|' <"$D/dots.log")" '|||'
	((${EPOCHREALTIME/./} - begun >= 400000))
}
mocked '--delay holds each frame' paces

# no_picture PIPELINE WORDS
no_picture()
{
	two_cells
	bitmap | eval "$1" >image
	exits 6 picture image
	says "$2"
	nothing_written
}
mocked 'a picture that is too wide' no_picture 'pnmpad -right 3' 'is 11 x 7 dots, and hpdisp0 has 10'
mocked 'a picture that is too high' no_picture 'pnmpad -top 1' '--crop shows its top left'
mocked 'a PBM that is cut off' no_picture 'pamtopnm | head -c -1' 'frame 1: the pixels are cut off'
mocked 'a PBM of no size' no_picture "sed '1s/8/0/'" 'not 0 x 7'
mocked 'a PBM of a vast size' no_picture "sed '1s/8/99999999999999999999/'" 'a width and a height'
mocked 'a PPM' no_picture 'pgmtoppm red' 'save it as PBM or PNG'
mocked 'a GIF' no_picture 'pamtogif -quiet' 'is a GIF image'
mocked 'a PNG that is cut off' no_picture 'pnmtopng | head -c 50' 'cut off or damaged'
mocked 'a white icon' no_picture 'pnminvert | pnmtopng -transparent =black' 'with --invert'
mocked 'black on a colour that is as dark' no_picture 'paint red black black' 'in black on white'
mocked 'two colours on a third' no_picture 'paint blue red white' 'cannot be told from its ground'
mocked 'grey on black' no_picture 'paint black gray30 gray30' 'ground; draw it in black on white'
mocked 'an XBM of another size' no_picture "pbmtoxbm | sed 's/height 7/height 6/'" 'expected 6 num'
mocked 'prose' no_picture "sed '1s/.*/Dear reader/'" 'line 1: "D" is no dot'
mocked 'an empty file' no_picture 'sed d' 'no picture'
mocked 'a display with no dots' rejects 5 'cannot draw single dots' -d 1 picture -
