// SPDX-License-Identifier: GPL-2.0
/*
 * Lines that move together share a request, and so a system call. No delays are
 * needed: a system call outlasts them all.
 */

#include "../harness/lines.h"
#include "baseline.h"

#define CONTROL_WORD	0x10
#define CHARACTER_RAM	0x18

struct baseline {
	struct board *b;
	struct line_request *bus;	/* data first, then address, point or clock */
	struct line_request *strobes;	/* or columns */
	int idle;			/* the strobes' level at rest */
	int shown[MAX_CELLS];
};

static bool is_strobe(const struct wire *wire)
{
	return strstr("chip-enable write latch column", wire->group);
}

static struct line_request *claim(struct board *b, bool strobes, int level)
{
	unsigned int lines[RIG_LINES];
	int levels[RIG_LINES], count = 0, chip = 0;

	for (const struct wire *w = b->wires; w < b->wires + b->wire_count; w++) {
		if (is_strobe(w) != strobes)
			continue;
		chip = w->chip;
		lines[count] = w->line;
		levels[count++] = level;
	}
	return lines_request(chip, lines, levels, count);
}

static void set(struct line_request *request, unsigned int bits)
{
	int levels[16];

	for (size_t i = 0; i < ARRAY_LENGTH(levels); i++)
		levels[i] = bits >> i & 1;
	lines_set(request, levels);
}

static void cycle(struct baseline *baseline, unsigned int bus, unsigned int strobes)
{
	set(baseline->bus, bus);
	set(baseline->strobes, ~strobes);
	set(baseline->strobes, ~0);
}

struct baseline *baseline_open(struct board *b)
{
	struct baseline *baseline = calloc(1, sizeof(*baseline));

	baseline->b = b;
	baseline->idle = !board_is(b, MODEL_200X);
	baseline->strobes = claim(b, true, baseline->idle);
	baseline->bus = claim(b, false, 0);
	CHECK(baseline->strobes && baseline->bus);
	memset(baseline->shown, -1, sizeof(baseline->shown));
	if (board_is(b, MODEL_211X))
		cycle(baseline, CONTROL_WORD << 8, ~0);
	return baseline;
}

static void write_cell(struct baseline *baseline, int cell, int code)
{
	unsigned int strobes;

	if (code == baseline->shown[cell])
		return;
	baseline->shown[cell] = code;

	if (board_is(baseline->b, MODEL_1414)) {
		code |= (3 - cell % 4) << 7;
		strobes = 1 << cell / 4;
	} else if (board_is(baseline->b, MODEL_211X)) {
		/* WR comes before the CEs. */
		code |= (CHARACTER_RAM | cell % 8) << 8;
		strobes = 1 | 2 << cell / 8;
	} else {
		strobes = 1 << cell;
	}
	cycle(baseline, code, strobes);
}

void baseline_show(struct baseline *baseline, const char *text)
{
	for (int cell = 0; *text; cell++) {
		int code = *text++;

		if (board_is(baseline->b, MODEL_078X)) {
			bool point = *text == '.';

			code = (code == '-' ? 13 : code & 15) | !point << 4;
			text += point;
		}
		write_cell(baseline, cell, code);
	}
}

pid_t baseline_refresh(struct baseline *baseline, const char *text)
{
	return multiplex(baseline->bus, baseline->strobes, text);
}
