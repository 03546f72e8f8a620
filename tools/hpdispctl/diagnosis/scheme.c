// SPDX-License-Identifier: GPL-2.0
/*
 * The ways in which parts are wired. One is chosen from what the driver says of the
 * part and from the lines in its node, never from its name.
 */
#include <arpa/inet.h>
#include <string.h>

#include "scheme.h"

#define DATA_PINS	{ "D0", "D1", "D2", "D3", "D4", "D5", "D6", "D7" }
#define DATA_BUS(width)	{ "data lines", width, DATA_PINS, { "low", "high" } }
#define DIGIT_PINS	{ "input 1", "input 2", "input 4", "input 8" }
#define COLUMN_PINS	{ "column 1", "column 2", "column 3", "column 4", "column 5" }
#define CHAIN		"place in the DIN to DOUT chain"
#define LONGEST_ENTRY	16	/* bytes, in a list of lines */

static const struct scheme ascii = { .data = DATA_BUS(8), .looks = &ascii_looks };
static const struct scheme segments = { .data = DATA_BUS(7), .looks = &segment_looks };
static const struct scheme katakana = { .data = DATA_BUS(8), .looks = &katakana_looks };

static const struct scheme multiplexed = {
	.data = { "columns", 5, COLUMN_PINS,
		  { "off", "on, which can burn the part: switch off now" } },
	.select = CHAIN,
	.if_dark = "DIN, the clock, VB and the column drivers",
	.if_no_glyph = "the rows are out of step: check the clock's polarity, and which way is up",
};

static const struct scheme serial = {
	.select = CHAIN,
	.if_no_glyph = "the dots do not arrive: check DIN, the clock, CE, RS, RST, BL and SEL",
};

static const struct scheme digits = {
	.data = { "data lines", 4, DIGIT_PINS, { "low", "high" } },
	.looks = &decimal_looks,
	.select = "latch line",
	.if_dark = "the latch lines",
};

static int size_of(const struct display *disp, const char *property)
{
	char value[VALUE_SIZE];

	return node_read(disp, property, value, sizeof(value));
}

/* Entries of data-gpios are 8, 12 or 16 bytes, so eight alike are no multiple of 7. */
static bool has_seven_lines(const struct display *disp)
{
	int size = size_of(disp, "data-gpios");

	return !attr_exists(disp, "udc") && size > 0 && size % 7 == 0;
}

/* Parts with a character set of their own, and a byte of memory for each cell */
static void choose_parallel(const struct display *disp, struct scheme *scheme)
{
	const struct part *part = &disp->part;

	if (part->kind == KIND_SEGMENTS)
		*scheme = segments;
	else if (part->rom == ROM_ASCII)
		*scheme = ascii;
	else
		*scheme = katakana;
	if (part->module_chars != 8 || has_seven_lines(disp))
		scheme->data.width = 7;

	scheme->select = "CE line";
	if (part->module_chars == 8) {
		if (size_of(disp, "write-gpios") > LONGEST_ENTRY)
			scheme->select = "CE and WR";
		scheme->address_width = 3;
		scheme->if_dark = "CE, WR, RST, FL, A3, A4 and D7";
		scheme->if_misplaced = "check whether one is crossed with A3, A4 or FL";
		scheme->if_no_glyph = "user glyphs do not arrive: check D7, A3 and A4";
		if (node_has(disp, "flash-gpios"))
			scheme->if_no_flash = "flashing does not arrive: check FL, A3 and A4";
		return;
	}

	scheme->address_width = part->module_chars == 4 ? 2 : 0;
	scheme->counts_from_right = true;
	scheme->if_dark = "CE, WR, CU, CUE, CLR, BL, D5 and D6";
	scheme->if_misplaced = "check your answer and loose wires";
	if (part->kind == KIND_MATRIX && node_has(disp, "cursor-select-gpios"))
		scheme->if_no_flash = "flashing does not arrive: check CU and BL";
	/* A 1414, an SLx2016, or a 2416 whose CE is tied or comes from a decoder */
	if (!node_has(disp, "chip-enable-gpios")) {
		scheme->select = "WR line";
		scheme->if_dark = "WR, D5, D6, and any of CE, CU, CUE, CLR and BL that it has";
	}
}

static void add_decoder(const struct display *disp, struct scheme *scheme)
{
	uint32_t cells[MAX_CODES + 1];
	int size = node_read(disp, "avago,select-codes", (char *)cells, sizeof(cells));

	scheme->select = "decoder output";
	scheme->code_count = size < 0 ? 0 : size / (int)sizeof(*cells);
	for (int i = 0; i < scheme->code_count; i++)
		scheme->codes[i] = ntohl(cells[i]) % MAX_CODES;
}

static const char *name_go_betweens(const struct display *disp)
{
	bool has_decoder = node_has(disp, "select-gpios");

	if (!node_has(disp, "pwms"))
		return has_decoder ? "; also the decoder's supply and enables" : "";
	if (has_decoder)
		return "; also the decoder's supply and enables, and the PWM and its polarity";
	return "; also the PWM and its polarity";
}

/* Returns false if there are no patterns for the part. */
bool scheme_choose(const struct display *disp, struct scheme *scheme)
{
	const struct part *part = &disp->part;

	if (part->kind == KIND_UNKNOWN || part->module_chars < 1)
		return false;

	if (part_is_numeric(part))
		*scheme = digits;
	else if (part->kind == KIND_SEGMENTS || part->rom != ROM_NONE)
		choose_parallel(disp, scheme);
	else if (part->multiplexed)
		*scheme = multiplexed;
	else
		*scheme = serial;

	if (part->kind == KIND_HEXADECIMAL) {
		scheme->looks = &hex_looks;
		scheme->if_dark = "the latch and blanking lines";
	}
	if (node_has(disp, "select-gpios"))
		add_decoder(disp, scheme);
	scheme->also_if_dark = name_go_betweens(disp);
	return true;
}
