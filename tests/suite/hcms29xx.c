// SPDX-License-Identifier: GPL-2.0
/* What is particular to the HCMS-29xx and 39xx: chains, control words and heat. */

#include <sys/reboot.h>

#include "../harness/samples.h"

#define AWAKE		0x40	/* in control word 0 */
#define IC_BITS		160
#define BLOCKS		"\u2588\u2588\u2588\u2588"
#define SPI_TIMED	SPI_HCMS "spi@timed ~soc "
#define LONG_CHAIN	" display-width-chars:64 "
#define BARE_39XX	"avago,hcms-3912" LINES_HCMS

static const struct sample both_buses[] = {
	{ "gpio", BARE_HCMS "~soc" },
	{ "spi", SPI_TIMED },
	{ }
};

/* Text that fills the display, and differs from each cell to the next */
static const char *filler(struct board *b)
{
	char *text = calloc(board_cells(b) + 1, 1);

	for (int i = 0; i < board_cells(b); i++)
		text[i] = "ACEFHJKLPTUVXYZ2347"[i % 19];
	return text;
}

static void check_dots(struct board *b, int cell, const u8 *rows)
{
	pump();
	for (int y = 0; y < 7; y++)
		CHECK_EQ(cell_at(b, cell).dots[y], rows[y]);
}

static void check_every_ic(struct board *b, int permille)
{
	pump();
	for (int ic = 0; ic < b->config.modules; ic++) {
		CHECK_EQ(cell_at(b, ic * 4).permille, permille);
		CHECK_EQ(!(model_control_word(b->model, ic) & AWAKE), !permille);
		CHECK(!model_is_simultaneous(b->model, ic));
	}
}

/* The models' list of parts is independent of the driver's. */
TEST(every_part_has_its_size_and_rating)
{
	int parts = 0;

	for (int i = 0; model_nth_part(i); i++) {
		const char *part = model_nth_part(i);
		struct board *b;

		if (model_part_family(part) != MODEL_HCMS)
			continue;
		b = board("avago,%s register-select@soc.0 spi@timed", part);
		CHECK_EQ(get_int(b, "num_chars"), board_cells(b));
		CHECK_EQ(get_int(b, "rows"), model_rows(b->model));
		PUT(b, "text", BLOCKS);
		SHOWS(b, BLOCKS);
		CHECK_IN(model_stats(b->model)->peak_load, 800, 1000);
		board_remove(b);
		CLEAN(b);
		/* The next part has the same lines. */
		b->model = NULL;
		parts++;
	}
	CHECK_EQ(parts, 41);
	CHECK(!strstr(kernel_log(), "spi_device_id"));
}

TEST_ON(any_wiring_works,
	SAMPLES({ "sim", FULL_HCMS "~sim" }, { "inverted", FULL_HCMS "~inverted ~wide" },
		{ "split", FULL_HCMS "~split" }, { "ports", FULL_HCMS "~scrambled ~expander" },
		{ "mcp23017", FULL_HCMS "~mcp23017" }, { "pca9555", BARE_HCMS "~pca9555" },
		{ "spi-gpio", SPI_HCMS "spi@selected reset ~soc" },
		{ "spi-inverted", SPI_HCMS "spi@selected! +spi-cpol ~soc" }))
{
	PUT(b, "text", "Wired up");
	SHOWS(b, "Wired up");
	PUT(b, "brightness", "11");
	check_every_ic(b, 500);
	CHECK_EQ(model_stats(b->model)->random_shown, 0);
}

TEST_ON(dots_and_rows_are_in_their_places, ONE("avago,hcms-2922" LINES_HCMS "~soc"))
{
	static const u8 flag[7] = { 0x1e, 0x12, 0x1c, 0x10, 0x10, 0x10, 0x11 };

	define_glyph(b, 0, flag);
	PUT(b, "line/0", "\ue000 top");
	PUT(b, "line/1", "bottom");
	SHOWS(b, "\ue000 top\nbottom");
	check_dots(b, 0, flag);
}

TEST_ON(rotation_turns_dots_cells_and_rows, ONE("avago,hcms-2922" LINES_HCMS "rotation:180 ~soc"))
{
	static const u8 flag[7] = { 0x1e, 0x12, 0x1c, 0x10, 0x10, 0x10, 0x11 };
	static const u8 turned[7] = { 0x11, 0x01, 0x01, 0x01, 0x07, 0x09, 0x0f };

	define_glyph(b, 0, flag);
	PUT(b, "line/0", "\ue000");
	PUT(b, "line/1", " H");
	check_dots(b, 15, turned);
	CHECK(!strncmp(seen(b), "      H\n", 8));
}

