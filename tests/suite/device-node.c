// SPDX-License-Identifier: GPL-2.0
/* /dev/hpdispN. The host's tests go through the protocol; these see it reach the pins. */

#include <sys/mman.h>
#include <sys/stat.h>

#include "../harness/samples.h"

static const struct sample screens[] = {
	{ "211x", LCD_16X2 },
	{ "200x", FULL_200X "display-width-chars:16 display-height-chars:2 ~soc" },
	{ }
};

TEST_ON(controls_and_escapes, alphanumerics)
{
	static const char *const steps[][2] = {
		{ "ABCDEFGHIJ", "ABCDEFGH" },
		{ "\b\bX", "ABCDEFX" },
		{ "\rY\tZ", "Y ZDEFX" },
		{ "\033[Lr\033[Lk", "Y ZD" },
		{ "\033[Lx6y0;Q\033[Ll\033[LlP", "Y ZD PQ" },
		{ "\033[LL\033[LL\033[LR", " ZD PQ" },
		{ "\033[Ld", "" },
		{ "\033[LD\033[LC\033[LB\033[L+\033[L*\033[LF\033[Ln", " ZD PQ" },
		{ "\033[2JAB\033[HC", "CB" },
		{ "\n", "C" },
		{ "\033[LI", "" },
		{ "\fEND", "END" },
	};
	int fd = open_dev(b);

	for (size_t i = 0; i < ARRAY_LENGTH(steps); i++) {
		SEND(fd, steps[i][0]);
		SHOWS(b, steps[i][1]);
	}
}

TEST_ON(glyphs_are_shared_with_sysfs, matrices)
{
	static const u8 f[7] = { 0x1f, 0x10, 0x10, 0x1e, 0x10, 0x10, 0x11 };

	CHECK_EQ(write_file(b->dev, "\0\7", 2), 0);
	DEV(b, "\033[LG01f10101e10101100;");
	CHECK_STR(get(b, "udc/0"), "1f 10 10 1e 10 10 11");
	define_glyph(b, 7, f);
	settle(b);
	CHECK(!memcmp(cell_at(b, 0).dots, f, 7));
	CHECK(!memcmp(cell_at(b, 1).dots, f, 7));

	CHECK_EQ(try_dev(b, "\033[LG0zz10101e10101100;"), EINVAL);
	CHECK_STR(get(b, "udc/0"), "1f 10 10 1e 10 10 11");
}

TEST_ON(a_byte_at_a_time, screens)
{
	int fd = open_dev(b);

	for (const char *c = "\033[Ly1x2;Gru\u0308ße\033[1;31m €\033[H°C"; *c; c++)
		CHECK_EQ(write(fd, c, 1), 1);
	SHOWS(b, "°C\n  Grüße €");
}

TEST_ON(openers_do_not_disturb_each_other, ONE(LCD_16X2))
{
	int first = open_dev(b), second = open_dev(b);

	SEND(first, "\033[Lx3");
	SEND(second, "B\xd0");
	SEND(first, "y1;A");
	SEND(second, "\x96");
	SHOWS(b, "B\n   AЖ");
}

TEST_ON(a_clear_and_text_in_one_write_do_not_flicker, families)
{
	char *long_write = format("%*s\f" DIGITS, at_full_speed() ? 100000 : 8000, "");

	for (char *c = long_write; *c == ' '; c++)
		*c = (c - long_write) % 3 ? '8' : '\f';

	DEV(b, DIGITS);
	settle(b);
	start_filming(b);
	DEV(b, "\f" DIGITS);
	DEV(b, long_write);
	settle(b);
	for (int i = 0; i < b->pictures; i++)
		if (timing_matters() || !board_is(b, MODEL_200X))
			CHECK_STR(b->film[i].text, DIGITS);
}

TEST_ON(sysfs_and_dev_agree, screens)
{
	PUT(b, "text", "from sysfs\nbelow");
	CHECK_STR(read_file(b->dev), format("%-16s\n%-16s", "from sysfs", "below"));
	DEV(b, "F\033[Lx6y1;Ж");
	SHOWS(b, "From sysfs\nbelow Ж");
	CHECK_STR(get(b, "text"), "From sysfs\nbelow Ж");

	DEV(b, "\033[LL\033[Ld");
	PUT(b, "text", "again");
	SHOWS(b, "again");
	DEV(b, "A");
	SHOWS(b, "Again");
}

TEST_ON(a_write_ends_scrolling, alphanumerics)
{
	const char *frozen;

	PUT(b, "scroll_step_ms", "40");
	PUT(b, "text", "ABCDEFGHIJKLMNOPQRSTUVWXYZ");
	pump_for(200);
	DEV(b, "*");
	frozen = read_file(b->dev);
	CHECK_EQ(*frozen, '*');
	pump_for(300);
	SHOWS(b, frozen);
}

