// SPDX-License-Identifier: GPL-2.0

#include <string.h>

#include "../../tools/model/model.h"
#include "../lib/check.h"
#include "random-wiring.h"

#define FAMILIES	6
#define HEADER_LINES	28
#define I2C_LINES	0x00f
#define SPI_LINES	0xf80
#define OVER_RANGE	"over-range/"

struct maker {
	unsigned long long *seed;
	struct random_wiring out;
	const char *part;
	unsigned int board_taken;
	unsigned int chip_taken;
	const char *chip;	/* the harness's name for it, or NULL */
	int chip_lines;
	int modules;
};

#define SAY(m, ...)	append(&(m)->out.file, "\n", format(__VA_ARGS__))
#define SPEC(m, ...)	append(&(m)->out.spec, " ", format(__VA_ARGS__))

static void append(const char **text, const char *end, const char *more)
{
	*text = format("%s%s%s", *text, more, end);
}

static int below(struct maker *m, int limit)
{
	return random_below(m->seed, limit);
}

static bool one_in(struct maker *m, int cases)
{
	return !below(m, cases);
}

static int free_lines(unsigned int taken, int lines)
{
	return lines - __builtin_popcount(taken);
}

/* Where all are taken, it takes one twice. */
static int take(struct maker *m, unsigned int *taken, int lines)
{
	int line;

	do {
		line = below(m, lines);
	} while (*taken >> line & 1 && free_lines(*taken, lines));
	*taken |= 1U << line;
	return line;
}

/* The pins of one signal, as the file has them. @word is the harness's, with its count. */
static const char *pins(struct maker *m, const char *word, int count, bool inverted)
{
	bool board_is_full = free_lines(m->board_taken, HEADER_LINES) < count;
	bool on_chip = m->chip && free_lines(m->chip_taken, m->chip_lines) >= count &&
		       (count > 3 || board_is_full || one_in(m, 3));
	const char *names = "", *lines = "";

	for (int i = 0; i < count; i++) {
		int line = on_chip ? take(m, &m->chip_taken, m->chip_lines) :
				     take(m, &m->board_taken, HEADER_LINES);

		names = format("%s %s%s%d", names, inverted ? "!" : "", on_chip ? "x." : "GPIO",
			       line);
		lines = format("%s%s%d", lines, i ? "," : "", line);
	}
	SPEC(m, "%s@%s.%s%s", word, on_chip ? m->chip : "soc", lines, inverted ? "!" : "");
	return names;
}

static void list(struct maker *m, const char *name, const char *word, int count)
{
	SAY(m, "%s%s", name, pins(m, format("%s=%d", word, count), count, one_in(m, 5)));
}

static void bus(struct maker *m, const char *name, const char *word, int count)
{
	list(m, format("%s0..%d", name, count - 1), word, count);
}

static void maybe(struct maker *m, int cases, const char *name, const char *word)
{
	if (one_in(m, cases))
		list(m, name, word, 1);
}

static void add_shift_register(struct maker *m, bool on_spi)
{
	static const char *const kinds[][2] = {
		{ "74hc595", "sn74hc595" }, { "4094", "cd4094" }, { "74hc164", "sn74hc164" },
	};
	int kind = below(m, 5) % 3, count = 1 + below(m, 4);
	const char *keys = " spi=0.0";

	if (on_spi) {
		SPEC(m, "chain/spi@timed");
	} else {
		keys = format(" data=%s", pins(m, "chain/data=1", 1, one_in(m, 5)));
		keys = format("%s clock=%s", keys, pins(m, "chain/clock=1", 1, false));
		if (kind != 2)
			keys = format("%s latch=%s", keys, pins(m, "chain/latch=1", 1, false));
	}
	SAY(m, "chip x %s count=%d%s", kinds[kind][0], count, keys);
	SPEC(m, "~chain chain/compatible:\"ti,%s\" chain/registers-number:%d", kinds[kind][1],
	     count);
	m->chip = "chain";
	m->chip_lines = 8 * count;
}

/* Returns whether SPI is still free. */
static bool add_chip(struct maker *m)
{
	int choice = below(m, 8);
	bool on_spi = choice < 2;

	if (on_spi)
		m->board_taken |= SPI_LINES;
	if (choice == 0 || choice == 2) {
		m->chip = on_spi ? "mcp23s17" : "pcf8575";
		m->chip_lines = 16;
		SAY(m, "chip x %s %s", m->chip, on_spi ? "spi=0.0" : "i2c=1 address=0x22");
	} else if (choice < 5) {
		add_shift_register(m, on_spi);
	}
	return !on_spi;
}

static void add_strobes(struct maker *m, const char *name, const char *word)
{
	int bits = 1 + below(m, 3), first = below(m, 8);
	const char *codes = "";

	if (!one_in(m, 3)) {
		if (!one_in(m, 8))
			list(m, name, word, m->modules);
		return;
	}

	list(m, "SELECT", "select", bits);
	for (int i = 0; i < m->modules; i++)
		codes = format("%s%s%d", codes, i ? "," : "", (first + 3 * i) % (1 << bits));
	SAY(m, "codes %s", codes);
	SPEC(m, "avago,select-codes:%s", codes);
	if (one_in(m, 2))
		list(m, name, word, 1);
	if (one_in(m, 2))
		SAY(m, "idle %d", below(m, 1 << bits));
}

static void add_blanking(struct maker *m, int count)
{
	if (one_in(m, 3))
		SAY(m, "PWM%s", pins(m, "pwm=1", 1, one_in(m, 3)));
	else if (one_in(m, 2))
		list(m, "BL", "blank", count);
}

