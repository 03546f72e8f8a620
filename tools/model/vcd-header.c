// SPDX-License-Identifier: GPL-2.0
/* The declarations of a VCD file, and the comments that sigrok and model_record() leave. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "vcd-reader.h"

#define MAX_WIDTH	1024
#define TEXT_SIZE	1024

uint32_t vcd_sample_ns(const char *rate)
{
	static const double factors[] = { 1e3, 1e6, 1e9 };
	static const char prefixes[] = "kmg";
	const char *prefix;
	char *unit;
	double hz = strtod(rate, &unit), ns;

	unit += *unit == ' ';
	prefix = *unit ? strchr(prefixes, tolower((unsigned char)*unit)) : NULL;
	if (prefix) {
		hz *= factors[prefix - prefixes];
		unit++;
	}
	if ((*unit && strcasecmp(unit, "Hz")) || !(hz >= 1 && hz <= 1e15))
		return 0;

	/* Times are cut to whole ns, which can take one more from an interval. */
	ns = 1e9 / hz;
	return ns == (uint32_t)ns ? ns : ns + 2;
}

static bool parse_config(struct vcd_reader *r, const char *text)
{
	struct model_config *c = &r->vcd->config;
	unsigned long long dp_unwired, failing;
	int over_range, active_low, used;
	char part[32];

	if (sscanf(text, "hpdisp part=%31s modules=%d rows=%d over-range=%d active-low=%d%n",
		   part, &c->modules, &c->rows, &over_range, &active_low, &used) != 5 ||
	    sscanf(text + used, " dp-unwired=%llx clock=%u failing=%llx",
		   &dp_unwired, &c->clock_hz, &failing) != 3)
		return vcd_fail(r, "the hpdisp comment is damaged");

	c->part = model_part(part);
	c->over_range = over_range;
	c->columns_active_low = active_low;
	c->dp_unwired = dp_unwired;
	c->failing = failing;
	return c->part || vcd_fail(r, "unknown part '%s'", part);
}

static bool parse_comment(struct vcd_reader *r, char *text)
{
	static const char marker[] = " channels at ";
	const char *rate = strstr(text, marker);

	if (!strncmp(text, "hpdisp part=", strlen("hpdisp part=")))
		return parse_config(r, text);
	if (rate)
		r->vcd->sample_ns = vcd_sample_ns(rate + strlen(marker));
	return true;
}

static bool parse_timescale(struct vcd_reader *r, char *text)
{
	static const char *const units[] = { "fs", "ps", "ns", "us", "ms", "s", NULL };
	char *unit;
	uint64_t fs = strtoull(text, &unit, 10);

	unit += *unit == ' ';
	if (fs >= 1 && fs <= 10000) {
		for (int i = 0; units[i]; i++, fs *= 1000) {
			if (!strcasecmp(unit, units[i])) {
				r->unit_fs = fs;
				return true;
			}
		}
	}
	return vcd_fail(r, "'%.40s' is not a timescale such as 10 ns", text);
}

static bool parse_scope(struct vcd_reader *r, char *text)
{
	size_t used = strlen(r->scope);
	const char *name = strchr(text, ' ');

	name = name ? name + 1 : "";
	if (used + strlen(name) + 2 > sizeof(r->scope))
		return vcd_fail(r, "the scopes are nested too deeply");
	/* A name may hold dots, so a line end parts the levels for now. */
	sprintf(r->scope + used, "%s\n", name);
	return true;
}

static void leave_scope(struct vcd_reader *r)
{
	size_t used = strlen(r->scope);

	if (used)
		used--;
	while (used && r->scope[used - 1] != '\n')
		used--;
	r->scope[used] = '\0';
}

static int position_of(const struct vcd_reader *r, const char *identifier)
{
	int low = 0, high = r->variable_count;

	while (low < high) {
		int middle = low + (high - low) / 2;

		if (strcmp(r->variables[middle].identifier, identifier) < 0)
			low = middle + 1;
		else
			high = middle;
	}
	return low;
}

const struct vcd_variable *vcd_find_variable(const struct vcd_reader *r, const char *identifier)
{
	int i = position_of(r, identifier);

	if (i == r->variable_count || strcmp(r->variables[i].identifier, identifier))
		return NULL;
	return &r->variables[i];
}

