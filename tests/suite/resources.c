// SPDX-License-Identifier: GPL-2.0
/* Memory that runs out, and lines that cannot be had. */

#include <glob.h>

#include "../harness/leaks.h"
#include "../harness/lines.h"
#include "../harness/samples.h"

#define FAIL_NTH	"/proc/self/fail-nth"
#define FAILSLAB	"/sys/kernel/debug/failslab/"

static const struct sample probes[] = {
	{ "211x", BARE_211X "address=5 data=8 vdd@switched ~soc" },
	{ "1414", HPDL_1414 "~soc" },
	{ "200x", BARE_200X "~expander" },
	{ "078x", RIGHT_078X "latch=3" OVER_RANGE "~soc" },
	{ "2416", FULL_HDLX "blank=0 ~soc" },
	{ "hcms", FULL_HCMS "vdd@switched ~soc" },
	{ }
};

static bool thread_exists(const char *prefix)
{
	bool found = false;
	glob_t names;

	CHECK(!glob("/proc/[0-9]*/comm", 0, NULL, &names));
	for (char **path = names.gl_pathv; *path; path++) {
		int fd = open(*path, O_RDONLY);
		char name[32] = "";

		found |= read(fd, name, sizeof(name) - 1) > 0 && strstr(name, prefix);
		close(fd);
	}
	globfree(&names);
	return found;
}

static void check_nothing_left(struct board *b)
{
	CHECK(!board_bound(b));
	CHECK_EQ(model_columns_on(b->model), 0);
	CHECK(!strstr(read_file("/sys/kernel/debug/gpio"), strrchr(b->driver, '/') + 1));
	CHECK(!board_wire_of(b, "VDD") || wire_level(board_wire_of(b, "VDD")) == MODEL_LOW);
	CHECK(access(b->dev, F_OK));
	CHECK(access(format("/sys/class/leds/%s::backlight", b->name), F_OK));
	CHECK(access(format("/sys/kernel/debug/hpdisp/%s", b->name), F_OK));
	CHECK(!board_is(b, MODEL_200X) || !thread_exists("hpdisp/"));
}

/* Writes @text to @fd with the @nth allocation failing. Says whether there was one. */
static bool write_failing(int fd, const char *text, int nth, int *error)
{
	int control = open(FAIL_NTH, O_RDWR);
	char left[16];

	SEND(control, format("%d", nth));
	*error = try_send(fd, text);
	CHECK(pread(control, left, sizeof(left), 0) > 0);
	SEND(control, "0");
	close(control);
	return *left == '0';
}

static void arm_failslab(void)
{
	CHECK_EQ(write_file(FAILSLAB "ignore-gfp-wait", "N", 1), 0);
	CHECK_EQ(write_file(FAILSLAB "verbose", "0", 1), 0);
}

static void fail_each_allocation(struct board *b)
{
	int bind = open(format("%s/bind", b->driver), O_WRONLY), refused = 0, nth = 1, error;

	for (board_unbind(b); write_failing(bind, b->device, nth, &error); nth++) {
		pump();
		if (!error)
			board_unbind(b);
		refused += !!error;
		check_nothing_left(b);
	}
	CHECK_MIN(refused, 20);

	CHECK(!error && board_bound(b));
	PUT(b, "text", DIGITS);
	SHOWS(b, DIGITS);
	close(bind);
}

TEST_ON(each_allocation_of_a_probe_fails_in_turn, probes)
{
	CHECK(strstr(read_file("/sys/kernel/debug/gpio"), strrchr(b->driver, '/') + 1));
	arm_failslab();
	check_no_leaks(b, fail_each_allocation);
}

TEST_ON(a_write_without_memory_changes_nothing, ONE(FULL_211X "~soc"))
{
	static const char *const writes[][2] = { { "text", "NEW" }, { "brightness", "3" } };

	arm_failslab();
	PUT(b, "text", "OLD");
	for (size_t i = 0; i < ARRAY_LENGTH(writes); i++) {
		int fd = open(format("%s/%s", b->sysfs, writes[i][0]), O_WRONLY), error;
		const char *before = get(b, writes[i][0]);
		int refused = 0;

		start_counting(b);
		for (int nth = 1; write_failing(fd, writes[i][1], nth, &error); nth++) {
			/* kmemleak's own allocations can fail without harm. */
			if (!error && !timing_matters()) {
				CHECK_STR(get(b, writes[i][0]), writes[i][1]);
				PUT(b, writes[i][0], before);
				start_counting(b);
				continue;
			}
			refused++;
			CHECK_EQ(error, ENOMEM);
			CHECK_STR(get(b, writes[i][0]), before);
			pump();
			CHECK_EQ(pin_counts.calls, 0);
		}
		CHECK_MIN(refused, 1);
		CHECK_STR(get(b, writes[i][0]), writes[i][1]);
	}
}

TEST_ON(each_line_request_fails_in_turn, probes)
{
	int lines = b->wire_count - !!board_wire_of(b, "VDD");

	board_unbind(b);
	for (int nth = 1; nth <= lines; nth++) {
		rig_behave((struct rig_behaviour){ b->wires->chip, .fail_request = nth });
		CHECK_EQ(board_bind(b), EIO);
		CHECK_EQ(count_lines_with(kernel_log(), "-gpios: cannot claim"), 1);
		check_nothing_left(b);
	}
	CHECK_EQ(board_bind(b), 0);
}

TEST(a_probe_waits_for_its_controller)
{
	struct board *b;

	CHECK_EQ(shell("echo soc2 > /sys/bus/platform/drivers/rig-gpio/unbind"), 0);
	b = board_wire(FULL_211X "data=8@soc2 ~sim");
	board_apply(b);
	pump_for(100);
	CHECK(!board_bound(b));
	CHECK(!line_info(RIG_SIM, 0).used);

	CHECK_EQ(shell("echo soc2 > /sys/bus/platform/drivers/rig-gpio/bind"), 0);
	while (!board_bound(b))
		pump_for(10);
	PUT(b, "text", "LATE");
	SHOWS(b, "LATE");
}
