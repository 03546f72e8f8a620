# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Glyphs in programs: what is read, what is let be, and what is in doubt

mocked 'a whole Arduino sketch' gives '#include <LiquidCrystal.h>
LiquidCrystal lcd(12, 11, 10, 5, 4, 3, 2);  // it'\''s {wired
/* byte old[8] = {1, 2, 3, 4, 5, 6, 7, 0}; */
byte flag[8] = { B11111, B10001, B11111, // top
  B10000, B10000, B10000, B00000, B00000, };
const uint8_t hook[] PROGMEM = {0x00, 0X01, 0x1u, 0x09, 0x1F, (byte)0x08, 0x00};
void setup() { lcd.begin(16, 2); lcd.createChar(0, flag); lcd.createChar(1, hook); }
void loop() { for (int i = 0; i < 8; i++) { lcd.print("{1}"); } }' "$FLAG" "$HOOK"
mocked 'Python lists and tuples' gives '#####
"""Icons (for the
panel"""
glyph = bytearray([0b11111, 0b1_0001, 0b11111, 0b10000, 0b10000, 0b10000, 0, 0])  # a flag
lcd.create_char(1, (0, 1, 1, 9, 31, 8, 0))' "$FLAG" "$HOOK"
mocked 'Python bytes, and rows as strings' gives 'icons = {0: b"\x1f\x11\x1f\x10\x10\x10\x00\x00",
 "hook": [".....", "....#", "00001", "01001", "#####", ".#...", "....."]}' "$FLAG" "$HOOK"
mocked 'bytes as Python prints them' gives 'i2c.write(b"\x01"); g = b"\n\x01\r\t\x1f\x08\x00"' \
	'0a 01 0d 09 1f 08 00'
mocked 'an array of arrays' gives 'char g[2][8] = {{31,17,31,16,16,16,0,0}, {0,1,1,9,31,8,0,0}};' \
	"$FLAG" "$HOOK"
mocked 'one flat array' gives '{31,17,31,16,16,16,0, 0,1,1,9,31,8,0}' "$FLAG" "$HOOK"
mocked 'an array of dots' gives '[[0,0,0,0,0], [0,0,0,0,1], [0,0,0,0,1], [0,1,0,0,1],
 [1,1,1,1,1], [0,1,0,0,0], [0,0,0,0,0]]' "$HOOK"
mocked 'numbers with no brackets' gives '0x00, 0x01, 0x01, 0x09, 0x1f, 0x08, 0x00, 0x00' "$HOOK"
mocked 'binary with no prefix' gives '{00000, 00001, 00001, 01001, 11111, 01000, 00000}' "$HOOK"

F=31,17,31,16,16,16,0,0 H=0,1,1,9,31,8,0,0

mocked 'C fills a short array with zeros' gives 'byte flag[8] = {31,17,31,16,16,16};
byte more[][8] = {{0,1,1,9,31,8}};' "$FLAG" "$HOOK"
mocked 'Go, Rust, Lua and Java' gives "flag := [8]byte{$F}
static HOOK: &'static [u8] = &[$H];
-- old = {$H}
byte[] again = new byte[] {$F};" "$FLAG" "$HOOK" "$FLAG"
mocked 'YAML' gives "$(printf '%s\n' '- position: 2' '  data:'; printf '   - %s\n' ${H//,/ })" "$HOOK"
mocked 'rows as strings with spaces' gives \
	'["     ", "    #", "    #", " #  #", "#####", " #   ", "     "]' "$HOOK"
mocked 'a branch that is never compiled' gives "#if 0 // old
#ifdef A
{$H}
#endif
{$H}
#else
{$F}
#endif
#if 1
{$H}
#else
{$F}
#endif" "$FLAG" "$HOOK"
mocked 'a spinner is no pin' gives 'spinner = [17,14,13,18,31,5,0]' '11 0e 0d 12 1f 05 00'
mocked 'a guard is no branch' gives "#ifndef G_H
#define G_H
{$F}{$H}
#endif" "$FLAG" "$HOOK"
mocked 'seven glyphs of eight rows' gives "{$F,$F,$F,$F,$F,$F,$H}" "$FLAG"{,,,,,} "$HOOK"

