// SPDX-License-Identifier: GPL-2.0
/* "notice": text that covers the display for a while */

#include <poll.h>
#include <sys/reboot.h>

#include "../harness/samples.h"

#define STEP_MS		(at_full_speed() ? 60 : 300)
#define LONG		"DOORBELL RINGS"

static const struct sample quick[] = {
	{ "211x", FULL_211X "~soc" },
	{ "1414", HPDL_1414 "~sim" },
	{ "200x", FULL_200X "~soc" },
	{ "078x", RIGHT_078X "~soc" },
	{ "2416", FULL_HDLX "~soc" },
	{ "hcms", BARE_HCMS "~soc" },
	{ }
};

/* Returns the time that this took. */
static int wait_for_the_end(struct board *b)
{
	s64 start = now_ns();

	while (*get(b, "notice")) {
		CHECK_MAX(now_ns() - start, 30000 * MS);
		pump_for(5);
	}
	return (now_ns() - start) / MS;
}

TEST_ON(what_is_under_it_takes_writes_and_shows_afterwards, quick)
{
	CHECK_EQ(get_int(b, "notice_ms"), 3000);
	CHECK_STR(get(b, "notice"), "");
	PUT(b, "text", "1111");
	PUT(b, "notice", DIGITS "\n");
	PUT(b, "text", OTHER_DIGITS);
	SHOWS(b, DIGITS);
	CHECK_STR(get(b, "notice"), DIGITS);
	CHECK_STR(get(b, "text"), OTHER_DIGITS);
	CHECK_HAS(read_file(b->dev), OTHER_DIGITS);

	DEV(b, "\f9090");
	SHOWS(b, DIGITS);
	PUT(b, "notice_ms", "300");
	wait_for_the_end(b);
	SHOWS(b, "9090");
}

TEST_ON(a_doorbell_shows_whole_over_a_clock, ONE(BARE_HCMS "~soc"))
{
	int second = 10;

	PUT(b, "scroll_step_ms", format("%d", STEP_MS));
	PUT(b, "notice_ms", "1");
	PUT(b, "notice", LONG);
	start_filming(b);
	for (; *get(b, "notice"); pump_for(STEP_MS / 3))
		PUT(b, "text", format("12:00:%d", ++second));
	pump();

	for (int i = 0; i <= 6; i++)
		CHECK_STR(b->film[i].text, spelt(format("%.8s", LONG + i)));
	CHECK(!strncmp(b->film[7].text, "12:00:", 6));
	SHOWS(b, format("12:00:%d", second));
	if (timing_matters())
		CHECK_IN((b->film[7].ns - b->film[6].ns) / MS, STEP_MS - 2, STEP_MS + 2);
}

TEST_ON(it_rests_on_its_end_until_its_time_is_up, ONE(HPDL_1414 "~soc"))
{
	PUT(b, "scroll_step_ms", "20");
	PUT(b, "notice", LONG);
	pump_for(2000);
	SHOWS(b, "LL RINGS");
	CHECK_IN(wait_for_the_end(b), 1, 1010);
	SHOWS(b, "");
}

/* How long the film has @text, from the last pin of its update to the first of the next */
static int whole_ms(struct board *b, const char *text)
{
	for (int i = 0; i + 1 < b->pictures; i++)
		if (!strcmp(b->film[i].text, text))
			return (b->film[i + 1].ns - b->film[i].ns) / MS;
	FAIL("\"%s\" did not come and go", text);
}

TEST_ON(its_time_counts_from_when_it_is_on_the_pins, ONE(HPDL_1414 "~expander"))
{
	PUT(b, "text", "--------");
	PUT(b, "notice_ms", "500");
	PUT(b, "scroll_step_ms", "300");
	rig_behave((struct rig_behaviour){ RIG_EXPANDER, .latency_us = 5000 });
	start_filming(b);
	PUT(b, "notice", "POSTMAN!");
	wait_for_the_end(b);
	PUT(b, "notice", LONG);
	wait_for_the_end(b);
	pump();

	CHECK_IN(whole_ms(b, "POSTMAN!"), 500, timing_matters() ? 530 : 5000);
	CHECK_IN(whole_ms(b, "DOORBELL"), 299, timing_matters() ? 330 : 5000);
}

TEST_ON(a_new_one_replaces_it_and_an_empty_one_ends_it, ONE(HPDL_1414 "~soc"))
{
	PUT(b, "text", "CLOCK");
	PUT(b, "notice_ms", "1000");
	PUT(b, "notice", "FIRST");
	pump_for(700);
	PUT(b, "notice", "SECOND");
	pump_for(500);
	SHOWS(b, "SECOND");
	CHECK_EQ(try_put(b, "notice", format("%2049s", "")), E2BIG);
	SHOWS(b, "SECOND");
	PUT(b, "notice", "\n");
	SHOWS(b, "CLOCK");
}

