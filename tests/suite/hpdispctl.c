// SPDX-License-Identifier: GPL-2.0
/* hpdispctl on the real drivers. Its own tests, on a mock, are in tests/hpdispctl. */

#include "commands.h"

#define DECODER		" select=3 avago,select-codes:6,2 "

TEST(lists_and_sets)
{
	struct board *number = board(RIGHT_078X "~sim");
	struct board *panel = board(FULL_211X "label:\"panel\" ~soc");

	CHECK_EQ(run("hpdispctl list --json"), 0);
	CHECK(said("hdsp-0781") && said("\"panel\""));

	CHECK_EQ(run("hpdispctl -d panel text Grüße"), 0);
	CHECK_EQ(run("hpdispctl -d 1 brightness 4 && hpdispctl -d hpdisp1 flash 0-1"), 0);
	SHOWS(panel, "Grüße");
	CHECK_EQ(cell_at(panel, 0).permille, 400);
	CHECK_EQ(flashing_cells(panel), 0x3);

	CHECK_EQ(run("printf '1\\n-4.27\\n' | hpdispctl follow"), 0);
	CHECK_EQ(run("hpdispctl text 12345"), EXIT_REFUSED);
	CHECK(said("fit"));
	SHOWS(number, "-4.27");
}

struct reading {
	const char *value, *want;
	int status;
};

static void check_readings(struct board *b, const struct reading *readings)
{
	for (const struct reading *r = readings; r->value; r++) {
		PUT(b, "text", "1");
		CHECK_EQ(run(format("hpdispctl number %s", r->value)), r->status);
		SHOWS(b, r->want);
	}
}

TEST_ON(a_number_is_rounded_to_the_digits,
	SAMPLES({ "right", RIGHT_078X "~soc" }, { "left", LEFT_078X "~soc" }))
{
	static const struct reading readings[] = {
		{ "3.14159", "3.142", 0 }, { "-3.14159", "-3.14", 0 }, { "99.996", "100.0", 0 },
		{ "7", "   7", 0 }, { "9999.4", "9999", 0 }, { "9999.5", "----", 0 },
		{ "-1000", "----", 0 }, { "nan", "----", 0 }, { "-inf", "----", 0 },
		{ "oops", "----", EXIT_REFUSED }, { }
	};

	check_readings(b, readings);
	PUT(b, "scroll_step_ms", "100");
	check_readings(b, readings);
}

TEST_ON(a_number_takes_a_cell_for_its_point,
	SAMPLES({ "1414", HPDL_1414 "~soc" }, { "211x", FULL_211X "~soc" },
		{ "200x", FULL_200X "~soc" }))
{
	static const struct reading readings[] = {
		{ "-3.14159265", "-3.14159", 0 }, { "2.5", "     2.5", 0 },
		{ "1e8", "    ----", 0 }, { }
	};

	check_readings(b, readings);
}

TEST_ON(a_number_uses_the_over_range_cell, ONE(RIGHT_078X "latch=3" OVER_RANGE "~soc"))
{
	static const struct reading readings[] = {
		{ "-19.994", "-19.99", 0 }, { "-19.996", "- 20.0", 0 }, { "1999", "1999", 0 },
		{ "2000", "- ---", 0 }, { }
	};

	PUT(b, "scroll_step_ms", "100");
	check_readings(b, readings);
}

TEST_ON(a_number_does_without_points, ONE(BARE_078X "~soc"))
{
	static const struct reading readings[] = {
		{ "21.5", "  22", 0 }, { "-0.4", "   0", 0 }, { }
	};

	check_readings(b, readings);
}

TEST_ON(a_number_finds_the_one_point, ONE(RIGHT_078X "avago,dp-digits:1 ~soc"))
{
	static const struct reading readings[] = {
		{ "1.236", " 1.24", 0 }, { "1.5", " 1.50", 0 }, { "123.4", " 123", 0 }, { }
	};

	check_readings(b, readings);
}

