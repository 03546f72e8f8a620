// SPDX-License-Identifier: GPL-2.0
/* "text" and its companions on the alphanumeric displays. */

#include "../harness/samples.h"

static const struct sample two_rows[] = {
	{ "211x", FULL_211X "chip-enable=2 display-height-chars:2" },
	{ "1414", HPDL_1414 "write=4 display-height-chars:2" },
	{ "200x", FULL_200X "display-height-chars:2" },
	{ }
};

TEST_ON(starts_blank, wirings)
{
	SHOWS(b, "");
	CHECK_STR(get(b, "text"), "");
	CHECK_EQ(get_int(b, "brightness"), get_int(b, "max_brightness"));
	CHECK_STR(get(b, "self_test"), "none");
}

TEST_ON(hello, alphanumerics)
{
	CHECK_EQ(shell("echo HELLO > %s/text", b->sysfs), 0);
	SHOWS(b, "HELLO");
	CHECK_STR(get(b, "text"), "HELLO");
	CHECK_STR(get(b, "message"), "HELLO");
}

TEST_ON(short_text_is_padded_and_empty_text_clears, alphanumerics)
{
	PUT(b, "message", "ABCDEFGH");
	SHOWS(b, "ABCDEFGH");
	PUT(b, "message", "XY\n");
	SHOWS(b, "XY");
	CHECK_EQ(try_put_bytes(b, "message", "", 0), 0);
	SHOWS(b, "XY");
	PUT(b, "message", "\n");
	SHOWS(b, "");
	CHECK_STR(get(b, "message"), "");
}

TEST_ON(every_ascii_character, matrices)
{
	for (int first = ' '; first <= '~'; first += 8) {
		char text[9] = "";

		for (int i = 0; i < 8 && first + i <= '~'; i++)
			text[i] = first + i;
		PUT(b, "text", text);
		SHOWS(b, text);
	}
}

TEST_ON(the_64_character_set, ONE(HPDL_1414 "write=16"))
{
	char set[65] = "";

	for (int i = 0; i < 64; i++)
		set[i] = ' ' + i;
	PUT(b, "text", set);
	SHOWS(b, set);
	PUT(b, "text", "abcdefghijklmnopqrstuvwxyz`{|}~");
	SHOWS(b, "ABCDEFGHIJKLMNOPQRSTUVWXYZ'[I]-");
	CHECK_STR(get(b, "text"), "abcdefghijklmnopqrstuvwxyz`{|}~");
}

/* Neither letter is in the Katakana ROM. */
TEST_ON(glyphs_are_upright, SAMPLES({ "212x", KANA_211X }, { "200x", FULL_200X }))
{
	PUT(b, "text", "Г      Ц");
	settle(b);
	CHECK(!memcmp(cell_at(b, 0).dots, "\x1f\x10\x10\x10\x10\x10\x10", 7));
	CHECK(!memcmp(cell_at(b, 7).dots, "\x12\x12\x12\x12\x12\x1f\x01", 7));
}

TEST_ON(geometry, two_rows)
{
	CHECK_EQ(get_int(b, "num_chars"), 16);
	CHECK_EQ(get_int(b, "columns"), 8);
	CHECK_EQ(get_int(b, "rows"), 2);
	CHECK_STR(get(b, "label"), b->device);
	CHECK_EQ(get_int(b, "scroll_step_ms"), 500);
	CHECK_EQ(try_put(b, "rows", "1"), EACCES);
}

TEST_ON(label, ONE(HPDL_1414 "label:\"front-panel\" ~sim"))
{
	CHECK_STR(get(b, "label"), "front-panel");
}

TEST_ON(rows_fill_in_order, two_rows)
{
	PUT(b, "text", "ABCDEFGHIJK");
	SHOWS(b, "ABCDEFGH\nIJK");
	PUT(b, "text", "TOP\r\nBOTTOM\r\n");
	SHOWS(b, "TOP\nBOTTOM");
	PUT(b, "text", "\nLOW\n\n");
	SHOWS(b, "\nLOW");
	PUT(b, "text", "ONE\nTWO\nTHREE\n");
	SHOWS(b, "ONE TWO\nTHREE");
}

