// SPDX-License-Identifier: GPL-2.0
/* What is particular to the 2416 family. The general cases have it among their samples. */

#include <sys/reboot.h>

#include "../harness/samples.h"

#define HDLX_NO_BL	FULL_HDLX "blank=0 "
#define HDLX_NO_CU	FULL_HDLX "cursor-select=0 "

TEST(every_part_keeps_its_own_times)
{
	static const struct {
		const char *compatible, *shows;
		int max_brightness;
	} parts[] = {
		{ "avago,hpdl-2416", "HELLO, 1", 1 }, { "siemens,dl2416t", "HELLO, 1", 1 },
		{ "siemens,dl3416", "HELLO, 1", 1 }, { "avago,hdla-2416", "Hello, 1", 8 },
		{ "avago,hdlg-2416", "Hello, 1", 8 }, { "avago,hdlo-2416", "Hello, 1", 8 },
		{ "avago,hdls-2416", "Hello, 1", 8 }, { "avago,hdlu-2416", "Hello, 1", 7 },
		{ "avago,hdly-2416", "Hello, 1", 8 },
	};

	for (size_t i = 0; i < ARRAY_LENGTH(parts); i++) {
		struct board *b = board("%s" LINES_2416 EXTRAS_2416 "~soc", parts[i].compatible);

		SHOWS(b, "");
		PUT(b, "text", "Hello, 1");
		SHOWS(b, parts[i].shows);
		CHECK_EQ(get_int(b, "max_brightness"), parts[i].max_brightness);
		CHECK_STR(get(b, "kind"), parts[i].max_brightness > 1 ? "matrix" : "segments");
		board_remove(b);
	}
}

TEST_ON(the_hdlx_has_a_rom_of_its_own, ONE(FULL_HDLX "chip-enable=32 ~soc"))
{
	char text[512] = "ì↑→↓←¿àØøòùÑÇêÉé";

	strcat(text, "èÆæÅåÄäÖöÜü℃℉ß£¥");
	for (char ch = ' '; ch <= '~'; ch++)
		strcat(text, ch == '|' ? "¦" : format("%c", ch));
	strcat(text, "▒");

	PUT(b, "text", text);
	SHOWS(b, text);
	for (int code = 0; code < 128; code++)
		CHECK_EQ(cell_at(b, code).code, code);

	PUT(b, "text", "|Łó漢\ue000");
	SHOWS(b, "¦Lo??");
	CHECK(!has(b, "udc"));
}

TEST_ON(each_level_is_brighter,
	SAMPLES({ "hdlx", FULL_HDLX "~soc" }, { "no-bl", HDLX_NO_BL "~sim" },
		{ "hdlu", "avago,hdlu-2416" LINES_2416 "cursor-select ~soc" }))
{
	static const int percent[] = { 0, 3, 7, 10, 17, 27, 40, 60, 100 };

	PUT(b, "text", "ABCDEFGH");
	for (int level = get_int(b, "max_brightness"); level >= 0; level--) {
		PUT(b, "brightness", format("%d", level));
		SHOWS(b, level ? "ABCDEFGH" : "");
		for (int i = 0; level && i < 8; i++)
			CHECK_EQ(cell_at(b, i).permille, percent[level] * 10);
	}
}

TEST_ON(only_what_changed_is_written, ONE(FULL_HDLX "~expander"))
{
	PUT(b, "text", "ABCDEFGH");
	start_counting(b);
	PUT(b, "text", "ABCDEXGH");
	SHOWS(b, "ABCDEXGH");
	CHECK_EQ(model_stats(b->model)->writes, 1);
	CHECK_EQ(pin_counts.calls, 3);
	CHECK_EQ(wire_level(board_wire_of(b, "CE1")), MODEL_HIGH);

	start_counting(b);
	PUT(b, "brightness", "3");
	pump();
	CHECK_EQ(model_stats(b->model)->writes, 2);
}

TEST_ON(the_chip_blanks_and_blinks,
	SAMPLES({ "segments", FULL_2416 "~soc" }, { "hdlx", FULL_HDLX "~soc" },
		{ "hdlx-no-bl", HDLX_NO_BL "~soc" }, { "hdlx-no-cu", HDLX_NO_CU "~soc" }))
{
	PUT(b, "text", "ABCDEFGH");
	start_counting(b);
	PUT(b, "brightness", "0");
	SHOWS(b, "");
	PUT(b, "brightness", "1");
	SHOWS(b, "ABCDEFGH");
	PUT(b, "blink", "1");
	CHECK_EQ(flashing_cells(b), 0xff);
	PUT(b, "blink", "0");
	SHOWS(b, "ABCDEFGH");
	CHECK_EQ(model_stats(b->model)->char_writes, 0);
}

