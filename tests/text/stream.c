// SPDX-License-Identifier: GPL-2.0
/* The device node's protocol */
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "../lib/check.h"
#include "rig.h"
#include "input/stream.h"

static struct hpdisp_screen *screen;
static struct hpdisp_stream first, second;
static const char *why;

static void start(unsigned int columns, unsigned int rows, bool numeric)
{
	free(screen);
	screen = new_screen(columns, rows, numeric);
	memset(&first, 0, sizeof(first));
	memset(&second, 0, sizeof(second));
}

static int put(struct hpdisp_stream *stream, const char *text)
{
	return hpdisp_stream_feed(stream, screen, (const u8 *)text, strlen(text), &why);
}

/* Writes byte by byte to a new screen of two rows, and closes. */
static const char *played(bool numeric, const char *text, size_t len)
{
	start(numeric ? 8 : 4, 2, numeric);
	for (size_t i = 0; i < len; i++)
		if (hpdisp_stream_feed(&first, screen, (const u8 *)text + i, 1, &why))
			return why;
	return hpdisp_stream_end(&first, screen, &why) ? why : read_screen(screen);
}

#define SHOWS(text, want)	CHECK_STR(played(false, text, sizeof(text) - 1), want)
#define HOLDS(text, want)	CHECK_STR(played(true, text, sizeof(text) - 1), want)

static const char *flashing(const char *text)
{
	static char marks[5];

	played(false, text, strlen(text));
	for (int x = 0; x < 4; x++)
		marks[x] = hpdisp_screen_at(screen, x, 0)->flash ? '*' : '.';
	return marks;
}

static const char *glyph(unsigned int n)
{
	static char hex[2 * HPDISP_GLYPH_ROWS + 1];

	for (int row = 0; row < HPDISP_GLYPH_ROWS; row++)
		sprintf(hex + 2 * row, "%02x", screen->udc[n].rows[row]);
	return hex;
}

TEST(text_is_padded_and_does_not_wrap)
{
	SHOWS("", "    |    ");
	SHOWS("ab", "ab  |    ");
	SHOWS("abcdef", "abcd|    ");
	SHOWS("a\tb", "a b |    ");
}

TEST(a_line_feed_erases_the_rest_and_goes_round)
{
	SHOWS("abcdef\ngh", "abcd|gh  ");
	SHOWS("abcd\nefgh\ni", "ibcd|efgh");
	SHOWS("abcd\nefgh\ni\n", "i   |efgh");
	SHOWS("abcd\nefgh\n\n", "    |efgh");
}

TEST(crlf_is_a_line_feed)
{
	SHOWS("ab\r\ncd\r\n", "ab  |cd  ");
	SHOWS("abcd\r\nefgh\r\ni\r\r\n", "i   |efgh");
	SHOWS("ab\r\e[m\ncd", "ab  |cd  ");
	SHOWS("abc\rx", "xbc |    ");
	SHOWS("abc\rx\n", "x   |    ");
	SHOWS("abc\r\e[Lx0;\n", "    |    ");
}

TEST(backspace_erases)
{
	SHOWS("abc\b", "ab  |    ");
	SHOWS("abc\b\bx", "ax  |    ");
	SHOWS("abc\r\bx\b\b", " bc |    ");
}

TEST(the_cursor_waits_just_past_a_full_row)
{
	SHOWS("abcd\b", "abc |    ");
	SHOWS("abcd\e[Llxy", "abcx|    ");
	SHOWS("abcd\e[Ly1;x", "abcd|    ");
	SHOWS("abcd\e[Lx3;x", "abcx|    ");
	SHOWS("abcd\e[Lk", "abcd|    ");
}

TEST(clear_and_home)
{
	SHOWS("ab\ncd\fx", "x   |    ");
	SHOWS("ab\ncd\e[2Jx", "x   |    ");
	SHOWS("ab\ncd\e[Hx", "xb  |cd  ");
	SHOWS("ab\ncd\e[LIwxyz", "wxyz|    ");
}

TEST(the_cursor_steps_within_its_row)
{
	SHOWS("ab\e[Llx", "ax  |    ");
	SHOWS("\e[Ll\e[Lrx", " x  |    ");
	SHOWS("\e[Lr\e[Lr\e[Lr\e[Lr\e[Lr\e[Llx", "   x|    ");
	SHOWS("abcd\e[Lx1;\e[Lkx", "ax  |    ");
}

