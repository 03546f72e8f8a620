// SPDX-License-Identifier: GPL-2.0
/* An HDSP-200x on each kind of wiring, beside what costs the CPU or its bus the most */

#include <signal.h>

#include "../harness/lights.h"
#include "../harness/load.h"
#include "../harness/samples.h"

#define ONE_200X	FULL_200X "display-width-chars:4 "
#define ON_4094S	ONE_200X "blank=0 column=5@chain.0 chain/compatible:\"ti,cd4094\" " \
			"chain/enable chain/registers-number:32 " \
			"chain/lines-initial-states:0,0,0,0,0,0,0,0 ~soc2 "

static void check_on_time(struct board *b)
{
	pump();
	CHECK_MIN(model_stats(b->model)->on_max_ns, 1);
	if (timing_matters())
		CHECK_MAX(model_stats(b->model)->on_max_ns, LONGEST_LIGHT);
}

/* The strict clock's probe would make each write far longer. */
static struct board *on_the_real_clock(const char *spec)
{
	if (strstr(spec, "cd4094") && rig_readings().gpio_numbers)
		skip("this kernel has too few GPIO numbers for the board");
	rig_instruments(0);
	return board("%s ~real-clock", spec);
}

static void check_not_throttled(const char *words)
{
	struct board *b = on_the_real_clock(format("%s %s", ON_4094S, words));

	PUT(b, "text", "8888");
	CHECK_EQ(pump_until_exit(start_hogs(0, 40)), 0);
	CHECK_EQ(pump_until_exit(start_hogs(99, 20)), 0);
	check_on_time(b);
	if (!timing_matters())
		return;
	CHECK_STR(seen(b), "8888");
	CHECK_EQ(counter(b, "overruns"), 0);
}

TEST(a_long_chain_of_4094s_is_not_throttled_in_the_light)
{
	check_not_throttled("");
}

TEST(a_long_chain_of_4094s_is_not_throttled_at_1000_hz)
{
	check_not_throttled("refresh-rate-hz:1000");
}

TEST(a_long_chain_of_4094s_is_not_throttled_with_eight_modules)
{
	check_not_throttled("display-width-chars:32");
}

/* The kernel says "hrtimer: interrupt took" only for the first. */
static int timer_hangs(void)
{
	static const char sum[] = "/nr_hangs/ { n += $3 } END { print n }";

	CHECK_EQ(shell("awk '%s' /proc/timer_list >/tmp/hangs", sum), 0);
	return atoi(read_file("/tmp/hangs"));
}

TEST(long_chains_take_turns)
{
	static const int rates[] = { 100, 100, 113, 171, 430, 1000 };
	struct board *all[ARRAY_LENGTH(rates)];
	s64 idle = spare_rounds(20);
	int hangs = timer_hangs();

	if (kernel_is_rt())
		skip("no interrupt shifts bits here");

	/* Only the columns are judged, since the other lines would flood the log. */
	rig_instruments(0);
	rig_behave((struct rig_behaviour){ RIG_SOC, .unlogged = ~0ULL });
	for (size_t i = 0; i < ARRAY_LENGTH(all); i++)
		all[i] = board("%s display-width-chars:%d refresh-rate-hz:%d",
			       BARE_200X "column=5@soc2 ~soc ~real-clock",
			       i ? 64 + 32 * (int)i : 4, rates[i]);
	for (size_t i = 0; i < ARRAY_LENGTH(all); i++)
		PUT(all[i], "text", "8888");

	pump_for(100);
	for (size_t i = 0; i < ARRAY_LENGTH(all); i++)
		check_on_time(all[i]);
	if (!timing_matters())
		return;
	CHECK_EQ(timer_hangs(), hangs);
	CHECK_MIN(spare_rounds(20) * 100 / idle, 25);
}

static const struct sample victims[] = {
	{ "soc", ONE_200X "~soc2" },
	{ "spi", SPI_200X "display-width-chars:4 spi@timed ~soc2" },
	{ "vb-on-the-soc", ONE_200X "column=5@mcp23017 ~soc2" },
	{ "columns-on-an-expander", ONE_200X "blank=0 column=5@mcp23017 ~soc2" },
	{ "all-on-an-expander", ONE_200X "~mcp23017" },
	{ "4094s", ON_4094S },
};

