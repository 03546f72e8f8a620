// SPDX-License-Identifier: GPL-2.0
/* Lines that do one thing each, so that a yes or no is enough to name them */
#include <ctype.h>
#include <errno.h>
#include <stdio.h>
#include <string.h>

#include "../glyphs/glyphs.h"
#include "stages.h"

static enum status confirm(struct check *check, const char *fault)
{
	for (;;) {
		enum status status = ask(check, "Does it? (Enter or y, or n)");
		int answer = toupper(check->answer[0]);

		if (status || !answer || answer == 'Y')
			return status;
		if (answer == 'N')
			return found("%s", fault);
	}
}

enum status check_glyph(struct check *check)
{
	static const uint8_t flag[GLYPH_ROWS] = { 0x1f, 0x11, 0x1f, 0x10, 0x10, 0x10, 0x10 };
	enum status status;

	if (!check->glyphs || !check->scheme->if_no_glyph)
		return OK;

	puts("\nEach cell should show this flag:");
	glyph_print(flag, GLYPH_ROWS, "    ");
	status = show_glyph(check, flag);
	if (status)
		return status;
	return confirm(check, check->scheme->if_no_glyph);
}

enum status check_flash(struct check *check)
{
	enum status status;

	if (!attr_exists(check->disp, "flash") || !check->scheme->if_no_flash)
		return OK;

	puts("\nThe first cell, and no other, should flash.");
	status = show_everywhere(check, 'H');
	if (status)
		return status;
	status = attr_set(check->disp, "flash", "0");
	if (status)
		return status;
	return confirm(check, check->scheme->if_no_flash);
}

/* Shows @lead and then @digit for every digit. The driver refuses what is not wired. */
static enum status check_mark(struct check *check, const char *lead, const char *digit,
			      const char *looks, const char *fault)
{
	char text[VALUE_SIZE], *out = stpcpy(text, lead);
	int ret;

	for (int i = 0; i < check->cells; i++) {
		if (i && i % check->columns == 0)
			*out++ = '\n';
		out = stpcpy(out, digit);
	}
	*out++ = '\n';
	ret = attr_write(check->disp, "text", text, out - text);
	if (ret == -EINVAL || ret == -ERANGE) {
		printf("\nNot checked, as the device tree does not wire it: %s.\n", looks);
		return OK;
	}
	if (ret)
		return explain(check->disp, "text", ret);

	printf("\nThe display should show %s.\n", looks);
	return confirm(check, fault);
}

enum status check_points(struct check *check)
{
	enum points points = check->disp->part.points;

	if (points == POINTS_NONE)
		return OK;
	return check_mark(check, "", points == POINTS_LEFT ? ".8" : "8.", "a point with every 8",
			  "the points are wrong: check DP and its polarity");
}

enum status check_over_range(struct check *check)
{
	static const struct {
		const char *lead, *looks, *fault;
	} marks[] = {
		{ "-", "a minus alone in the first cell",
		  "the minus is wrong: check minus-gpios, to pin 8" },
		{ "1", "a 1 alone in the first cell",
		  "the one is wrong: check one-gpios, to pins 2 and 3" },
		{ "1.", "a 1 and a point before any other digit",
		  "the over-range point is wrong: check its dp-gpios, to pin 4" },
		{ "+", "a plus in the first cell, if plus-gpios is wired",
		  "the plus is wrong: check plus-gpios, to pin 1" },
	};
	enum status status = OK;

	if (!has_over_range(check->disp))
		return OK;
	for (int i = 0; !status && i < COUNT(marks); i++)
		status = check_mark(check, marks[i].lead, "8", marks[i].looks, marks[i].fault);
	return status;
}
