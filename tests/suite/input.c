// SPDX-License-Identifier: GPL-2.0
/* Text and values as people really send them, and the limits. */

#include "../harness/samples.h"

#define BYTES(text)	{ text, sizeof(text) - 1 }

static const struct form {
	const char *want;
	struct {
		const char *bytes;
		size_t size;
	};
} forms[] = {
	{ "Grüße", BYTES("Grüße") },
	{ "Grüße", BYTES("Grüße\n") },
	{ "Grüße", BYTES("Grüße\r\n") },
	{ "one\ntwo", BYTES("one\r\ntwo\r\n") },
	{ "a b", BYTES("a\tb") },
	{ "Grüße", BYTES("\ufeffGrüße") },
	{ "Grüße", BYTES("\377\376G\0r\0\374\0\337\0e\0\r\0\n\0") },
	{ "Grüße", BYTES("\376\377\0G\0r\0\374\0\337\0e\0\n") },
	{ "Grüße café", BYTES("Gr\374\337e caf\351") },
	{ "\"5 €\" - ok", BYTES("\2235 \200\224 \226 ok") },
	{ "Grüße й", BYTES("Gru\u0308ße и\u0306") },
	{ "5 kg", BYTES("5\u00a0k\u200bg") },
	{ "\"it's\" - ok", BYTES("“it’s” — ok") },
	{ "dir hit", BYTES("\033[0m\033[01;34mdir\033[0m \033[01;31m\033[Khit\033[m\033[K\n") },
	{ "a?b?c", BYTES("a😀b👩\u200d👩\u200d👧c") },
};

TEST_ON(each_form_shows_as_clean_text, ONE(LCD_16X2))
{
	for (const struct form *f = forms; f < forms + ARRAY_LENGTH(forms); f++) {
		CHECK_EQ(try_put_bytes(b, "text", f->bytes, f->size), 0);
		SHOWS(b, f->want);

		DEV(b, "\f");
		CHECK_EQ(write_file(b->dev, f->bytes, f->size), 0);
		SHOWS(b, f->want);
	}
}

TEST_ON(values_with_stray_spaces, ONE(FULL_211X "~sim"))
{
	static const char *const booleans[] = { "1", "0", " on\r\n", "off", "Y", "n", "true\n" };

	PUT(b, "text", "ABCDEFGH");
	PUT(b, "brightness", "\ufeff  4 \r\n");
	pump();
	CHECK_EQ(cell_at(b, 0).permille, 400);
	PUT(b, "scroll_step_ms", "\t250\r\n");
	CHECK_EQ(get_int(b, "scroll_step_ms"), 250);
	PUT(b, "flash", " 0, 2-3\r\n7 \r\n");
	CHECK_EQ(flashing_cells(b), 0x8d);
	PUT(b, "flash", " \r\n");

	for (size_t i = 0; i < ARRAY_LENGTH(booleans); i++) {
		PUT(b, "blink", booleans[i]);
		pump();
		CHECK_EQ(cell_at(b, 5).flashing, i % 2 == 0);
		CHECK_EQ(get_int(b, "blink"), i % 2 == 0);
	}

	PUT(b, "udc/1", " 0x1F, 0X10,10  1e,\t0 1 0x0A \r\n");
	CHECK_STR(get(b, "udc/1"), "1f 10 10 1e 00 01 0a");
}

