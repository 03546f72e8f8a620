// SPDX-License-Identifier: GPL-2.0
/* The declarations of a VCD file, and the comments that sigrok and model_record() leave. */
#include <search.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "vcd-header.h"

#define MAX_WIDTH	1024
#define TEXT_SIZE	1024

bool vcd_read_section(struct source *s, char *text, size_t size)
{
	unsigned long line = s->text_line;
	size_t used = 0;

	*text = '\0';
	while (source_word(s)) {
		if (!strcmp(s->text, "$end")) {
			s->text_line = line;
			return true;
		}
		if (used < size)
			used += snprintf(text + used, size - used, "%s%s",
					 used ? " " : "", s->text);
	}
	s->text_line = line;
	return source_fail(s, "this section has no $end");
}

static bool parse_decoder(const char *text, struct model_config *c)
{
	int used = 0;

	if (sscanf(text, " select=%d codes%n", &c->decoder.lines, &used) != 1)
		return true;
	for (int i = 0; i < c->modules && i < MODEL_MAX_MODULES; i++) {
		text += used;
		if (sscanf(text, "%*1[=,]%hhu%n", &c->decoder.codes[i], &used) != 1)
			return false;
	}
	return true;
}

static bool parse_config(struct vcd_header *h, const char *text)
{
	struct model_config *c = &h->builder->capture->config;
	unsigned long long dp_unwired, failing;
	int over_range, active_low, used, more;
	char part[32];

	if (sscanf(text, "hpdisp part=%31s modules=%d rows=%d over-range=%d active-low=%d%n",
		   part, &c->modules, &c->rows, &over_range, &active_low, &used) != 5 ||
	    sscanf(text + used, " dp-unwired=%llx clock=%u failing=%llx%n",
		   &dp_unwired, &c->clock_hz, &failing, &more) != 3 ||
	    !parse_decoder(text + used + more, c))
		return source_fail(h->source, "the hpdisp comment is damaged");

	c->part = model_part(part);
	c->over_range = over_range;
	c->columns_active_low = active_low;
	c->dp_unwired = dp_unwired;
	c->failing = failing;
	c->write_per_module = strstr(text, " write-per-module");
	c->dimmed = strstr(text, " dimmed");
	c->upside_down = strstr(text, " upside-down");
	return c->part || source_fail(h->source, "unknown part '%s'", part);
}

static bool parse_comment(struct vcd_header *h, char *text)
{
	static const char marker[] = " channels at ";
	struct capture *capture = h->builder->capture;
	const char *rate = strstr(text, marker);

	if (!strncmp(text, "hpdisp part=", strlen("hpdisp part=")))
		return parse_config(h, text);
	if (rate && !capture->rate_hz)
		capture->rate_hz = rate_parse(rate + strlen(marker));
	return true;
}

static bool parse_timescale(struct vcd_header *h, char *text)
{
	static const char *const units[] = { "fs", "ps", "ns", "us", "ms", "s", NULL };
	char *unit;
	uint64_t fs = strtoull(text, &unit, 10);

	unit += *unit == ' ';
	if (fs >= 1 && fs <= 10000) {
		for (int i = 0; units[i]; i++, fs *= 1000) {
			if (!strcasecmp(unit, units[i])) {
				h->unit_fs = fs;
				return true;
			}
		}
	}
	return source_fail(h->source, "'%.40s' is not a timescale such as 10 ns", text);
}

static bool parse_scope(struct vcd_header *h, char *text)
{
	size_t used = strlen(h->scope);
	const char *name = strchr(text, ' ');

	name = name ? name + 1 : "";
	if (used + strlen(name) + 2 > sizeof(h->scope))
		return source_fail(h->source, "the scopes are nested too deeply");
	/* A name may hold dots, so a line end parts the levels for now. */
	sprintf(h->scope + used, "%s\n", name);
	return true;
}

static void leave_scope(struct vcd_header *h)
{
	size_t used = strlen(h->scope);

	if (used)
		used--;
	while (used && h->scope[used - 1] != '\n')
		used--;
	h->scope[used] = '\0';
}

static int compare(const void *a, const void *b)
{
	return strcmp(a, b);
}

const struct vcd_variable *vcd_find_variable(const struct vcd_header *h, const char *identifier)
{
	struct vcd_variable **node = tfind(identifier, &h->variables, compare);

	return node ? *node : NULL;
}