static void wire_211x(struct maker *m)
{
	bus(m, "D", "data", one_in(m, 3) ? 7 : 8);
	bus(m, "A", "address", 3 + below(m, 4) % 3);
	add_strobes(m, "CE", "chip-enable");
	if (!one_in(m, 4))
		list(m, "WR", "write", one_in(m, 3) ? m->modules : 1);
	maybe(m, 5, "RD", "read");
	maybe(m, 2, "FL", "flash");
	maybe(m, 2, "RST", "reset");
}

static void wire_2416(struct maker *m)
{
	if (model_part_lines(m->part, "write")->counts_modules) {
		add_strobes(m, "WR", "write");
	} else {
		add_strobes(m, "CE", "chip-enable");
		list(m, "WR", "write", 1);
		maybe(m, 2, "CU", "cursor-select");
		maybe(m, 3, "CUE", "cursor-enable");
	}
	maybe(m, 3, "CLR", "clear");
	add_blanking(m, 1);
}

static void wire_cell(struct maker *m, const char *prefix)
{
	maybe(m, 2, "PLUS", format("%splus", prefix));
	maybe(m, 2, "MINUS", format("%sminus", prefix));
	maybe(m, 2, "ONE", format("%sone", prefix));
	maybe(m, 2, "ODP", format("%sdp", prefix));
}

static void wire_digits(struct maker *m)
{
	struct model_traits traits = model_part_traits(m->part);
	int point = below(m, 3);

	if (traits.over_range) {
		wire_cell(m, "");
		return;
	}
	bus(m, "D", "data", 4);
	add_strobes(m, "LE", "latch");
	if (traits.hexadecimal)
		add_blanking(m, one_in(m, 2) ? m->modules : 1);
	else
		maybe(m, 2, "DP", "dp");
	if (one_in(m, 3)) {
		if (!strcmp(m->part, "til311"))
			list(m, point % 2 ? "DPL" : "DPR", point % 2 ? "left-dp" : "dp", 1);
		SAY(m, "dp_digit %d", point);
		SPEC(m, "avago,dp-digits:%d", point);
	}
	if (one_in(m, 3))
		wire_cell(m, OVER_RANGE);
}

static void wire_serial(struct maker *m, bool spi_is_free, bool has_enable)
{
	int columns = 4 * m->modules;

	SAY(m, "columns %d", columns);
	SPEC(m, "display-width-chars:%d", columns);
	if (spi_is_free && !(m->board_taken & SPI_LINES) && one_in(m, 2)) {
		m->board_taken |= SPI_LINES;
		SAY(m, "spi 0.0");
		SPEC(m, "spi@timed");
		return;
	}
	list(m, "DIN", "data", 1);
	list(m, "CLK", "clock", 1);
	if (has_enable)
		list(m, "CE", "chip-enable", 1);
}

static void wire_200x(struct maker *m)
{
	bool on_low = one_in(m, 3);
	const char *columns = pins(m, "column=5", 5, on_low);

	SAY(m, "columns-on %s", on_low ? "low" : "high");
	for (int i = 0; i < 5; i++) {
		columns += strspn(columns, " !");
		SAY(m, "COL%d %.*s", i, (int)strcspn(columns, " "), columns);
		columns += strcspn(columns, " ");
	}
	maybe(m, 2, "VB", "blank");
}

static void add_settings(struct maker *m)
{
	static const char *const lines[] = {
		"rotation 180", "settle_ns 300", "brightness 0", "brightness 1", "brightness 7",
		"brightness 8", "brightness 15", "refresh_hz 150", "retain_state", "heat_sink",
		"speed 1000000", "label 42", "boot_message 1", "boot_message -1",
		"boot_message 1.5", "boot_message --", "boot_message 10.25", "boot_message 1F",
		"boot_message Hi there", "fitted level-shifter", "columns 8", "columns 3",
	};

	if (one_in(m, 5)) {
		SAY(m, "rows 2");
		SPEC(m, "display-height-chars:2");
	}
	for (int i = below(m, 4); i > 0; i--)
		SAY(m, "%s", lines[below(m, ARRAY_LENGTH(lines))]);
}

static const char *choose_part(struct maker *m, enum model_family family)
{
	int count = 0;

	while (model_nth_part(count))
		count++;
	for (;;) {
		const char *part = model_nth_part(below(m, count));

		if (model_part_family(part) == family)
			return part;
	}
}

struct random_wiring random_wiring(unsigned long long *seed, int turn)
{
	struct maker m = { .seed = seed, .out = { "", "" }, .board_taken = I2C_LINES };
	enum model_family family = turn % FAMILIES;
	bool spi_is_free;

	m.part = choose_part(&m, family);
	m.modules = 1 + below(&m, 4);
	SAY(&m, "part %s", m.part);
	SPEC(&m, "%s", m.part);
	spi_is_free = add_chip(&m);

	if (family == MODEL_211X) {
		wire_211x(&m);
	} else if (family == MODEL_078X) {
		wire_digits(&m);
	} else if (family == MODEL_200X) {
		wire_serial(&m, spi_is_free, false);
		wire_200x(&m);
	} else if (family == MODEL_HCMS) {
		wire_serial(&m, spi_is_free, true);
		list(&m, "RS", "register-select", 1);
		maybe(&m, 2, "RST", "reset");
		maybe(&m, 2, "BL", "blank");
	} else {
		bus(&m, "D", "data", 7);
		bus(&m, "A", "address", 2);
		if (family == MODEL_1414)
			add_strobes(&m, "WR", "write");
		else
			wire_2416(&m);
	}
	add_settings(&m);
	return m.out;
}
