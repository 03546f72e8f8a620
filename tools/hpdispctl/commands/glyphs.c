// SPDX-License-Identifier: GPL-2.0
/* User glyphs to and from a display. A load changes all of its glyphs or none. */
#include <stdlib.h>
#include <unistd.h>

#include "commands.h"
#include "lib/signals.h"

static enum status write_set(const struct display *disp, const struct glyph_set *set)
{
	static struct saved before[GLYPHS];
	enum status status = OK;
	bool undone = true;
	int slot;

	for (slot = 0; !status && slot < GLYPHS; slot++)
		if (set->from[slot])
			status = attr_save(disp, udc_attr(slot), &before[slot]);
	if (status)
		return status;

	signals_hold();
	for (slot = 0; slot < GLYPHS; slot++) {
		if (set->from[slot])
			status = udc_write(disp, slot, set->rows[slot]);
		if (status)
			break;
	}
	while (status && status != NO_DISPLAY && slot--)
		if (set->from[slot] && attr_restore(disp, &before[slot]))
			undone = false;
	if (status && status != NO_DISPLAY && undone)
		fail(status, "the glyphs are as they were");
	signals_release();
	return status;
}

static void report(const struct candidates *found, const struct glyph_set *set, bool picked)
{
	for (int slot = 0; slot < GLYPHS; slot++) {
		const struct candidate *from = set->from[slot];

		if (!from)
			continue;
		printf("glyph %d, U+%04X: %s", slot, GLYPH_CHAR + slot, candidate_label(from));
		if (from->line)
			printf(", line %d", from->line);
		puts(from->rows[GLYPH_ROWS] ? ", without its eighth row" : "");
	}
	for (int i = 0; !picked && i < found->count; i++)
		if (found->list[i].unused)
			printf("left out, as no call names it: %s, line %d\n",
			       candidate_label(&found->list[i]), found->list[i].line);
}

enum status cmd_load_glyphs(const struct display *disp, const struct request *req)
{
	struct glyph_set set = { };
	struct candidates found;
	enum status status = glyphs_find(req->args[0], &req->glyphs, &found);

	if (!status)
		status = glyphs_select(&found, &req->glyphs, &set);
	if (!status)
		status = write_set(disp, &set);
	if (!status && isatty(STDOUT_FILENO))
		report(&found, &set, req->glyphs.pick);
	free(found.list);
	return status;
}

enum status cmd_preview_glyphs(const struct request *req)
{
	struct candidates found;
	enum status status = glyphs_find(req->args[0], &req->glyphs, &found);

	if (!status)
		status = glyphs_preview(&found, &req->glyphs);
	free(found.list);
	return status;
}

enum status cmd_dump_glyphs(const struct display *disp, const struct request *req)
{
	struct glyph_set set = { };

	for (int slot = 0; slot < GLYPHS; slot++) {
		enum status status = udc_read(disp, slot, set.rows[slot]);

		if (status)
			return status;
	}
	if (req->bdf)
		bdf_print(&set);
	else
		glyph_file_print(&set);
	return OK;
}
