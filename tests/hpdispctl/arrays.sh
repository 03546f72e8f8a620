# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Glyphs as other programs and people write them

FLAG='1f 11 1f 10 10 10 00'
HOOK='00 01 01 09 1f 08 00'

# gives CONTENTS GLYPH...: and no further glyph
gives()
{
	full_display
	printf '%s\n' "$1" >file
	exits 0 load-glyphs file
	has_glyphs "${@:2}"
}

mocked 'a whole Arduino sketch' gives '#include <LiquidCrystal.h>
LiquidCrystal lcd(12, 11, 10, 5, 4, 3, 2);  // it'\''s {wired
/* byte old[8] = {1, 2, 3, 4, 5, 6, 7, 0}; */
byte flag[8] = { B11111, B10001, B11111, // top
  B10000, B10000, B10000, B00000, B00000, };
const uint8_t hook[] PROGMEM = {0x00, 0X01, 0x1u, 0x09, 0x1F, (byte)0x08, 0x00};
void setup() { lcd.begin(16, 2); lcd.createChar(0, flag); lcd.write(byte(0)); }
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

# is_refused CONTENTS WORDS [ARGUMENT...]
is_refused()
{
	printf '%b\n' "$1" >file
	rejects 6 "$2" load-glyphs file "${@:3}"
}
mocked 'a lit cursor line in an array' is_refused '{1,2,3,4,5,6,7,\n31}' \
	"line 2: glyph 0 has more than 7 rows: the eighth, an LCD's cursor line, is not blank"
mocked 'a lit cursor line in a picture' refuses_edit picture 9p 'cursor line, is not blank'
mocked 'a ninth row' refuses_edit picture '9s/$/\n.....\n...../' 'line 11: glyph 3 has more than 7'
mocked 'a short list is not passed over' is_refused 'a = [1,2,3,4,5,6]\nb = [1,2,3,4,5,6,7]' \
	'line 1: the list has 6 numbers'
mocked 'a mistyped row is not passed over' is_refused '{B0111O,2,3,4,5,6,7,0}\n{1,2,3,4,5,6,7}' \
	'line 1: "B0111O" is not a row'
mocked 'a wide row in an array' is_refused '{1,2,\n0x20,4,5,6,7}' 'line 2: row 3 of glyph 0 is over'
mocked 'a negative row' is_refused '{1,2,-3,4,5,6,7}' '"-" is not a row'
mocked 'a row that may be octal' is_refused '{1,2,010,4,5,6,7}' '"010" is not a row'
mocked 'rows that may be hexadecimal' is_refused '04 04 15 04 04 04 04' 'with a comma'
mocked 'an array that is cut off' is_refused '\n{1,2,3,4,5,6,7' 'line 2: this { is never closed'
mocked 'a stray bracket' is_refused 'a = {1,2,3,4,5,6,7]' 'this ] closes nothing'
mocked 'endless brackets' is_refused "$(printf '[%.0s' {1..99})" 'nested too deeply'
mocked 'too many arrays' is_refused '{1,2,3,4,5,6,7}{1,2,3,4,5,6,7}' 'than the 1 that fit' --first 15
mocked 'a very long array' is_refused "{$(printf '2,%.0s' {1..800})}" 'than the 16 that fit'
mocked 'prose' is_refused 'Dear reader' 'the file has no glyph'
