// SPDX-License-Identifier: GPL-2.0
/* Pictures, written to "dots" */

#include "../harness/columns.h"
#include "../harness/samples.h"

static const struct sample drawn[] = {
	{ "211x", FULL_211X "~soc" },
	{ "200x", FULL_200X "~soc" },
	{ "hcms", BARE_HCMS "~soc" },
	{ }
};

static unsigned long long seed = 1;

static void check_reads(struct board *b, const void *want, ssize_t size)
{
	int fd = open(format("%s/dots", b->sysfs), O_RDONLY);
	u8 got[MAX_COLUMNS + 1];

	CHECK_EQ(read(fd, got, sizeof(got)), size);
	CHECK(!memcmp(got, want, size));
	close(fd);
}

TEST_ON(a_byte_is_a_column_and_the_rest_is_dark, drawn)
{
	static const char columns[] = "\x7f\x09\x09\x09\x01\x40";

	PUT(b, "text", "SCROLLING TEXT");
	PUT(b, "dots", columns);
	settle(b);
	CHECK(!memcmp(cell_at(b, 0).dots, "\x1f\x10\x10\x1e\x10\x10\x10", 7));
	CHECK(!memcmp(cell_at(b, 1).dots, "\0\0\0\0\0\0\x10", 7));
	for (int i = 2; i < 8; i++)
		CHECK(!memcmp(cell_at(b, i).dots, "\0\0\0\0\0\0", 7));
	check_reads(b, columns, 6);
	CHECK_STR(get(b, "text"), "");
	CHECK_STR(get(b, "message"), "");
}

TEST_ON(each_write_through_one_file_is_a_picture,
	SAMPLES({ "211x", FULL_211X "chip-enable=2 display-height-chars:2 ~soc" },
		{ "200x", FULL_200X "display-height-chars:2 ~soc" },
		{ "hcms", "avago,hcms-2922" LINES_HCMS "~soc" }))
{
	int fd = open(format("%s/dots", b->sysfs), O_WRONLY);
	struct columns picture;

	for (int i = 0; i < 4; i++) {
		picture = random_columns(b, &seed);
		CHECK_EQ(write(fd, picture.dots, board_columns(b)), board_columns(b));
		SHOWS_DOTS(b, &picture);
		check_reads(b, picture.dots, board_columns(b));
	}
	CHECK_EQ(model_stats(b->model)->udc_writes_on_show, 0);

	PUT(b, "line/1", "LOW");
	SHOWS(b, "\nLOW");
}

TEST_ON(any_text_ends_a_picture, ONE(BARE_HCMS "~soc"))
{
	static const char *const files[] = { "text", "message", "line/0", NULL };

	for (size_t i = 0; i < ARRAY_LENGTH(files); i++) {
		PUT(b, "text", "OLD TEXT");
		PUT(b, "dots", "UUUUUUUUUUUUUUUUUUUU");
		if (files[i])
			PUT(b, files[i], "A");
		else
			DEV(b, "A");
		SHOWS(b, "A");
		check_reads(b, "", 0);
	}
}

TEST_ON(a_wrong_picture_changes_nothing, ONE(BARE_HCMS "~soc"))
{
	int fd = open(format("%s/dots", b->sysfs), O_WRONLY);
	struct columns picture = random_columns(b, &seed);
	static const u8 dark[8192];

	PUT(b, "text", "STAYS");
	CHECK_EQ(try_put(b, "dots", "\x01\x80"), EINVAL);
	LOGGED("bit 7");
	SHOWS(b, "STAYS");
	CHECK_STR(get(b, "text"), "STAYS");

	PUT_DOTS(b, &picture);
	CHECK_EQ(try_put_bytes(b, "dots", dark, 41), E2BIG);
	LOGGED("dots: more than five bytes");
	CHECK(write(fd, dark, sizeof(dark)) < 0);
	CHECK_EQ(try_send(fd, "its tail"), E2BIG);
	SHOWS_DOTS(b, &picture);
}

TEST(only_a_wiring_that_draws_has_it)
{
	static const char *const specs[] = { BARE_211X, HPDL_1414, FULL_HDLX, RIGHT_078X };

	for (size_t i = 0; i < ARRAY_LENGTH(specs); i++) {
		struct board *b = board("%s ~soc", specs[i]);

		CHECK(!has(b, "dots") && !has(b, "scroll_smooth") && has(b, "notice"));
		board_remove(b);
	}
}

TEST_ON(the_guard_dims_a_full_picture, drawn)
{
	struct columns full = { }, half = random_columns(b, &seed);

	memset(full.dots, 0x7f, board_columns(b));
	PUT_DOTS(b, &half);
	start_counting(b);
	PUT_DOTS(b, &full);
	SHOWS_DOTS(b, &full);
	CHECK_IN(get_int(b, "actual_brightness"), 1, get_int(b, "max_brightness") - 1);
	PUT_DOTS(b, &half);
	SHOWS_DOTS(b, &half);
	if (!board_is(b, MODEL_200X) || timing_matters())
		CHECK_IN(model_stats(b->model)->peak_load, 500, 1000);
}

TEST_ON(a_picture_turns_and_flashes,
	SAMPLES({ "211x", FULL_211X "rotation:180 ~soc" },
		{ "hcms", BARE_HCMS "rotation:180 ~soc" }))
{
	struct columns turned = { .dots = { [39] = 0x60, [34] = 0x01 } };

	CHECK_EQ(try_put_bytes(b, "dots", "\x03\0\0\0\0\x40", 6), 0);
	SHOWS_DOTS(b, &turned);
	PUT(b, "flash", "1");
	CHECK_EQ(flashing_cells(b), 1 << 6);
}

TEST_ON(a_picture_is_repainted_and_outlasts_a_notice,
	SAMPLES({ "211x", FULL_211X "~soc" }, { "hcms", BARE_HCMS "~soc" }))
{
	struct columns picture = random_columns(b, &seed);

	PUT(b, "notice", "RING");
	PUT_DOTS(b, &picture);
	SHOWS(b, "RING");
	PUT(b, "notice", "\n");
	SHOWS_DOTS(b, &picture);

	model_scramble(b->model, 1);
	PUT(b, "repaint_ms", "0");
	SHOWS_DOTS(b, &picture);
}

TEST_ON(a_200x_never_mixes_two_pictures,
	SAMPLES({ "gpio", FULL_200X "~soc" }, { "spi", SPI_200X "spi@timed ~soc" }))
{
	struct columns pictures[100];
	struct column_film *film = film_columns(b);
	size_t n = 0;

	for (size_t i = 0; i < ARRAY_LENGTH(pictures); i++) {
		pictures[i] = random_columns(b, &seed);
		PUT_DOTS(b, &pictures[i]);
		pump_for(3);
	}

	CHECK_MIN(film->count, 20);
	for (int i = 0; i < film->count; i++) {
		context("frame %d is no picture that was written", i);
		for (; !same_columns(&film->shots[i], &pictures[n]); n++)
			CHECK_MAX(n, ARRAY_LENGTH(pictures) - 2);
	}
}
