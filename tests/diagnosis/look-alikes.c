// SPDX-License-Identifier: GPL-2.0
/*
 * check-wiring never relies on an owner to tell apart two shapes that are alike. The
 * display here is a bus with a fault, and an owner who answers by the model's shapes.
 */
#include <stdlib.h>
#include <unistd.h>

#include "eye.h"
#include "hpdispctl/diagnosis/stages.h"
#include "lib/unicode.h"

#define OWNERS	4

static const struct sample {
	const char *part;
	const struct looks *looks;
	int lines;
	int cells;
} samples[] = {
	{ "hpdl-1414", &segment_looks, 7, 4 },
	{ "hdsp-2112", &ascii_looks, 8, 8 },
	{ "hdsp-2122", &katakana_looks, 8, 8 },
	{ "hdlg-2416", &ascii_looks, 7, 4 },
	{ "hdsp-0781", &decimal_looks, 4, 0 },
	{ "hdsp-0784", &hex_looks, 4, 0 },
};

static struct scheme scheme = {
	.data = { "lines", 0, { "D0", "D1", "D2", "D3", "D4", "D5", "D6", "D7" }, { "0", "1" } },
	.if_dark = "", .also_if_dark = "",
};

static const struct suspect *fault;
static int owner, answers[2];

/* Owner 0 is exact, and each other takes a shape for another of those that are like it. */
enum status attr_set(const struct display *disp, const char *attr, const char *value)
{
	char readings[MAX_READINGS];
	int count;

	(void)disp;
	CHECK_STR(attr, "text");
	read_shape(suspect_apply(&scheme.data, fault, utf8_get(&value) - RAW_CHAR), readings);
	count = strlen(readings);
	dprintf(answers[1], "%c\n", readings[owner && count > 1 ? 1 + owner % (count - 1) : 0]);
	return OK;
}

enum status udc_write(const struct display *disp, int slot, const uint8_t *rows)
{
	FAIL("%s has a ROM, and gets glyph %d, from %#x", disp->name, slot, *rows);
}

/* Returns the check's findings, and then @expected as it would word that. */
static char *diagnose(enum status *status, const struct suspect *expected)
{
	struct display disp = { };
	struct check check = { .disp = &disp, .scheme = &scheme, .columns = 1, .cells = 1 };
	FILE *terminal = stdout;
	size_t size;
	char *said;

	stdout = open_memstream(&said, &size);
	*status = check_data(&check);
	fputs("|: ", stdout);
	suspect_print(&scheme.data, expected);
	fputs(".\n", stdout);
	fclose(stdout);
	stdout = terminal;
	return said;
}

/* As when D7 is stuck low */
static bool is_harmless(const struct suspect *suspect)
{
	for (int code = 0; code < scheme.looks->codes; code++) {
		if (suspect_apply(&scheme.data, suspect, code) != code)
			return false;
	}
	return true;
}

/* As when a 211x's D7 is stuck high, or a 1414's D5 and D6 are shorted */
static bool hides_all(const struct suspect *suspect)
{
	for (int code = 0; code < scheme.looks->codes; code++) {
		char readings[MAX_READINGS];

		read_shape(suspect_apply(&scheme.data, suspect, code), readings);
		if (typable(*readings) != ODD)
			return false;
	}
	return true;
}

static void try_fault(void)
{
	enum status status;
	char *said = diagnose(&status, fault), *words = strrchr(said, '|');

	*words++ = '\0';
	context("owner %d, and a fault%s", owner, words);
	CHECK_EQ(status, is_harmless(fault) ? OK : FAULTY);
	if (status == FAULTY)
		CHECK_HAS(said, hides_all(fault) ? "does not follow at all" : words);
	free(said);
}

static void names_each_fault(const void *data)
{
	const struct sample *sample = data;
	struct suspects all;

	eye_open(sample->part);
	scheme.looks = sample->looks;
	scheme.data.width = sample->lines;
	CHECK(!pipe(answers) && dup2(answers[0], STDIN_FILENO) >= 0);

	suspects_init(&all, &scheme.data);
	for (fault = all.list; fault->count < 2; fault++) {
		for (owner = 0; owner < OWNERS; owner++)
			try_fault();
	}
}

static void takes_every_reading(const void *data)
{
	const struct sample *sample = data;

	eye_open(sample->part);
	for (int code = 0; code < sample->looks->codes; code++) {
		char readings[MAX_READINGS];

		read_shape(code, readings);
		for (const char *key = readings; *key; key++) {
			context("code %#x, read as %c", code, *key);
			CHECK(may_be_taken_for(sample->looks, code, typable(*key)));
		}
	}
}

static void check_unlike(const char *letters, int count)
{
	for (int i = 0; i < count; i++) {
		for (int j = 0; j < i; j++) {
			context("%c and %c", letters[i], letters[j]);
			CHECK(!look_alike(code_of(letters[i]), code_of(letters[j])));
		}
	}
}

static void marks_places_with_unlike_letters(const void *data)
{
	const struct sample *sample = data;

	eye_open(sample->part);
	check_unlike(MODULE_LETTERS, strlen(MODULE_LETTERS));
	check_unlike(CELL_LETTERS, sample->cells);
}

AT_START(add_cases)
{
	for (const struct sample *s = samples; s < samples + ARRAY_LENGTH(samples); s++) {
		test_add(__FILE__, format("%s: allows for each reading", s->part),
			 takes_every_reading, s);
		test_add(__FILE__, format("%s: names each fault", s->part), names_each_fault, s);
		if (s->cells)
			test_add(__FILE__, format("%s: marks places with unlike letters", s->part),
				 marks_places_with_unlike_letters, s);
	}
}
