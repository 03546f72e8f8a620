// SPDX-License-Identifier: GPL-2.0
/*
 * Usage: pi-judge NAME PART [modules=N] [rows=N] [columns=low] [over-range]
 *		   [595=DATA,CLOCK,LATCH] PIN=GPIOS... <TRACE
 *
 * Plays QEMU's log of a Pi's register writes to a model of the part. The guest
 * prints "@NAME begins", "@NAME shows" and "@NAME ends" on its UART, whose writes
 * are in the same log. The model is wired up at the first and read at the second.
 * All that is printed is what it showed, and then each fault.
 *
 * GPIOS is a list such as 20-23,9. Where PIN ends in '#', they go to the pins
 * of that name in turn, from 0. With 595=, those three GPIOs load a chain of two
 * 74HC595s, whose outputs count as GPIOs 32 to 47, and are high until they latch.
 *
 * The log has the order of the writes and not their times, so they are spaced
 * evenly, and far enough apart to satisfy every set-up and hold time.
 */
#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "../../drivers/text/font/font.h"
#include "../../tools/model/model.h"
#include "registers.h"

#define HEADER_GPIOS	28
#define FIRST_SHIFTED	32
#define LINES		(FIRST_SHIFTED + 16)
#define WRITE_NS	200000	/* outlasts a reset */
#define SCAN_WRITE_NS	2000	/* makes a multiplexed frame last a few ms */

struct chain {
	int data, clock, latch;
	u32 inputs;		/* those three as a mask, or 0 without a chain */
	u16 shifted, outputs;
};

struct judge {
	const char *name;
	char **wiring;
	struct model_config config;
	struct gpio_bank bank;
	struct chain chain;
	struct model *model;	/* from "begins" on */
	int pins[LINES];		/* the model's, or -1 */
	u32 outputs_before;
	u32 driven;		/* new outputs, apart from the chain's inputs */
	u64 ns;
};

static enum model_level level_of(const struct judge *j, int gpio)
{
	const struct gpio_bank *bank = &j->bank;

	if (gpio >= FIRST_SHIFTED)
		return j->chain.outputs >> (gpio - FIRST_SHIFTED) & 1 ? MODEL_HIGH : MODEL_LOW;
	if (gpio_floating(bank) >> gpio & 1)
		return MODEL_FLOAT;
	return gpio_high(bank) >> gpio & 1 ? MODEL_HIGH : MODEL_LOW;
}

static void connect_pin(struct judge *j, const char *pattern, int index, long gpio)
{
	int stem = strcspn(pattern, "#");
	char pin[16];

	snprintf(pin, sizeof(pin), pattern[stem] ? "%.*s%d" : "%.*s", stem, pattern, index);
	if (gpio < 0 || gpio >= LINES || j->pins[gpio] >= 0)
		errx(2, "%s: GPIO %ld is taken, or not on the header", pin, gpio);
	j->pins[gpio] = model_connect(j->model, pin, level_of(j, gpio));
	if (j->pins[gpio] < 0)
		errx(2, "%s has no pin %s", j->config.part, pin);
}

static void connect_list(struct judge *j, char *list)
{
	const char *pattern = strsep(&list, "=");
	int index = 0;

	while (list) {
		char *range = strsep(&list, ",");
		long first = strtol(range, &range, 10);
		long last = *range == '-' ? atoi(range + 1) : first;

		for (long gpio = first; gpio <= last; gpio++)
			connect_pin(j, pattern, index++, gpio);
	}
}

static void begin(struct judge *j)
{
	j->model = model_new(&j->config);
	if (!j->model)
		errx(2, "%s has no model of that size", j->config.part);
	j->outputs_before = j->bank.outputs;
	memset(j->pins, -1, sizeof(j->pins));
	for (char **word = j->wiring; *word; word++)
		connect_list(j, *word);
}

static void step_chain(struct chain *chain, u32 before, u32 after)
{
	u32 rising = after & ~before & chain->inputs;

	if (rising >> chain->latch & 1)
		chain->outputs = chain->shifted;
	if (rising >> chain->clock & 1)
		chain->shifted = chain->shifted << 1 | (before >> chain->data & 1);
}

static void write_gpio(struct judge *j, unsigned int offset, u32 value)
{
	struct model_change changes[LINES];
	u32 before = gpio_high(&j->bank);
	struct model_time time;
	int count = 0;

	gpio_write(&j->bank, offset, value);
	if (!j->model)
		return;

	step_chain(&j->chain, before, gpio_high(&j->bank));
	j->driven |= j->bank.outputs & ~j->outputs_before & ~j->chain.inputs;
	for (int gpio = 0; gpio < LINES; gpio++) {
		if (j->pins[gpio] < 0)
			continue;
		changes[count].pin = j->pins[gpio];
		changes[count++].level = level_of(j, gpio);
	}
	j->ns += model_family(j->model) == MODEL_200X ? SCAN_WRITE_NS : WRITE_NS;
	time.ns = j->ns;
	time.strict = j->ns;
	model_step(j->model, time, changes, count);
}

