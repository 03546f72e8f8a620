// SPDX-License-Identifier: GPL-2.0
/* Feeds one stream in several ways, which must all end on the same screen. */
#include <stdlib.h>
#include <string.h>

#include <linux/minmax.h>

#include "property.h"
#include "rig.h"
#include "input/stream.h"

struct run {
	struct hpdisp_stream stream;
	struct hpdisp_screen *screen;
	const char *why;
	int ret;
};

/* In pieces of up to @longest bytes, some of them empty; or whole if that is 0 */
static struct run play(const u8 *setup, const u8 *bytes, size_t len, unsigned int longest)
{
	struct run run = {};
	u32 seed = setup[3];
	size_t piece;

	run.screen = new_screen(1 + setup[0] % 48, 1 + setup[1] % 4, setup[2] & 1);
	if (!run.screen->numeric)
		run.screen->charset = &rig_sets[setup[2] / 2 % RIG_SETS];
	for (; len && !run.ret; bytes += piece, len -= piece) {
		piece = longest ? min(len, roll(&seed, longest + 1)) : len;
		run.ret = hpdisp_stream_feed(&run.stream, run.screen, bytes, piece, &run.why);
	}
	if (!run.ret)
		run.ret = hpdisp_stream_end(&run.stream, run.screen, &run.why);
	return run;
}

/* Frees the screen of @other. */
static bool ends_alike(const struct run *run, struct run other)
{
	const struct hpdisp_screen *screen = run->screen;
	size_t size = hpdisp_screen_size(screen->columns, screen->rows, screen->numeric);
	bool alike = run->ret == other.ret && !memcmp(screen, other.screen, size);

	free(other.screen);
	return alike;
}

static bool crlf_ends_alike(const struct run *run, const u8 *setup, const u8 *bytes, size_t len)
{
	u8 *crlf = malloc(2 * len);
	struct run other;
	size_t count = 0;

	for (size_t i = 0; i < len; i++) {
		if (bytes[i] == '\n')
			crlf[count++] = '\r';
		crlf[count++] = bytes[i];
	}
	other = play(setup, crlf, count, 3);
	free(crlf);

	/* The extra character can take an unfinished sequence to its limit. */
	if (other.ret && strstr(other.why, "characters")) {
		free(other.screen);
		return true;
	}
	return ends_alike(run, other);
}

static bool recovers(struct run *run)
{
	return !hpdisp_stream_feed(&run->stream, run->screen, (const u8 *)"\f7", 2, &run->why) &&
	       hpdisp_screen_at(run->screen, 0, 0)->ch == '7';
}

const char *stream_property(const u8 *data, size_t len)
{
	const char *broken = NULL;
	const u8 *bytes;
	struct run whole;
	bool utf16;

	if (len < PROPERTY_SETUP)
		return NULL;
	bytes = data + PROPERTY_SETUP;
	len -= PROPERTY_SETUP;
	whole = play(data, bytes, len, 0);
	utf16 = len >= 2 && hpdisp_encoding_detect(bytes) != HPDISP_FORM_BYTES;

	if (!ends_alike(&whole, play(data, bytes, len, 1)) ||
	    !ends_alike(&whole, play(data, bytes, len, 12)))
		broken = "any split gives the same screen";
	else if (hpdisp_stream_pending(&whole.stream))
		broken = "nothing is held after the end or a refusal";
	else if (!whole.ret && !utf16 && !crlf_ends_alike(&whole, data, bytes, len))
		broken = "CRLF gives the same screen as LF";
	else if (whole.ret && !utf16 && (!whole.why || !recovers(&whole)))
		broken = "a refusal has a cause, and leaves the stream ready";
	free(whole.screen);
	return broken;
}
