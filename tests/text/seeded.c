// SPDX-License-Identifier: GPL-2.0
/* The properties, on seeded inputs that are strung together from telling pieces */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <linux/kernel.h>

#include "../lib/check.h"
#include "property.h"
#include "rig.h"

#define PIECES_MAX	48
#define PIECE_LEN_MAX	32

static const char *const text_pieces[] = {
	"a", "e", "Word ", "12.5", "0123456789", " ", "\n", "\r", "\r\n", "\t", "\b", "\f", "\1",
	"é", "\351", "\342\202", "\303", "\377\376", "\376\377", "\ufeff", "\u0301", "\u0308",
	"и", "\u0306", "ガ", "ハ", "\u309a", "\u200d", "\ufe0f", "\u20e3", "😀",
	"🏽", "🇩", "❤",
	"\355\240\200", "\330=", "\334", "\e", "\e[", "\e[L", "\e[K", "\e[5m", "\e[m\17", "\e[2J",
	"\e[H", "\e[38;5;196m", "\e(B", "\e]8;;x\a", "\e]", "\e\\", ";", "\e[Lx3;", "\e[Ly1x0;",
	"\e[Lx99y7;", "\e[Ll", "\e[Lr", "\e[LL", "\e[LR", "\e[Lk", "\e[Ld", "\e[LI", "\e[LG2",
	"\e[LG11f101e1010101000;", "\e[1K", "\e[J", "\e[2;3H", "\e[4G", "\e[A", "\e[B", "\e[9C",
	"\e[2D", "ß", "½", "か", "\u3099",
};

static const char *const spelling_pieces[] = {
	"a", "e", "o", "Z", "1", "20", " ", "-", "\n", "\u0301", "\u0302", "\u031b", "\u0323",
	"ß", "ǽ", "ệ", "ờ", "ἄ", "и", "\u0306", "ﬃ", "…", "℃", "㎨", "Ⅷ",
	"½", "⅒", "²", "⁴", "⁻", "₂", "⑩",
	"す", "か", "ガ", "ハ", "ｶ", "\u3099", "\u309a", "❤",
	"\ufe0f", "\u20e3", "\u200d", "漢", "\ue001", "\uf031", "\337", "\275",
};

static const char *const number_pieces[] = {
	"0", "1", "1", "2", "7", "9", "45", "123", ",000", ".500", "'250", ".", ".", ",", ":", " ",
	"-", "-", "+", "0x", "a", "F", "\205",
};

struct trial {
	const char *(*property)(const u8 *data, size_t len);
	unsigned int rounds;
	size_t setup;
	unsigned int most_pieces;
	const char *const *pieces;
	size_t choices;		/* without any, all bytes are random */
};

static size_t make_input(const struct trial *trial, u32 *seed, u8 *data)
{
	size_t len;

	for (len = 0; len < trial->setup; len++)
		data[len] = roll(seed, 256);
	for (unsigned int count = roll(seed, trial->most_pieces + 1); count; count--) {
		if (trial->choices && roll(seed, 24))
			len += sprintf((char *)data + len, "%s",
				       trial->pieces[roll(seed, trial->choices)]);
		else
			data[len++] = roll(seed, 256);
	}
	return len;
}

static void run_trial(struct trial trial)
{
	u8 data[PIECES_MAX * PIECE_LEN_MAX];
	u32 seed = 1;

	for (unsigned int round = 0; round < trial.rounds; round++) {
		size_t len = make_input(&trial, &seed, data);
		const char *broken = trial.property(data, len);

		if (!broken)
			continue;
		printf("# input:");
		for (size_t i = 0; i < len; i++)
			printf(" %02x", data[i]);
		printf("\n");
		FAIL("round %u breaks: %s", round, broken);
	}
}

TEST(every_encoding_of_a_text_decodes_alike)
{
	struct trial trial = {
		decoder_property, 30000, 0, 16, text_pieces, ARRAY_SIZE(text_pieces),
	};

	run_trial(trial);
}

TEST(any_split_of_a_stream_gives_the_same_screen)
{
	struct trial trial = {
		stream_property, 15000, PROPERTY_SETUP, PIECES_MAX,
		text_pieces, ARRAY_SIZE(text_pieces),
	};

	run_trial(trial);
}

TEST(erasing_and_moving_match_a_plain_grid)
{
	struct trial trial = {
		terminal_property, 5000, PROPERTY_SETUP, 300, NULL, 0,
	};

	run_trial(trial);
}

TEST(any_text_is_spelt_in_what_the_display_has)
{
	struct trial trial = {
		spell_property, 30000, PROPERTY_SETUP, 12,
		spelling_pieces, ARRAY_SIZE(spelling_pieces),
	};

	run_trial(trial);
}

TEST(a_number_shown_is_the_number_written)
{
	struct trial trial = {
		number_property, 200000, PROPERTY_SETUP, 7,
		number_pieces, ARRAY_SIZE(number_pieces),
	};

	run_trial(trial);
}

TEST(the_cache_shows_the_right_glyph_and_spares_slots_on_show)
{
	struct trial trial = {
		cache_property, 1000, 0, 800, NULL, 0,
	};

	run_trial(trial);
}

TEST(scrolling_flashing_and_the_guard_follow_their_rules)
{
	struct trial trial = {
		layout_property, 300, PROPERTY_SETUP, 1500, NULL, 0,
	};

	run_trial(trial);
}

TEST(a_line_is_joined_from_just_its_own_pieces)
{
	struct trial trial = {
		pieces_property, 500, 0, 400, NULL, 0,
	};

	run_trial(trial);
}

TEST(smooth_text_is_where_the_time_puts_it)
{
	struct trial trial = {
		smooth_property, 600, PROPERTY_SETUP, 300, NULL, 0,
	};

	run_trial(trial);
}

TEST(a_notice_covers_the_text_and_leaves_no_trace)
{
	struct trial trial = {
		notice_property, 300, PROPERTY_SETUP, 600, NULL, 0,
	};

	run_trial(trial);
}

TEST(lines_written_apart_are_as_one_write)
{
	struct trial trial = {
		lines_property, 500, PROPERTY_SETUP, 1000, NULL, 0,
	};

	run_trial(trial);
}

/* Refusing everything would satisfy the property above, but not this one. */
TEST(a_decimal_is_shown_exactly_when_it_fits)
{
	struct hpdisp_cell cells[RIG_DIGITS_MAX];
	char text[32], shown[RIG_READING_MAX];
	u16 can[RIG_DIGITS_MAX], chars[32];
	const char *why;
	u32 seed = 1;

	for (int round = 0; round < 20000; round++) {
		struct hpdisp_number_row row = wire_digits(round & 1 ? "RRRRRR" : "LLLLLL", can);
		double value = (roll(&seed, 2000001) - 1e6) / (1 << roll(&seed, 24));
		int decimals = roll(&seed, 5);
		int len = sprintf(text, "%.*f", decimals, value);
		bool fits = len - !!decimals <= 6;

		for (int i = 0; i < len; i++)
			chars[i] = text[i];
		context("written: %s", text);
		CHECK(!format_number(&row, chars, len, cells, &why) == fits);
		if (!fits)
			continue;
		read_digits(shown, &row, cells);
		context("written: %s, shown: %s", text, shown);
		CHECK(strtod(shown, NULL) == strtod(text, NULL));
	}
}