static const struct vcd_variable *add_variable(struct vcd_reader *r, const char *identifier,
					       int width)
{
	struct vcd_variable *all = vcd_grow(r, r->variables, r->variable_count, sizeof(*all));
	char *copy;
	int i;

	if (!all)
		return NULL;
	r->variables = all;
	copy = strdup(identifier);
	if (!copy) {
		vcd_fail(r, "out of memory");
		return NULL;
	}

	i = position_of(r, identifier);
	memmove(&all[i + 1], &all[i], (r->variable_count++ - i) * sizeof(*all));
	all[i] = (struct vcd_variable){ copy, r->bit_count, width };
	r->bit_count += width;
	return &all[i];
}

static bool add_channel(struct vcd_reader *r, const char *name, const char *index, int bit)
{
	struct vcd *vcd = r->vcd;
	struct vcd_channel *all = vcd_grow(r, vcd->channels, vcd->channel_count, sizeof(*all));
	char *path;

	if (!all)
		return false;
	vcd->channels = all;
	path = malloc(strlen(r->scope) + strlen(name) + strlen(index) + 1);
	if (!path)
		return vcd_fail(r, "out of memory");

	sprintf(path, "%s%s%s", r->scope, name, index);
	for (char *end = path; (end = strchr(end, '\n'));)
		*end = '.';
	all[vcd->channel_count++] = (struct vcd_channel){ path, path + strlen(r->scope), bit };
	return true;
}

static bool add_channels(struct vcd_reader *r, const struct vcd_variable *variable, char *name)
{
	int left = variable->width - 1, right = 0;
	char *range = strrchr(name, '[');
	bool indexed = range && sscanf(range, "[%9d:%9d", &left, &right) >= 1;

	if (indexed && range > name && range[-1] == ' ')
		range--;
	if (indexed)
		*range = '\0';

	for (int i = 0; i < variable->width; i++) {
		char index[16] = "";

		if (indexed || variable->width > 1)
			sprintf(index, "[%d]", left >= right ? left - i : left + i);
		if (!add_channel(r, name, index, variable->first_bit + i))
			return false;
	}
	return true;
}

static bool parse_var(struct vcd_reader *r, char *text)
{
	const struct vcd_variable *variable;
	char type[32], identifier[64];
	int width, name = 0;

	if (sscanf(text, "%31s %9d %63s %n", type, &width, identifier, &name) != 3 ||
	    width < 0 || !text[name] || strstr(text + name, "$var"))
		return vcd_fail(r, "expected $var TYPE WIDTH IDENTIFIER NAME $end");
	if (width > MAX_WIDTH || strstr(type, "real") || !strcmp(type, "string"))
		width = 0;

	variable = vcd_find_variable(r, identifier) ?: add_variable(r, identifier, width);
	if (!variable)
		return false;
	if (variable->width != width)
		return vcd_fail(r, "'%s' was declared with another width", identifier);
	return add_channels(r, variable, text + name);
}

static bool read_declaration(struct vcd_reader *r)
{
	char keyword[16], text[TEXT_SIZE];

	snprintf(keyword, sizeof(keyword), "%.15s", r->word);
	if (!vcd_read_section(r, text, sizeof(text)))
		return false;

	if (!strcmp(keyword, "$var"))
		return parse_var(r, text);
	if (!strcmp(keyword, "$comment"))
		return parse_comment(r, text);
	if (!strcmp(keyword, "$timescale"))
		return parse_timescale(r, text);
	if (!strcmp(keyword, "$scope"))
		return parse_scope(r, text);
	if (!strcmp(keyword, "$upscope"))
		leave_scope(r);
	return true;
}

static bool end_header(struct vcd_reader *r)
{
	struct vcd *vcd = r->vcd;
	uint64_t unit_ns = r->unit_fs / FS_PER_NS;
	char rest[1];

	if (!r->unit_fs)
		return vcd_fail(r, "the header has no $timescale");
	if (!vcd->channel_count)
		return vcd_fail(r, "the header declares no logic channel");
	if (unit_ns > vcd->sample_ns)
		vcd->sample_ns = unit_ns < UINT32_MAX ? unit_ns : UINT32_MAX;
	return vcd_read_section(r, rest, sizeof(rest));
}

bool vcd_read_header(struct vcd_reader *r)
{
	unsigned long meta_line = 0;

	while (vcd_next_word(r)) {
		if (!strcmp(r->word, "$enddefinitions"))
			return end_header(r);

		/* sigrok-cli starts with such a line when it converts a file. */
		if (!strcmp(r->word, "META"))
			meta_line = r->word_line;
		else if (*r->word == '$' && !read_declaration(r))
			return false;
		else if (*r->word != '$' && r->word_line != meta_line)
			return vcd_fail(r, "expected a VCD declaration, found '%.40s'", r->word);
	}
	return vcd_fail(r, "the file ends before $enddefinitions");
}
