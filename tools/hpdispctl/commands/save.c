// SPDX-License-Identifier: GPL-2.0
/* Saving displays' settings. The other entries of the file, and all its comments, stay. */
#include <stdlib.h>
#include <string.h>

#include "../settings/settings.h"
#include "commands.h"
#include "lib/memory.h"

struct entry {
	struct key key;
	const char *settings;
	bool written;
};

static bool has_twin(const struct display *disp)
{
	struct display *all;
	int count, same = 0;

	displays_list(&all, &count);
	for (int i = 0; i < count; i++)
		same += !strcmp(all[i].label, disp->label);
	return same > 1;
}

static enum status gather(const struct display *disp, const struct settings_line *lines,
			  struct entry *entry)
{
	const struct key *old = key_find(lines, disp);

	entry->key = key_of(disp, has_twin(disp) || (old && old->node));
	entry->settings = "";
	for (int i = 0; i < SETTINGS; i++) {
		char value[VALUE_SIZE];
		enum status status;

		/* If the display itself has gone, attr_get() says so. */
		if (!attr_exists(disp, setting_name(i)) && display_is_there(disp))
			continue;
		status = attr_get(disp, setting_name(i), value);
		if (status)
			return status;
		entry->settings = text("%s%s %s\n", entry->settings, setting_name(i), value);
	}
	return OK;
}

static void put_line(FILE *out, const struct settings_line *line, struct entry *entries, int count)
{
	struct entry *entry = entries;

	while (entry < entries + count && !key_is(line->key, &entry->key))
		entry++;
	if (entry == entries + count || line->kind == LINE_REMARK) {
		fprintf(out, "%s\n", line->text);
	} else if (!entry->written) {
		fprintf(out, "%s\n%s", line->text, entry->settings);
		entry->written = true;
	}
}

static enum status write_all(const struct store *store, const struct settings_line *lines,
			     struct entry *entries, int count)
{
	const struct settings_line *line = lines;
	char *contents = NULL;
	enum status status;
	size_t size;
	FILE *out = open_memstream(&contents, &size);

	if (!out)
		die("out of memory");
	while (line && line->kind != LINE_VERSION)
		line = line->next;
	if (!line)
		fputs(SETTINGS_HEADER "\n", out);

	for (line = lines; line; line = line->next)
		put_line(out, line, entries, count);
	for (struct entry *entry = entries; entry < entries + count; entry++)
		if (!entry->written)
			fprintf(out, "\ndisplay %s\n%s", key_text(&entry->key), entry->settings);
	if (ferror(out) || fclose(out))
		die("out of memory");

	status = store_replace(store, contents);
	free(contents);
	return status;
}

enum status cmd_save(const struct display *list, int count, const struct request *req)
{
	struct entry *entries = allocate(count * sizeof(*entries));
	struct settings_line *lines;
	struct store store;
	enum status status = store_open(&store, req->count ? req->args[0] : NULL, true);

	status = status ?: settings_parse(&store, &lines);
	for (int i = 0; !status && i < count; i++)
		status = gather(&list[i], lines, &entries[i]);
	return status ?: write_all(&store, lines, entries, count);
}