TEST_ON(a_number_goes_dark_with_no_minus,
	SAMPLES({ "each", HEX_078X "blank=4 ~soc" }, { "all", HEX_078X "blank ~soc" },
		{ "pwm", HEX_078X "pwm=1000000 ~soc" }))
{
	static const struct reading readings[] = {
		{ "1233.5", "1234", 0 }, { "0xbeef", "BEEF", 0 }, { "-1", "", EXIT_REFUSED },
		{ "nan", "", EXIT_REFUSED }, { "12345", "", EXIT_REFUSED }, { }
	};

	check_readings(b, readings);
}

TEST_ON(a_number_leaves_no_zeros_where_nothing_is_dark, ONE(HEX_078X "~soc"))
{
	static const struct reading readings[] = { { "nan", "EEEE", EXIT_REFUSED }, { } };

	check_readings(b, readings);
}

TEST_ON(files_percentages_and_clear, ONE(LCD_16X2 "~soc"))
{
	CHECK_EQ(run("printf 'top\\r\\nbottom\\r\\n' | hpdispctl text --file -"), 0);
	CHECK_EQ(run("hpdispctl brightness 50%"), 0);
	SHOWS(b, "top\nbottom");
	CHECK_EQ(cell_at(b, 0).permille, 400);
	CHECK_EQ(run("hpdispctl clear"), 0);
	SHOWS(b, "");
}

TEST_ON(wait_returns_after_one_pass, ONE(HPDL_1414 "~soc"))
{
	s64 begun;

	CHECK_EQ(run("hpdispctl scroll-mode once && hpdispctl scroll 1100"), 0);
	begun = now_ns();
	CHECK_EQ(run("hpdispctl text --wait 0123456789"), 0);
	CHECK_STR(seen(b), "23456789");
	if (timing_matters())
		CHECK_IN(now_ns() - begun, 2200 * MS, 3400 * MS);

	CHECK_EQ(run("hpdispctl scroll 0 && hpdispctl text --wait FITS"), 0);
	SHOWS(b, "FITS");
	CHECK_EQ(run("hpdispctl text --wait 0123456789"), EXIT_CANNOT);
}

TEST_ON(wait_gives_up_when_a_short_text_takes_over, ONE(HPDL_1414 "~soc"))
{
	pid_t waiter = start("hpdispctl text --wait Doorbell is ringing");

	pump_for(1500);
	PUT(b, "text", "12:00");
	CHECK_EQ(pump_until_exit(waiter), EXIT_FAILED);
	CHECK(said("replaced"));
}

TEST_ON(wait_knows_its_text_in_every_encoding, ONE(LCD_16X2 "~soc"))
{
	static const char * const files[] = {
		"a\\r\\n", "\\357\\273\\277a\\n\\n", "\\377\\376a\\0\\r\\0\\n\\0",
		"\\376\\377\\0a\\0\\n", "\\033[1ma\\351 ", "",
	};

	for (size_t i = 0; i < sizeof(files) / sizeof(*files); i++) {
		CHECK_EQ(run(format("printf '%s' | hpdispctl text --wait --file -", files[i])), 0);
		CHECK_EQ(run(format("printf '%s' | hpdispctl text --wait --row 1 --file -",
				    files[i])), 0);
	}
	SHOWS(b, "");
}

TEST_ON(follow_leaves_no_stale_reading, ONE(RIGHT_078X "~soc"))
{
	static const struct reading readings[] = {
		{ "unavailable", "----", EXIT_REFUSED }, { "23.456", "23.46", 0 },
		{ "21.5%", "----", EXIT_REFUSED }, { "1e3", "1000", 0 }, { "12:34", "12.34", 0 },
		{ "1.234.567", "----", EXIT_REFUSED }, { }
	};

	for (const struct reading *r = readings; r->value; r++) {
		CHECK_EQ(run(format("(echo 21.5; echo %s) | hpdispctl follow", r->value)),
			 r->status);
		SHOWS(b, r->want);
	}
	CHECK_EQ(run("hpdispctl number --decimals 1 21"), 0);
	SHOWS(b, " 21.0");
}