/* Without RST, the chain is as power-on or earlier software left it. */
TEST_ON(every_ic_of_a_chain_obeys,
	SAMPLES({ "mixed", BARE_HCMS LONG_CHAIN "~soc" },
		{ "simultaneous", BARE_HCMS LONG_CHAIN "~simultaneous ~soc" },
		{ "rst", FULL_HCMS LONG_CHAIN "~simultaneous ~soc" },
		{ "spi-mixed", SPI_TIMED LONG_CHAIN },
		{ "spi-512", SPI_TIMED "display-width-chars:512 ~simultaneous" }))
{
	check_every_ic(b, 1000);
	PUT(b, "text", filler(b));
	SHOWS(b, filler(b));
	PUT(b, "brightness", "9");
	check_every_ic(b, 310);
	PUT(b, "brightness", "0");
	check_every_ic(b, 0);
	CHECK_EQ(model_stats(b->model)->random_shown, 0);
}

TEST_ON(the_scale_rises_by_pwm_and_by_current, both_buses)
{
	unsigned int currents = 0;
	int light = 0;

	PUT(b, "text", "LEVELS");
	for (int level = 1; level <= 15; level++) {
		PUT(b, "brightness", format("%d", level));
		pump();
		CHECK_IN(cell_at(b, 0).permille, light + light / 12 + 1, 3 * light + 6);
		light = cell_at(b, 0).permille;
		check_every_ic(b, light);
		currents |= 1 << (model_control_word(b->model, 0) >> 4 & 3);
	}
	CHECK_EQ(light, 1000);
	CHECK_EQ(currents, 0xf);
}

/* The model objects to even a moment over the rating. */
TEST_ON(no_picture_exceeds_the_rating,
	SAMPLES({ "29xx", BARE_HCMS "~soc" }, { "39xx", BARE_39XX "~soc" }))
{
	u8 rows[7] = { };

	for (int dots = 1; dots <= 35; dots++) {
		rows[(dots - 1) / 5] |= 1 << (dots - 1) % 5;
		PUT(b, "text", "ii");
		CHECK_EQ(get_int(b, "actual_brightness"), 15);
		define_glyph(b, 0, rows);
		start_counting(b);
		PUT(b, "text", "    \ue000\ue000\ue000\ue000");
		pump();
		/* The next level up is at most 37 % brighter. */
		if (get_int(b, "actual_brightness") < 15)
			CHECK_IN(model_stats(b->model)->peak_load, 720, 1000);
	}
	CHECK_EQ(get_int(b, "actual_brightness"), strstr(b->spec, "-39") ? 10 : 13);
}

TEST_ON(a_display_found_lit_is_cleared,
	SAMPLES({ "bare", BARE_HCMS "~awake ~soc" }, { "spi", SPI_TIMED "~awake" }))
{
	SHOWS(b, "");
	CHECK_EQ(model_stats(b->model)->random_shown, 0);
}

TEST_ON(suspend_and_unbind_put_it_to_sleep, both_buses)
{
	PUT(b, "text", "AWAKE");
	start_filming(b);
	suspend();
	SHOWS(b, "AWAKE");
	CHECK_EQ(b->pictures, 3);
	CHECK_STR(b->film[1].text, "");

	board_unbind(b);
	check_every_ic(b, 0);
}

TEST_ON(random_dots_never_show_after_a_power_cut, ONE(BARE_HCMS "vdd@switched ~soc"))
{
	PUT(b, "text", "BACK");
	suspend();
	SHOWS(b, "BACK");
	CHECK_EQ(pin_counts.power_cuts, 1);
	CHECK_EQ(model_stats(b->model)->random_shown, 0);
}

TEST_ON(a_repaint_mends_all_and_shows_nothing, both_buses)
{
	PUT(b, "text", "Mend me");
	PUT(b, "brightness", "11");
	PUT(b, "repaint_ms", "50");
	start_counting(b);
	start_filming(b);
	while (model_stats(b->model)->char_writes < 2 * 8)
		pump_for(10);
	CHECK_EQ(b->pictures, 1);

	PUT(b, "repaint_ms", "0");
	for (unsigned int seed = 0; seed < 8; seed++) {
		pump();
		if (seed)
			model_scramble(b->model, seed * 1000);
		else
			model_interrupt_power(b->model);
		CHECK(strcmp(seen(b), "Mend me"));
		PUT(b, "repaint_ms", "0");
		SHOWS(b, "Mend me");
		check_every_ic(b, 500);
	}
	CHECK_EQ(model_stats(b->model)->random_shown, 0);
}

TEST_ON(the_settle_time_stretches_every_edge, ONE(BARE_HCMS "avago,settle-time-ns:5000 ~soc"))
{
	s64 start = now_ns();

	PUT(b, "text", "SLOWLY");
	CHECK_MIN(now_ns() - start, 2 * 2 * IC_BITS * 5 * US);
	SHOWS(b, "SLOWLY");
}

