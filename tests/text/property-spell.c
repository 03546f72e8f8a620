// SPDX-License-Identifier: GPL-2.0
/* Spells one text for one kind of display, as a message and through the device node. */
#include <stdlib.h>
#include <string.h>

#include "input/decode.h"
#include "input/stream.h"
#include "property.h"
#include "rig.h"

#define KEYCAP	0x20e3

static bool all_show(const struct hpdisp_charset *set, const u16 *cells, size_t len)
{
	for (size_t i = 0; i < len; i++)
		if (cells[i] != '\n' && !can_show(set, cells[i]))
			return false;
	return true;
}

/* Whether the line ends of @text, and all else that @set has, are in @cells in that order */
static bool keeps(const struct hpdisp_charset *set, const u16 *text, size_t len,
		  const u16 *cells, size_t count)
{
	size_t pos = 0;

	for (size_t i = 0; i < len; i++) {
		if (!all_show(set, &text[i], 1))
			continue;
		while (pos < count && cells[pos] != text[i])
			pos++;
		if (pos++ >= count)
			return false;
	}
	return true;
}

static bool is_fixed(const struct hpdisp_charset *set, const u16 *cells, size_t count)
{
	u16 *again = malloc(HPDISP_SPELL_MAX * count * sizeof(*again));
	bool same = hpdisp_spell(set, cells, count, again) == count &&
		    !memcmp(again, cells, count * sizeof(*again));

	free(again);
	return same;
}

/*
 * Text with controls, which the node treats in its own way, is not compared. Nor
 * is a keycap: the node has by then parted its digit from any number before it.
 */
static bool node_agrees(const struct hpdisp_charset *set, const u8 *bytes, size_t len,
			const u16 *cells, size_t count)
{
	struct hpdisp_encoding encoding = {};
	struct hpdisp_stream stream = {};
	u32 chars[HPDISP_ENCODING_BURST];
	struct hpdisp_screen *screen;
	const char *why;
	bool same;

	for (size_t i = 0; i <= len; i++) {
		unsigned int n = i < len ? hpdisp_encoding_feed(&encoding, bytes[i], chars) :
					   hpdisp_encoding_flush(&encoding, chars);

		while (n--)
			if (hpdisp_is_control(chars[n]) || chars[n] == KEYCAP)
				return true;
	}

	screen = new_screen(count + 1, 1, false);
	screen->charset = set;
	same = !hpdisp_stream_feed(&stream, screen, bytes, len, &why) &&
	       !hpdisp_stream_end(&stream, screen, &why) && screen->x == count;
	for (size_t x = 0; x < count; x++)
		same &= hpdisp_screen_at(screen, x, 0)->ch == cells[x];
	free(screen);
	return same;
}

static const char *check_spelling(const struct hpdisp_charset *set, const u8 *bytes, size_t size,
				  const u16 *text, size_t len)
{
	size_t count = hpdisp_spell(set, text, len, NULL);
	u16 *cells = malloc(count * sizeof(*cells));
	const char *broken = NULL;

	if (hpdisp_spell(set, text, len, cells) != count)
		broken = "counting and spelling agree";
	else if (count < len || count > HPDISP_SPELL_MAX * len)
		broken = "a character takes one cell or a few";
	else if (!all_show(set, cells, count))
		broken = "the display can show every cell";
	else if (!keeps(set, text, len, cells, count))
		broken = "what the display can show is kept";
	else if (!is_fixed(set, cells, count))
		broken = "spelling twice changes nothing";
	else if (!node_agrees(set, bytes, size, cells, count))
		broken = "the device node shows what a message does";
	free(cells);
	return broken;
}

const char *spell_property(const u8 *data, size_t len)
{
	const char *why, *broken = NULL;
	const u8 *bytes;
	u16 *text;
	int count;

	if (len < PROPERTY_SETUP)
		return NULL;
	bytes = data + PROPERTY_SETUP;
	len -= PROPERTY_SETUP;

	text = malloc(len * sizeof(*text));
	count = hpdisp_text_decode(bytes, len, text, &why);
	if (count >= 0)
		broken = check_spelling(&rig_sets[data[0] % RIG_SETS], bytes, len, text, count);
	free(text);
	return broken;
}
