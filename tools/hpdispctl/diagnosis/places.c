// SPDX-License-Identifier: GPL-2.0
/* Whether characters land where they should: in the right module, and in its right cell. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "stages.h"

#define DIGITS		"1234567890"
#define NOWHERE		(-MAX_CELLS * MAX_CELLS)

/* The modules of the first release reach a Katakana ROM only by its codes. */
static int spell(const struct check *check, char letter)
{
	if (check->disp->part.rom == ROM_KATAKANA)
		return RAW_CHAR + KATAKANA_CAPITALS + letter - '@';
	return letter;
}

/* With more modules than symbols, a module's number is spelt over several rounds. */
static enum status ask_round(struct check *check, const char *symbols, int weight, int *source)
{
	int size = check->disp->part.module_chars, modules = check->cells / size;
	int base = strlen(symbols);
	char expected[MAX_CELLS + 1] = "";
	int chars[MAX_CELLS];
	enum status status;

	for (int i = 0; i < check->cells; i++) {
		expected[i / size] = symbols[i / size / weight % base];
		chars[i] = spell(check, expected[i / size]);
	}

	printf("\nEach module should be filled with one character. In reading order: %s\n",
	       expected);
	status = show_cells(check, chars);
	if (status)
		return status;
	status = ask_row(check, "What do you see? (one character a module)", expected, size);
	if (status)
		return status;

	size = strlen(check->answer) / modules;
	for (int m = 0; m < modules; m++) {
		const char *symbol = strchr(symbols, commonest(check->answer + m * size, size));

		source[m] = symbol ? source[m] + (symbol - symbols) * weight : NOWHERE;
	}
	return OK;
}

static bool is_mirrored(const int *source, int modules, int across, bool flip_x, bool flip_y)
{
	for (int m = 0; m < modules; m++) {
		int x = m % across, y = m / across;

		if (flip_x)
			x = across - 1 - x;
		if (flip_y)
			y = modules / across - 1 - y;
		if (source[m] != y * across + x)
			return false;
	}
	return true;
}

/* @source tells whose character each module shows. People count modules from 1. */
static enum status judge_modules(const struct check *check, const int *source, int modules)
{
	const char *line = check->scheme->select;
	int across = check->columns / check->disp->part.module_chars;

	if (is_mirrored(source, modules, across, false, false))
		return OK;
	if (is_mirrored(source, modules, across, true, true))
		return found("the modules are in reverse order: the first %s is %s", line,
			     "for the top left one");
	if (is_mirrored(source, modules, across, true, false))
		return found("the modules of each row are in reverse order: check each %s", line);
	if (is_mirrored(source, modules, across, false, true))
		return found("the rows are in reverse order: check each module's %s", line);

	for (int m = 0; m < modules; m++) {
		int other = source[m];

		if (other < 0 || other >= modules)
			found("module %d does not follow: check its supply and its %s", m + 1,
			      line);
		else if (source[other] != m)
			found("module %d shows what is meant for module %d: check its %s", m + 1,
			      other + 1, line);
		else if (m < other)
			found("modules %d and %d are swapped: give each the other's %s", m + 1,
			      other + 1, line);
	}
	return FAULTY;
}

struct choosing {
	const struct bus *bus;
	const struct check *check;
	const int *source;
};

/* A module that no code reaches keeps the last pattern, which on digits is a symbol too. */
static bool explains_modules(const struct suspect *suspect, const void *context)
{
	const struct choosing *choosing = context;
	const struct scheme *scheme = choosing->check->scheme;
	bool digits = part_is_numeric(&choosing->check->disp->part);

	for (int m = 0; m < scheme->code_count; m++) {
		bool reached = false, shown = false;

		for (int from = 0; from < scheme->code_count; from++) {
			if (suspect_apply(choosing->bus, suspect, scheme->codes[from]) !=
			    scheme->codes[m])
				continue;
			reached = true;
			shown |= choosing->source[m] == from;
		}
		if (reached && !shown)
			return false;
		if (!reached && choosing->source[m] >= 0 && !digits)
			return false;
	}
	return suspect->count == 1;
}

/* One fault of a decoder's inputs misplaces several modules at once. */
static enum status suspect_decoder(const struct check *check, const int *source)
{
	const struct scheme *scheme = check->scheme;
	struct bus bus = {
		"decoder's inputs", 1,
		{ "SELECT0", "SELECT1", "SELECT2", "SELECT3", "SELECT4", "SELECT5" },
		{ "low", "high" }
	};
	const struct choosing choosing = { &bus, check, source };
	struct suspects all;

	for (int m = 0; m < scheme->code_count; m++)
		while (scheme->codes[m] >> bus.width)
			bus.width++;
	suspects_init(&all, &bus);
	suspects_keep(&all, explains_modules, &choosing);
	name_suspects(&all, false);
	free(all.list);
	puts("Compare the decoder's outputs with the codes in avago,select-codes, too.");
	return FAULTY;
}

enum status check_modules(struct check *check)
{
	const char *symbols = part_is_numeric(&check->disp->part) ? DIGITS : MODULE_LETTERS;
	int modules = check->cells / check->disp->part.module_chars, source[MAX_CELLS] = { };
	enum status status;

	for (int weight = 1; weight < modules; weight *= strlen(symbols)) {
		status = ask_round(check, symbols, weight, source);
		if (status)
			return status;
	}
	status = judge_modules(check, source, modules);
	return status && check->scheme->code_count ? suspect_decoder(check, source) : status;
}

struct row {
	const struct bus *bus;
	const char *seen;
	int flip;		/* turns a cell's place into its address, and back */
};

/* Of several letters sent to one cell any may be last. A cell that gets none shows none. */
static bool explains(const struct suspect *suspect, const void *context)
{
	const struct row *row = context;
	int cells = 1 << row->bus->width;

	for (int cell = 0; cell < cells; cell++) {
		bool reached = false, shown = false;

		for (int from = 0; from < cells; from++) {
			int address = suspect_apply(row->bus, suspect, from ^ row->flip);

			if ((address ^ row->flip) != cell)
				continue;
			reached = true;
			shown |= row->seen[cell] == CELL_LETTERS[from];
		}
		if (reached && !shown)
			return false;
		if (!reached && memchr(CELL_LETTERS, row->seen[cell], cells))
			return false;
	}
	return true;
}

enum status check_addresses(struct check *check)
{
	const struct scheme *scheme = check->scheme;
	const struct bus bus = {
		"address lines", scheme->address_width, { "A0", "A1", "A2" }, { "low", "high" }
	};
	int size = 1 << bus.width, chars[MAX_CELLS];
	const struct row row = { &bus, check->answer, scheme->counts_from_right ? size - 1 : 0 };
	char expected[] = CELL_LETTERS;
	struct suspects all;
	enum status status;

	if (!bus.width)
		return OK;

	expected[size] = '\0';
	for (int i = 0; i < MAX_CELLS; i++)
		chars[i] = spell(check, expected[i % size]);

	/* The driver skips cells that it believes right, so first change them all. */
	printf("\nEach module should read: %s\n", expected);
	status = show_everywhere(check, ' ');
	if (status)
		return status;
	status = show_cells(check, chars);
	if (status)
		return status;
	status = ask_row(check, "What do you see? (one module; a wrong one, if any)", expected, 1);
	if (status)
		return status;

	suspects_init(&all, &bus);
	suspects_keep(&all, explains, &row);
	status = verdict(&all, scheme->if_misplaced);
	free(all.list);
	return status;
}
