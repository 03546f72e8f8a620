// SPDX-License-Identifier: GPL-2.0

#include "eye.h"

#define CODES		128
#define SEGMENTS	16
#define GRID		8

static struct model_cell shapes[CODES];
static struct model_traits traits;
static int codes;

/* The ends of each of enum model_segment, in half cells */
static const char *const strokes[SEGMENTS] = {
	"0010", "1020", "2021", "2122", "0212", "1222", "0102", "0001",
	"0111", "1121", "1100", "1110", "1120", "1122", "1112", "1102",
};

/* A shape, and a character that is printed like it */
static const char *const segments_in_print[] = { "(<", ")>", "@A", "1I", ":=", NULL };
static const char *const dots_in_print[] = { "0O", "O0", "1I", "I1", NULL };

void eye_open(const char *part)
{
	enum model_family family = model_part_family(part);
	const char *pins = PINS_2416, *write = "A=3 +500 CE0=0,WR=0 +500 CE0=1,WR=1";

	if (family == MODEL_211X) {
		pins = PINS_211X;
		write = "A=18 +500 CE0=0,WR=0 +500 CE0=1,WR=1";
	} else if (family == MODEL_1414) {
		pins = PINS_1414;
		write = "A=3 +500 WR0=0 +500 WR0=1";
	} else if (family == MODEL_078X) {
		pins = "D=0 LE0=1";
		write = "LE0=0 +500 LE0=1";
	}
	traits = model_part_traits(part);
	codes = family == MODEL_078X ? 16 : CODES;
	START(pins, .part = part, .modules = 2, .starts_blank = true);
	for (int code = 0; code < codes; code++) {
		play("+500 D=%x %s", code, write);
		shapes[code] = cell(0);
	}
	CHECK_STR(broken(), "");
}

int code_of(int ch)
{
	for (int code = 0; code < codes; code++) {
		if (shapes[code].ch == (unsigned int)ch)
			return code;
	}
	FAIL("no code shows %c", ch);
}

/* Draws the segments as large as they will go, along @axis. */
static void stretch(unsigned int segments, int axis, int places[SEGMENTS][GRID + 1])
{
	int low = '2', high = '0';

	for (int i = 0; i < 2 * SEGMENTS; i++) {
		int at = strokes[i / 2][i % 2 * 2 + axis];

		if (segments >> i / 2 & 1) {
			low = at < low ? at : low;
			high = at > high ? at : high;
		}
	}
	for (int i = 0; i < SEGMENTS; i++) {
		int from = strokes[i][axis] - low, to = strokes[i][2 + axis] - low;

		for (int step = 0; step <= GRID; step++)
			places[i][step] = (from * (GRID - step) + to * step) / (high - low ?: 1);
	}
}

static void outline(unsigned int segments, unsigned int rows[GRID + 1])
{
	int x[SEGMENTS][GRID + 1], y[SEGMENTS][GRID + 1];

	stretch(segments, 0, x);
	stretch(segments, 1, y);
	for (int i = 0; i < SEGMENTS; i++) {
		for (int step = 0; segments >> i & 1 && step <= GRID; step++)
			rows[y[i][step]] |= 1 << x[i][step];
	}
}

static bool differ_in_size_alone(unsigned int a, unsigned int b)
{
	unsigned int rows[2][GRID + 1] = { };

	outline(a, rows[0]);
	outline(b, rows[1]);
	return !memcmp(rows[0], rows[1], sizeof(*rows));
}

static bool is_numeral(unsigned int ch)
{
	return ch >= '0' && ch <= '9';
}

/* Anyone can tell light from dark, and numerals from each other. */
bool look_alike(int code, int other)
{
	const struct model_cell *a = &shapes[code], *b = &shapes[other];
	int dots = 0;

	if (a->ch == ' ' || b->ch == ' ' || (is_numeral(a->ch) && is_numeral(b->ch)))
		return a->ch == b->ch;
	if (traits.face == MODEL_SEGMENTS)
		return __builtin_popcount(a->segments ^ b->segments) <= 1 ||
		       differ_in_size_alone(a->segments, b->segments);
	for (int row = 0; row < 7; row++)
		dots += __builtin_popcount(a->dots[row] ^ b->dots[row]);
	return dots <= 2;
}

/* The check says which keys stand for a blank, for a lamp test and for any other shape. */
static char key_for(unsigned int ch)
{
	if (ch == ' ')
		return '_';
	if (ch == u'█')
		return '#';
	if (ch == u'ｰ')
		return '-';
	return ch && ch <= '~' ? ch : '?';
}

static void add_reading(char *readings, char key)
{
	if (!strchr(readings, key))
		readings[strlen(readings)] = key;
}

void read_shape(int code, char readings[MAX_READINGS])
{
	const char *const *pair = traits.face == MODEL_SEGMENTS ? segments_in_print : dots_in_print;

	memset(readings, 0, MAX_READINGS);
	/* With D7 high, a 211x shows a user's glyph. */
	add_reading(readings, code < codes ? key_for(shapes[code].ch) : '?');
	if (code >= codes)
		return;

	/* A character that is on the keyboard is not taken for one that is not. */
	for (int other = 0; other < codes; other++) {
		if (look_alike(code, other) && key_for(shapes[other].ch) != '?')
			add_reading(readings, key_for(shapes[other].ch));
	}
	for (; *pair && traits.face != MODEL_DIGITS; pair++) {
		if (shapes[code].ch == (unsigned int)**pair)
			add_reading(readings, (*pair)[1]);
	}
}