for code in 'move(width // 2, 0)' 'a]) }' 'x = {1, 2' "$(printf '[%.0s' {1..99})" 'ls /dev/*' \
	'home = []byte{0}' 'int notes[] = {262, 294, 330, 349, 392, 440, 494};' \
	'int days[] = {31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};' \
	'byte address[8] = {0x28, 0xff, 0x4b, 0x96, 0x74, 0x16, 0x04, 0x6f};' \
	'LiquidCrystal_I2C lcd(0x27, 2, 1, 0, 4, 5, 6, 7, 3, POSITIVE);' 'byte buffer[8] = {};' \
	'for pin in [2, 3, 4, 5, 6, 7, 8]:' 'int pins[] = {12, 11, 5, 4, 3, 2};' \
	'int tune[] = {NOTE_C4, NOTE_G3, NOTE_G3, NOTE_A3, NOTE_G3, 0, NOTE_B3, NOTE_C4};' \
	'send(b"\x1b[2J")' 'model = {"632", 2, 16, 0, 0, 1, 1};'; do
	mocked "${code:0:40} is let be" gives "flag = [$F]"$'\n'"$code"$'\n'"hook = [$H]" \
		"$FLAG" "$HOOK"
done

for call in 'lcd.createChar(3, flag);' 'lcd.custom_char(n, bytes(flag))' 'lcdCharDef(fd, 0, flag)'; do
	mocked "only what $call names" gives "int order[7] = {3,4,5,6,7,8,9}; byte other[] = {$H};
byte flag[8] PROGMEM = {$F}; byte bad[] = {1,1,1,1,1,1};
$call" "$FLAG"
done
mocked 'a call names a table' gives "b1: list[int] = [$H]
icons = {'a': [$F], 'b': [$F]}
unused = [$F]
create_char(0, b1); create_char(i, icons[key])" "$HOOK" "$FLAG" "$FLAG"
mocked 'a call that is given a pointer may mean any array' gives "byte a[] = {$F}, b[] = {$H};
byte *rest[] = {b}; createChar(0, a); createChar(i, rest[i]);" "$FLAG" "$HOOK"
mocked 'so may one that is given a frame of an animation' gives "byte a[] = {$F}, b[] = {$H};
byte *frames[] = {a, b, a, b, a, b, a, b}; createChar(0, frames[i]);" "$FLAG" "$HOOK"
mocked 'a call within a call' gives "a = [$F]
unused = [$H]
load_chars(create_char(0, a))" "$FLAG"
mocked 'a keyword names no list' gives "a = [$F]
create_char(0, pattern=[$H])" "$FLAG" "$HOOK"
mocked 'a call settles a doubt' gives "byte blank[8] = {0};
#define HOOK {$H}
createChar(0, blank); createChar(1, HOOK);" '00 00 00 00 00 00 00' "$HOOK"
mocked 'a call that names no glyph' is_refused "a = [$F]\nb = [1,2,3,4,5]\ncreateChar(0, b)" \
	'line 2: b has 5 numbers'

# doubts CODE WORDS: between two glyphs, it refuses the file, and --pick is the way on.
doubts()
{
	is_refused "flag = [$F]\n$1\nhook = [$H]" "$2"
	says '0  flag, line 1'
	says --pick
	exits 0 load-glyphs file --pick flag,hook
	has_glyphs "$FLAG" "$HOOK"
}
mocked 'pins, by their name' doubts 'dataPin = [17,27,22,5,6,13,19]' 'line 2: dataPin may be a list'
mocked 'pins, by their order' doubts 'int d[] = {2,3,4,5,6,7,9};' 'd may be a list of pins'
mocked 'eight pins' doubts 'row = [2,7,19,5,13,18,12,16]' 'row may be a list of pins'
mocked 'an array that is nearly empty' doubts 'byte b[8] = {0};' 'may be a buffer'
mocked 'a long array of zeros' doubts "b = [$(printf '0,%.0s' {1..16})]" 'may be a buffer'
mocked 'two branches' doubts "#ifdef A\na = {$F}\n#else\na = {$H}\n#endif" 'line 5: a is in an #else'
for code in "return [$F]" "x = byteArrayOf($F)" "x = $F" ".db $F" "#define X {$F}" "x = {$F" \
	'x = "\\x1f\\21\\x1f\\x10\\x10\\x10\\0\\0"' 'fromhex("1f 11 1f 10 10 10 00")'; do
	mocked "${code:0:20} is not skipped" doubts "$code" 'looks like a glyph'
