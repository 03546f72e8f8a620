# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Glyph files, dumps, and images as glyphs

picture()
{
	printf '%s\n' 'hpdisp-glyphs 1' 'glyph 3 ; é' '#####' '#....' '#....' '####.' '#....' \
		'#....' '#....' 'glyph 15' ..... ..... ..... ..... ..... ...## ....#
}

# loads FILTER...
loads()
{
	full_display
	picture | "$@" >file
	exits 0 load-glyphs file
	holds udc/3 '1f 10 10 1e 10 10 10'
	holds udc/15 '00 00 00 00 00 03 01'
	holds udc/0 '01 02 03 04 05 06 07'
}
mocked 'a glyph file loads' loads cat
mocked 'with no version line' loads sed 1d
mocked 'with a BOM and CRLF' loads sed '1s/^/\xef\xbb\xbf/; s/$/\r/'
mocked 'with CR' loads tr '\n' '\r'
mocked 'with no last line end' loads head -c -1
mocked 'in UTF-16' loads iconv -f UTF-8 -t UTF-16
mocked 'in Latin-1' loads iconv -f UTF-8 -t LATIN1
mocked 'with stray spaces' loads sed 's/[#.]/& /g; s/^/\t\xc2\xa0/; G'
mocked 'in other dots and capitals' loads tr '#.a-z' 'X_A-Z'
mocked 'with ellipses' loads sed 's/\.\.\./…/'

mocked 'a later version' refuses_edit picture '1s/1/2/' 'line 1: this hpdispctl reads version 1'
mocked 'a short row' refuses_edit picture '17s/.//; s/$/\r/' 'line 17: the row has 4 dots'
mocked 'a long row' refuses_edit picture '4s/^/#/' 'line 4: the row has 6 dots'
mocked 'a strange dot' refuses_edit picture '12s/./o/' 'line 12: "o...."'
mocked 'too few rows' refuses_edit picture 17d 'line 10: glyph 15 has 6 rows'
mocked 'too many rows' refuses_edit picture 9p 'line 10: glyph 3 has more than 7'
mocked 'glyph 16' refuses_edit picture s/15/16/ 'line 10: expected a glyph number'
mocked 'a glyph twice' refuses_edit picture s/15/3/ 'line 10: glyph 3 is defined twice'
mocked 'rows with no glyph' refuses_edit picture 2d 'line 2: expected a line such as'
mocked 'an empty file' refuses_edit picture d 'line 1: the file has no glyph'
mocked 'a binary file' refuses_edit picture '5s/^/\x00/' 'line 5: this is not text'
round_trips()
{
	local n

	loads cat
	cat "$D"/udc/{0..15} >before
	exits 0 dump-glyphs "$@"
	mv out dump
	for n in {0..15}; do
		put "udc/$n" '1f 1f 1f 1f 1f 1f 1f'
	done
	exits 0 load-glyphs dump
	cat "$D"/udc/{0..15} | cmp - before
}
mocked 'a dump loads back' round_trips
mocked 'a BDF dump loads back' round_trips --bdf

rolls_back()
{
	full_display
	put udc/15.errno 5
	picture | exits 1 load-glyphs -
	holds udc/3.log $'1f 10 10 1e 10 10 10\n|01 02 03 04 05 06 07\n|'
}
mocked 'a failed write takes back those before it' rolls_back

mocked 'a picture in blocks' gives "$(printf '%s\n' 'glyph 0' █████ █░░░█ █████ █···· █.... \
	■□□□□ ..... .....)" "$FLAG"
mocked 'a picture in blocks and spaces' gives "$(printf '%s\n' 'glyph 0' █████ '█   █' █████ █ █ █ \
	'' '' '' 'glyph 1' '' '    █' '    █ ; tip' ' █  █' █████ ' █')" "$FLAG" "$HOOK"
mocked 'pictures in 0 and 1 with no numbers' gives "$(printf '%s\n' 11111 10001 11111 10000 10000 \
	10000 00000 00000 '' 00000 00001 00001 '0 1 0 0 1' 11111 01000 00000)" "$FLAG" "$HOOK"

starts_at_first()
{
	full_display
	echo '{0,1,1,9,31,8,0}' | exits 0 load-glyphs - --first 15
	holds udc/15 "$HOOK"
	printf '%s\n' 11111 10001 11111 10000 10000 10000 00000 | exits 0 load-glyphs - --first 9
	holds udc/9 "$FLAG"
	picture | exits 2 load-glyphs - --first 1
	picture | exits 2 load-glyphs - --chars a
}
mocked '--first places what has no number' starts_at_first

mocked 'a lit cursor line in a picture' refuses_edit picture 9p 'cursor line, is not blank'
mocked 'a ninth row' refuses_edit picture '9s/$/\n.....\n...../' 'line 11: glyph 3 has more than 7'

crops_and_picks()
{
	full_display
	picture | sed 9p | exits 0 load-glyphs - --crop --pick 3
	holds udc/3 '1f 10 10 1e 10 10 10'
	picture | exits 0 load-glyphs - --pick 15 --first 1
	holds udc/1 '00 00 00 00 00 03 01'
	same "$(find . -name '*.log' | wc -l)" 2
}
mocked "a glyph file's own numbers are picked, and kept unless --first is given" crops_and_picks