/* Mainline once misparsed the combined forms. */
TEST(x_and_y_combine_in_any_order)
{
	SHOWS("\e[Lx2y1;a", "    |  a ");
	SHOWS("\e[Ly1x2;a", "    |  a ");
	SHOWS("\e[Lx3y1x001;a", "    | a  ");
	SHOWS("a\e[Ly1;b\e[Lx3;c", "a   | b c");
}

TEST(a_malformed_move_does_nothing)
{
	SHOWS("a\e[Lx;b\e[Lxy1;c\e[Lx0yy1;d", "abcd|    ");
	SHOWS("a\e[Lx-1;b\e[Ly1z;c", "abc |    ");
}

TEST(text_off_the_screen_is_dropped)
{
	SHOWS("\e[Lx4;a\e[Lx0y2;b\e[Lk\b\nc", "    |c   ");
	SHOWS("\e[Lx4294967296;a\b\e[Lx0y4294967296;b", "    |    ");
}

TEST(shifting_turns_rows_of_forty)
{
	SHOWS("abcd\nefgh\e[LL", "bcd |fgh ");
	SHOWS("abcd\e[LR\e[LR", "  ab|    ");
	SHOWS("abcd\e[LR\e[Hx", " xbc|    ");
	SHOWS("abcd\e[LR\fx", "x   |    ");

	for (int step = 0; step < 39; step++)
		put(&first, "\e[LL");
	CHECK_STR(read_screen(screen), " x  |    ");

	start(48, 1, false);
	put(&first, "a\e[Lx47;z\e[LL");
	CHECK_STR(read_screen(screen) + 45, " za");
}

TEST(off_keeps_the_text)
{
	SHOWS("ab\e[Ldc", "abc |    ");
	CHECK(screen->off);
	put(&first, "\e[LD");
	CHECK(!screen->off);
	put(&first, "\e[Ld\f");
	CHECK(screen->off);
	put(&first, "\e[LI");
	CHECK(!screen->off);
}

TEST(cursor_backlight_font_and_line_commands_show_nothing)
{
	SHOWS("\e[LC\e[Lc\e[LB\e[Lba\e[L+\e[L-\e[L*b\e[LF\e[Lf\e[LN\e[Lnc", "abc |    ");
}

TEST(an_unknown_command_takes_24_characters_as_in_charlcd)
{
	SHOWS("\e[Lz123456789012345678901ab", "ab  |    ");
	SHOWS("a\e[Lz\nb", "a   |b   ");
}

TEST(low_bytes_are_glyphs_and_other_controls_take_a_cell)
{
	SHOWS("\0\7\16\177", "\ue000\ue007\ufffd\ufffd|    ");
}

TEST(glyphs_are_defined_row_by_row)
{
	SHOWS("a\e[LG71F10101eff10100a;b", "ab  |    ");
	CHECK_STR(glyph(7), "1f10101e1f1010");
	CHECK_EQ(put(&first, "\e[LG701020;\e[LG7;\e[LG81f;\e[LG;"), 0);
	CHECK_STR(glyph(7), "0102101e1f1010");
	CHECK_STR(glyph(8), "00000000000000");
}

/* Mainline once took such digits for values. */
TEST(a_glyph_with_other_than_hex_digits_is_refused)
{
	SHOWS("\e[LG01f1g1f1f1f1f1f00;", "ESC[LG takes only hexadecimal digits");
	CHECK_EQ(put(&first, "\e[LG01f 1f;"), -EINVAL);
	CHECK_EQ(put(&first, "\e[LG01f\u0131f;"), -EINVAL);
	CHECK_STR(glyph(0), "00000000000000");
}

TEST(other_escapes_are_skipped_whole)
{
	SHOWS("a\e[01;31m\e[Kb\e[m\e[Kcd", "abcd|    ");
	SHOWS("abcd\r\e[?Kx\e[1:1H\e[3J\e[3K\e[1 D\e[?25ly", "xycd|    ");
	SHOWS("a\e(B\e[mb\e[m\17c", "abc |    ");
	SHOWS("\e]8;;file:///a\aa\e]8;;\e\\b", "ab  |    ");
	SHOWS("a\e[3\nb\e]0;\nc", "c   |b   ");
}