TEST_ON(bad_values_change_nothing, ONE(FULL_211X "~sim"))
{
	static const char *const bad[][2] = {
		{ "brightness", "-1" }, { "brightness", "bright" }, { "brightness", "3 4" },
		{ "brightness", "\n" }, { "scroll_step_ms", "99999999999" },
		{ "scroll_step_ms", "0.5" }, { "blink", "maybe" }, { "flash", "3-1" },
		{ "flash", "1\n8" }, { "udc/0", "1f 10 10 1e 10 10" },
		{ "udc/0", "1f 10 10 1e 10 10 10 10" }, { "udc/0", "1f 10 10 1e 10 10 20" },
		{ "udc/0", "1f 10 10 1e 10 10 1g" },
	};

	PUT(b, "udc/0", "1 2 3 4 5 6 7");
	PUT(b, "text", "\ue000");
	start_counting(b);
	for (size_t i = 0; i < ARRAY_LENGTH(bad); i++) {
		const char *before = get(b, bad[i][0]);

		CHECK(try_put(b, bad[i][0], bad[i][1]));
		LOGGED(format("%s: %s: ", b->name, bad[i][0]));
		CHECK_STR(get(b, bad[i][0]), before);
	}
	CHECK_EQ(try_put_bytes(b, "brightness", "1\0002", 3), EINVAL);
	pump();
	CHECK_EQ(pin_counts.calls, 0);
}

TEST_ON(the_limit_is_2048_bytes, ONE(HPDL_1414 "~sim"))
{
	char *most = format("LONG%2044s", "END");

	PUT(b, "scroll_step_ms", "0");
	PUT(b, "text", format("%s\r\n", most));
	CHECK_STR(get(b, "text"), most);
	CHECK_EQ(try_put(b, "text", format("X%s", most)), E2BIG);
	LOGGED("2048");
	CHECK_STR(get(b, "text"), most);
	SHOWS(b, "LONG");
}

TEST_ON(a_long_file_leaves_no_tail, ONE(HPDL_1414 "~sim"))
{
	char *file = format("%4100s", "TAIL");
	int fd = open(format("%s/text", b->sysfs), O_WRONLY);

	PUT(b, "text", "KEPT");
	CHECK_EQ(shell("printf '%s' > /tmp/long", file), 0);
	CHECK(shell("cp /tmp/long %s/text 2>/dev/null", b->sysfs));
	CHECK(shell("cat /tmp/long 2>/dev/null > %s/text", b->sysfs));

	/* As stdio does, which carries on after an error */
	CHECK(write(fd, file, 4096) < 0 && errno == E2BIG);
	CHECK(write(fd, file + 4096, 4) < 0 && errno == E2BIG);
	SHOWS(b, "KEPT");

	CHECK_EQ(lseek(fd, 0, SEEK_SET), 0);
	SEND(fd, "ONE");
	SEND(fd, "TWO");
	SHOWS(b, "TWO");
}

TEST_ON(an_endless_escape_is_refused, ONE(HPDL_1414 "~sim"))
{
	char *endless = format("LOST\033[%01000d", 0);
	int fd = open_dev(b);

	PUT(b, "text", "KEPT");
	CHECK(try_put(b, "text", endless));
	LOGGED("128");
	CHECK(try_send(fd, endless));
	LOGGED("128");
	SHOWS(b, "KEPT");
	SEND(fd, "W");
	SHOWS(b, "WEPT");
}

TEST_ON(a_stream_of_any_length_allocates_nothing, ONE(HPDL_1414 "~soc"))
{
	char *lines = format("%1000000s\fDONE", "");
	int fd = open_dev(b);

	for (int i = 0; i < 1000000; i += 50)
		lines[i] = '\n';
	rig_instruments(RIG_STRICT_CLOCK | RIG_ALLOCATIONS);
	for (ssize_t taken; *lines; lines += taken) {
		taken = write(fd, lines, strlen(lines));
		CHECK_MIN(taken, 1);
	}
	CHECK_EQ(rig_readings().allocations, 0);
	SHOWS(b, "DONE");
}

TEST_ON(the_log_is_escaped_and_rate_limited, ONE(RIGHT_078X "~sim"))
{
	const char *log;

	CHECK_EQ(try_put(b, "text", "a\033[2J\xff\"\nb"), ERANGE);
	/* /dev/kmsg escapes a backslash once more. */
	LOGGED("\"a\\x5cx1b[2J\\x5cxff\\x5cx22\\x5cx0ab\"");

	for (int i = 0; i < 200; i++)
		CHECK_EQ(try_put(b, "text", "no"), EINVAL);
	log = kernel_log();
	CHECK_IN(count_lines_with(log, "\"no\""), 1, 40);
}