# bitmap ROWS GLYPH...: a PBM with the glyphs side by side
bitmap()
{
	local x y glyph rows

	echo "P1 $((5 * ($# - 1))) $1"
	for ((y = 0; y < $1; y++)); do
		for glyph in "${@:2}"; do
			read -ra rows <<<"$glyph 00"
			for x in 4 3 2 1 0; do
				printf %d $((16#${rows[y]} >> x & 1))
			done
		done
		echo
	done
}

# image_gives ROWS PIPELINE [OPTION...]
image_gives()
{
	full_display
	bitmap "$1" "$FLAG" "$HOOK" | eval "$2" >image
	exits 0 load-glyphs image "${@:3}"
	has_glyphs "$FLAG" "$HOOK"
}
mocked 'glyphs from a PBM' image_gives 7 cat
mocked 'glyphs from an XBM are not mirrored' image_gives 7 pbmtoxbm
mocked 'glyphs of eight rows from a packed PNG' image_gives 8 'pnmtopng | gzip'
mocked 'glyphs from an inverted image' image_gives 7 pnminvert --invert
mocked 'glyphs from the frames of a PBM' image_gives 7 \
	'cat >both; pamcut -right 4 both; pamcut -left 5 both'
mocked 'and from a stream of PNGs' image_gives 7 \
	'cat >both; pamcut -right 4 both | pnmtopng; pamcut -left 5 both | pnmtopng'
mocked '--flip turns seven rows of eight' image_gives 7 'pamflip -topbottom | pnmpad -white -bottom 1' \
	--flip
mocked '--mirror turns each glyph in its place' image_gives 7 'pamflip -leftright' --mirror --pick 1,0

loads_frames()
{
	full_display
	{ bitmap 7 "$FLAG"; bitmap 7 "$HOOK"; } | pamtopnm |
		ffmpeg -v error -r 2 -f pbm_pipe -i - -f "$1" FILE
	exits 6 load-glyphs FILE
	nothing_written
	mkdir bin
	ln -s "$TOOL" bin/hpdispctl
	PATH=$PWD/bin:$PATH bash -o pipefail -c "$(sed 's/.*frames in: //' err)"
	has_glyphs "$FLAG" "$HOOK"
}
mocked 'an animation is refused, and the command that is named loads its frames' loads_frames apng

# spaced BEFORE GAP AFTER GLYPH...: a PBM with so many dark columns around the glyphs
spaced()
{
	local n

	for ((n = 4; n <= $#; n++)); do
		bitmap 7 "${!n}" | pnmpad -white -left $((n == 4 ? $1 : $2)) >part$n
	done
	pnmcat -leftright part? | pnmpad -white -right "$3"
}

# has_gaps BEFORE GAP AFTER GLYPH...
has_gaps()
{
	spaced "$@" >image
	rejects 6 "as in --gap $2" load-glyphs image
	exits 0 load-glyphs image --gap "$2"
	has_glyphs "${@:4}"
}
mocked 'a column after each glyph is not cut into them' has_gaps 0 1 1 "$FLAG" "$HOOK"{,,} "$FLAG"
mocked 'nor is one between them' has_gaps 0 1 0 "$FLAG"{,,} "$HOOK"{,,}
mocked 'nor a grid' has_gaps 1 1 1 "$FLAG"{,} "$HOOK"{,}
mocked 'nor cells of eight' has_gaps 3 3 0 "$FLAG"{,} "$HOOK"{,,}
mocked 'gaps in a width that suits no glyphs' has_gaps 0 2 0 "$FLAG" "$HOOK"
mocked '--gap drops no dot' is_refused "$(bitmap 7 "$FLAG"{,,,,,})" 'dark columns of --gap' --gap 1

BARS=()
for bar in 00 10 18 1c 1e 1f; do
	BARS+=("$bar $bar $bar $bar $bar $bar $bar")
done
mocked 'bars lie edge to edge' gives "$(bitmap 7 "${BARS[@]:1}")" "${BARS[@]:1}"
OPTIONS='--gap 0' mocked '--gap 0 says so where they might not' gives "$(bitmap 7 "${BARS[@]}")" \
	"${BARS[@]}"
mocked 'lines between glyphs' is_refused "$(bitmap 7 "$HOOK" | pnmpad -black -right 1 |
	pnmtile -plain 30 7)" 'may have lines between its glyphs'
mocked 'rows between glyphs' is_refused "$(bitmap 7 "$FLAG" | pnmpad -white -bottom 2 |
	pnmtile -plain 5 35)" 'may have rows between its glyphs'
mocked 'an enlarged glyph' is_refused "$(bitmap 7 "$FLAG" | pamenlarge -plain 2)" 'enlarged 2 times'
mocked 'an image that may have either height needs --rows' image_gives 8 \
	'pnmpad -white -bottom 48' --rows 8 --pick 0-1
mocked 'and is refused without' is_refused "$(bitmap 8 "$FLAG" | pnmpad -plain -bottom 48)" --rows
mocked 'a glyph with a margin' gives "$(bitmap 7 "$HOOK" | pnmpad -white -right 3 -bottom 2 |
	pbmtoxbm)" "$HOOK"
mocked 'an image that is no number of glyphs' is_refused "$(pbmmake -plain -black 8 8)" 'is 8 x 8'
mocked 'an XBM inside a program is not mirrored either' is_refused \
	"int x;\n$(bitmap 7 "$HOOK" | pbmtoxbm)" 'give it a file of its own'
