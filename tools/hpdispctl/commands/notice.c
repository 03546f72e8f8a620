// SPDX-License-Identifier: GPL-2.0
/* A notice: waiting for its turn and its end, and saying if it cannot have been read */
#include <errno.h>
#include <fcntl.h>
#include <sys/file.h>
#include <unistd.h>

#include "../display/cells.h"
#include "lib/signals.h"
#include "words.h"

/* What the display could do while the notice was on it */
struct sight {
	bool was_lit;		/* at some time */
	const char *dark;	/* why, at the last look */
	bool scrolls;		/* likewise */
};

static void look(const struct display *disp, struct sight *sight)
{
	sight->dark = why_dark(disp);
	sight->scrolls = attr_number(disp, "scroll_step_ms");
	sight->was_lit |= !sight->dark;
}

/* The driver ends a notice that cannot move when its time is up, wherever it stands. */
static enum status judge(const struct display *disp, const struct text *text,
			 const struct sight *sight)
{
	bool fits = part_is_numeric(&disp->part) || cells_hold(disp, text->bytes, text->size);

	if (sight->dark && !(fits && sight->was_lit))
		return fail(UNSUPPORTED, "%s: the notice passed in the dark, since %s%s",
			    disp->name, sight->dark, attr_number(disp, "brightness") ? "" :
			    "; --brightness max lights the display for its length");
	if (!fits && !sight->scrolls)
		return fail(UNSUPPORTED, "%s: the notice does not fit, and %s", disp->name,
			    "scrolling is off; try \"hpdispctl scroll 500\"");
	return OK;
}

static enum status wait_for_others(const struct display *disp, int fd)
{
	struct pollfd change = { .fd = fd, .events = POLLPRI };
	char now[VALUE_SIZE];
	int size;

	while ((size = read_anew(fd, now)) > 0 && text_trimmed(now, size))
		poll(&change, 1, LOOK_AGAIN_MS);
	return explain(disp, "notice", size < 0 ? size : 0);
}

static enum status show_to_its_end(const struct display *disp, int fd, const struct text *text)
{
	struct pollfd change = { .fd = fd, .events = POLLPRI };
	struct sight sight = { };
	enum status status;

	look(disp, &sight);
	status = text_write(disp, "notice", text);
	while (!status) {
		char now[VALUE_SIZE];
		int size = read_anew(fd, now);

		if (size < 0)
			return explain(disp, "notice", size);
		if (!text_trimmed(now, size))
			return judge(disp, text, &sight);
		if (!text_is(text, now, size))
			return fail(FAILED, "%s: another program replaced the notice", disp->name);
		look(disp, &sight);
		if (signals_poll(&change, 1, LOOK_AGAIN_MS) < 0)
			return FAILED;
	}
	return status;
}

/* A level that another program has set meanwhile, as a clock does at dawn, stays. */
static enum status show_lit(const struct display *disp, int fd, const struct text *text, int level)
{
	int found = attr_number(disp, "brightness");
	enum status status = attr_set_number(disp, "brightness", level);

	status = status ?: show_to_its_end(disp, fd, text);
	if (found >= 0 && found != level && attr_number(disp, "brightness") == level)
		return attr_set_number(disp, "brightness", found) ?: status;
	return status;
}

/* The lock is the queue. A notice that was written without it is waited for too. */
static enum status take_turn(const struct display *disp, int fd, const struct text *text, int level)
{
	enum status status;

	if (flock(fd, LOCK_EX))
		return explain(disp, "notice", -errno);
	status = wait_for_others(disp, fd);
	if (status)
		return status;

	signals_hold();
	status = level < 0 ? show_to_its_end(disp, fd, text) : show_lit(disp, fd, text, level);
	signals_release();
	return status;
}

enum status cmd_notice(const struct display *disp, const struct request *req)
{
	struct text text = { };
	enum status status;
	int fd, level = -1;

	if (req->brightness) {
		status = brightness_parse(disp, req->brightness, &level);
		if (status)
			return status;
	}
	if (!req->file && !req->count && req->brightness)
		return fail(USAGE, "that option needs words or --file");
	if (!req->file && !req->count)
		return attr_print(disp, "notice");
	status = text_take(disp, req, &text);
	if (status)
		return status;
	if (!text_trimmed(text.bytes, text.size))
		return attr_set(disp, "notice", "");

	/* For writing too, so that a user who may not is told before the wait */
	fd = open(attr_path(disp, "notice"), O_RDWR);
	if (fd < 0)
		return explain(disp, "notice", -errno);
	status = take_turn(disp, fd, &text, level);
	close(fd);
	return status;
}
