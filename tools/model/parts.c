// SPDX-License-Identifier: GPL-2.0
/* Looks through the families for a part, and for what is known of it. */
#include <ctype.h>
#include <string.h>

#include "chip.h"

#define FAMILY(x) model_family_##x
extern const struct family
#include "families.h"
;

#undef FAMILY
#define FAMILY(x) (&model_family_##x)
static const struct family *const families[] = {
#include "families.h"
};

static const struct model_lines decoder_lines[] = {
	{ "select", .pin = "SELECT%d" },
	{}
};

/* Case, hyphens and the "lp" of a 200x are optional. */
static bool is_named(const struct part *part, const char *name)
{
	for (const char *known = part->name; ; known++, name++) {
		known += *known == '-';
		name += *name == '-' && name[1];
		if (!*name)
			return !*known || !strcmp(known, "lp");
		if (*known != tolower((unsigned char)*name))
			return false;
	}
}

const struct part *model_find_part(const char *name, const struct family **family)
{
	if (!name)
		return NULL;
	if (strchr(name, ','))
		name = strchr(name, ',') + 1;

	for (size_t i = 0; i < ARRAY_SIZE(families); i++) {
		*family = families[i];
		for (const struct part *part = families[i]->parts; part->name; part++) {
			if (is_named(part, name))
				return part;
		}
	}
	return NULL;
}

const char *model_part(const char *name)
{
	const struct family *family;
	const struct part *part = model_find_part(name, &family);

	return part ? part->name : NULL;
}

const char *model_nth_part(int index)
{
	for (size_t i = 0; i < ARRAY_SIZE(families); i++) {
		for (const struct part *part = families[i]->parts; part->name; part++) {
			if (!index--)
				return part->name;
		}
	}
	return NULL;
}

const char *model_nth_typical_part(int index)
{
	for (size_t i = 0; i < ARRAY_SIZE(families); i++) {
		for (const char *const *part = families[i]->typical; *part; part++) {
			if (!index--)
				return *part;
		}
	}
	return NULL;
}

enum model_family model_part_family(const char *known_part)
{
	const struct family *family = families[0];

	model_find_part(known_part, &family);
	return family->id;
}

struct model_traits model_part_traits(const char *known_part)
{
	const struct family *family = families[0];
	const struct part *part = model_find_part(known_part, &family);
	struct model_traits traits = family->traits;

	traits.package_modules = 1;
	traits.package_rows = 1;
	if (family->describe)
		family->describe(part, &traits);
	return traits;
}

static const struct model_lines *find_lines(const struct model_lines *lines, const char *name)
{
	for (; lines && lines->name; lines++) {
		if (!strcmp(lines->name, name))
			return lines;
	}
	return NULL;
}

const struct model_lines *model_part_lines(const char *known_part, const char *name)
{
	const struct family *family = families[0];
	const struct part *part = model_find_part(known_part, &family);
	const struct model_lines *own = family->own_lines ? family->own_lines(part) : NULL;
	const struct model_lines *lines = find_lines(own, name) ?: find_lines(family->lines, name);

	return lines || family->traits.chain ? lines : find_lines(decoder_lines, name);
}

static bool has_stem(const char *const *pins, size_t count, const char *stem)
{
	for (size_t i = 0; i < count; i++) {
		if (pins[i] && strcspn(pins[i], "0123456789") == strlen(stem) &&
		    !strncmp(pins[i], stem, strlen(stem)))
			return true;
	}
	return false;
}

bool model_is_stem(const char *stem)
{
	for (size_t i = 0; i < ARRAY_SIZE(families); i++) {
		const struct family *family = families[i];

		if (has_stem(family->pins, ARRAY_SIZE(family->pins), stem) ||
		    has_stem(family->own_pins, ARRAY_SIZE(family->own_pins), stem) ||
		    has_stem(&family->traits.strobe, 1, stem))
			return true;
	}
	return !strcmp(stem, "VDD") || !strcmp(stem, "SELECT");
}
