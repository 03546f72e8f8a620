// SPDX-License-Identifier: GPL-2.0
/* No character shows worse than it did in release ecb31b8. */
#include <stdio.h>
#include <string.h>

#include <linux/kernel.h>

#include "../lib/check.h"
#include "input/decode.h"
#include "rig.h"

#define RECORD	"tests/text/released.tsv"

/* All that ASCII now spells otherwise, other than what was '?' */
static const char *const better[][2] = {
	{ "ß", "ss" }, { "ẞ", "SS" }, { "Æ", "AE" }, { "æ", "ae" }, { "Œ", "OE" },
	{ "œ", "oe" }, { "Ĳ", "IJ" }, { "ĳ", "ij" }, { "Ŀ", "L." }, { "ŀ", "l." },
	{ "ŉ", "'n" }, { "‥", ".." }, { "…", "..." }, { "№", "No" }, { "™", "TM" },
};

static bool shows_all(const struct hpdisp_charset *set, const char *text)
{
	const char *why;
	u16 chars[16];
	int len = hpdisp_text_decode((const u8 *)text, strlen(text), chars, &why);

	while (len-- > 0)
		if (!can_show(set, chars[len]))
			return false;
	return true;
}

static bool is_no_worse(const struct hpdisp_charset *set, const char *sent, const char *glyphs,
			const char *plain)
{
	char now[32];

	snprintf(now, sizeof(now), "%s", spelt(set, sent));
	if (shows_all(set, glyphs))
		return !strcmp(now, glyphs);
	if (plain[0] == '?')
		return true;

	for (size_t i = 0; i < ARRAY_SIZE(better); i++)
		if (!strcmp(sent, better[i][0]))
			plain = better[i][1];
	if (!strcmp(now, spelt(set, plain)))
		return true;

	/* A closer letter in the ROM, as α for ά, must itself have the old stand-in. */
	return now[0] > '~' && !strcmp(spelt(&rig_sets[RIG_ASCII], now), plain);
}

TEST(no_character_got_worse)
{
	FILE *file = fopen(RECORD, "r");
	unsigned int count = 0;
	char line[128];

	CHECK(file);
	while (fgets(line, sizeof(line), file)) {
		char *rest = line;
		const char *sent = strsep(&rest, "\t");
		const char *glyphs = strsep(&rest, "\t");
		const char *plain = strsep(&rest, "\n");

		if (line[0] == '#')
			continue;
		for (int set = 0; set < RIG_SETS; set++) {
			context("%s is %s in set %d", sent, spelt(&rig_sets[set], sent), set);
			CHECK(is_no_worse(&rig_sets[set], sent, glyphs, plain));
		}
		count++;
	}
	fclose(file);
	CHECK_EQ(count, 1083);
}