void vcd_free_header(struct vcd_header *h)
{
	while (h->variables) {
		struct vcd_variable *root = *(struct vcd_variable **)h->variables;

		tdelete(root, &h->variables, compare);
		free(root);
	}
}

static const struct vcd_variable *add_variable(struct vcd_header *h, const char *identifier,
					       int width)
{
	struct vcd_variable *variable = malloc(sizeof(*variable));
	struct capture *capture = h->builder->capture;

	if (!variable)
		return NULL;
	snprintf(variable->identifier, sizeof(variable->identifier), "%s", identifier);
	variable->first_bit = capture->bit_count;
	variable->width = width;
	if (!tsearch(variable, &h->variables, compare)) {
		free(variable);
		return NULL;
	}

	capture->bit_count += width;
	if (strlen(identifier) > h->longest_identifier)
		h->longest_identifier = strlen(identifier);
	return variable;
}

static bool add_channels(struct vcd_header *h, const struct vcd_variable *variable, char *name)
{
	int left = variable->width - 1, right = 0;
	char *range = strrchr(name, '[');
	bool indexed = range && sscanf(range, "[%9d:%9d", &left, &right) >= 1;

	if (indexed && range > name && range[-1] == ' ')
		range--;
	if (indexed)
		*range = '\0';

	for (int i = 0; i < variable->width; i++) {
		char full[TEXT_SIZE + 16];

		if (indexed || variable->width > 1)
			sprintf(full, "%s[%d]", name, left >= right ? left - i : left + i);
		else
			sprintf(full, "%s", name);
		if (!builder_channel(h->builder, h->scope, full, variable->first_bit + i))
			return false;
	}
	return true;
}

static bool parse_var(struct vcd_header *h, char *text)
{
	const struct vcd_variable *variable;
	char type[32], identifier[VCD_IDENTIFIER_SIZE];
	int width, name = 0;

	if (sscanf(text, "%31s %9d %63s %n", type, &width, identifier, &name) != 3 ||
	    width < 0 || !text[name] || strstr(text + name, "$var"))
		return source_fail(h->source, "expected $var TYPE WIDTH IDENTIFIER NAME $end");
	if (width > MAX_WIDTH || strstr(type, "real") || !strcmp(type, "string"))
		width = 0;

	variable = vcd_find_variable(h, identifier) ?: add_variable(h, identifier, width);
	if (!variable)
		return source_fail(h->source, "out of memory");
	if (variable->width != width)
		return source_fail(h->source, "'%s' was declared with another width", identifier);
	return add_channels(h, variable, text + name);
}

static bool read_declaration(struct vcd_header *h)
{
	char keyword[16], text[TEXT_SIZE];

	snprintf(keyword, sizeof(keyword), "%.15s", h->source->text);
	if (!vcd_read_section(h->source, text, sizeof(text)))
		return false;

	if (!strcmp(keyword, "$var"))
		return parse_var(h, text);
	if (!strcmp(keyword, "$comment"))
		return parse_comment(h, text);
	if (!strcmp(keyword, "$timescale"))
		return parse_timescale(h, text);
	if (!strcmp(keyword, "$scope"))
		return parse_scope(h, text);
	if (!strcmp(keyword, "$version"))
		h->starts_low = strstr(text, "pig2vcd");
	if (!strcmp(keyword, "$upscope"))
		leave_scope(h);
	return true;
}

static bool end_header(struct vcd_header *h)
{
	uint64_t unit_ns = h->unit_fs / FS_PER_NS;
	char rest[1];

	if (!h->unit_fs)
		return source_fail(h->source, "the header has no $timescale");
	h->builder->capture->unit_ns = unit_ns < UINT32_MAX ? unit_ns : UINT32_MAX;
	return vcd_read_section(h->source, rest, sizeof(rest));
}

bool vcd_read_header(struct vcd_header *h)
{
	struct source *s = h->source;

	while (source_word(s)) {
		if (!strcmp(s->text, "$enddefinitions"))
			return end_header(h);
		if (*s->text != '$')
			return source_fail(s, "expected a VCD declaration, found '%.40s'", s->text);
		if (!read_declaration(h))
			return false;
	}
	return source_fail(s, "the file ends before $enddefinitions");
}
