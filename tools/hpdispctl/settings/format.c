// SPDX-License-Identifier: GPL-2.0
/* The lines of a settings file. hpdispctl(1) has the format, which must always stay readable. */
#include <ctype.h>
#include <string.h>

#include "lib/memory.h"
#include "lib/unicode.h"
#include "lib/word.h"
#include "settings.h"

#define SPACES		" \t"
#define SEPARATORS	SPACES "=:"
#define COMMENTS	"#;"
#define NO_BREAK_SPACE	"\xc2\xa0"

/* settle_ns comes first, as slow wires need it for the rest. */
static const char * const plain_settings[PLAIN_SETTINGS] = {
	"settle_ns", "repaint_ms", "brightness", "scroll_step_ms", "scroll_mode", "scroll_gap",
	"scroll_pause_ms", "scroll_smooth", "notice_ms",
};

const char *setting_name(int setting)
{
	if (setting < PLAIN_SETTINGS)
		return plain_settings[setting];
	return text("%s", udc_attr(setting - PLAIN_SETTINGS));
}

/* With \xNN for what would end a label or its line */
static const char *spell(const char *label)
{
	char *spelt = allocate(4 * strlen(label) + 1), *out = spelt;

	for (const unsigned char *c = (const unsigned char *)label; *c; c++)
		out += sprintf(out, iscntrl(*c) || strchr("\"\\", *c) ? "\\x%02x" : "%c", *c);
	return spelt;
}

struct key key_of(const struct display *disp, bool with_node)
{
	struct key key = { };

	if (disp->labelled)
		key.label = spell(disp->label);
	if (with_node || !disp->labelled)
		key.node = disp->node;
	return key;
}

const char *key_text(const struct key *key)
{
	if (key->label && key->node)
		return text("\"%s\" %s", key->label, key->node);
	return key->label ? text("\"%s\"", key->label) : key->node;
}

bool key_is(const struct key *a, const struct key *b)
{
	return a && b && !strcmp(key_text(a), key_text(b));
}

const struct key *key_find(const struct settings_line *lines, const struct display *disp)
{
	const struct key exact = key_of(disp, true), usual = key_of(disp, false), *found = NULL;

	for (const struct settings_line *line = lines; line; line = line->next) {
		if (line->kind == LINE_DISPLAY && key_is(line->key, &exact))
			return line->key;
		if (line->kind == LINE_DISPLAY && key_is(line->key, &usual))
			found = line->key;
	}
	return found;
}

/* Up to a comment, and without the spaces around it */
static char *value_of(const char *rest)
{
	size_t size;

	rest += strspn(rest, SEPARATORS);
	size = strcspn(rest, COMMENTS);
	while (size && strchr(SPACES, rest[size - 1]))
		size--;
	return text("%.*s", (int)size, rest);
}

/* "desk", /display-desk, or both. A label that is typed in may do without its quotes. */
static const struct key *parse_key(const char *rest)
{
	struct key *key = allocate(sizeof(*key));

	rest += strspn(rest, SEPARATORS);
	if (*rest == '"') {
		const char *end = strchr(++rest, '"');

		if (!end)
			return NULL;
		key->label = text("%.*s", (int)(end - rest), rest);
		rest = end + 1;
	}

	rest = value_of(rest);
	if (*rest == '/')
		key->node = rest;
	else if (*rest && key->label)
		return NULL;
	else if (*rest)
		key->label = rest;
	return key->label || key->node ? key : NULL;
}

static void parse_setting(struct settings_line *line, const char *word, const char *rest)
{
	struct nearest nearest = { .typed = word, .only_likely = true };

	for (int i = 0; i < SETTINGS; i++) {
		if (same(word, setting_name(i))) {
			line->setting = i;
			line->value = lower_case(value_of(rest));
			line->fault = line->key ? NULL : "is in no display's entry";
			line->kind = line->key ? LINE_SETTING : LINE_BAD;
			return;
		}
	}

	/* After a heading that is mistyped, settings must not reach the display above. */
	nearest_try(&nearest, "display");
	if (nearest.name || strchr(line->text, '"'))
		line->key = NULL;
	line->kind = LINE_BAD;
	line->fault = "is not a setting that can be restored";
}

static void parse_line(struct settings_line *line)
{
	char *start = text("%s", line->text), *word;
	const char *rest;

	/* Word processors and web pages put these for spaces, but a label may hold one. */
	for (char *c = start; (c = strstr(c, NO_BREAK_SPACE)); c += 2)
		if (!memchr(start, '"', c - start) || !strchr(c, '"'))
			memset(c, ' ', 2);

	start += strspn(start, SPACES);
	if (!*start || strchr(COMMENTS, *start))
		return;
	rest = start + strcspn(start, SEPARATORS COMMENTS);
	word = text("%.*s", (int)(rest - start), start);

	if (same(word, "hpdisp-settings")) {
		line->kind = LINE_VERSION;
		line->value = value_of(rest);
	} else if (same(word, "display")) {
		line->key = parse_key(rest);
		line->kind = line->key ? LINE_DISPLAY : LINE_BAD;
		line->fault = "needs a label in quotes, or the path of a node";
	} else {
		parse_setting(line, word, rest);
	}
}

/* These messages quote nothing, since the file may be any that root can read. */
static enum status check_version(const struct store *store, const struct settings_line *line)
{
	bool first = true;

	for (; line; line = line->next) {
		if (line->kind == LINE_VERSION && strcmp(line->value, "1"))
			return fail(REFUSED, "%s: line %d: only version 1 can be read; %s",
				    store->path, line->number, "upgrade hpdisp");
		if (first && line->kind != LINE_VERSION && line->kind != LINE_REMARK)
			return fail(REFUSED, "%s: line %d: a settings file starts with \"%s\"; %s",
				    store->path, line->number, SETTINGS_HEADER,
				    "nothing was changed");
		first &= line->kind == LINE_REMARK;
	}
	return OK;
}

enum status settings_parse(const struct store *store, struct settings_line **lines)
{
	struct reader reader = { .next = store->bytes, .left = store->size };
	char *rest = allocate(2 * store->size + 1), *end;
	struct settings_line **tail = lines;
	const struct key *key = NULL;

	*lines = NULL;
	reader_start(&reader);
	end = reader_string(&reader, rest);
	if (!reader.ended || reader.damaged)
		return fail(REFUSED, "%s is not text; nothing was changed", store->path);
	if (end > rest && end[-1] == DOS_END)
		end[-1] = '\0';

	for (int number = 1; rest && *rest; number++) {
		struct settings_line *line = allocate(sizeof(*line));

		while (starts_with(rest, UTF8_MARK))
			rest += strlen(UTF8_MARK);
		line->text = strsep(&rest, "\n");
		line->number = number;
		line->key = key;
		parse_line(line);
		key = line->key;
		*tail = line;
		tail = &line->next;
	}
	return check_version(store, *lines);
}
