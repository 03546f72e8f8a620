// SPDX-License-Identifier: GPL-2.0
/* The power guard behind controllers that hide the loss of an ordinary write */

#include "../harness/columns.h"
#include "../harness/samples.h"

#define SIXTEEN_211X	FULL_211X "read=0 flash=0 "
#define ONE_39XX	"avago,hcms-3902" LINES_HCMS "reset "

static const struct sample lossy[] = {
	{ "211x/mcp23017", SIXTEEN_211X "~mcp23017" },
	{ "211x/pca9555", SIXTEEN_211X "~pca9555" },
	{ "211x-data/mcp23017", SIXTEEN_211X "data=8@mcp23017 ~soc" },
	{ "hcms/mcp23017", ONE_39XX "~mcp23017" },
	{ }
};

static void lose(struct board *b, int after, int count)
{
	int chip = strstr(b->spec, "mcp23017") ? RIG_MCP23017 : RIG_PCA9555;

	rig_behave((struct rig_behaviour){ chip, .fail_after = after, .failures = count });
}

/* Every dot but that one of each cell's top row */
static int try_dense(struct board *b, int dark)
{
	struct columns picture = { };

	for (int i = 0; i < board_columns(b); i++)
		picture.dots[i] = i % 5 == dark ? 0x7e : 0x7f;
	return put_columns(b, &picture);
}

/* A cycle that breaks off may break the timing too; what it leaves on show is what counts. */
static void check_within_rating(struct board *b)
{
	pump();
	model_forget_violations(b->model);
	start_counting(b);
	pump_for(1);
	CHECK_MAX(model_stats(b->model)->peak_load, 1000);
}

/* Steps through the transfers of @update, more coarsely where there are hundreds. */
static void lose_each_transfer(struct board *b, void (*update)(struct board *b, int nth))
{
	int step = board_is(b, MODEL_HCMS) ? 37 : 1, nth = 0;

	rig_instruments(0);
	b->real_clock = true;
	for (u64 failures = -1; rig_readings().failures != failures; nth += step + nth / 16) {
		context("transfer %d", nth);
		failures = rig_readings().failures;
		update(b, nth);
	}
	CHECK_MIN(rig_readings().failures, 3);
}

static void dim_and_fill(struct board *b, int nth)
{
	PUT(b, "text", "1");
	lose(b, nth, 3);
	try_dense(b, 0);
	lose(b, 0, 0);
	check_within_rating(b);

	CHECK_EQ(try_dense(b, 1), 0);
	check_within_rating(b);
	CHECK_EQ(cell_at(b, 0).dots[0], 0x17);
}

TEST_ON(no_dense_cell_follows_a_dimming_that_was_lost, lossy)
{
	lose_each_transfer(b, dim_and_fill);
}

static void empty_and_brighten(struct board *b, int nth)
{
	CHECK_EQ(try_dense(b, 0), 0);
	lose(b, nth, 18);
	try_put(b, "text", "1");
	lose(b, 0, 0);
	check_within_rating(b);
}

TEST_ON(no_brightening_follows_a_clearing_that_was_lost, lossy)
{
	lose_each_transfer(b, empty_and_brighten);
}

/* The guard has nothing to dim here, as the driver believes that the user has. */
TEST_ON(a_brightness_that_was_lost_under_text_is_sent_again, lossy)
{
	PUT(b, "text", "1");
	lose(b, 0, INT_MAX);
	try_put(b, "brightness", "2");
	lose(b, 0, 0);
	PUT(b, "brightness", "2");
	CHECK_EQ(try_dense(b, 0), 0);
	check_within_rating(b);
}

TEST_ON(text_is_as_cheap_again_after_a_dense_picture, ONE(SIXTEEN_211X "~expander"))
{
	CHECK_EQ(try_dense(b, 0), 0);
	PUT(b, "text", "HELLO");
	start_counting(b);
	PUT(b, "text", "HALLO");
	SHOWS(b, "HALLO");
	CHECK_EQ(pin_counts.calls, 3);
}
