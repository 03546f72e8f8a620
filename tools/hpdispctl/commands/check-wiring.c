// SPDX-License-Identifier: GPL-2.0
/* The wiring check borrows the display, and gives it back as it was. */
#include <stdio.h>
#include <stdlib.h>

#include "../diagnosis/check.h"
#include "commands.h"
#include "lib/memory.h"
#include "lib/signals.h"
#include "lib/unicode.h"

/*
 * Put back from last to first: a long number needs its scroll step before it is accepted,
 * and text would end a picture.
 */
static const char * const borrowed[] = {
	"blink", "flash", "dots", "text", "brightness", "scroll_step_ms", "udc/0",
};

/* A row that fits comes back with the text. One that is longer was written by itself. */
static bool scrolls_alone(const struct display *disp, const char *attr)
{
	char text[VALUE_SIZE];
	int cells = 0;

	if (disp->rows == 1 || attr_read(disp, attr, text, sizeof(text)) < 0)
		return false;
	for (const char *pos = text; *pos; ) {
		int ch = utf8_get(&pos);

		if (ch != '\n' && (ch != '.' || !part_is_numeric(&disp->part)))
			cells++;
	}
	return cells > disp->columns || is_utf16(text);
}

/* The rows come first, so that they are put back last. */
static enum status save(const struct display *disp, struct saved *saved, int *count)
{
	enum status status = OK;
	char row[ATTR_SIZE];

	for (int i = 0; !status && i < disp->rows; i++) {
		snprintf(row, sizeof(row), "line/%d", i);
		if (scrolls_alone(disp, row))
			status = attr_save(disp, row, &saved[(*count)++]);
	}
	for (int i = 0; !status && i < COUNT(borrowed); i++)
		if (attr_exists(disp, borrowed[i]))
			status = attr_save(disp, borrowed[i], &saved[(*count)++]);
	return status;
}

static enum status restore(const struct display *disp, const struct saved *saved, int count)
{
	enum status status = OK;

	/* The user's glyph 0 may be too bright to show in every cell. */
	attr_write(disp, "text", "\n", 1);
	while (count--)
		if (saved[count].size && attr_restore(disp, &saved[count]))
			status = FAILED;
	return status;
}

/* At full brightness a 211x's control word is 0, which crossed data lines cannot garble. */
static enum status prepare(const struct display *disp)
{
	char full[16];
	const struct {
		const char *attr, *value;
	} settings[] = {
		{ "text", "" }, { "scroll_step_ms", "0" }, { "blink", "0" }, { "flash", "" },
		{ "brightness", full }, { "notice", "" },
	};
	enum status status = OK;

	snprintf(full, sizeof(full), "%d", attr_number(disp, "max_brightness"));
	for (int i = 0; !status && i < COUNT(settings); i++)
		if (attr_exists(disp, settings[i].attr))
			status = attr_set(disp, settings[i].attr, settings[i].value);
	return status;
}

static enum status borrow(const struct display *disp, struct saved *saved)
{
	int count = 0;
	enum status status = save(disp, saved, &count);

	if (status)
		return status;

	signals_hold();
	status = prepare(disp);
	if (!status)
		status = check_wiring(disp);
	if (status != NO_DISPLAY && restore(disp, saved, count) && !status)
		status = FAILED;
	signals_release();
	return status;
}

enum status cmd_check_wiring(const struct display *disp, const struct request *req)
{
	struct saved *saved = resize(NULL, disp->rows + COUNT(borrowed), sizeof(*saved));
	enum status status = borrow(disp, saved);

	(void)req;
	free(saved);
	return status;
}