TEST_ON(flashing, alphanumerics)
{
	DEV(b, "A\033[5mBC\033[0mD");
	CHECK_STR(get(b, "flash"), "1-2");
	CHECK_EQ(flashing_cells(b), 0x6);
	PUT(b, "text", "WXYZ");
	DEV(b, "\033[Lx1;B");
	CHECK_EQ(flashing_cells(b), 0x4);
	PUT(b, "flash", "3");
	DEV(b, "\fABCD");
	CHECK_EQ(flashing_cells(b), 0x8);
}

TEST_ON(lines_written_one_at_a_time_are_joined, ONE(LCD_16X2 "~sim"))
{
	CHECK_EQ(shell("(echo top; echo bottom) > %s", b->dev), 0);
	SHOWS(b, "top\nbottom");
}

TEST_ON(reading_can_start_over, ONE(HPDL_1414 "~sim"))
{
	int fd = open_dev(b);
	char text[16] = "";

	SEND(fd, "abc");
	CHECK_EQ(read(fd, text, 2), 2);
	CHECK_EQ(read(fd, text + 2, 13), 7);
	CHECK_EQ(read(fd, text, 1), 0);
	CHECK_STR(text, format("%-8s\n", "ABC"));
	CHECK_EQ(lseek(fd, 0, SEEK_SET), 0);
	CHECK_EQ(read(fd, text, sizeof(text)), 9);
}

TEST_ON(a_bad_pointer_changes_nothing, ONE(HPDL_1414 "~sim"))
{
	int fd = open_dev(b);
	void *nowhere = mmap(NULL, 4, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);

	PUT(b, "text", "kept");
	CHECK(write(fd, nowhere, 4) < 0 && errno == EFAULT);
	CHECK_STR(get(b, "text"), "kept");
	SHOWS(b, "KEPT");
}

static void check_bar(struct board *b, int first, int full_cells, u8 last_row)
{
	for (int i = 0; i <= full_cells; i++)
		for (int row = 0; row < 7; row++)
			CHECK_EQ(cell_at(b, first + i).dots[row], i < full_cells ? 0x1f : last_row);
}

/* As LCDproc draws: glyphs are used first and defined after, and only changes are sent. */
TEST_ON(lcdproc_screens,
	SAMPLES({ "20x4", FULL_200X "display-width-chars:20 display-height-chars:4 ~soc" },
		{ "40x2", FULL_211X "chip-enable=10 display-height-chars:2 ~sim" },
		{ "8x1", KANA_211X "~soc" }))
{
	int fd = open_dev(b), columns = get_int(b, "columns"), row = get_int(b, "rows") - 1;

	SEND(fd, "\033[LI\033[Lc\033[Lb\033[2J\033[H\033[LD\033[L+\033[Lx0y0;T 41\260");
	SEND(fd, format("\033[Lx%dy%d;", columns - 3, row));
	CHECK_EQ(write(fd, "\0\0\2", 3), 3);
	SEND(fd, "\033[LG01f1f1f1f1f1f1f00;\033[LG21818181818181800;\033[Lx3y0;7");
	settle(b);
	CHECK(!strncmp(seen(b), "T 47°", strlen("T 47°")));
	check_bar(b, (row + 1) * columns - 3, 2, 0x18);
}

TEST_ON(lcdproc_recording, screens)
{
	if (access("/lcdproc-16x2.bin", R_OK))
		skip("the recording is not part of the project, and $TRACES does not have it");

	CHECK_EQ(shell("cat /lcdproc-16x2.bin > %s", b->dev), 0);
	settle(b);
	CHECK(!strncmp(seen(b), "CPU 47°C\n", strlen("CPU 47°C\n")));
	check_bar(b, 16, 4, 0x1c);
	CHECK_EQ(cell_at(b, 21).ch, ' ');
}

TEST_ON(only_root_can_change_a_display, ONE(FULL_211X "~sim"))
{
	struct stat status;
	pid_t pid;

	PUT(b, "text", "ROOT");
	CHECK(!stat(b->dev, &status));
	CHECK_EQ(status.st_mode & 0777, 0600);
	CHECK_EQ(shell("test -z \"$(find %s/ /sys/class/leds/%s::backlight/ -type f -perm +022)\"",
		       b->sysfs, b->name), 0);

	pid = fork();
	if (!pid) {
		CHECK(!setgid(1000) && !setuid(1000));
		CHECK_EQ(try_put(b, "text", "USER"), EACCES);
		CHECK_EQ(try_dev(b, "USER"), EACCES);
		CHECK_STR(get(b, "text"), "ROOT");
		_exit(0);
	}
	CHECK_EQ(pump_until_exit(pid), 0);
	SHOWS(b, "ROOT");
}

TEST_ON(reading_never_touches_the_bus, latched)
{
	PUT(b, "text", DIGITS);
	start_counting(b);
	CHECK_EQ(shell("cat %s $(find %s/ %s -type f ! -path '*/power/*') >/dev/null", b->dev,
		       b->sysfs, "/sys/class/leds/*/ /sys/kernel/debug/hpdisp"), 0);
	pump();
	CHECK_EQ(pin_counts.calls + pin_counts.samples, 0);
}
