// SPDX-License-Identifier: GPL-2.0
/*
 * One opener's bytes on their way to the screen that all openers share. Each
 * stage (encoding, escape, fold) takes one unit at a time and keeps its state
 * in the stream, so it cannot matter where one write ends and the next begins.
 */
#include <linux/errno.h>
#include <linux/sched.h>
#include <linux/string.h>
#include <linux/types.h>

#include "../font/chars.h"
#include "../font/charset.h"
#include "command.h"
#include "cursor.h"
#include "stream.h"
#include "terminal.h"

#define GLYPH_BYTES	8

/* The serial tells the opener's own character from an equal one printed over it. */
static void amend(struct hpdisp_stream *stream, struct hpdisp_screen *screen, u16 old, u16 new)
{
	struct hpdisp_screen_cell *cell = &screen->cells[stream->last_cell];

	if (screen->charset)
		old = hpdisp_substitute(screen->charset, old);
	if (stream->last_serial && cell->serial == stream->last_serial && cell->ch == old)
		cell->ch = new;
}

static unsigned int spell(const struct hpdisp_screen *screen, u16 before, u16 ch, u16 *out)
{
	if (!screen->charset) {
		out[0] = ch;
		return 1;
	}

	/* The 1 of 1½ may have come through another open file. */
	if (!before)
		before = hpdisp_cursor_preceding(screen);
	return hpdisp_spell_char(screen->charset, before, ch, out);
}

static int print(struct hpdisp_stream *stream, struct hpdisp_screen *screen, u32 ch,
		 const char **why)
{
	u16 last = stream->fold.last;
	struct hpdisp_folded folded = hpdisp_fold(&stream->fold, ch);
	struct hpdisp_screen_cell *cell;
	unsigned int i = 0, count = 0;
	u16 spelt[HPDISP_SPELL_MAX];

	if (folded.amended) {
		/* What is amended took one cell. Voiced kana go on to a second. */
		count = spell(screen, last, folded.amended, spelt);
		amend(stream, screen, last, spelt[i++]);
	} else if (folded.added) {
		count = spell(screen, last, folded.added, spelt);
	}

	for (; i < count; i++) {
		if (screen->numeric && hpdisp_cursor_at_end(screen) && spelt[i] != ' ') {
			*why = "the line is longer than the limit for a numeric row";
			return -ERANGE;
		}
		cell = hpdisp_cursor_print(screen, spelt[i], stream->flash);
		stream->last_cell = cell ? cell - screen->cells : 0;
		stream->last_serial = cell ? cell->serial : 0;
	}
	return 0;
}

/* After a command, an accent has no letter and a line feed no carriage return. */
static void interrupt(struct hpdisp_stream *stream, struct hpdisp_screen *screen)
{
	memset(&stream->fold, 0, sizeof(stream->fold));
	screen->returned = false;
}

static int take_char(struct hpdisp_stream *stream, struct hpdisp_screen *screen, u32 ch,
		     const char **why)
{
	switch (ch) {
	case '\r':
		hpdisp_cursor_return(screen);
		memset(&stream->fold, 0, sizeof(stream->fold));
		return 0;
	case '\n':
		hpdisp_cursor_line_feed(screen);
		break;
	case '\b':
		hpdisp_cursor_backspace(screen);
		break;
	case '\f':
		hpdisp_screen_clear(screen);
		break;
	case '\t':
		return print(stream, screen, ' ', why);
	default:
		/* charlcd gives any other control character a cell. */
		if (hpdisp_is_control(ch))
			ch = ch < GLYPH_BYTES ? HPDISP_CHAR_UDC + ch : HPDISP_CHAR_UNKNOWN;
		return print(stream, screen, ch, why);
	}
	interrupt(stream, screen);
	return 0;
}

static void take_csi(struct hpdisp_stream *stream, struct hpdisp_screen *screen,
		     const char *sequence)
{
	if (hpdisp_terminal_edit(screen, sequence))
		interrupt(stream, screen);
	stream->flash = hpdisp_flash_after(sequence, stream->flash);
}

static int take(struct hpdisp_stream *stream, struct hpdisp_screen *screen, u32 ch,
		const char **why)
{
	int verdict = hpdisp_escape_feed(&stream->escape, ch, why);

	switch (verdict) {
	case HPDISP_ESCAPE_OUTSIDE:
		return take_char(stream, screen, ch, why);
	case HPDISP_ESCAPE_SKIPPED:
		return 0;
	case HPDISP_ESCAPE_CSI:
		take_csi(stream, screen, stream->escape.text + strlen("["));
		return 0;
	case HPDISP_ESCAPE_LCD:
		interrupt(stream, screen);
		return hpdisp_lcd_command(screen, stream->escape.text + strlen("[L"), why);
	default:
		return verdict;
	}
}

static int take_all(struct hpdisp_stream *stream, struct hpdisp_screen *screen,
		    const u32 *chars, unsigned int count, const char **why)
{
	unsigned int i;
	int ret = 0;

	for (i = 0; i < count && !ret; i++)
		ret = take(stream, screen, chars[i], why);
	return ret;
}

/* Drops all that is half read, and keeps the modes given. */
static void restart(struct hpdisp_stream *stream, enum hpdisp_encoding_form form, bool flash)
{
	memset(stream, 0, sizeof(*stream));
	stream->encoding.form = form;
	stream->flash = flash;
}

int hpdisp_stream_feed(struct hpdisp_stream *stream, struct hpdisp_screen *screen,
		       const u8 *bytes, size_t len, const char **why)
{
	enum hpdisp_encoding_form form = stream->encoding.form;
	u32 chars[HPDISP_ENCODING_BURST];
	bool flash = stream->flash;
	unsigned int count;
	size_t pos;
	int ret = 0;

	for (pos = 0; pos < len && !ret; pos++) {
		count = hpdisp_encoding_feed(&stream->encoding, bytes[pos], chars);
		ret = take_all(stream, screen, chars, count, why);
		cond_resched();
	}
	if (ret)
		restart(stream, form, flash);
	return ret;
}

bool hpdisp_stream_pending(const struct hpdisp_stream *stream)
{
	return stream->encoding.count;
}

int hpdisp_stream_end(struct hpdisp_stream *stream, struct hpdisp_screen *screen,
		      const char **why)
{
	u32 chars[HPDISP_ENCODING_BURST];
	unsigned int count = hpdisp_encoding_flush(&stream->encoding, chars);
	int ret = take_all(stream, screen, chars, count, why);

	if (ret)
		restart(stream, stream->encoding.form, stream->flash);
	return ret;
}