static void turn_over(const u8 *dots, u8 *turned)
{
	memset(turned, 0, 7);
	for (int row = 0; row < 7; row++)
		for (int column = 0; column < 5; column++)
			turned[6 - row] |= (dots[row] >> column & 1) << (4 - column);
}

static char find_in_font(const u8 *dots)
{
	for (char ch = ' '; ch <= '~'; ch++)
		if (!memcmp(hpdisp_font_glyph(ch)->rows, dots, 7))
			return ch;
	return 0;
}

/* Dots from no ROM are named by the driver's font, with a '^' if they are upside down. */
static void print_cell(const struct model_cell *cell)
{
	u8 turned[7];

	turn_over(cell->dots, turned);
	if (cell->ch)
		putchar(cell->ch);
	else if (find_in_font(cell->dots))
		putchar(find_in_font(cell->dots));
	else if (find_in_font(turned))
		printf("^%c", find_in_font(turned));
	else
		putchar('?');
}

static void print_picture(struct model *model)
{
	int columns = model_cells(model) / model_rows(model);
	struct model_cell cell;

	if (model_family(model) == MODEL_078X) {
		printf("|%s|\n", model_text(model));
		return;
	}
	for (int i = 0; i < model_cells(model); i++) {
		if (i % columns == 0)
			putchar('|');
		model_look(model, i, &cell);
		print_cell(&cell);
	}
	puts("|");
}

static void print_faults(const struct judge *j)
{
	for (int i = 0; model_violation(j->model, i); i++)
		printf("%s: %s\n", model_violation(j->model, i)->rule,
		       model_violation(j->model, i)->text);
	if (model_columns_on(j->model))
		puts("a column is left on");
	for (int gpio = 0; gpio < HEADER_GPIOS; gpio++)
		if (j->driven >> gpio & 1 && j->pins[gpio] < 0)
			printf("GPIO %d is driven, and is not in the wiring\n", gpio);
}

static void read_mark(struct judge *j, const char *line)
{
	char name[64], verb[16];

	line = strchr(line, '@');
	if (!line || sscanf(line, "@%63s %15s", name, verb) != 2 || strcmp(name, j->name))
		return;
	if (!strcmp(verb, "begins"))
		begin(j);
	if (j->model && !strcmp(verb, "shows"))
		print_picture(j->model);
	if (j->model && !strcmp(verb, "ends")) {
		print_faults(j);
		exit(0);
	}
}

static void write_uart(struct judge *j, char ch)
{
	static char line[256];
	static size_t length;

	if (ch != '\n' && length < sizeof(line) - 1)
		line[length++] = ch;
	if (ch != '\n')
		return;
	line[length] = '\0';
	length = 0;
	read_mark(j, line);
}

static char **read_options(struct model_config *config, struct chain *chain, char **word)
{
	for (; *word; word++) {
		if (sscanf(*word, "595=%d,%d,%d", &chain->data, &chain->clock, &chain->latch) == 3)
			chain->inputs = 1u << chain->data | 1u << chain->clock | 1u << chain->latch;
		else if (!strcmp(*word, "columns=low"))
			config->columns_active_low = true;
		else if (!strcmp(*word, "over-range"))
			config->over_range = true;
		else if (sscanf(*word, "modules=%d", &config->modules) != 1 &&
			 sscanf(*word, "rows=%d", &config->rows) != 1)
			break;
	}
	return word;
}

int main(int argc, char **argv)
{
	struct judge j = { .name = argv[1], .config.modules = 1, .chain.outputs = 0xffff };
	unsigned int address, value;
	char line[256];

	if (argc < 4 || !model_part(argv[2]))
		errx(2, "usage: pi-judge NAME PART [OPTION]... PIN=GPIOS... <TRACE");
	j.config.part = model_part(argv[2]);
	j.wiring = read_options(&j.config, &j.chain, argv + 3);
	gpio_reset(&j.bank);

	while (fgets(line, sizeof(line), stdin)) {
		const char *write = strstr(line, " addr ");

		if (!write || sscanf(write, " addr %x value %x", &address, &value) != 2)
			continue;
		if (strstr(line, "'bcm2835_gpio'"))
			write_gpio(&j, address & 0xfff, value);
		else if (strstr(line, "'pl011'") && !(address & 0xfff))
			write_uart(&j, value);
	}
	errx(1, "the log ends before %s does", j.name);
}
