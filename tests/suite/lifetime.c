// SPDX-License-Identifier: GPL-2.0
/* Unbind, unload and removal at awkward moments. The debug kernel is the sharper judge. */

#include <signal.h>
#include <stdatomic.h>
#include <sys/mman.h>
#include <sys/wait.h>

#include "../harness/leaks.h"
#include "../harness/samples.h"

#define WRITERS	8

static void make_busy(struct board *b)
{
	PUT(b, "scroll_step_ms", "1");
	PUT(b, "flash", "0");
	PUT(b, "text", "1234567890123");
}

static const char *module_of(struct board *b)
{
	return strrchr(b->driver, '/') + 1;
}

static void check_still(struct board *b)
{
	start_counting(b);
	rig_count_calls("hpdisp_render");
	pump_for(300);
	CHECK_EQ(pin_counts.calls, 0);
	CHECK_EQ(rig_readings().symbol_calls, 0);
	SHOWS(b, "");
}

TEST_ON(open_files_get_enodev_after_unbind, families)
{
	int dev = open_dev(b), text = open(format("%s/text", b->sysfs), O_RDWR);
	int counters = open(format("/sys/kernel/debug/hpdisp/%s", b->name), O_RDONLY);
	char byte;

	SEND(dev, "1\xc3");
	make_busy(b);
	board_unbind(b);
	check_still(b);

	CHECK_EQ(try_send(dev, "1"), ENODEV);
	CHECK(read(dev, &byte, 1) < 0 && errno == ENODEV);
	CHECK_EQ(try_send(text, "1"), ENODEV);
	CHECK(read(text, &byte, 1) < 0 && errno == ENODEV);
	CHECK(read(counters, &byte, 1) < 0);

	/* A new display is not the old file's, and has the old name. */
	CHECK_EQ(board_bind(b), 0);
	CHECK_STR(b->name, "hpdisp0");
	CHECK_EQ(try_send(dev, "1"), ENODEV);
	CHECK(!close(dev));
	SHOWS(b, "");
}

TEST_ON(unload_while_busy_and_open, families)
{
	int dev = open_dev(b);

	make_busy(b);
	CHECK_EQ(shell("rmmod %s", module_of(b)), 0);
	pump();
	CHECK_EQ(model_columns_on(b->model), 0);
	check_still(b);
	CHECK_EQ(try_send(dev, "1"), ENODEV);

	CHECK_EQ(shell("insmod /modules/%s.ko", module_of(b)), 0);
	CHECK(board_bound(b));
	PUT(b, "text", DIGITS);
	SHOWS(b, DIGITS);
}

TEST_ON(the_core_unloads_once_its_nodes_are_closed, ONE(HPDL_1414 "~sim"))
{
	int dev = open_dev(b);

	CHECK_EQ(shell("rmmod /modules/h*[0-9]*.ko"), 0);
	CHECK(shell("rmmod hpdisp 2>/dev/null"));
	close(dev);
	CHECK_EQ(shell("rmmod hpdisp"), 0);
	CHECK(access("/sys/class/auxdisplay", F_OK));
	CHECK_EQ(shell("cd /modules; for m in hpdisp.ko h*[0-9]*; do insmod $m; done"), 0);
	CHECK(board_bound(b));
}

TEST_ON(overlay_removal_while_busy, families)
{
	make_busy(b);
	PUT(b, "blink", "1");
	pump_for(20);
	board_remove(b);
	check_still(b);
}

TEST_ON(unbind_during_a_slow_write, ONE(FULL_211X "~expander"))
{
	pid_t writer, blocked;

	rig_behave((struct rig_behaviour){ RIG_EXPANDER, .latency_us = 2000 });
	start_counting(b);
	writer = put_in_background(b, "text", "БГДЖЗИЙЛ");
	while (!pin_counts.calls)
		pump_for(1);
	blocked = put_in_background(b, "brightness", "3");
	board_unbind(b);
	CHECK_EQ(pump_until_exit(writer), 0);
	CHECK_MIN(pump_until_exit(blocked), 0);
	check_still(b);
}