TEST_ON(the_boot_message_is_the_first_picture, ONE(FULL_HCMS "linux,boot-message:\"Hello\" ~soc"))
{
	SHOWS(b, "Hello");
	board_unbind(b);
	start_filming(b);
	CHECK_EQ(board_bind(b), 0);
	CHECK_EQ(b->pictures, 2);
	CHECK_STR(b->film[1].text, "Hello");
}

/* Answers the wiring check from the model, and returns all that it said. */
static const char *check_wiring_by_eye(struct board *b)
{
	static const u8 flag[7] = { 0x1f, 0x11, 0x1f, 0x10, 0x10, 0x10, 0x10 };
	const char *said = "";
	FILE *questions;
	char line[256];
	int answers[2];

	CHECK_EQ(pipe(answers), 0);
	questions = popen(format("hpdispctl check-wiring <&%d", answers[0]), "r");
	while (fgets(line, sizeof(line), questions)) {
		pump();
		said = format("%s%s", said, line);
		if (strstr(line, "Does it?"))
			dprintf(answers[1], memcmp(cell_at(b, 0).dots, flag, 7) ? "n\n" : "y\n");
		else if (strstr(line, "What do you see?"))
			dprintf(answers[1], "%s\n", seen(b));
	}
	pclose(questions);
	return said;
}

TEST_ON(the_wiring_check_agrees_with_the_pins, ONE(FULL_HCMS "display-width-chars:16 ~soc"))
{
	struct wire *select = (struct wire *)board_wire_of(b, "RS");
	int pin = select->pin;

	PUT(b, "text", "RESTORED");
	CHECK(strstr(check_wiring_by_eye(b), "No wiring fault found"));
	SHOWS(b, "RESTORED");

	/* RS stuck high */
	PUT(b, "brightness", "0");
	pump();
	select->pin = -1;
	CHECK(strstr(check_wiring_by_eye(b), "Fault: the dots do not arrive"));
	select->pin = pin;
	PUT(b, "brightness", "1");
	PUT(b, "text", "MENDED");
	PUT(b, "repaint_ms", "0");
	SHOWS(b, "MENDED");
	model_forget_violations(b->model);
}

/* DIN rests low, and a column's first bit is low. */
static int data_changes(struct board *b)
{
	int changes = 0, level = 0;

	for (int bit = 0; bit < board_cells(b) * 40; bit++) {
		int row = 7 - bit % 8, column = bit % 40 / 8;
		int dot = row < 7 && cell_at(b, bit / 40).dots[row] & 0x10 >> column;

		changes += dot != level;
		level = dot;
	}
	return changes;
}

TEST_ON(a_frame_costs_two_writes_a_bit,
	SAMPLES({ "one-ic", "avago,hcms-2902" LINES_HCMS "~soc" },
		{ "chain", FULL_HCMS LONG_CHAIN "~soc" }))
{
	int clocks = 2 * IC_BITS * b->config.modules;

	start_counting(b);
	PUT(b, "text", filler(b));
	SHOWS(b, filler(b));
	CHECK_IN(pin_counts.calls - clocks - data_changes(b), 0, 4);
	CHECK_EQ(pin_counts.idle_calls, 0);
}

TEST_ON(an_expander_moves_data_with_the_clock, ONE(BARE_HCMS "~expander"))
{
	start_counting(b);
	PUT(b, "text", filler(b));
	SHOWS(b, filler(b));
	CHECK_MAX(pin_counts.calls, 2 * 2 * IC_BITS + 4);
}

TEST_ON(a_frame_is_one_spi_transfer, ONE(SPI_TIMED LONG_CHAIN))
{
	start_counting(b);
	PUT(b, "text", filler(b));
	SHOWS(b, filler(b));
	CHECK_EQ(model_stats(b->model)->writes, 1);
	CHECK_EQ(pin_counts.spi_hz, 4000000);
}

/* The rig gives the verdict, from the levels that it sees last. */
FINALE_ON(shutdown_blanks_unless_the_text_is_retained,
	  SAMPLES({ "blanked", FULL_HCMS "~soc" },
		  { "retained", FULL_HCMS "+retain-state-shutdown ~soc" }))
{
	u64 blank = 1ULL << board_wire_of(b, "BL")->line;
	u64 running = 1ULL << board_wire_of(b, "RST")->line | 1ULL << board_wire_of(b, "CE")->line;
	/* RS tells whether dots were written last, or the word that puts it to sleep. */
	u64 control = 1ULL << board_wire_of(b, "RS")->line;
	struct rig_last_levels last = { RIG_SOC, blank | running | control, running, 0 };

	PUT(b, "text", "HALTED");
	SHOWS(b, "HALTED");
	if (!strstr(b->spec, "+retain"))
		last.levels |= blank | control;
	CHECK_EQ(rig(RIG_LAST_LEVELS, &last), 0);
	CHECK(!reboot(RB_POWER_OFF));
}
