// SPDX-License-Identifier: GPL-2.0
/* What the families say of their parts, held against the models themselves */
#include "bench.h"

static bool connects(const char *pattern)
{
	char pin[16];

	snprintf(pin, sizeof(pin), pattern, 0);
	return model_connect(bench.model, pin, MODEL_LOW) >= 0;
}

static void every_part_has_the_pins_that_its_traits_name(void)
{
	const char *part;
	int count;

	for (count = 0; (part = model_nth_part(count)); count++) {
		struct model_traits traits = model_part_traits(part);
		char strobe[16];

		EXPECT_STR(model_part(part), part);
		START("", .part = part, .modules = traits.package_modules,
		      .rows = traits.package_rows);
		EXPECT_EQ(model_cells(bench.model), traits.package_modules * traits.cells);
		if (traits.over_range)
			continue;
		snprintf(strobe, sizeof(strobe), "%s%s", traits.strobe, traits.chain ? "" : "0");
		EXPECT(connects(strobe));
		EXPECT(model_is_stem(traits.strobe));
		EXPECT(connects(model_part_lines(part, "data")->pin));
		for (int i = 0; traits.essential[i]; i++)
			EXPECT(connects(traits.essential[i]));
	}
	EXPECT_EQ(count, 87);
}

static void lines_depend_on_the_part(void)
{
	EXPECT_STR(model_part_lines("hdsp-2112", "write")->pin, "WR");
	EXPECT_STR(model_part_lines("hpdl-1414", "write")->pin, "WR%d");
	EXPECT_STR(model_part_lines("hdsp-0781", "dp")->pin, "DP");
	EXPECT_STR(model_part_lines("hdsp-0783", "dp")->pin, "ODP");
	EXPECT_STR(model_part_lines("til311", "dp")->pin, "DPR%d");
	EXPECT(!model_part_lines("hpdl-1414", "reset"));
}

static void names_and_stems_match_whole(void)
{
	EXPECT_STR(model_part("HDSP2112"), "hdsp-2112");
	EXPECT_STR(model_part("siemens,DL-1414"), "dl1414");
	EXPECT(!model_part("hdsp-2112-") && !model_part("hdsp-21120") && !model_part(""));
	EXPECT(model_is_stem("COL") && model_is_stem("VDD"));
	EXPECT(!model_is_stem("COL0") && !model_is_stem("CO") && !model_is_stem(""));
}

static bool lists(const void *stems, const char *stem)
{
	char word[16];

	snprintf(word, sizeof(word), " %s ", stem);
	return strstr(stems, word);
}

static void the_part_is_guessed_from_its_pins(void)
{
	EXPECT_STR(model_guess_part(lists, " D A WR CE "), "hdsp-2112");
	EXPECT_STR(model_guess_part(lists, " D A WR "), "hpdl-1414");
	EXPECT_STR(model_guess_part(lists, " D LE ONE "), "hdsp-0781");
	EXPECT_STR(model_guess_part(lists, " D LE BL "), "hdsp-0784");
	EXPECT_STR(model_guess_part(lists, " MINUS "), "hdsp-0783");
	EXPECT_STR(model_guess_part(lists, " DIN CLK "), "hdsp-2002lp");
	EXPECT_STR(model_guess_part(lists, " DIN CLK CE RS BL "), "hcms-2902");
	EXPECT_STR(model_guess_part(lists, " D A WR CE CLR "), "hdlo-2416");
	EXPECT_STR(model_guess_part(lists, " D LE BL DPR "), "til311");
	EXPECT(!model_guess_part(lists, " D BL "));
}

void test_parts(void)
{
	RUN("parts", every_part_has_the_pins_that_its_traits_name);
	RUN("parts", lines_depend_on_the_part);
	RUN("parts", names_and_stems_match_whole);
	RUN("parts", the_part_is_guessed_from_its_pins);
}
