// SPDX-License-Identifier: GPL-2.0
/*
 * Characters, cursors, and the HDLx-2416's attributes and control register. A
 * segment part is an HDLx whose extended functions are always disabled.
 */
#include <string.h>

#include "font.h"
#include "hpdl2416-memory.h"
#include "segments.h"

#define ATTRIBUTE_CURSOR	0x01
#define ATTRIBUTE_STAYS_LIT	0x02
#define ATTRIBUTES		0x03
#define CONTROL_BLANK		0x04
#define CONTROL_BRIGHTNESS	0x38
#define CONTROL_DISABLE		0x40
#define CONTROL			0x7c

/* Siemens gives this limit. HP's is on "continuous" use, which is taken to be the same. */
#define CURSOR_NS	(60 * NSEC_PER_SEC)

static const uint16_t *const rom[] = {
	u"ì↑→↓←¿àØøòùÑÇêÉé",
	u"èÆæÅåÄäÖöÜü℃℉ß£¥",
	u" !\"#$%&'()*+,-./",
	u"0123456789:;<=>?",
	u"@ABCDEFGHIJKLMNO",
	u"PQRSTUVWXYZ[\\]^_",
	u"`abcdefghijklmno",
	u"pqrstuvwxyz{¦}~▒",
};

static const int brightness[] = { 1000, 600, 400, 270, 170, 100, 70, 30 };

static const struct rule cursor_time = {
	"cursor-time", "more cursors than the part may keep lit were lit for over 60 s", 0, true
};

bool model_2416_has_control(const struct model *m)
{
	return m->part->kind == PART_HDLX || m->part->kind == PART_HDLU;
}

void model_2416_load_rom(struct model *m)
{
	if (model_2416_has_control(m))
		model_load_rom(m, rom);
	else if (m->traits.face == MODEL_DOTS)
		model_load_ascii_rom(m);
}

static bool is_extended(const struct model *m, const struct memory *memory)
{
	return model_2416_has_control(m) && !(memory->control & CONTROL_DISABLE);
}

/* The share of a cell's light that BL and the master blank let through */
static int unblanked_permille(const struct model *m, const struct memory *memory, int index)
{
	if (is_extended(m, memory) && memory->attributes[index] & ATTRIBUTE_STAYS_LIT)
		return 1000;
	if (is_extended(m, memory) && memory->control & CONTROL_BLANK)
		return 0;
	return model_unblanked_permille(m);
}

static int permille_of(const struct model *m, const struct memory *memory)
{
	int code = is_extended(m, memory) ? (memory->control & CONTROL_BRIGHTNESS) >> 3 : 0;

	return m->part->kind == PART_HDLU && !code ? 270 : brightness[code];
}

static void light_cursor(const struct model *m, struct model_cell *cell)
{
	cell->ch = u'█';
	cell->cursor = true;
	if (m->traits.face == MODEL_SEGMENTS) {
		cell->segments = SEG_DP | (SEG_DP - 1);
	} else {
		memset(cell->dots, 0x1f, sizeof(cell->dots));
		cell->permille /= 2;
	}
}

static void light(const struct model *m, const struct memory *memory, int index,
		  struct model_cell *cell)
{
	cell->permille = permille_of(m, memory) * unblanked_permille(m, memory, index) / 1000;
	if (m->high & BIT(PIN_CUE) && memory->attributes[index] & ATTRIBUTE_CURSOR) {
		light_cursor(m, cell);
	} else if (m->traits.face == MODEL_SEGMENTS) {
		model_light_segments(cell);
	} else {
		cell->ch = m->rom_chars[cell->code];
		memcpy(cell->dots, m->rom[cell->code], sizeof(cell->dots));
	}
}

/* How many may stay lit for good */
static int lasting_cursors(const struct model *m)
{
	static const int hottest_c[CELLS] = { 75, 68, 60, 55 };
	int count = 0;

	if (model_2416_has_control(m))
		return CELLS;
	if (m->part->kind != PART_HPDL)
		return CELLS - 1;
	while (count < CELLS && m->config.ambient_c <= hottest_c[count])
		count++;
	return count;
}

static void judge_cursors(struct model *m, struct memory *memory, int module)
{
	model_peak(&m->stats.peak_cursors, memory->cursors);
	if (memory->cursors <= lasting_cursors(m)) {
		memory->hot_until = 0;
	} else if (!memory->hot_until) {
		memory->hot_until = m->now + CURSOR_NS + m->slack_ns + 1;
	} else if (m->now >= memory->hot_until) {
		model_report(m, &cursor_time, module);
		memory->hot_until = NO_DEADLINE;
	}
}

void model_2416_show(struct model *m, struct memory *memory, int module)
{
	memory->cursors = 0;
	for (int i = 0; i < CELLS; i++) {
		struct model_cell cell = model_dark_cell;

		cell.code = memory->chars[i];
		if (unblanked_permille(m, memory, i))
			light(m, memory, i, &cell);
		model_show(m, module * CELLS + i, &cell);

		memory->cursors += cell.cursor;
		if (!cell.cursor && memory->defined & BIT(i))
			model_peak(&m->stats.peak_segments, __builtin_popcount(cell.segments));
	}
	judge_cursors(m, memory, module);
}

void model_2416_write(struct memory *memory, uint32_t pins)
{
	int index = CELLS - 1 - (pins >> PIN_A0 & 3);

	if (pins & BIT(PIN_CU)) {
		memory->chars[index] = pins & DATA;
		memory->defined |= BIT(index);
	} else {
		memory->attributes[index] = pins & ATTRIBUTES;
		memory->control = pins & CONTROL;
	}
}

/* The DL3416's sheet says both that CLR wipes the cursors and that it does not. */
void model_2416_clear(struct model *m, struct memory *memory)
{
	memset(memory->chars, m->traits.face == MODEL_DOTS ? ' ' : 0, CELLS);
	if (m->part->kind != PART_DL2416T && !model_2416_has_control(m))
		return;
	memset(memory->attributes, 0, CELLS);
	memory->control = 0;
}

void model_2416_scramble(struct memory *memory, unsigned int seed)
{
	for (int i = 0; i < CELLS; i++) {
		memory->chars[i] = model_garbage(seed++) & DATA;
		memory->attributes[i] = model_garbage(seed++) & ATTRIBUTES;
	}
	memory->control = model_garbage(seed) & CONTROL;
	memory->defined = 0;
}

/* Only the brightness is specified, but a board without CU relies on finding no blanking. */
void model_2416_power_up(struct model *m, struct memory *memory, int module)
{
	uint8_t attributes = m->connected[PIN_CU] ? ATTRIBUTES : ATTRIBUTE_CURSOR;

	if (m->config.starts_blank) {
		memset(memory->chars, ' ', CELLS);
		return;
	}

	for (int i = 0; i < CELLS; i++) {
		memory->chars[i] = '!' + model_garbage(module * CELLS + i) % ('_' - '!');
		if (i != module % CELLS)
			memory->attributes[i] = attributes;
	}
	if (m->connected[PIN_CU])
		memory->control = CONTROL_BLANK;
}