done
mocked 'rows that are repeated' doubts 'x = [31] * 8' 'repeats its rows'
mocked 'rows that are repeated in Rust' doubts 'let x = [31; 8];' 'repeats its rows'
mocked 'rows that are set one by one' doubts "$(printf 'x[%d] = B01110; ' {0..7})" 'in no list'
mocked 'a short list' doubts 'a = [1,2,3,4,5,6]' 'line 2: a has 6 numbers'
mocked 'a mistyped row' doubts '{B0111O,2,3,4,5,6,7,0}' 'line 2: glyph 1 has "B0111O", which is not'
mocked 'a row that is worked out' doubts '{0,0,(1 << 2),4,4,4,0,0}' 'has "("'
mocked 'a wide row' doubts '{1,2,\n0x20,4,5,6,7}' 'line 3: glyph 1 is too wide in number 3'
mocked 'rows of eight dots' doubts '{0xff,0xff,0xff,0xff,0xff,0xff,0xff,0xff}' 'too wide in number 1'
mocked 'a negative row' doubts '{1,2,-3,4,5,6,7}' '"-", which is not a row'
mocked 'a row that may be octal' doubts '{1,2,010,4,5,6,7}' '"010", which is not a row'
mocked 'rows that are drawn in names' doubts '{r_X____,r_XXX__,r_XXXXX,r_XXX__,r_X____,0,0}' \
	'line 2: glyph 1 has "r_X____", which is not a row; rows must be numbers'
mocked 'rows that have other names' is_refused 'box = [\nALL, ENDS, ENDS, ENDS, ENDS, ENDS, ALL]' \
	'line 2: the list has names; rows must be numbers'
mocked 'such a glyph is not skipped if a call names it' is_refused \
	"box = [ALL, ENDS, ENDS, ENDS, ENDS, ENDS, ALL]\nb = [$F]\ncreateChar(0, box) createChar(1, b)" \
	'line 1: box has "ALL"'

# single_dots CONTENTS [OPTION...]: no option loads single dots as glyphs.
single_dots()
{
	is_refused "$1" 'may be single dots' "${@:2}"
	same "$(grep -c -e --pick err)" 0
	exits 6 load-glyphs file --pick 0 "${@:2}"
}
TOP=1,0,0,0,0,0,0 STEM=1,1,1,1,1,1,1
mocked 'a list of dots for each column' single_dots "t = [[$TOP],[$TOP],[$STEM],[$TOP],[$TOP]]
create_char(0, t)"
mocked 'a line of dots for each column' single_dots "{$TOP,\n$TOP,\n$STEM,\n$TOP,\n$TOP}"
mocked 'the dots of two glyphs in one list' single_dots "{$(printf "$TOP,%.0s" {1..10})}"
mocked 'rows of dots, with --columns' single_dots "[$(printf '[0,1,1,1,0],%.0s' {1..7})]" --columns
mocked 'glyphs of one column that calls name' gives "a = [$TOP]; b = [$STEM]; c = [$TOP]
create_char(0, a); create_char(1, b); create_char(2, c)" '01 00 00 00 00 00 00' \
	'01 01 01 01 01 01 01' '01 00 00 00 00 00 00'
mocked 'rows that may be hexadecimal' is_refused '04 04 15 04 04 04 04' 'with a comma'
mocked 'an array that is cut off' is_refused '\n{1,2,2,4,5,6,7' 'line 2: glyph 0 looks like a glyph'
mocked 'prose' is_refused 'Dear reader' 'the file has no glyph'

mocked 'a lit cursor line in an array' is_refused '{1,2,3,4,5,6,7,\n31}' \
	"line 2: glyph 0 has more than 7 rows: the eighth, an LCD's cursor line, is not blank; --crop"
OPTIONS=--crop mocked '--crop drops it' gives '{0,1,1,9,31,8,0,31}' "$HOOK"

SEVENS="{$(for _ in {1..8}; do echo 0,0,0,4,0,0,0,; done)}"
mocked 'a flat array that is laid out in sevens' is_refused "$SEVENS" '--rows 7'
mocked 'a flat array that has dots in each eighth row' is_refused "{$(printf '2,%.0s' {1..56})}" \
	'--rows 7' --crop
OPTIONS='--rows 7' mocked '--rows settles it' gives "$SEVENS" '00 00 00 04 00 00 00'{,,,,,,,}