/* From the second dark phase on, a phase is one edge of BL, or one write to each module. */
TEST_ON(an_hdlx_flashes_cells_by_blanking_and_sparing_the_others,
	SAMPLES({ "bl", FULL_HDLX "~soc" }, { "no-bl", HDLX_NO_BL "~soc" }))
{
	const struct model_stats *stats = model_stats(b->model);

	PUT(b, "text", "ABCDEFGH");
	PUT(b, "repaint_ms", "0");
	start_counting(b);
	start_filming(b);
	PUT(b, "flash", "1");
	film_until(b, 3);
	CHECK_EQ(stats->char_writes, 0);

	start_counting(b);
	film_until(b, 10);
	for (int i = 0; i < b->pictures; i++)
		CHECK_STR(b->film[i].text, i % 2 ? "A CDEFGH" : "ABCDEFGH");
	if (board_wire_of(b, "BL"))
		CHECK_EQ(stats->writes, 0);
	if (timing_matters())
		CHECK_IN(b->film[9].ns - b->film[1].ns, 1950 * MS, 2050 * MS);

	PUT(b, "flash", "0,7");
	CHECK_EQ(flashing_cells(b), 0x81);
	PUT(b, "blink", "1");
	CHECK_EQ(flashing_cells(b), 0xff);
	PUT(b, "blink", "0");
	CHECK_EQ(flashing_cells(b), 0x81);
	PUT(b, "brightness", "0");
	SHOWS(b, "");
}

TEST_ON(text_changes_in_the_dark, ONE(FULL_2416 "~soc"))
{
	PUT(b, "text", "OLD");
	PUT(b, "blink", "1");
	while (!is_dark(b))
		pump_for(5);
	PUT(b, "brightness", "0");
	start_filming(b);
	PUT(b, "text", "NEW");
	PUT(b, "blink", "0");
	PUT(b, "brightness", "1");
	SHOWS(b, "NEW");
	CHECK_EQ(b->pictures, 2);
}

static void note_brightest(void *data, uint64_t ns)
{
	struct board *b = boards;
	int *brightest = data;

	(void)ns;
	if (cell_at(b, 0).ch == 'D' && cell_at(b, 0).permille > *brightest)
		*brightest = cell_at(b, 0).permille;
}

TEST_ON(a_dim_display_wakes_up_dim, ONE(HDLX_NO_BL "vdd@switched ~soc"))
{
	int brightest = 0;

	PUT(b, "brightness", "1");
	PUT(b, "text", "DIM");
	pump();
	model_watch(b->model, note_brightest, &brightest);
	suspend();
	SHOWS(b, "DIM");
	model_watch(b->model, NULL, NULL);
	CHECK_EQ(brightest, 30);
}

TEST_ON(clr_reaches_the_control_register_without_cu, ONE(HDLX_NO_CU "~soc"))
{
	board_unbind(b);
	model_scramble(b->model, 1);
	CHECK(model_control_word(b->model, 0) || model_control_word(b->model, 1));
	CHECK_EQ(board_bind(b), 0);
	PUT(b, "text", "ABCDEFGH");
	SHOWS(b, "ABCDEFGH");
	CHECK_EQ(model_control_word(b->model, 0) | model_control_word(b->model, 1), 0);
}

/* Above 75 degrees an HPDL-2416 may show none at all. The model starts with three stored. */
TEST_ON(no_cursor_is_ever_lit, ONE(FULL_2416 "~soc"))
{
	start_counting(b);
	PUT(b, "text", "\u2588_\uf07f");
	DEV(b, "\033[LC\033[LB");
	CHECK_EQ(pump_until_exit(put_in_background(b, "self_test", "1")), 0);
	CHECK_EQ(model_stats(b->model)->peak_cursors, 0);
	CHECK_EQ(wire_level(board_wire_of(b, "CUE")), MODEL_LOW);
}

TEST_ON(the_settle_time_lengthens_each_step, ONE(BARE_2416 "avago,settle-time-ns:5000 ~soc"))
{
	s64 start = now_ns();

	PUT(b, "text", "ABCDEFGH");
	CHECK_MIN(now_ns() - start, 8 * 3 * 5 * US);
	CHECK_EQ(get_int(b, "settle_ns"), 5000);
	SHOWS(b, "ABCDEFGH");
}

/* The rig gives the verdict: BL is high, though the display was in its dark phase. */
FINALE_ON(the_last_text_is_retained, ONE(FULL_HDLX "+retain-state-shutdown ~soc"))
{
	const struct wire *blank = board_wire_of(b, "BL");
	struct rig_last_levels last = { .chip = blank->chip, .mask = 1ULL << blank->line };

	PUT(b, "text", "HALTED");
	PUT(b, "blink", "1");
	while (!is_dark(b))
		pump_for(5);
	last.levels = last.mask;
	CHECK_EQ(rig(RIG_LAST_LEVELS, &last), 0);
	CHECK(!reboot(RB_POWER_OFF));
}
