// SPDX-License-Identifier: GPL-2.0
/* The drivers' error numbers, in words that say what to do next */
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "display.h"
#include "lib/memory.h"

static const char *lack(const struct display *disp, const char *attr)
{
	bool udc = !strncmp(attr, "udc", 3);

	if (udc && disp->part.kind != KIND_MATRIX)
		return "has no user glyphs: only 5x7 parts do";
	if (udc)
		return "has no user glyphs: they need a part with glyph RAM, and its A3, A4 and D7";
	if ((!strcmp(attr, "dots") || !strcmp(attr, "scroll_smooth")) && !attr_exists(disp, "udc"))
		return "cannot draw single dots: that takes a display that has user glyphs";
	if (!strcmp(attr, "flash"))
		return "cannot flash: as it is wired, single cells cannot go dark";
	if (!strcmp(attr, "blink") || strstr(attr, "brightness"))
		return "cannot dim or blink: as it is wired, it cannot go dark";
	if (!strcmp(attr, "repaint_ms") && disp->part.multiplexed)
		return "needs no repainting: the driver draws it all the time";
	return "cannot do that with the modules that are loaded: install newer ones, and reboot";
}

static enum status explain_refusal(const struct display *disp, const char *attr, int error)
{
	bool text = !strcmp(attr, "text") || !strcmp(attr, "notice") || !strncmp(attr, "line/", 5);

	if (text && error == ERANGE)
		return fail(REFUSED, "%s: the number does not fit in %d x %d cells; %s",
			    disp->name, disp->columns, disp->rows,
			    "\"hpdispctl scroll 500\" lets a long one scroll");
	if (!strcmp(attr, "scroll_step_ms") && error == ERANGE)
		return fail(REFUSED, "%s: the number on show does not fit unless it scrolls",
			    disp->name);
	if (text && error == E2BIG)
		return fail(REFUSED, "%s: the text is longer than %d bytes", disp->name, MAX_TEXT);
	if (text && part_is_numeric(&disp->part))
		return fail(REFUSED, "%s: this %s display cannot show that; dmesg has the cause",
			    disp->name, part_shows(&disp->part));
	return fail(REFUSED, "%s: the driver refused that %s; dmesg has the cause", disp->name,
		    text ? "text" : "value");
}

/* NULL if it is lit, or only between two blinks */
const char *why_dark(const struct display *disp)
{
	if (!attr_number(disp, "brightness"))
		return "its brightness is 0";
	if (!attr_number(disp, "actual_brightness") && attr_number(disp, "blink") <= 0)
		return "ESC[Ld on its device node has turned it off, until the next text";
	return NULL;
}

const char *mount_advice(const struct display *disp)
{
	char folder[PATH_MAX] = "";

	if (!realpath(attr_path(disp, "."), folder))
		snprintf(folder, sizeof(folder), "%s", attr_path(disp, ""));
	return text("%s is mounted read-only; %s, as with -v %s:%s", sysfs_root(),
		    "in a container, mount the display's folder for writing", folder, folder);
}

/* @error is 0 or a negative errno. */
enum status explain(const struct display *disp, const char *attr, int error)
{
	if (error == -ENOENT && attr_exists(disp, "text"))
		return fail(UNSUPPORTED, "%s %s", disp->name, lack(disp, attr));

	switch (-error) {
	case 0:
		return OK;
	case ENOENT:
	case ENODEV:
		return fail(NO_DISPLAY, "%s is gone: its driver or overlay was removed",
			    disp->name);
	case EACCES:
	case EPERM:
		return fail(NO_PERMISSION, "%s: no permission for %s; %s", disp->name, attr,
			    GROUP_ADVICE);
	case EROFS:
		return fail(FAILED, "%s: %s", disp->name, mount_advice(disp));
	case E2BIG:
	case ERANGE:
	case EINVAL:
		return explain_refusal(disp, attr, -error);
	default:
		return fail(FAILED, "%s: %s: %s; dmesg may have the cause", disp->name, attr,
			    strerror(-error));
	}
}