TEST_ON(text_is_aligned_and_wrapped, ONE(HPDL_1414 "write=4 display-height-chars:2 ~soc"))
{
	CHECK_EQ(run("hpdispctl text --align center HI"), 0);
	SHOWS(b, "   HI");
	CHECK_EQ(run("hpdispctl text --wrap Hello world"), 0);
	SHOWS(b, "HELLO\nWORLD");
	CHECK_EQ(run("hpdispctl text --wrap --align right Straße Œuf…"), 0);
	SHOWS(b, " STRASSE\n OEUF...");
	CHECK_EQ(run("printf 'a\\nb\\n' | hpdispctl follow --align right"), 0);
	SHOWS(b, "       B");
}

TEST_ON(notices_take_turns_over_the_text, ONE(HPDL_1414 "~soc"))
{
	static const char * const film[] = { "TIME", "DOORBELL", "OORBELL!", "SECOND", "TIME" };
	size_t found = 0;
	pid_t first;

	CHECK_EQ(run("hpdispctl text TIME && hpdispctl notice-time 700"), 0);
	start_filming(b);
	first = start("hpdispctl notice 'DOORBELL!'");
	while (!*get(b, "notice"))
		pump_for(20);
	CHECK_EQ(run("hpdispctl notice SECOND"), 0);
	CHECK_EQ(pump_until_exit(first), 0);
	CHECK_STR(seen(b), "TIME");

	for (int i = 0; i < b->pictures && found < sizeof(film) / sizeof(*film); i++)
		found += !strcmp(b->film[i].text, film[found]);
	CHECK_EQ(found, sizeof(film) / sizeof(*film));
}

TEST_ON(a_picture_reaches_the_dots,
	SAMPLES({ "200x", FULL_200X "~soc" }, { "211x", FULL_211X "~soc" },
		{ "hcms", FULL_HCMS "~soc" }))
{
	static const u8 corner[7] = { 0x18, 0x10, 0, 0, 0, 0, 0x01 };

	define_glyph(b, 1, corner);
	CHECK_EQ(run("printf 'P1 1 1 1 P1 10 7 0000011000 000001%054d' 1 | hpdispctl picture -"),
		 0);
	SHOWS(b, " \ue001");
	CHECK_EQ(run("yes '' | hpdispctl check-wiring"), 0);
	SHOWS(b, " \ue001");

	CHECK_EQ(run("hpdispctl picture >/tmp/drawing && hpdispctl clear"), 0);
	SHOWS(b, "");
	CHECK_EQ(run("hpdispctl picture /tmp/drawing"), 0);
	SHOWS(b, " \ue001");
}

TEST_ON(scroll_smooth_moves_less_than_a_cell, ONE(FULL_HCMS "~soc"))
{
	CHECK_EQ(run("hpdispctl scroll-smooth on && hpdispctl text HHHHHHHHHHHHHHHH"), 0);
	settle(b);
	start_filming(b);
	pump_for(1000);
	CHECK_MIN(b->pictures, 3);
}

TEST_ON(brightness_steps_at_the_pins, ONE(FULL_211X "~soc"))
{
	CHECK_EQ(run("hpdispctl text A && hpdispctl brightness 3"), 0);
	CHECK_EQ(run(format("hpdispctl -d %s brightness +1", b->dev)), 0);
	SHOWS(b, "A");
	CHECK_EQ(cell_at(b, 0).permille, 400);
}