TEST_ON(the_controller_can_go_away_and_come_back,
	SAMPLES({ "211x", FULL_211X "~soc2" }, { "200x", BARE_200X "~soc2" },
		{ "200x-sleeping", BARE_200X "~expander" }))
{
	const char *chip = chip_label(b->wires->chip);
	int dev = open_dev(b);

	make_busy(b);
	CHECK_EQ(shell("echo %s > /sys/bus/platform/drivers/rig-gpio/unbind", chip), 0);
	pump();
	CHECK(!board_bound(b));
	CHECK_EQ(model_columns_on(b->model), 0);
	CHECK_EQ(try_send(dev, "1"), ENODEV);
	check_still(b);

	CHECK_EQ(shell("echo %s > /sys/bus/platform/drivers/rig-gpio/bind", chip), 0);
	board_bring_back(b);
	PUT(b, "text", DIGITS);
	SHOWS(b, DIGITS);
}

/* Runs four times, but once on the slow debug kernel, where the families share the thousand. */
static void rebind(struct board *b)
{
	for (int i = 0; i < 250; i++) {
		PUT(b, "text", DIGITS);
		board_unbind(b);
		CHECK_EQ(board_bind(b), 0);
	}
}

TEST_ON(a_thousand_rounds_leak_nothing,
	SAMPLES({ "211x", FULL_211X "vdd@always ~soc" }, { "1414", HPDL_1414 "write ~sim" },
		{ "200x", FULL_200X "display-width-chars:4 refresh-rate-hz:1000 ~sim" },
		{ "078x", RIGHT_078X OVER_RANGE "~soc" }))
{
	rig_instruments(0);
	b->real_clock = true;
	check_no_leaks(b, rebind);
}

static void write_at_random(struct board *b, u64 seed, const atomic_bool *stop)
{
	static const char *const writes[][2] = {
		{ "text", "1234" }, { "message", "-5.6" }, { "text", "123456789012" },
		{ "text", "Привет" }, { "brightness", "0" }, { "brightness", "1" },
		{ "flash", "1,3" }, { "flash", "\n" }, { "blink", "1" }, { "blink", "0" },
		{ "scroll_step_ms", "1" }, { "udc/0", "1 2 3 4 5 6 7" }, { "self_test", "0" },
		{ "leds", "1" }, { "dev", "\f\033[5m42\033[0m" }, { "dev", "\r7.5\n" },
	};
	const char *led = format("/sys/class/leds/%s::backlight/brightness", b->name);
	int dev = -1;

	while (!*stop) {
		const char *const *w = writes[random_below(&seed, ARRAY_LENGTH(writes))];
		char text[64];

		if (!strcmp(w[0], "leds")) {
			write_file(led, w[1], 1);
		} else if (strcmp(w[0], "dev")) {
			try_put(b, w[0], w[1]);
		} else if (try_send(dev, w[1]) || pread(dev, text, sizeof(text), 0) < 0) {
			close(dev);
			dev = open(b->dev, O_RDWR);
		}
		usleep(random_below(&seed, at_full_speed() ? 2000 : 20000));
	}
	_exit(0);
}

TEST_ON(eight_writers_during_bind_and_unbind,
	SAMPLES({ "211x", FULL_211X "clock-frequency:10000000" }, { "1414", HPDL_1414 },
		{ "200x", FULL_200X }, { "078x", RIGHT_078X },
		{ "211x-expander", FULL_211X "clock-frequency:10000000 ~expander" }))
{
	atomic_bool *stop = mmap(NULL, 1, PROT_READ | PROT_WRITE,
				 MAP_SHARED | MAP_ANONYMOUS, -1, 0);
	pid_t writers[WRITERS];

	rig_behave((struct rig_behaviour){ RIG_EXPANDER, .latency_us = 20 });
	for (int i = 0; i < WRITERS; i++) {
		writers[i] = fork();
		if (!writers[i])
			write_at_random(b, i, stop);
	}

	for (int round = 0; round < 12; round++) {
		pid_t test = round % 4 == 3 ? put_in_background(b, "self_test", "1") : 0;

		pump_for(at_full_speed() ? 25 : 100);
		board_unbind(b);
		if (test)
			pump_until_exit(test);
		CHECK_EQ(board_bind(b), 0);
	}
	pump_for(100);
	*stop = true;
	for (int i = 0; i < WRITERS; i++)
		CHECK_EQ(pump_until_exit(writers[i]), 0);
	pump_for(100);

	/* Whatever was written last is on the pins, once it is made to hold still. */
	if (try_put(b, "scroll_step_ms", "0"))
		PUT(b, "text", DIGITS);
	PUT(b, "blink", "0");
	PUT(b, "flash", "\n");
	PUT(b, "brightness", "1");
	SHOWS(b, read_file(b->dev));
}