/* With the longest settle time, one update of each lasts for several columns. */
static const struct sample neighbours[] = {
	{ "211x", FULL_211X "chip-enable=8 ~soc" },
	{ "1414", HPDL_1414 "write=48 ~soc" },
	{ "2416", FULL_HDLX "chip-enable=32 ~soc" },
	{ "hex-on-pwm", HEX_078X "latch=40 pwm=1000 ~soc" },
	{ "hcms", BARE_HCMS "display-width-chars:32 ~soc" },
	{ "200x", BARE_200X "display-width-chars:64 ~soc" },
	{ "211x-on-the-bus", FULL_211X "read=0 flash=0 ~pca9555" },
};

struct pair {
	const struct sample *victim;
	const struct sample *neighbour;
	unsigned long long seed;
};

/* Changes every cell and the brightness, at moments that have no rhythm, until it is killed. */
static pid_t keep_busy(struct board *b, int cells, unsigned long long seed)
{
	int levels = has(b, "max_brightness") ? get_int(b, "max_brightness") : 0;
	bool has_dots = has(b, "dots");
	int size = has_dots ? 5 * cells : cells;
	char *bytes = malloc(size);
	pid_t pid = fork();

	if (pid)
		return pid;

	PUT(b, "settle_ns", "5000");
	for (;;) {
		for (int i = 0; i < size; i++)
			bytes[i] = random_below(&seed, 9) + '1';
		if (levels)
			PUT(b, "brightness", format("%u", 1 + random_below(&seed, levels)));
		CHECK_EQ(try_put_bytes(b, has_dots ? "dots" : "text", bytes, size), 0);
		usleep(random_below(&seed, 2000));
	}
}

static void try_pair(const void *data)
{
	const struct pair *pair = data;
	struct board *b, *neighbour;
	struct lights *lights;
	bool starved;
	pid_t writer;
	int cells;

	/* What the neighbour shows is for other cases to judge. */
	rig_behave((struct rig_behaviour){ RIG_SOC, .unlogged = ~0ULL });
	b = on_the_real_clock(pair->victim->spec);
	neighbour = on_the_real_clock(pair->neighbour->spec);
	cells = board_cells(neighbour);
	/* The CPU shifts the bits of both, so a write to the 4094s lasts too long. */
	starved = board_is(neighbour, MODEL_200X) && strstr(b->spec, "cd4094");
	neighbour->model = NULL;

	lights = record_lights(b);
	PUT(b, "text", "8888");
	writer = keep_busy(neighbour, cells, pair->seed);
	pump_for(strstr(b->spec, "~mcp23017") ? 50 : 25);
	kill(writer, SIGKILL);
	CHECK_EQ(pump_until_exit(writer), -1);
	board_remove(neighbour);
	PUT(b, "text", "\n");
	stop_lights(lights);

	check_paid_for(lights, RATED_DOTS);
	/* Under PREEMPT_RT only the thread ends the light, and it can be kept waiting. */
	if (timing_matters() && !starved && !kernel_is_rt()) {
		CHECK_MAX(lights->longest, LONGEST_LIGHT);
		CHECK_EQ(counter(b, "overruns"), 0);
	}
}

AT_START(add_pairs)
{
	static struct pair pairs[ARRAY_LENGTH(victims) * ARRAY_LENGTH(neighbours)];

	for (size_t i = 0; i < ARRAY_LENGTH(pairs); i++) {
		struct pair *pair = &pairs[i];

		pair->victim = &victims[i / ARRAY_LENGTH(neighbours)];
		pair->neighbour = &neighbours[i % ARRAY_LENGTH(neighbours)];
		pair->seed = i + 1;
		test_add(__FILE__, format("pairs/%s/%s", pair->victim->name, pair->neighbour->name),
			 try_pair, pair);
	}
}
