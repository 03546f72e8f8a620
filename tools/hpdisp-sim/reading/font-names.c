// SPDX-License-Identifier: GPL-2.0

#include <search.h>
#include <stdlib.h>
#include <string.h>

#include "../../../drivers/text/font/chars.h"
#include "../../../drivers/text/font/font.h"
#include "font-names.h"

struct name {
	uint8_t dots[7];
	uint16_t ch;
};

static void *names;

static int compare_dots(const void *a, const void *b)
{
	return memcmp(a, b, sizeof(((struct name *)0)->dots));
}

void font_names_init(void)
{
	for (unsigned int ch = ' '; ch <= UINT16_MAX; ch++) {
		const struct hpdisp_glyph *glyph = hpdisp_font_glyph(ch);
		struct name *name = glyph ? malloc(sizeof(*name)) : NULL;

		if (!name)
			continue;
		memcpy(name->dots, glyph->rows, sizeof(name->dots));
		name->ch = ch;
		tsearch(name, &names, compare_dots);
	}
}

uint16_t font_name(const uint8_t *dots)
{
	struct name **found;

	if (!names)
		font_names_init();
	found = tfind(dots, &names, compare_dots);
	return found ? (*found)->ch : HPDISP_CHAR_UNKNOWN;
}
