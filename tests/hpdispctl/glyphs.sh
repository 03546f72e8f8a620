# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Glyph files and BDF fonts

picture()
{
	printf '%s\n' 'hpdisp-glyphs 1' 'glyph 3 ; é' '#####' '#....' '#....' '####.' '#....' \
		'#....' '#....' 'glyph 15' ..... ..... ..... ..... ..... ...## ....#
}

# An F, a j that hangs below the baseline, and a W that is too wide
font()
{
	printf '%s\n' 'STARTFONT 2.1' 'FONTBOUNDINGBOX 6 10 0 -2' 'CHARS 3' \
		'STARTCHAR F' 'ENCODING 70' 'BBX 5 7 0 0' BITMAP F8 80 80 F0 80 80 80 ENDCHAR \
		'STARTCHAR j' 'ENCODING 309' 'BBX 2 3 1 -2' BITMAP 40 40 c0 ENDCHAR \
		'STARTCHAR W' 'ENCODING 87' 'BBX 6 1 0 0' BITMAP FC ENDCHAR ENDFONT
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

# refuses_edit SAMPLE SED-SCRIPT WORDS [ARGUMENT...]
refuses_edit()
{
	"$1" | sed "$2" >file
	rejects 6 "$3" load-glyphs file "${@:4}"
}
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
mocked 'a wide character' refuses_edit font '' 'line 24: the character is larger than 5x7'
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