TEST_ON(covered_text_stands_still_and_counts_no_pass, ONE(HPDL_1414 "~soc"))
{
	PUT(b, "notice_ms", "60000");
	PUT(b, "scroll_step_ms", format("%d", STEP_MS));
	PUT(b, "notice", "RING");
	PUT(b, "text", "ABCDEFGHI");
	pump_for(15 * STEP_MS);
	CHECK_EQ(get_int(b, "scroll_passes"), 0);
	PUT(b, "notice", "\n");
	SHOWS(b, "ABCDEFGH");

	PUT(b, "text", "SEEN");
	PUT(b, "notice", "RING");
	CHECK_EQ(get_int(b, "scroll_passes"), 1);
	PUT(b, "text", "UNSEEN");
	CHECK_EQ(get_int(b, "scroll_passes"), 0);
	PUT(b, "notice", "\n");
	CHECK_EQ(get_int(b, "scroll_passes"), 1);
}

TEST_ON(one_that_cannot_scroll_ends_in_time, ONE(HPDL_1414 "~soc"))
{
	PUT(b, "notice_ms", "400");
	PUT(b, "brightness", "0");
	PUT(b, "notice", LONG);
	CHECK_IN(wait_for_the_end(b), 390, timing_matters() ? 410 : 3000);

	PUT(b, "brightness", "1");
	PUT(b, "scroll_step_ms", "0");
	PUT(b, "notice", LONG);
	SHOWS(b, "DOORBELL");
	wait_for_the_end(b);
	SHOWS(b, "");
}

static struct pollfd watch(struct board *b, const char *name)
{
	struct pollfd event = { open(format("%s/%s", b->sysfs, name), O_RDONLY), POLLPRI, 0 };
	char text[32];

	CHECK_MIN(read(event.fd, text, sizeof(text)), 1);
	return event;
}

TEST_ON(its_start_and_its_end_can_be_polled, ONE(HPDL_1414 "~soc"))
{
	struct pollfd notice = watch(b, "notice"), passes;

	PUT(b, "notice_ms", "1000");
	PUT(b, "notice", "RING");
	CHECK_EQ(poll(&notice, 1, 0), 1);

	notice = watch(b, "notice");
	PUT(b, "text", "CLOCK");
	passes = watch(b, "scroll_passes");
	CHECK_EQ(poll(&notice, 1, 100), 0);
	CHECK_EQ(poll(&notice, 1, 5000), 1);
	SHOWS(b, "CLOCK");
	CHECK_EQ(poll(&passes, 1, 0), 1);
}

TEST_ON(digits_take_numbers_only_above_and_below, ONE(RIGHT_078X "~soc"))
{
	PUT(b, "text", "21.5");
	PUT(b, "notice_ms", "0");
	CHECK_EQ(try_put(b, "notice", "RING"), EINVAL);
	LOGGED("notice: ");
	CHECK_EQ(try_put(b, "notice", "123456"), ERANGE);

	PUT(b, "notice_ms", "60000");
	PUT(b, "notice", "-1");
	CHECK_EQ(try_put(b, "text", "WARM"), EINVAL);
	SHOWS(b, "  -1");
	PUT(b, "notice", "\n");
	SHOWS(b, " 21.5");
}

TEST_ON(a_long_number_never_rests_in_part, ONE(RIGHT_078X "~soc"))
{
	PUT(b, "scroll_step_ms", format("%d", STEP_MS));
	PUT(b, "notice_ms", "60000");
	PUT(b, "notice", "123456");
	CHECK_EQ(try_put(b, "scroll_step_ms", "0"), ERANGE);
	for (int ms = 0; strcmp(seen(b), "   1"); ms += 5) {
		CHECK_MAX(ms, 10 * STEP_MS);
		pump_for(5);
	}

	PUT(b, "notice_ms", "0");
	PUT(b, "notice", "123456");
	CHECK_IN(wait_for_the_end(b), 2 * STEP_MS, 4 * STEP_MS);
}

TEST_ON(it_covers_flashing_cells_but_blinks, ONE(BARE_HCMS "~soc"))
{
	PUT(b, "notice_ms", "60000");
	PUT(b, "flash", "2");
	DEV(b, "\033[5m12:00");
	PUT(b, "notice", "RING");
	CHECK_EQ(flashing_cells(b), 0);
	PUT(b, "blink", "1");
	CHECK_EQ(flashing_cells(b), 0xf);
}

TEST_ON(it_waits_for_a_self_test, ONE(HPDL_1414 "~soc"))
{
	pid_t test = put_in_background(b, "self_test", "1");

	while (strcmp(get(b, "self_test"), "running"))
		pump_for(5);
	PUT(b, "notice_ms", "1000");
	PUT(b, "notice", "RING");
	CHECK_EQ(pump_until_exit(test), 0);
	SHOWS(b, "RING");
}

/* Without the notice the text is empty, and the blanking line is high. */
FINALE_ON(it_is_not_retained, ONE(HEX_078X "blank +retain-state-shutdown ~soc"))
{
	const struct wire *blank = board_wire_of(b, "BL");
	struct rig_last_levels last = { blank->chip, 1ULL << blank->line, 0, 0 };

	PUT(b, "notice", "BE11");
	SHOWS(b, "BE11");
	last.levels = last.mask;
	CHECK_EQ(rig(RIG_LAST_LEVELS, &last), 0);
	CHECK(!reboot(RB_POWER_OFF));
}
