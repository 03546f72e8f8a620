// SPDX-License-Identifier: GPL-2.0
/* Restoring all that can be of saved settings. The driver judges the values. */
#include <ctype.h>
#include <errno.h>
#include <string.h>

#include "../settings/settings.h"
#include "commands.h"
#include "lib/memory.h"

#define QUOTED	60

/* The line is another user's, and this may go to root's terminal. */
static enum status name_line(enum status status, const struct store *store,
			     const struct settings_line *line, const char *why)
{
	char *quoted = text("%.*s", QUOTED, line->text + strspn(line->text, " \t"));

	for (char *c = quoted; *c; c++)
		if (!isprint((unsigned char)*c))
			*c = *c == '\t' ? ' ' : '?';
	return fail(status, "%s: line %d: '%s' %s", store->path, line->number, quoted, why);
}

static enum status apply(const struct store *store, const struct settings_line *line,
			 const struct display *disp)
{
	const char *attr = setting_name(line->setting), *value = text("%s\n", line->value), *why;
	int ret = -E2BIG;

	/* More than a page would reach the driver in pieces. */
	if (strlen(value) <= MAX_TEXT)
		ret = attr_write(disp, attr, value, strlen(value));

	if (ret == -ENOENT && display_is_there(disp))
		why = text("is left out: %s has no such setting", disp->name);
	else if (ret != -EINVAL && ret != -ERANGE && ret != -E2BIG)
		return explain(disp, attr, ret);
	else if (!strcmp(attr, "brightness"))
		why = text("is left out: %s has the levels 0 to %d", disp->name,
			   attr_number(disp, "max_brightness"));
	else
		why = text("is left out: %s refuses that value", disp->name);
	return name_line(REFUSED, store, line, why);
}

static enum status restore(const struct store *store, const struct settings_line *lines,
			   const struct display *disp, const struct key *key)
{
	enum status result = OK;
	int set_by[SETTINGS] = { };

	for (const struct settings_line *line = lines; line; line = line->next) {
		enum status status;

		if (line->kind != LINE_SETTING || !key_is(line->key, key))
			continue;
		if (set_by[line->setting]) {
			status = name_line(REFUSED, store, line,
					   text("is left out: line %d has that setting",
						set_by[line->setting]));
		} else {
			set_by[line->setting] = line->number;
			status = apply(store, line, disp);
		}

		/* The rest would fail in the same way. */
		if (status && status != REFUSED)
			return status;
		result = result ?: status;
	}
	return result;
}

static bool is_among(const struct key *key, const struct key **keys, int count)
{
	for (int i = 0; i < count; i++)
		if (key_is(key, keys[i]))
			return true;
	return false;
}

enum status cmd_restore(const struct display *list, int count, const struct request *req)
{
	const struct key **keys = allocate(count * sizeof(*keys));
	struct settings_line *lines;
	struct store store;
	enum status result = store_open(&store, req->count ? req->args[0] : NULL, false);

	result = result ?: settings_parse(&store, &lines);
	if (result)
		return result;

	for (int i = 0; i < count; i++) {
		struct key own = key_of(&list[i], false);

		keys[i] = key_find(lines, &list[i]);
		if (keys[i])
			result = restore(&store, lines, &list[i], keys[i]) ?: result;
		else
			complain("%s has no entry for %s, which is display %s", store.path,
				 list[i].name, key_text(&own));
	}

	for (const struct settings_line *line = lines; line; line = line->next) {
		bool ours = is_among(line->key, keys, count);

		if (line->kind == LINE_BAD && (ours || !line->key || !req->display)) {
			name_line(REFUSED, &store, line, line->fault);
			result = result ?: REFUSED;
		} else if (line->kind == LINE_DISPLAY && !ours && !req->display) {
			name_line(OK, &store, line, "is not connected");
		}
	}
	return result;
}
