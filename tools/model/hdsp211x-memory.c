// SPDX-License-Identifier: GPL-2.0
/* The RAM and registers of an HDSP-211x, its reset, clear and self-test, and what they show. */
#include <string.h>

#include "font.h"
#include "hdsp211x.h"

#define CONTROL_BRIGHTNESS	0x07
#define CONTROL_FLASH		0x08
#define CONTROL_BLINK		0x10
#define CONTROL_PASSED		0x20
#define CONTROL_SELF_TEST	0x40
#define CONTROL_CLEAR		0x80
#define CHAR_IS_UDC		0x80

#define CLEAR_CLOCKS		3
#define INTERNAL_CLEAR_NS	110000
#define SELF_TEST_CLOCKS	262144
#define PATTERN_CLOCKS		114688	/* two seconds at the typical 57 kHz */

/* By A4 and A3 */
enum section {
	SECTION_UDC_ADDRESS,
	SECTION_UDC,
	SECTION_CONTROL,
	SECTION_CHARS,
};

/* The self-test sums the ROM in the dark, and then shows two patterns. */
static const uint32_t phase_ends[] = {
	SELF_TEST_CLOCKS - 2 * PATTERN_CLOCKS, SELF_TEST_CLOCKS - PATTERN_CLOCKS, SELF_TEST_CLOCKS,
};

static const int brightness[] = { 1000, 800, 530, 400, 270, 200, 130, 0 };

static const uint16_t *const ascii_rom[] = {
	u"◀¿\u0304ÑñαβδΔηθλμπσΣ",
	u"τΦΩÅåÄäÖöÜü→√²£¥",
	u" !\"#$%&'()*+,-./",
	u"0123456789:;<=>?",
	u"@ABCDEFGHIJKLMNO",
	u"PQRSTUVWXYZ[\\]↑_",
	u"`abcdefghijklmno",
	u"pqrstuvwxyz{¦}~▒",
};

static const uint16_t *const katakana_rom[] = {
	u" !\"#$%&'()*+,-./",
	u"0123456789:;<=>?",
	u" ｡｢｣､･ｦｧｨｩｪｫｬｭｮｯ",
	u"ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ",
	u"ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ",
	u"ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟ",
	u"@ABCDEFGHIJKLMNO",
	u"PQRSTUVWXYZ[¥]↑_",
};

void model_211x_load_rom(struct model *m)
{
	/* The one character that the two sheets are known to draw differently */
	static const uint8_t katakana_yen[] = { 0x11, 0x0a, 0x1f, 0x04, 0x1f, 0x04, 0x04 };

	if (m->part->kind == PART_RELATIVE) {
		model_load_ascii_rom(m);
	} else if (m->part->kind == PART_KATAKANA) {
		model_load_rom(m, katakana_rom);
		memcpy(m->rom[0x7c], katakana_yen, sizeof(katakana_yen));
	} else {
		model_load_rom(m, ascii_rom);
	}
}

static struct memory *memory_of(const struct model *m, int module)
{
	return &((struct hdsp211x *)m->state)->memory[module];
}

static uint64_t clocks_ns(const struct model *m, uint32_t clocks)
{
	uint32_t hz = m->config.clock_hz ?: SLOWEST_CLOCK_HZ;

	return (clocks * NSEC_PER_SEC + hz - 1) / hz;
}

static void show_cell(struct model *m, int module, int index)
{
	const struct memory *memory = memory_of(m, module);
	struct model_cell cell = model_dark_cell;
	uint8_t code = memory->chars[index];

	cell.code = code & CHAR_IS_UDC ? -1 : code;
	cell.permille = brightness[memory->control & CONTROL_BRIGHTNESS];
	cell.flashing = memory->control & CONTROL_BLINK ||
			(memory->control & CONTROL_FLASH && memory->flash & BIT(index));

	if (cell.permille && code & CHAR_IS_UDC) {
		cell.udc = code & 0x0f;
		memcpy(cell.dots, memory->udc[cell.udc], sizeof(cell.dots));
		cell.ch = model_count_dots(cell.dots) ? 0 : ' ';
	} else if (cell.permille) {
		memcpy(cell.dots, m->rom[code], sizeof(cell.dots));
		cell.ch = m->rom_chars[code];
	}
	model_show(m, module * CELLS + index, &cell);
}

