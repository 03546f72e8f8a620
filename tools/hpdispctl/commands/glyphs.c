// SPDX-License-Identifier: GPL-2.0
/* User glyphs to and from a display. A load changes all of its glyphs or none. */
#include "../glyphs/glyphs.h"
#include "commands.h"

static enum status write_set(const struct display *disp, const struct glyph_set *set)
{
	static struct saved before[GLYPHS];
	enum status status = OK;
	bool undone = true;
	int slot;

	for (slot = 0; !status && slot < GLYPHS; slot++)
		if (set->defined[slot])
			status = attr_save(disp, udc_attr(slot), &before[slot]);
	if (status)
		return status;

	signals_hold();
	for (slot = 0; slot < GLYPHS; slot++) {
		if (set->defined[slot])
			status = udc_write(disp, slot, set->rows[slot]);
		if (status)
			break;
	}
	while (status && status != NO_DISPLAY && slot--)
		if (set->defined[slot] && attr_restore(disp, &before[slot]))
			undone = false;
	if (status && status != NO_DISPLAY && undone)
		fail(status, "the glyphs are as they were");
	signals_release();
	return status;
}

enum status cmd_load_glyphs(const struct display *disp, const struct request *req)
{
	struct glyph_set set = { };
	enum status status = glyphs_read(req->args[0], &req->glyphs, &set);

	if (status)
		return status;
	return write_set(disp, &set);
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
		picture_print(&set);
	return OK;
}
