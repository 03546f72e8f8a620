// SPDX-License-Identifier: GPL-2.0
/* What the families say of their parts, held against the models themselves */
#include "bench.h"

static bool connects(const char *pattern)
{
	char pin[16];

	snprintf(pin, sizeof(pin), pattern, 0);
	return model_connect(bench.model, pin, MODEL_LOW) >= 0;
}

MODEL_TEST(every_part_has_the_pins_that_its_traits_name)
{
	const char *part;
	int count;

	for (count = 0; (part = model_nth_part(count)); count++) {
		struct model_traits traits = model_part_traits(part);
		char strobe[16];

		CHECK_STR(model_part(part), part);
		START("", .part = part, .modules = traits.package_modules,
		      .rows = traits.package_rows);
		CHECK_EQ(model_cells(bench.model), traits.package_modules * traits.cells);
		if (traits.over_range)
			continue;
		snprintf(strobe, sizeof(strobe), "%s%s", traits.strobe, traits.chain ? "" : "0");
		CHECK(connects(strobe));
		CHECK(model_is_stem(traits.strobe));
		CHECK(connects(model_part_lines(part, "data")->pin));
		for (int i = 0; traits.essential[i]; i++)
			CHECK(connects(traits.essential[i]));
	}
	CHECK_EQ(count, 110);
}

MODEL_TEST(lines_depend_on_the_part)
{
	CHECK_STR(model_part_lines("hdsp-2112", "write")->lone_pin, "WR");
	CHECK_STR(model_part_lines("hpdl-2416", "write")->pin, "WR");
	CHECK_STR(model_part_lines("slo2016", "write")->pin, "WR%d");
	CHECK_STR(model_part_lines("hpdl-1414", "write")->pin, "WR%d");
	CHECK_STR(model_part_lines("hdsp-0781", "dp")->pin, "DP");
	CHECK_STR(model_part_lines("hdsp-0783", "dp")->pin, "ODP");
	CHECK_STR(model_part_lines("til311", "dp")->pin, "DPR%d");
	CHECK(!model_part_lines("hpdl-1414", "reset"));
}

MODEL_TEST(names_and_stems_match_whole)
{
	CHECK_STR(model_part("HDSP2112"), "hdsp-2112");
	CHECK_STR(model_part("siemens,DL-1414"), "dl1414");
	CHECK(!model_part("hdsp-2112-") && !model_part("hdsp-21120") && !model_part(""));
	CHECK(model_is_stem("COL") && model_is_stem("VDD"));
	CHECK(!model_is_stem("COL0") && !model_is_stem("CO") && !model_is_stem(""));
}