TEST(a_row_is_erased_from_or_to_the_cursor)
{
	SHOWS("100%\r7%\e[K", "7%  |    ");
	SHOWS("abcd\e[2G\e[0Kx", "ax  |    ");
	SHOWS("abcd\e[2G\e[1K", "  cd|    ");
	SHOWS("ab\e[2Kx", "  x |    ");
	SHOWS("abcd\e[K", "abcd|    ");
	SHOWS("abcd\r\e[K\nx", "    |x   ");
}

TEST(the_screen_is_erased_from_or_to_the_cursor)
{
	SHOWS("abcd\nefgh\e[1;3H\e[J", "ab  |    ");
	SHOWS("abcd\nefgh\e[2;2H\e[1J", "    |  gh");
}

TEST(terminal_moves_count_from_one_and_stop_at_the_edge)
{
	SHOWS("\e[2;3Ha\e[;2Hb\e[2Hc\e[0;0Hd", "db  |c a ");
	SHOWS("abc\e[2DX", "aXc |    ");
	SHOWS("a\e[Bb\e[A\e[Cc", "a  c| b  ");
	SHOWS("\e[9;9Ha\e[9A\e[9Db\e[4294967296Cc", "b  c|   a");
	SHOWS("abcd\e[Dx", "abcx|    ");
}

TEST(a_move_off_a_numeric_display_alters_no_number)
{
	HOLDS("12\n34\e[3;2H9\e[3H8", "12      |34      ");
	HOLDS("12\n34\e[B9\e[A\e[G5", "12      |5       ");
	HOLDS("12\e[99C3", "the line is longer than the limit for a numeric row");
}

TEST(a_number_is_redrawn)
{
	HOLDS("100\r7\e[K", "7       |        ");
	HOLDS("100\e[2K\r7", "7       |        ");
	HOLDS("100\e[3D7", "7       |        ");
	HOLDS("12.75\e[2D5\e[K", "12.5    |        ");
}

TEST(a_character_is_spelt_at_the_cursor)
{
	start(6, 2, false);
	screen->charset = &rig_sets[RIG_CAPITALS];
	put(&first, "aße\u0301…\n1");
	put(&second, "½");
	CHECK_STR(read_screen(screen), "ASSE..|1 1/2 ");

	screen->charset = &rig_sets[RIG_KANA];
	put(&first, "\fか\u3099\e[5mぱ");
	CHECK_STR(read_screen(screen), "ｶﾞﾊﾟ  |      ");
	CHECK(hpdisp_screen_at(screen, 3, 0)->flash);
}

TEST(flash_follows_sgr)
{
	CHECK_STR(flashing("a\e[5mb\e[0mc"), ".*..");
	CHECK_STR(flashing("\e[01;5ma\e[mb\e[05;31mc\e[25md"), "*.*.");
	CHECK_STR(flashing("\e[5ma\e[1mb\e[5;mc\e[;5md"), "**.*");
	CHECK_STR(flashing("\e[5mabc\b\n"), "**..");
	CHECK_STR(flashing("\e[5mab\e[0m\rc"), ".*..");
}

TEST(a_colour_is_no_flash)
{
	CHECK_STR(flashing("\e[38;5;196ma\e[48;5;5mb\e[38;2;5;5;5mc\e[38:5:5md"), "....");
	CHECK_STR(flashing("\e[38;5;1;5ma\e[38;5;0mb\e[48;2;0;0;25mc\e[4:0md"), "****");
	CHECK_STR(flashing("\e[?5ma\e[5nb\e[55mc\e[4294967301md"), "....");
}

TEST(text_is_decoded_as_in_a_message)
{
	SHOWS("\ufeffé\260e\u0301’", "é°é'|    ");
	SHOWS("👨\u200d👩ガ\u200b1\u20e3", "\ufffdガ\ufffd |    ");
	SHOWS("\377\376a\0\r\0\n\0\e\0[\0m\0\351\0", "a   |é   ");
}