/* @cells is a mask of those that may have changed. */
static void show(struct model *m, int module, unsigned int cells)
{
	struct memory *memory = memory_of(m, module);
	int dots = 0;

	for (int i = 0; i < CELLS; i++) {
		if (cells & BIT(i))
			show_cell(m, module, i);
		if (memory->defined & BIT(i))
			dots += model_count_dots(m->cells[module * CELLS + i].dots);
	}
	memory->load = dots * brightness[memory->control & CONTROL_BRIGHTNESS] /
		       (CELLS * RATED_DOTS);
	model_peak(&m->stats.peak_load, memory->load);
}

static void clear(struct memory *memory)
{
	memset(memory->chars, ' ', CELLS);
	memory->flash = 0;
	memory->defined = 0xff;
}

static void begin_task(struct model *m, struct memory *memory, enum task task)
{
	memory->task = task;
	memory->task_start = m->now;
	memory->testing = task == TASK_SELF_TEST;
	if (memory->testing)
		memory->task_ns = clocks_ns(m, SELF_TEST_CLOCKS);
	else if (m->config.clock_hz)
		memory->task_ns = clocks_ns(m, CLEAR_CLOCKS);
	else
		memory->task_ns = INTERNAL_CLEAR_NS;
}

static uint8_t test_result(const struct model *m, int module)
{
	return module < 64 && m->config.failing >> module & 1 ? 0 : CONTROL_PASSED;
}

static void show_test_phase(struct model *m, int module, unsigned int phase)
{
	struct model_cell cell = model_dark_cell;

	if (phase) {
		cell.ch = 0;
		cell.permille = 1000;
		for (int row = 0; row < 7; row++)
			cell.dots[row] = (row + phase) % 2 ? 0x15 : 0x0a;
	}
	for (int i = 0; i < CELLS; i++)
		model_show(m, module * CELLS + i, &cell);
}

static void end_self_test(struct model *m, int module)
{
	struct memory *memory = memory_of(m, module);

	memory->testing = false;
	clear(memory);
	memory->control = test_result(m, module);
	memory->udc_address = 0x0f;
	show(m, module, 0xff);
}

static void run_self_test(struct model *m, int module)
{
	for (unsigned int phase = 0; phase < ARRAY_SIZE(phase_ends); phase++) {
		uint64_t end = memory_of(m, module)->task_start + clocks_ns(m, phase_ends[phase]);

		if (m->now >= end)
			continue;
		show_test_phase(m, module, phase);
		if (end < m->deadline)
			m->deadline = end;
		return;
	}
	end_self_test(m, module);
}

void model_211x_expire(struct model *m)
{
	for (int module = 0; module < m->config.modules; module++) {
		if (memory_of(m, module)->testing)
			run_self_test(m, module);
	}
}

static void write_control(struct model *m, int module, uint8_t data)
{
	struct memory *memory = memory_of(m, module);

	memory->control &= CONTROL_PASSED;
	memory->control |= data & (CONTROL_BRIGHTNESS | CONTROL_FLASH | CONTROL_BLINK);
	if (data & CONTROL_CLEAR) {
		m->stats.clears++;
		clear(memory);
		begin_task(m, memory, TASK_CLEAR);
	}
	if (data & CONTROL_SELF_TEST) {
		m->stats.self_tests++;
		memory->load = 0;
		begin_task(m, memory, TASK_SELF_TEST);
		run_self_test(m, module);
	} else {
		show(m, module, 0xff);
	}
}