TEST_ON(a_long_message_scrolls_round, alphanumerics)
{
	static const char ring[] = "ABCDEFGHIJABCDEFGHIJ";

	PUT(b, "scroll_step_ms", "0");
	PUT(b, "message", "ABCDEFGHIJ");
	for (int step = 0; step <= 10; step++) {
		const char *want = format("%.8s", ring + step);

		SHOWS(b, want);
		CHECK_STR(read_file(b->dev), want);
		/* One step at a time, however slow the guest is */
		PUT(b, "scroll_step_ms", "200");
		while (!strcmp(read_file(b->dev), want))
			pump_for(5);
		PUT(b, "scroll_step_ms", "0");
	}
	CHECK_STR(get(b, "text"), "ABCDEFGHIJ");
}

TEST_ON(only_a_long_row_scrolls, two_rows)
{
	PUT(b, "scroll_step_ms", "400");
	PUT(b, "text", "STILL\nABCDEFGHIJ");
	start_filming(b);
	while (strcmp(seen(b), "STILL\nCDEFGHIJ")) {
		film_until(b, b->pictures + 1);
		CHECK(!strncmp(seen(b), "STILL\n", 6));
	}
}

/* Only the first cell differs from step to step, so each step is one picture. */
TEST_ON(scrolling_keeps_its_pace, ONE(HPDL_1414 "write"))
{
	PUT(b, "repaint_ms", "0");
	start_counting(b);
	PUT(b, "text", "A    ");
	start_filming(b);
	film_until(b, 2);
	CHECK_MIN(b->film[1].ns - b->film[0].ns, 490 * MS - !timing_matters() * 200 * MS);

	PUT(b, "scroll_step_ms", "100");
	start_filming(b);
	pump_for(5050);
	if (timing_matters())
		CHECK_IN(model_stats(b->model)->char_writes - 1 - 1, 79, 81);

	PUT(b, "scroll_step_ms", "0");
	start_counting(b);
	pump_for(700);
	CHECK_EQ(pin_counts.calls, 0);
}

TEST_ON(new_text_starts_over_and_the_same_text_does_not, ONE(HPDL_1414 "~sim"))
{
	PUT(b, "scroll_step_ms", "50");
	PUT(b, "text", "ABCDEFGHIJKLMNOPQRSTUVWXYZ");
	while (*read_file(b->dev) < 'C')
		pump_for(5);
	PUT(b, "scroll_step_ms", "0");
	PUT(b, "text", "ABCDEFGHIJKLMNOPQRSTUVWXYZ\n");
	pump();
	CHECK_MIN(*seen(b), 'C');

	PUT(b, "scroll_step_ms", "2000");
	pump_for(1500);
	PUT(b, "text", "0123456789");
	pump_for(1000);
	SHOWS(b, "01234567");
}

TEST(several_displays_at_once)
{
	static const char *const texts[] = { "FIRST", "SECOND", "THIRD", "-4.27", "FIFTH" };
	struct board *all[] = {
		board(FULL_211X "~sim"), board(HPDL_1414 "~sim"), board(FULL_200X "~sim"),
		board(RIGHT_078X "~sim"), board(BARE_200X "~soc"),
	};

	for (size_t i = 0; i < ARRAY_LENGTH(all); i++) {
		CHECK_STR(all[i]->name, format("hpdisp%zu", i));
		PUT(all[i], "text", texts[i]);
	}
	for (size_t i = 0; i < ARRAY_LENGTH(all); i++)
		SHOWS(all[i], texts[i]);
}

TEST_ON(frames_are_swapped_whole, SAMPLES({ "gpio", FULL_200X }, { "spi", SPI_200X "spi@timed" }))
{
	PUT(b, "text", "HHHHHHHH");
	settle(b);
	start_filming(b);
	for (int i = 0; i < 60; i++) {
		PUT(b, "text", i % 2 ? "HHHHHHHH" : "OIOIOIOI");
		pump_for(1 + i % 13);
	}
	settle(b);

	CHECK_MIN(b->pictures, timing_matters() ? 10 : 2);
	for (int i = 0; i < b->pictures; i++)
		if (strcmp(b->film[i].text, "HHHHHHHH") && (timing_matters() || *b->film[i].text))
			CHECK_STR(b->film[i].text, "OIOIOIOI");
}
