// SPDX-License-Identifier: GPL-2.0
/* The value changes of a VCD file. */
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "vcd-header.h"
#include "vcd.h"

/* Far beyond any capture, and safe to add a self-test to */
#define MAX_NS	(UINT64_MAX / 4)

/* The letters besides x and z are those of VHDL's std_logic. */
static int level_of(char value)
{
	if (strchr("0lL", value))
		return MODEL_LOW;
	if (strchr("1hH", value))
		return MODEL_HIGH;
	return strchr("xXzZuUwW-", value) ? MODEL_FLOAT : -1;
}

static bool read_time(struct vcd_header *h)
{
	uint64_t ticks, whole = h->unit_fs / FS_PER_NS, part = h->unit_fs % FS_PER_NS, ns;
	const char *digits = h->source->text + 1;

	if (!*digits || digits[strspn(digits, "0123456789")])
		return source_fail(h->source, "'%.40s' is not a time", h->source->text);
	errno = 0;
	ticks = strtoull(digits, NULL, 10);
	if (errno || ticks > MAX_NS / (whole + 1))
		return source_fail(h->source, "the time %.40s is too large", digits);

	ns = ticks * whole + ticks / FS_PER_NS * part + ticks % FS_PER_NS * part / FS_PER_NS;
	return builder_time(h->builder, ns);
}

/* A short value is filled on the left with 0, or with x or z if it starts so. */
static bool set_value(struct vcd_header *h, const char *identifier, const char *value)
{
	const struct vcd_variable *variable = vcd_find_variable(h, identifier);
	int fill;

	if (!variable)
		return source_fail(h->source, "no $var declares the identifier '%.40s'",
				   identifier);
	if (source_stops_short(h->source) && strlen(identifier) < h->longest_identifier)
		return source_fail(h->source, "the identifier may be the start of a longer one");
	if (!variable->width)
		return true;
	fill = variable->width - (int)strlen(value);
	if (fill < 0 || !*value)
		return source_fail(h->source, "'%.40s' is not a value of %d bits",
				   value, variable->width);

	for (int i = 0; i < variable->width; i++) {
		int level = level_of(value[i < fill ? 0 : i - fill]);

		if (level < 0)
			return source_fail(h->source, "'%.40s' is not a binary value", value);
		if (i < fill && level == MODEL_HIGH)
			level = MODEL_LOW;
		builder_level(h->builder, variable->first_bit + i, level);
	}
	return true;
}

static bool read_change(struct vcd_header *h)
{
	char value[SOURCE_TEXT_SIZE];

	if (h->source->text[1] && level_of(*h->source->text) >= 0) {
		value[0] = *h->source->text;
		value[1] = '\0';
		return set_value(h, h->source->text + 1, value);
	}
	if (!strchr("bBrRsS", *h->source->text))
		return source_fail(h->source, "expected a time or a value change, found '%.40s'",
				   h->source->text);

	memcpy(value, h->source->text + 1, strlen(h->source->text));
	if (!source_word(h->source))
		return source_fail(h->source, "the file ends in the middle of a value change");
	return set_value(h, h->source->text, value);
}

static bool read_command(struct vcd_header *h)
{
	char ignored[1];

	if (*h->source->text == '#')
		return read_time(h);
	if (*h->source->text != '$')
		return read_change(h);
	if (!strcmp(h->source->text, "$comment"))
		return vcd_read_section(h->source, ignored, sizeof(ignored));
	if (!strcmp(h->source->text, "$end") || !strncmp(h->source->text, "$dump", strlen("$dump")))
		return true;
	return source_fail(h->source, "%.40s does not belong after $enddefinitions",
			   h->source->text);
}

/* A record starts with each time, and with each line. */
static bool read_changes(struct vcd_header *h)
{
	struct source *s = h->source;
	unsigned long line = 0;

	while (source_word(s)) {
		if (s->text_line != line || *s->text == '#')
			builder_keep(h->builder);
		line = s->text_line;
		if (read_command(h))
			continue;
		if (s->next != EOF || s->broken)
			return false;
		builder_cut(h->builder);
	}
	return !*s->capture->error;
}

static bool read_body(struct vcd_header *h)
{
	if (!builder_begin(h->builder))
		return false;
	for (int bit = 0; h->starts_low && bit < h->builder->capture->bit_count; bit++)
		builder_level(h->builder, bit, MODEL_LOW);
	return read_changes(h);
}

bool vcd_read_file(struct builder *b)
{
	struct vcd_header header = { .builder = b, .source = &b->source };
	bool ok = vcd_read_header(&header) && read_body(&header);

	vcd_free_header(&header);
	return ok;
}