TEST_ON(wait_follows_a_row, ONE(LCD_16X2 "~soc"))
{
	CHECK_EQ(run("hpdispctl scroll-mode once"), 0);
	CHECK_EQ(shell("(sleep 1; hpdispctl text --row 1 x) &"), 0);
	CHECK_EQ(run("hpdispctl text --row 0 --wait abcdefghijklmnopqrst"), 0);
	CHECK_STR(seen(b), "efghijklmnopqrst\nx");
}

TEST_ON(the_wiring_check_keeps_text_that_scrolls_over_rows, ONE(LCD_16X2 "~soc"))
{
	static const char text[] = "the first row is too long\nand so is the second row";

	PUT(b, "text", text);
	pump_for(1200);
	CHECK_EQ(run("yes '' | hpdispctl check-wiring"), 0);
	CHECK_STR(get(b, "text"), text);
	PUT(b, "scroll_mode", "once");
	pump_for(6000);
	SHOWS(b, " row is too long\ns the second row");
}

TEST_ON(rows_are_written_alone_and_come_back, ONE(LCD_16X2 "~soc"))
{
	CHECK_EQ(run("hpdispctl scroll 0 && hpdispctl text --row 0 abcdefghijklmnopqrst"), 0);
	CHECK_EQ(run("hpdispctl number --row 1 21.5"), 0);
	SHOWS(b, "abcdefghijklmnop\n            21.5");

	CHECK_EQ(run("yes '' | hpdispctl check-wiring"), 0);
	CHECK(said("settle 2000"));
	SHOWS(b, "abcdefghijklmnop\n            21.5");
	CHECK_STR(get(b, "line/0"), "abcdefghijklmnopqrst");

	CHECK_EQ(run("hpdispctl clear --row 0"), 0);
	SHOWS(b, "\n            21.5");
}

TEST_ON(settle_and_repaint_reach_the_pins, ONE(HPDL_1414 "~soc"))
{
	PUT(b, "text", DIGITS);
	start_counting(b);
	CHECK_EQ(run("hpdispctl settle 2000"), 0);
	CHECK_MIN(pin_counts.calls, 16);

	CHECK_EQ(run("hpdispctl repaint 100"), 0);
	start_counting(b);
	pump_for(1000);
	CHECK_MIN(pin_counts.calls, 32);
	SHOWS(b, DIGITS);
}

TEST(says_when_there_is_no_overlay)
{
	CHECK_EQ(run("hpdispctl text HELLO"), EXIT_NO_DISPLAY);
	CHECK(said("overlay"));
}

TEST_ON(glyphs_go_round, ONE(FULL_200X "~soc"))
{
	static const u8 glyph[7] = { 1, 3, 7, 15, 31, 0, 21 };

	define_glyph(b, 9, glyph);
	PUT(b, "text", "\ue009");
	CHECK_EQ(run("hpdispctl dump-glyphs >/tmp/glyphs"), 0);
	PUT(b, "udc/9", "0 0 0 0 0 0 0");
	SHOWS(b, "");
	CHECK_EQ(run("hpdispctl load-glyphs /tmp/glyphs"), 0);
	SHOWS(b, "\ue009");

	CHECK_EQ(run("hpdispctl dump-glyphs --bdf | gzip >/tmp/font"), 0);
	PUT(b, "udc/9", "0 0 0 0 0 0 0");
	CHECK_EQ(run("hpdispctl load-glyphs /tmp/font --chars U+E009 --first 9"), 0);
	SHOWS(b, "\ue009");
}

TEST_ON(a_failed_self_test_is_an_exit_code, ONE(FULL_211X QUICK_CLOCK "~failing=1 ~sim"))
{
	CHECK_EQ(run("hpdispctl self-test --progress"), EXIT_FAULT);
	CHECK(said("%") && said("fail"));
	CHECK_EQ(model_stats(b->model)->self_tests, 1);
}

