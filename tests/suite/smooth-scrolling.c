// SPDX-License-Identifier: GPL-2.0
/* "scroll_smooth". The host's tests go through the modes and settings at random. */

#include "../../drivers/text/font/font.h"
#include "../harness/columns.h"
#include "../harness/samples.h"

#define TEXT		"Wj4@Rm7&Qx"
#define LOOP		TEXT "   "
#define PITCH		7
#define END		(2 * PITCH)
#define STEP_MS		(at_full_speed() ? 200 : 1400)

static const struct sample drawn[] = {
	{ "211x", FULL_211X "~soc" },
	{ "200x", FULL_200X "~soc" },
	{ "hcms", BARE_HCMS "~soc" },
	{ }
};

/* Eight cells of the loop, from that many dots into it */
static struct columns window(int offset)
{
	struct columns picture = { };

	for (int i = 0; i < 40; i++) {
		int at = offset + i / 5 * PITCH + i % 5;
		const u8 *rows = hpdisp_font_glyph(LOOP[at / PITCH % strlen(LOOP)])->rows;

		for (int y = 0; at % PITCH < 5 && y < 7; y++)
			picture.dots[i] |= (rows[y] >> (4 - at % PITCH) & 1) << y;
	}
	return picture;
}

static int offset_of(const struct columns *picture)
{
	for (size_t offset = 0; offset < PITCH * strlen(LOOP); offset++) {
		struct columns want = window(offset);

		if (same_columns(picture, &want))
			return offset;
	}
	return -1;
}

static struct column_film *start(struct board *b, const char *file, int step_ms)
{
	struct column_film *film = film_columns(b);

	PUT(b, "scroll_step_ms", format("%d", step_ms));
	PUT(b, "scroll_smooth", "1");
	PUT(b, file, TEXT);
	return film;
}

static void wait_for_shots(struct column_film *film, int count)
{
	for (int ms = 0; film->count <= count; ms += 10) {
		CHECK_MAX(ms, 30000);
		pump_for(10);
	}
}

TEST_ON(text_bounces_a_dot_at_a_time, drawn)
{
	struct column_film *film;

	CHECK_EQ(get_int(b, "scroll_smooth"), 0);
	PUT(b, "scroll_mode", "bounce");
	film = start(b, "text", STEP_MS);
	wait_for_shots(film, 2 * END + 1);
	for (int i = 0; i <= 2 * END; i++)
		CHECK_EQ(offset_of(&film->shots[i]), i <= END ? i : 2 * END - i);
	CHECK_EQ(get_int(b, "scroll_passes"), 1);
}

TEST_ON(no_dot_of_a_loop_is_a_tenth_late, ONE(BARE_HCMS "~soc"))
{
	int round = PITCH * strlen(LOOP);
	struct column_film *film;

	PUT(b, "repaint_ms", "300");
	film = start(b, "line/0", STEP_MS);
	wait_for_shots(film, round + 2);
	for (int i = 0; i <= round + 2; i++) {
		s64 late = film->shots[i].ns - film->shots[0].ns - i * STEP_MS * MS / PITCH;

		CHECK_EQ(offset_of(&film->shots[i]), i % round);
		if (timing_matters())
			CHECK_MAX(llabs(late), STEP_MS * MS / PITCH / 10);
	}
}

TEST_ON(a_notice_glides_to_its_end, ONE(BARE_HCMS "~soc"))
{
	struct column_film *film;

	PUT(b, "notice_ms", "0");
	film = start(b, "notice", STEP_MS);
	wait_for_shots(film, END + 1);
	for (int i = 0; i <= END; i++)
		CHECK_EQ(offset_of(&film->shots[i]), i);
	SHOWS(b, "");
}

/* A picture takes as long as four dots here. */
TEST_ON(slow_wiring_skips_dots_and_keeps_up, ONE(BARE_HCMS "~expander"))
{
	struct column_film *film;

	rig_behave((struct rig_behaviour){ RIG_EXPANDER, .latency_us = 170 });
	film = start(b, "text", 200);
	wait_for_shots(film, 12);
	PUT(b, "scroll_step_ms", "0");
	rig_behave((struct rig_behaviour){ .chip = RIG_EXPANDER });

	CHECK_MIN(offset_of(&film->shots[2]), 4);
	for (int i = 1; i <= 12 && timing_matters(); i++) {
		int due = (film->shots[i].ns - film->shots[0].ns) * PITCH / (200 * MS);

		CHECK_IN(offset_of(&film->shots[i]), due - 1, due + 1);
	}
}

TEST_ON(it_stops_where_it_is_and_then_costs_nothing, ONE(BARE_HCMS "~soc"))
{
	struct column_film *film = start(b, "text", STEP_MS);
	struct columns stopped;

	wait_for_shots(film, 3);
	PUT(b, "scroll_step_ms", "0");
	pump();
	stopped = columns_seen(b);
	CHECK_IN(offset_of(&stopped), 3, PITCH - 1);
	CHECK(shell("grep -q hpdisp /proc/timer_list"));

	PUT(b, "scroll_smooth", "0");
	SHOWS(b, "Wj4@Rm7&");
}

TEST_ON(message_and_rom_codes_move_by_cells, ONE(KANA_211X "~soc"))
{
	start(b, "message", STEP_MS);
	start_filming(b);
	pump_for(STEP_MS * 3 / 4);
	CHECK_EQ(b->pictures, 1);

	PUT(b, "text", "\uf021BCDEFGHIJ");
	pump_for(STEP_MS * 3 / 4);
	CHECK_EQ(cell_at(b, 0).code, 0x21);
}

TEST_ON(unbinding_leaves_no_timer, ONE(BARE_HCMS "~soc"))
{
	start(b, "text", 70000);
	CHECK(!shell("grep -q hpdisp /proc/timer_list"));
	board_unbind(b);
	CHECK(shell("grep -q hpdisp /proc/timer_list"));
}
