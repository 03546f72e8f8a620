// SPDX-License-Identifier: GPL-2.0
/* The properties that any display may have, and the attributes that describe it. */

#include <sys/reboot.h>

#include "../harness/samples.h"

#define GREETING	" linux,boot-message:\"1234\" "
#define TURNED		" rotation:180 "
#define RETAINED	" +retain-state-shutdown "

TEST_ON(a_boot_message_shows_from_probe, families)
{
	struct board *greeted = board("%s" GREETING, b->spec);

	SHOWS(greeted, "1234");
	CHECK_STR(get(greeted, "text"), "1234");
	SHOWS(b, "");
}

static void check_dots(struct board *b, int cell, const char *rows)
{
	settle(b);
	CHECK(!memcmp(cell_at(b, cell).dots, rows, 7));
}

TEST_ON(a_display_upside_down_is_turned,
	SAMPLES({ "211x", FULL_211X TURNED "chip-enable=2 display-height-chars:2" },
		{ "200x", FULL_200X TURNED "display-height-chars:2 ~soc" }))
{
	define_glyph(b, 0, (u8[]){ 0x10, 0, 0, 0, 0, 0, 0x03 });
	PUT(b, "text", "F\n      \ue000L");
	check_dots(b, 15, "\x01\x01\x01\x0f\x01\x01\x1f");
	check_dots(b, 1, "\x18\0\0\0\0\0\x01");
	check_dots(b, 0, "\x1f\x01\x01\x01\x01\x01\x01");
	CHECK_STR(read_file(b->dev), format("%-8s\n      \ue000L", "F"));

	PUT(b, "flash", "0");
	CHECK_EQ(flashing_cells(b), 1 << 15);
}

TEST(a_disabled_over_range_cell_is_not_there)
{
	struct board *b = board_wire(RIGHT_078X OVER_RANGE "~soc");
	struct property *status = &b->properties[b->property_count++];

	*status = (struct property){ "status", true, sizeof("disabled"), { } };
	memcpy(status->value, "disabled", status->size);
	board_apply(b);
	CHECK(board_bound(b));
	CHECK_EQ(wire_level(board_wire_of(b, "MINUS")), MODEL_FLOAT);
	CHECK_EQ(get_int(b, "num_chars"), 4);
	CHECK_EQ(try_put(b, "text", "-1234"), ERANGE);
}

/* The blanking line tells the rig whether the digits are lit. */
static void expect_at_power_off(struct board *b, bool lit)
{
	const struct wire *blank = board_wire_of(b, "BL");
	struct rig_last_levels last = { blank->chip, 1ULL << blank->line, 0, 0 };

	last.levels = lit ? 0 : last.mask;
	CHECK_EQ(rig(RIG_LAST_LEVELS, &last), 0);
	CHECK(!reboot(RB_POWER_OFF));
}

FINALE_ON(the_last_text_is_retained_in_the_lit_phase, ONE(HEX_078X "blank" RETAINED "~soc"))
{
	PUT(b, "text", "0FF");
	PUT(b, "blink", "1");
	while (!is_dark(b))
		pump_for(5);
	expect_at_power_off(b, true);
}

FINALE_ON(a_part_of_a_number_is_not_retained, ONE(HEX_078X "blank" RETAINED "~soc"))
{
	PUT(b, "scroll_step_ms", "500");
	PUT(b, "text", "123456");
	expect_at_power_off(b, false);
}

TEST_ON(only_a_shutdown_retains_the_text, ONE(HPDL_1414 RETAINED "~soc"))
{
	PUT(b, "text", "OFF");
	board_unbind(b);
	SHOWS(b, "");
}

static void check_facts(const char *spec, const char *want)
{
	struct board *b = board("%s ~soc", spec);

	CHECK_STR(format("%s,%s,%s,%s,%s", get(b, "kind"), get(b, "module_chars"), get(b, "rom"),
			 get(b, "points"), get(b, "self_test_ms")), want);
}

TEST(a_display_describes_itself)
{
	check_facts(BARE_211X "address=4", "matrix,8,ascii,none,9363");
	check_facts(HPDL_1414, "segments,4,ascii,none,2250");
	check_facts(FULL_200X, "matrix,4,none,none,1500");
	check_facts(LEFT_078X OVER_RANGE, "decimal,1,none,left,1500");
	check_facts(HEX_078X, "hexadecimal,1,none,none,3750");
	check_facts(ALONE_0783, "over-range,1,none,right,1500");
	check_facts(BARE_HCMS, "matrix,4,none,none,1500");
}

TEST_ON(the_first_level_is_the_default_brightness,
	SAMPLES({ "211x", FULL_211X "~soc" }, { "hcms", BARE_HCMS "~soc" }))
{
	struct board *dim = board("%s default-brightness:2" GREETING, b->spec);

	PUT(b, "brightness", "2");
	PUT(b, "text", "1234");
	SHOWS(dim, "1234");
	CHECK_EQ(cell_at(dim, 0).permille, cell_at(b, 0).permille);
	CHECK_MAX(model_stats(dim->model)->peak_load, model_stats(b->model)->peak_load);
	CHECK_EQ(get_int(dim, "brightness"), 2);
}

TEST_ON(a_display_may_start_dark, ONE(HPDL_1414 "default-brightness:0" GREETING "~soc"))
{
	SHOWS(b, "");
	PUT(b, "brightness", "1");
	SHOWS(b, "1234");
}

TEST(a_level_that_the_wiring_lacks_is_refused)
{
	static const char *const specs[] = {
		BARE_211X "default-brightness:2 ~soc", HEX_078X "default-brightness:0 ~soc",
	};

	for (size_t i = 0; i < ARRAY_LENGTH(specs); i++) {
		struct board *b = board_wire(specs[i]);

		board_apply(b);
		CHECK(!board_bound(b));
		CHECK_EQ(count_lines_with(kernel_log(), "default-brightness"), 1);
	}
}