TEST(a_last_latin1_byte_waits_for_the_end)
{
	start(4, 1, false);
	put(&first, "caf\351");
	CHECK(hpdisp_stream_pending(&first));
	CHECK_STR(read_screen(screen), "caf ");
	CHECK_EQ(hpdisp_stream_end(&first, screen, &why), 0);
	CHECK(!hpdisp_stream_pending(&first));
	CHECK_STR(read_screen(screen), "café");
}

TEST(an_accent_alters_only_the_letter_before_it)
{
	SHOWS("abce\u0301", "abcé|    ");
	SHOWS("abcee\u0301", "abce|    ");
	SHOWS("e\e[Lr\u0301\ne\r\u0301", "e   |e   ");
}

TEST(an_accent_never_alters_the_letter_of_another_opener)
{
	start(4, 1, false);
	put(&first, "e");
	put(&second, "e");
	put(&first, "\u0301");
	CHECK_STR(read_screen(screen), "ée  ");

	put(&first, "\fe");
	put(&second, "\re");
	put(&first, "\u0301");
	CHECK_STR(read_screen(screen), "e   ");
}

TEST(openers_keep_their_own_sequences_and_flash)
{
	start(4, 1, false);
	put(&first, "\e[5m\e[Lx");
	put(&second, "a\303");
	put(&first, "3;z\e[Lx1;");
	put(&second, "\251");
	CHECK_STR(read_screen(screen), "aé z");
	CHECK(!hpdisp_screen_at(screen, 1, 0)->flash);
	CHECK(hpdisp_screen_at(screen, 3, 0)->flash);
}

TEST(an_endless_sequence_is_refused_at_its_limit)
{
	static const struct {
		const char *opening;
		int limit;
		const char *why;
	} kinds[] = {
		{ "\e[", 128, "an escape sequence is longer than 128 characters" },
		{ "\e[Lx", 23, "an ESC[L sequence is longer than 24 characters" },
		{ "\e[LG", 23, "an ESC[L sequence is longer than 24 characters" },
		{ "\e]", 4096, "an escape string is longer than 4096 characters" },
	};

	for (size_t i = 0; i < sizeof(kinds) / sizeof(*kinds); i++) {
		int taken = strlen(kinds[i].opening) - 1;

		start(4, 1, false);
		put(&first, kinds[i].opening);
		while (taken < 10000 && !put(&first, "1"))
			taken++;
		CHECK_EQ(taken, kinds[i].limit);
		CHECK_STR(why, kinds[i].why);
		CHECK_EQ(put(&first, "ok"), 0);
		CHECK_STR(read_screen(screen), "ok  ");
	}
}

TEST(a_refused_write_leaves_flash_as_it_was)
{
	start(4, 1, false);
	put(&first, "\e[5m");
	CHECK_EQ(put(&first, "\e[0m\e[LG0z;"), -EINVAL);
	put(&first, "a");
	CHECK(hpdisp_screen_at(screen, 0, 0)->flash);
}

TEST(a_new_number_replaces_the_old)
{
	HOLDS("42\n", "42      |        ");
	HOLDS("42\r\n-1.5\r\n", "42      |-1.5    ");
	HOLDS("1234\r5", "5       |        ");
	HOLDS("1234\n5678\n9", "9       |5678    ");
	HOLDS("1234\e[H5\e[Ly1x0;6", "5       |6       ");
}

TEST(a_number_is_edited_as_text)
{
	HOLDS("12.5\e[Lx1;7", "17.5    |        ");
	HOLDS("12.5\e[Lx2;\e[Lk", "12      |        ");
	HOLDS("12.5\b\b3", "123     |        ");
	HOLDS("12\r\b\e[LL\e[LL\e[LR", "12      |        ");
}

TEST(a_numeric_line_is_never_cut_short)
{
	char line[64];

	start(4, 1, true);
	sprintf(line, "%40s    ", "7");
	CHECK_EQ(put(&first, line), 0);
	CHECK_EQ(hpdisp_screen_at(screen, 39, 0)->ch, '7');
	CHECK_EQ(put(&first, "8"), -ERANGE);
	CHECK_EQ(put(&first, "\e[Lx500;\b8"), -ERANGE);

	start(20, 1, true);
	CHECK_EQ(screen->stride, 56);
}