COLUMNS_FONT='{0x3f, 0x05, 0x05, 0x05, 0x07, // \
0x10, 0x38, 0x10, 0x10, 0x1e}'
mocked 'columns are not taken for rows' is_refused "$COLUMNS_FONT" --columns
mocked 'nor are narrow ones' is_refused "{$(for _ in {1..8}; do echo 2,2,2,0,0,; done)}" --columns
OPTIONS=--columns mocked '--columns reads them' gives "$COLUMNS_FONT" "$FLAG" "$HOOK"
OPTIONS='--columns --crop' mocked 'columns with a spacer and an eighth dot' gives \
	'{{0xbf, 5, 5, 5, 7, 0}, {0x10, 0x38, 0x10, 0x10, 0x1e, 0}}' "$FLAG" "$HOOK"
BOTTOM_FIRST='{{0x7e, 0x50, 0x50, 0x50, 0x70}, {0x04, 0x0e, 0x04, 0x04, 0x3c}}'
TOP_IN_BIT_7='{{0xfc, 0xa0, 0xa0, 0xa0, 0xe0}, {0x08, 0x1c, 0x08, 0x08, 0x78}}'
mocked 'the hint names the other order of bits' is_refused "$BOTTOM_FIRST" 'with --flip if bit 0 is'
OPTIONS='--columns --flip' mocked '--flip reads that order' gives "$BOTTOM_FIRST" "$FLAG" "$HOOK"
mocked 'columns that start at bit 7' is_refused "$TOP_IN_BIT_7" 'top dot, use --flip' --columns
OPTIONS='--columns --flip' mocked '--flip reads those too' gives "$TOP_IN_BIT_7" "$FLAG" "$HOOK"
OPTIONS='--flip --mirror --crop' mocked '--crop comes before --flip and --mirror' gives \
	'{0,2,31,18,16,16,0,31}' "$HOOK"

wide_rows()
{
	is_refused "{$(for _ in {1..5}; do echo 0x3c,0x42,0x42,0x7e,0x42,0x42,0x42,0,; done)}" ''
	same "$(grep -c -e --columns err)" 0
}
mocked 'the rows of a wider font get no hint of columns' wide_rows
mocked 'a mistyped column' is_refused '{0x3f, 5, 5, O5, 7}\n{1,2,3,4,5}' '"O5"' --columns

TABLE="t[][8] = {$(for n in {0..19}; do echo "{$n,0,0,0,0,0,0,0},"; done)}; flag = {$F};"
mocked 'too many arrays' is_refused "$TABLE" 'there are 21 glyphs, more than the 16 that fit'
mocked 'too many from --first' is_refused "{$F}{$H}" 'than the 1 that fit' --first 15
mocked 'a very long array' is_refused "{$(printf '2,%.0s' {1..800})}" 'and 76 more'
OPTIONS='--pick flag,18-19,t[2],3' mocked '--pick takes names, numbers and ranges, in its order' \
	gives "$TABLE" "$FLAG" {12,13,02,03}' 00 00 00 00 00 00'
mocked 'a name that is not there' is_refused "$TABLE" 'nothing named "bell"' --pick bell
mocked 'a number that is not there' is_refused "$TABLE" 'no number 21' --pick 19-2147483647
mocked 'what cannot be read cannot be picked' is_refused 'a = [1,2,3,4,5,6]' '6 numbers' --pick a

bad_picks()
{
	local pick

	full_display
	for pick in '' 5-2 2- 1x t; do
		exits 2 load-glyphs - --pick "$pick" <<<"$TABLE"
	done
	nothing_written
}
mocked '--pick refuses bad ranges, and more than fit' bad_picks

previews()
{
	printf '%s\n' 'pins = [2,3,4,5,6,7,8]' "hook = [${H%0}31]" >file
	exits 0 load-glyphs --preview file
	says '0  pins, line 1: may be a list of pins'
	exits 0 load-glyphs --preview file --pick hook
	contains "$(xargs <out)" '1 hook, line 2 ..... ....# ....# .#..# ##### .#... ..... ##### The'
	says '--crop drops it'
	same "$(grep -c pins out)" 0
}
mocked '--preview draws them, with no display' previews

reports()
{
	full_display
	printf '%s\n' "flag = [$F]" "hook = [$H]" 'create_char(0, hook)' >file
	exits 0 load-glyphs file --first 4
	same "$(cat out err)" ''
	script -qec "'$TOOL' load-glyphs file --first 4" out
	says 'glyph 4, U+E004: hook, line 2'
	says 'left out, as no call names it: flag, line 1'
}
mocked 'on a terminal, a load says what went where' reports
