// SPDX-License-Identifier: GPL-2.0
/* The adapter, and the kernel's charlcd as an oracle for /dev/hpdispN. */

#include "../harness/samples.h"

#define LCD		"/dev/lcd"
#define MARKED		" +linux,charlcd "
#define STREAM_SIZE	1024

static int open_lcd(void)
{
	int fd = open(LCD, O_WRONLY);

	CHECK_MIN(fd, 0);
	return fd;
}

TEST(one_display_is_dev_lcd)
{
	struct board *b = lcd_board(LCD_16X2 "~sim");
	struct board *second = board(HPDL_1414 MARKED "~soc");
	int fd = open_lcd();

	LOGGED("linux,charlcd: cannot be /dev/lcd");
	SHOWS(b, "");
	SEND(fd, "\033[LI21\260C\n\1\033[LG10102030405060700;\033[LG1zz;");
	memcpy(b->udc[1], "\1\2\3\4\5\6\7", 7);
	SHOWS(b, "21°C\n\ue001");
	CHECK_STR(get(b, "text"), "21°C\n\ue001");
	SHOWS(second, "");
}

TEST(an_open_file_outlives_its_display)
{
	struct board *b = lcd_board(HPDL_1414 "~sim");
	int fd = open_lcd();

	SEND(fd, "\033[LIBEFORE");
	SHOWS(b, "BEFORE");
	board_unbind(b);
	SEND(fd, "\fNOWHERE");
	CHECK(shell("rmmod hpdisp_charlcd 2>/dev/null"));
	CHECK_EQ(board_bind(b), 0);
	SEND(fd, "AFTER");
	SHOWS(b, "AFTER");
}

static int add_piece(char *out, u64 *seed, int columns, int rows)
{
	static const char commands[] = "DdDDCcBb+-fFnNllrrLRkkI";
	static const char *const oddities[] = {
		"\033[H", "\033[2J", "\033[Lx;", "\033[Lxy1;", "\033[L\n", "\033[Lx1\n",
		"\033[Ly1x2y0;", "\033[LG8;",
	};
	int size;

	switch (random_below(seed, 12)) {
	case 0:
		return sprintf(out, "%c", "\b\b\n\n\t\f"[random_below(seed, 6)]);
	case 1:
		/* CRLF differs on purpose. */
		return sprintf(out, "\r%c", 'a' + random_below(seed, 26));
	case 2:
		*out = random_below(seed, 8);
		return 1;
	case 3:
	case 4:
		return sprintf(out, "\033[L%c", commands[random_below(seed, sizeof(commands) - 1)]);
	case 5:
		return sprintf(out, "%s", oddities[random_below(seed, ARRAY_LENGTH(oddities))]);
	case 6:
		size = sprintf(out, "\033[L");
		for (int axes = 1 + random_below(seed, 3), i = 0; i < 2; i++)
			if (axes >> i & 1)
				size += sprintf(out + size, "%c%u", "xy"[i],
						random_below(seed, (i ? rows : columns + 1) + 1));
		return size + sprintf(out + size, ";");
	case 7:
		size = sprintf(out, "\033[LG%u", random_below(seed, 8));
		for (int digits = random_below(seed, 4) ? 16 : random_below(seed, 16); digits--;)
			out[size++] = "0123456789abcdefABCDEF"[random_below(seed, 22)];
		return size + sprintf(out + size, ";");
	default:
		size = 1 + random_below(seed, 7);
		for (int i = 0; i < size; i++)
			out[i] = ' ' + random_below(seed, 95);
		return size;
	}
}

static bool look_alike(struct board *a, struct board *b)
{
	for (int i = 0; i < board_cells(a); i++) {
		struct model_cell x = cell_at(a, i), y = cell_at(b, i);

		if (x.ch != y.ch || memcmp(x.dots, y.dots, 7) || x.permille != y.permille)
			return false;
	}
	return true;
}

/* Streams follow each other without a reset, so hidden state is compared too. */
static void compare(const char *spec, u64 seed, int streams)
{
	struct board *kernel = lcd_board(spec), *ours = board("%s", spec);
	int columns = get_int(ours, "columns"), rows = get_int(ours, "rows");
	int lcd = open_lcd(), dev = open_dev(ours), lit = 0;

	SEND(lcd, "\033[LI");
	for (int n = 0; n < streams; n++) {
		char stream[STREAM_SIZE];
		int size = 0, cut;

		for (int pieces = 1 + random_below(&seed, 8); pieces--;)
			size += add_piece(stream + size, &seed, columns, rows);
		cut = random_below(&seed, size);

		CHECK_EQ(write(lcd, stream, size), size);
		CHECK_EQ(write(dev, stream, cut), cut);
		CHECK_EQ(write(dev, stream + cut, size - cut), size - cut);
		pump();
		if (!look_alike(kernel, ours))
			FAIL("stream %d: charlcd shows \"%s\", and the node \"%s\"", n,
			     seen(kernel), seen(ours));
		lit += !is_dark(ours);
	}
	note("%d streams, of which %d ended with something lit", streams, lit);
	CHECK_MIN(lit, streams / 2);
}

/* The debug kernel takes 30 times as long over each. */
static int share(int streams)
{
	return at_full_speed() ? streams : streams / 20;
}

TEST(oracle_16x2)
{
	compare(LCD_16X2 "~wide", 1, share(4000));
}

TEST(oracle_8x1)
{
	compare(FULL_211X "~sim", 2, share(3000));
}

TEST(oracle_4x4)
{
	compare(HPDL_1414 "write=4 display-height-chars:4 ~wide", 3, share(3000));
}
