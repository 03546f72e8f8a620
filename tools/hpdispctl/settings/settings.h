/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The file of saved settings. The group hpdisp writes it and root reads it, so nothing in it
 * is trusted: a setting is an index into a fixed list, and never a path.
 */
#ifndef HPDISPCTL_SETTINGS_H
#define HPDISPCTL_SETTINGS_H

#include <sys/stat.h>

#include "../contract/glyph.h"
#include "../display/display.h"

#define SETTINGS_HEADER	"hpdisp-settings 1"
#define PLAIN_SETTINGS	9			/* the glyphs follow them */
#define SETTINGS	(PLAIN_SETTINGS + GLYPHS)

/* Whom an entry is for. Either may be NULL, and both are for displays that share a label. */
struct key {
	const char *label;	/* as it is spelt in the file, without the quotes */
	const char *node;
};

enum line_kind { LINE_REMARK, LINE_VERSION, LINE_DISPLAY, LINE_SETTING, LINE_BAD };

struct settings_line {
	const char *text;	/* as it was written */
	int number;
	enum line_kind kind;
	const struct key *key;	/* of the entry that it is in, or NULL */
	int setting;
	const char *value;
	const char *fault;	/* of a bad line */
	struct settings_line *next;
};

/* A file, and what it held when it was opened */
struct store {
	const char *path;	/* for messages */
	int folder;		/* -1 for standard input or output */
	const char *name;
	struct stat old;	/* zeros if there is no such file */
	bool shared;		/* with the group */
	char *bytes;
	size_t size;
};

/* format.c */
const char *setting_name(int setting);
enum status settings_parse(const struct store *store, struct settings_line **lines);
const char *key_text(const struct key *key);
bool key_is(const struct key *a, const struct key *b);
struct key key_of(const struct display *disp, bool with_node);
/* That of the entry which suits the display best, or NULL */
const struct key *key_find(const struct settings_line *lines, const struct display *disp);

/* store.c: @path is NULL for the default. To @change it, the file need not be there. */
enum status store_open(struct store *store, const char *path, bool change);
enum status store_replace(const struct store *store, const char *contents);

#endif