static void write_udc_row(struct model *m, int module, int row, uint8_t dots)
{
	struct memory *memory = memory_of(m, module);
	unsigned int cells = 0;

	m->stats.udc_row_writes++;
	if (row == 7 || memory->udc[memory->udc_address][row] == dots)
		return;

	memory->udc[memory->udc_address][row] = dots;
	for (int i = 0; i < CELLS; i++) {
		if (memory->chars[i] & CHAR_IS_UDC &&
		    (memory->chars[i] & 0x0f) == memory->udc_address)
			cells |= BIT(i);
	}
	if (cells) {
		m->stats.udc_writes_on_show++;
		show(m, module, cells);
	}
}

void model_211x_write(struct model *m, int module, uint32_t pins)
{
	struct memory *memory = memory_of(m, module);
	int index = pins >> PIN_A0 & 7;
	uint8_t data = pins;

	/* A coarse capture may place a write just ahead of the test's end. */
	if (memory->testing)
		end_self_test(m, module);

	if (!(pins & BIT(PIN_FL))) {
		memory->flash = (memory->flash & ~BIT(index)) | (data & 1) << index;
		show(m, module, BIT(index));
		return;
	}

	switch (pins >> PIN_A3 & 3) {
	case SECTION_UDC_ADDRESS:
		memory->udc_address = data & 0x0f;
		break;
	case SECTION_UDC:
		write_udc_row(m, module, index, data & 0x1f);
		break;
	case SECTION_CONTROL:
		write_control(m, module, data);
		break;
	case SECTION_CHARS:
		m->stats.char_writes++;
		memory->chars[index] = data;
		memory->defined |= BIT(index);
		show(m, module, BIT(index));
		break;
	}
}

/* Called at both edges of RST, so that the wait runs from the rising one */
void model_211x_reset(struct model *m, int module)
{
	struct memory *memory = memory_of(m, module);

	clear(memory);
	memory->control = 0;
	begin_task(m, memory, TASK_RESET);
	show(m, module, 0xff);
}

static void fill_with_garbage(struct memory *memory, unsigned int seed)
{
	for (int i = 0; i < CELLS; i++)
		memory->chars[i] = '!' + model_garbage(seed++) % ('~' - '!');
	for (int i = 0; i < 16 * 7; i++)
		memory->udc[i / 7][i % 7] = 1 + model_garbage(seed++) % 0x1f;
	memory->flash = model_garbage(seed++) | 0x10;
	memory->udc_address = model_garbage(seed) & 0x0f;
}

void model_211x_power_up(struct model *m, int module)
{
	struct memory *memory = memory_of(m, module);

	if (m->config.starts_blank) {
		clear(memory);
	} else {
		fill_with_garbage(memory, module * 256);
		/* Boards that can neither reset nor write it rely on finding zero. */
		if (m->connected[PIN_RST] || m->connected[PIN_A3])
			memory->control = CONTROL_FLASH | 3;
	}
	show(m, module, 0xff);
}

void model_211x_scramble(struct model *m, unsigned int seed)
{
	for (int module = 0; module < m->config.modules; module++) {
		struct memory *memory = memory_of(m, module);

		for (int i = 0; i < 16 * 7; i++)
			memory->udc[i / 7][i % 7] = model_garbage(seed++) & 0x1f;
		memory->udc_address = model_garbage(seed++) & 0x0f;

		/* A reset and a self-test both end by clearing the rest. */
		if (memory->testing || !(m->high & BIT(PIN_RST)))
			continue;
		for (int i = 0; i < CELLS; i++)
			memory->chars[i] = model_garbage(seed++);
		memory->defined = 0;
		memory->flash = model_garbage(seed++);
		memory->control &= CONTROL_PASSED;
		memory->control |= model_garbage(seed++) &
				   (CONTROL_BRIGHTNESS | CONTROL_FLASH | CONTROL_BLINK);
		show(m, module, 0xff);
	}
}

void model_211x_update_stats(struct model *m)
{
	for (int module = 0; module < m->config.modules; module++)
		model_peak(&m->stats.peak_load, memory_of(m, module)->load);
}

uint8_t model_211x_control_word(const struct model *m, int module)
{
	if (memory_of(m, module)->testing)
		return test_result(m, module);
	return memory_of(m, module)->control;
}