TEST_ON(the_wiring_check_restores_the_display,
	SAMPLES({ "211x", FULL_211X "chip-enable=2 ~soc" }, { "211x-bare", BARE_211X "~soc" },
		{ "1414", HPDL_1414 "~soc" }, { "200x", FULL_200X "~soc" },
		{ "2416", FULL_HDLX "~soc" }, { "til311", TIL311 "dp=4 blank=4 ~soc" },
		{ "078x", RIGHT_078X "~soc" }))
{
	PUT(b, "text", DIGITS);
	start_counting(b);
	CHECK_EQ(run("yes '' | hpdispctl check-wiring"), 0);
	CHECK_EQ(said("Which columns"), board_is(b, MODEL_200X));
	CHECK_EQ(said("read: WAVEFORM"), board_is(b, MODEL_211X));
	CHECK_EQ(said("read: WAVE\n"), board_is(b, MODEL_1414) || board_is(b, MODEL_2416));
	CHECK_EQ(said("a point with every 8"), board_is(b, MODEL_078X));
	SHOWS(b, DIGITS);
	CHECK_MIN(pin_counts.calls, 40);
	if (timing_matters())
		CHECK_MAX(model_stats(b->model)->peak_load, 1000);
}

/* The pattern is up once the question has been asked. */
static bool first_cell_flashes(struct board *b, FILE *questions)
{
	char line[256];

	CHECK(fgets(line, sizeof(line), questions) && strstr(line, "Does it?"));
	return flashing_cells(b) == 1;
}

/* Each answer is read off the model, so a pattern that is not as described is a fault. */
static void answer_by_eye(struct board *b, FILE *questions, int answers)
{
	char line[256];

	while (fgets(line, sizeof(line), questions)) {
		pump();
		if (strstr(line, "What do you see? (one module"))
			dprintf(answers, "%.*s\n", get_int(b, "module_chars"), seen(b));
		else if (strstr(line, "What do you see?"))
			dprintf(answers, "%s\n", seen(b));
		else if (strstr(line, "should flash"))
			dprintf(answers, "%s\n", first_cell_flashes(b, questions) ? "y" : "n");
		else if (strstr(line, "Fault"))
			note("%s", line);
	}
}

TEST_ON(the_wiring_check_agrees_with_the_pins,
	SAMPLES({ "211x", BARE_211X "~soc" }, { "1414", HPDL_1414 "write=1 ~soc" },
		{ "212x", "avago,hdsp-2122 data=7 address=3 chip-enable ~soc" },
		{ "2416", FULL_HDLX "chip-enable=1 ~soc" }, { "hex", HEX_078X "~soc" },
		{ "211x-decoder", BARE_211X "write" DECODER "~soc" },
		{ "211x-wr-each", BARE_211X "chip-enable=2 write=2 ~soc" },
		{ "1414-decoder", HPDL_1414 "write" DECODER "~soc" },
		{ "2416-decoder", BARE_2416 "chip-enable=0" DECODER "~soc" },
		{ "2416-tied", BARE_2416 "chip-enable=0 ~soc" },
		{ "hex-decoder", HEX_078X "latch" DECODER "~soc" },
		{ "hex-pwm", HEX_078X "pwm=1000000 ~soc" },
		{ "dlr2416", "siemens,dlr2416" LINES_2416 EXTRAS_2416 "~soc" },
		{ "dlg1414", "siemens,dlg1414" LINES_1414 "~soc" },
		{ "slo2016", "siemens,slo2016" LINES_1414 "clear blank ~soc" },
		{ "2531", "avago,hdsp-2531" LINES_211X "address=3 ~soc" },
		{ "pdsp1880", "siemens,pdsp1880" LINES_211X "address=3 data=7 ~soc" }))
{
	FILE *questions;
	int answers[2];

	CHECK_EQ(pipe(answers), 0);
	questions = popen(format("hpdispctl check-wiring <&%d", answers[0]), "r");
	answer_by_eye(b, questions, answers[1]);
	CHECK_EQ(pclose(questions), 0);
}
