# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Fonts: Debian's own, made-up console fonts, and the files of the first release

X11_FONTS=/usr/share/fonts/X11/misc
CONSOLE_FONTS=/usr/share/consolefonts

opens_sample()
{
	local n

	full_display
	exits 0 load-glyphs "$HERE/samples/$1"
	for n in {0..15}; do
		holds "udc/$n" "$(printf '%02x %02x 0e 15 04 1f %02x' "$n" $((31 - n)) $((n * 2)))"
	done
}
mocked 'a glyph file of the first release loads whole' opens_sample first-release.glyphs
mocked 'a BDF dump of the first release loads whole' opens_sample first-release.bdf

# An F, a j that hangs below the baseline, and a W that is too wide
font()
{
	printf '%s\n' 'STARTFONT 2.1' 'FONTBOUNDINGBOX 6 10 0 -2' 'CHARS 3' \
		'STARTCHAR F' 'ENCODING 70' 'BBX 5 7 0 0' BITMAP F8 80 80 F0 80 80 80 ENDCHAR \
		'STARTCHAR j' 'ENCODING 309' 'BBX 2 3 1 -2' BITMAP 40 40 c0 ENDCHAR \
		'STARTCHAR W' 'ENCODING 87' 'BBX 6 1 0 0' BITMAP FC ENDCHAR ENDFONT
}

mocked 'a wide character' refuses_edit font '' 'line 24: U+0057 is larger than 5x7'
mocked 'a missing character' refuses_edit font '' 'no character U+0078' --chars Fx
mocked 'a bad bitmap row' refuses_edit font 9s/8/G/ 'line 9: expected row 2 of 7' --chars F
mocked 'a long bitmap' refuses_edit font 9p 'line 15: expected ENDCHAR' --chars F
mocked 'a bad box' refuses_edit font '6s/ 0$//' 'line 6: expected a width' --chars F
mocked 'a cut font' refuses_edit font 30d 'line 29: the font ends' --chars F
mocked 'a font in another code' refuses_edit font '2aCHARSET_REGISTRY "KOI8"' 'not a Unicode' --chars ĵ

loads_font()
{
	full_display
	font | exits 0 load-glyphs - --chars ĵF --first 14
	holds udc/14 '00 00 00 00 04 04 0c'
	holds udc/15 '1f 10 10 1e 10 10 10'
	font | exits 2 load-glyphs - --chars FF --first 15
	font | sed 24,29d | exits 0 load-glyphs -
	holds udc/0 '1f 10 10 1e 10 10 10'
}
mocked 'characters are taken from a BDF font' loads_font

# loose_font FILTER...: FreeType alone would refuse these, or put the F first.
loose_font()
{
	full_display
	font | sed '24,29d; s/ENCODING 70/ENCODING 900/' | "$@" >file
	exits 0 load-glyphs file
	holds udc/0 '1f 10 10 1e 10 10 10'
	holds udc/1 '00 00 00 00 04 04 0c'
}
mocked 'a BDF font loads in the order of the file' loose_font cat
mocked 'a BDF font in small letters' loose_font tr '[:upper:]' '[:lower:]'
mocked 'a BDF font in UTF-16' loose_font iconv -f UTF-8 -t UTF-16
mocked 'a BDF font with comments and indents' loose_font sed 's/^/COMMENT x\r  /'
mocked 'a BDF font with no codes' loose_font sed /ENCODING/d
mocked 'a packed BDF font' loose_font gzip

# takes FONT CHARS GLYPH...: and no further glyph
takes()
{
	full_display
	exits 0 load-glyphs "$1" --chars "$2"
	has_glyphs "${@:3}"
}
mocked 'a PCF font keeps its layout' takes $X11_FONTS/5x7.pcf.gz Fg \
	'1e 10 1c 10 10 10 00' '00 00 0e 12 0c 10 0e'
mocked 'a taller PCF font stands on its baseline' takes $X11_FONTS/6x10.pcf.gz F \
	'1f 10 10 1e 10 10 10'
mocked 'a PCF font in another code has ASCII' takes $X11_FONTS/5x7-KOI8-R.pcf.gz F \
	'1e 10 1c 10 10 10 00'
mocked 'and nothing else' rejects 6 'not a Unicode font' load-glyphs \
	$X11_FONTS/5x7-KOI8-R.pcf.gz --chars é
mocked 'a large font needs --chars' rejects 6 'choose some with --chars' load-glyphs \
	$X11_FONTS/5x7.pcf.gz
mocked 'a console font of version 2' takes $CONSOLE_FONTS/Uni2-Terminus12x6.psf.gz xх \
	'00 11 0a 04 04 0a 11' '00 11 0a 04 04 0a 11'
mocked 'a console font of version 1' takes $CONSOLE_FONTS/Lat15-VGA8.psf.gz . \
	'00 00 00 00 00 03 03'
mocked 'a console character that is too large' rejects 6 'U+0041 is larger' \
	load-glyphs $CONSOLE_FONTS/Lat15-VGA16.psf.gz --chars A

# spells CHARS AS: both take the same glyphs
spells()
{
	full_display
	exits 0 load-glyphs $X11_FONTS/5x7.pcf.gz --chars "$2"
	tail "$D"/udc/*.log >expected
	rm "$D"/udc/*.log
	exits 0 load-glyphs $X11_FONTS/5x7.pcf.gz --chars "$1"
	tail "$D"/udc/*.log | cmp - expected
}
mocked 'U+2192 is one character' spells U+2192 →
mocked 'codes may be listed, and mixed with characters' spells 'xu+2190, U+00B0 U+2192z' 'x←°→z'
mocked 'codes may be a range' spells U+2190-U+2193 ←↑→↓
mocked 'a code that is too high' rejects 2 U+10FFFF load-glyphs $X11_FONTS/5x7.pcf.gz \
	--chars U+FFFFFFFFFFFFFFFFFF

# Two glyphs of 5x7, the first of them for both a and b
small_psf()
{
	printf '\x72\xb5\x4a\x86'
	printf '%b\0\0\0' '\0' '\x20' '\1' '\2' '\7' '\7' '\5'
	printf '\xf8\x80\x80\xf0\x80\x80\x80\0\0\0\0\0\0\x08ab\xfecd\xffc\xff'
}

loads_small_psf()
{
	full_display
	small_psf | exits 0 load-glyphs - --first 14
	holds udc/14 '1f 10 10 1e 10 10 10'
	holds udc/15 '00 00 00 00 00 00 01'
	small_psf | exits 0 load-glyphs - --chars cb
	holds udc/0 '00 00 00 00 00 00 01'
	holds udc/1 '1f 10 10 1e 10 10 10'
}
mocked 'a small console font loads whole' loads_small_psf

cut_fonts()
{
	local size

	full_display
	for size in 4 31 40 46 53; do
		small_psf | head -c $size | exits 6 load-glyphs -
		says 'cut off'
	done
	head -c 2000 $X11_FONTS/5x7.pcf.gz | exits 6 load-glyphs - --chars a
	says 'cut off'
	zcat $X11_FONTS/5x7.pcf.gz | head -c 2000 | exits 6 load-glyphs - --chars a
	says 'nor a whole font'
	nothing_written
}
mocked 'a font that is cut off changes nothing' cut_fonts

picks_characters()
{
	full_display
	font | exits 0 load-glyphs - --pick U+0135,0
	has_glyphs '00 00 00 00 04 04 0c' '1f 10 10 1e 10 10 10'
	font | exits 0 load-glyphs - --preview
	says '2  U+0057, line 24: is larger than 5x7'
}
mocked "a font's characters are previewed and picked" picks_characters
