// SPDX-License-Identifier: GPL-2.0
/*
 * The input is a list of edits and waits, each made on a copy of the state as the
 * core makes them. Every frame is compared with one worked out the long way.
 */
#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <linux/kernel.h>

#include "display.h"
#include "font/font.h"
#include "layout/edit.h"
#include "layout/render.h"
#include "layout/scroll.h"
#include "property.h"

#define MAX_CELLS	48
#define MAX_TEXT	64
#define MODULE_CELLS	4
#define RATED_DOTS	20
#define BLOCK		0x2588

static const u16 levels[] = { 0, 250, 500, 750, 1000 };
static const struct hpdisp_ops ops;

union picture {
	struct hpdisp_frame frame;
	u8 room[sizeof(struct hpdisp_frame) + MAX_CELLS * sizeof(struct hpdisp_cell)];
};

/* The rules of docs/using.md, on one row's plain string */
struct row {
	char text[MAX_TEXT + 1];
	u8 dots[5 * MAX_CELLS / 3];	/* its part of a picture */
	bool plain;
	int position;
	int direction;
	int steps;
	unsigned int passes;
	u64 moved_at;
	u64 written_at;
};

static int end_of(const struct row *row, int window)
{
	int length = strlen(row->text);

	while (length && row->text[length - 1] == ' ')
		length--;
	return max(length - window, 0);
}

static int ring_of(const struct row *row, const struct hpdisp_state *state)
{
	int length = strlen(row->text), window = state->shape->columns;
	int spaces = strspn(row->text, " ");

	if (length <= window)
		return 0;
	if (row->plain)
		return length;
	if (state->scroll_mode != HPDISP_SCROLL_LOOP && !end_of(row, window))
		return 0;
	for (int i = length - 1; spaces < length && row->text[i] == ' '; i--)
		spaces++;
	return length + max((int)state->scroll_gap - spaces, 0);
}

static void pass_time(struct row *row, const struct hpdisp_state *state, u64 now)
{
	enum hpdisp_scroll_mode mode = row->plain ? HPDISP_SCROLL_LOOP : state->scroll_mode;
	int ring = ring_of(row, state), end = end_of(row, state->shape->columns), pass = ring;
	u64 due;

	if (!ring)
		row->position = 0;
	else if (mode == HPDISP_SCROLL_LOOP)
		row->position %= ring;
	else
		row->position = min(row->position, end);

	if (!ring || !state->scroll_step_ms || !state->brightness) {
		row->moved_at = 0;
		return;
	}
	row->moved_at = row->moved_at ?: now;
	due = row->moved_at + state->scroll_step_ms;
	if (!row->plain && (!row->position || row->position == end))
		due += state->scroll_pause_ms;
	if (now < due || (mode == HPDISP_SCROLL_ONCE && row->passes))
		return;

	row->moved_at = now - due < state->scroll_step_ms ? due : now;
	if (mode == HPDISP_SCROLL_LOOP) {
		row->position = (row->position + 1) % ring;
	} else if (mode == HPDISP_SCROLL_ONCE) {
		row->position += row->position < end;
		pass = end + 1;
	} else {
		if (!row->position || row->position == end)
			row->direction = row->position ? -1 : 1;
		row->position += row->direction;
		pass = 2 * end;
	}
	if (++row->steps >= pass) {
		row->steps = 0;
		row->passes++;
	}
}

static void keep_letters(char *letters, const char *text)
{
	for (; *text; text++)
		if (isalpha(*text))
			*letters++ = *text;
	*letters = '\0';
}

static void write_row(struct row *row, const char *text, bool plain, bool once, u64 now)
{
	char was[MAX_TEXT + 1], is[MAX_TEXT + 1];
	int old = strlen(row->text), new = strlen(text), head = 0, tail = 0;
	struct row next = { .plain = plain, .direction = 1, .written_at = now };
	bool update;

	while (text[head] && text[head] == row->text[head])
		head++;
	while (head + tail < min(old, new) && text[new - 1 - tail] == row->text[old - 1 - tail])
		tail++;

	keep_letters(was, row->text);
	keep_letters(is, text);
	update = 2 * (head + tail) >= max(old, new) &&
		 (!strcmp(was, is) || now - row->written_at <= 2000);

	if (plain ? !strcmp(text, row->text) : !once && update) {
		next.position = min(row->position, new);
		if (row->position && row->position >= old - tail)
			next.position = row->position + new - old;
		next.direction = row->direction;
		next.moved_at = row->moved_at;
	}
	memcpy(next.text, text, new + 1);
	*row = next;
}

/* Often the row's own text with a piece changed. A '#' stands for a block. */
static void make_text(struct input *in, const char *old, char *text, char *utf8)
{
	size_t length = strlen(old), keep = take(in, 2) ? take(in, length + 1) : 0;
	size_t from = keep ? min(keep + take(in, 4), length) : length, n = keep;

	memcpy(text, old, keep);
	for (unsigned int more = take(in, keep ? 4 : 20); more--;)
		text[n++] = "  AB12i#"[take(in, 8)];
	memcpy(text + n, old + from, length - from + 1);
	text[MAX_TEXT] = '\0';

	for (; *text; text++)
		utf8 = *text == '#' ? stpcpy(utf8, "\u2588") : utf8 + sprintf(utf8, "%c", *text);
	*utf8 = '\0';
}

static void set_mode(struct hpdisp_state *draft, struct row *rows, enum hpdisp_scroll_mode mode)
{
	for (unsigned int y = 0; mode != draft->scroll_mode && y < draft->shape->rows; y++) {
		struct row *row = &rows[y];

		if (row->plain)
			continue;
		row->position = 0;
		row->direction = 1;
		row->steps = 0;
		row->passes = 0;
		row->moved_at = 0;
	}
	hpdisp_scroll_set_mode(draft, mode);
}

static void write_picture(struct input *in, struct hpdisp_state *draft, struct row *rows, u64 now)
{
	unsigned int width = 5 * draft->shape->columns, dense = take(in, 2) * 0x5b;
	unsigned int size = 1 + take(in, width * draft->shape->rows);
	u8 bytes[5 * MAX_CELLS];
	const char *why;

	for (unsigned int y = 0; y < draft->shape->rows; y++)
		write_row(&rows[y], "", false, true, now);
	for (unsigned int i = 0; i < size; i++) {
		bytes[i] = i % 8 ? (bytes[i - 1] * 5 + 1) % 128 | dense : take(in, 128);
		rows[i / width].dots[i % width] = bytes[i];
	}
	hpdisp_set_picture(draft, bytes, size, &why);
}

static void edit(struct input *in, struct hpdisp_state *draft, struct row *rows, u64 *now)
{
	char text[2 * MAX_TEXT], utf8[3 * MAX_TEXT + 1];
	struct hpdisp_target target = { .row = take(in, draft->shape->rows) };
	const char *why;

	switch (take(in, 16)) {
	case 0 ... 2:
		target.plain_ring = draft->shape->rows == 1 && !take(in, 4);
		make_text(in, rows[target.row].text, text, utf8);
		write_row(&rows[target.row], text, target.plain_ring,
			  draft->scroll_mode == HPDISP_SCROLL_ONCE, *now);
		for (unsigned int y = 0; y < draft->shape->rows; y++)
			memset(rows[y].dots, 0, sizeof(rows[y].dots));
		hpdisp_set_text(draft, target, (u8 *)utf8, strlen(utf8), *now, &why);
		break;
	case 3:
		set_mode(draft, rows, take(in, 3));
		break;
	case 4:
		draft->scroll_gap = take(in, 6);
		draft->scroll_pause_ms = take(in, 3) * 150;
		draft->scroll_step_ms = take(in, 8) * 30;
		break;
	case 5:
		/* The last is one too many, and is refused. */
		draft->brightness = take(in, ARRAY_SIZE(levels) + 1);
		break;
	case 6:
		draft->flash[0] = take(in, 256);
		draft->blink = !take(in, 4);
		break;
	case 7:
		if (!take(in, 4))
			write_picture(in, draft, rows, *now);
		break;
	case 8:
		*now += 1990 + take(in, 20);
		break;
	default:
		*now += take(in, 256);
	}
}

static bool has_dot(const struct hpdisp_glyph *glyph, int x, int y, bool turned)
{
	return turned ? glyph->rows[6 - y] >> (4 - x) & 1 : glyph->rows[y] >> x & 1;
}

static const char *check_frame(const struct hpdisp_state *state, const struct row *rows,
			       const struct hpdisp_frame *frame, u64 now)
{
	const struct hpdisp_shape *shape = state->shape;
	unsigned int dots[MAX_CELLS / MODULE_CELLS] = { }, most = 0, level = state->brightness;

	for (unsigned int i = 0; i < shape->cells; i++) {
		const struct row *row = &rows[i / shape->columns];
		size_t ring = ring_of(row, state), at = i % shape->columns + row->position;
		unsigned int place = shape->upside_down ? shape->cells - 1 - i : i;
		bool dark = level && now / 250 % 2 && (state->blink || test_bit(i, state->flash));
		const struct hpdisp_glyph *glyph;
		u16 ch;

		at = ring ? at % ring : at;
		ch = at < strlen(row->text) ? row->text[at] : ' ';
		glyph = hpdisp_font_glyph(ch == '#' ? BLOCK : ch);
		for (int dot = 0; dot < 35; dot++) {
			u8 column = row->dots[i % shape->columns * 5 + 4 - dot % 5];
			bool lit = has_dot(glyph, dot % 5, dot / 5, false) || column >> dot / 5 & 1;

			dots[i / MODULE_CELLS] += lit;
			if (has_dot(&frame->cells[place].glyph, dot % 5, dot / 5,
				    shape->upside_down) != (lit && !dark))
				return "each cell has the dots of its character";
		}
		most = max(most, dots[i / MODULE_CELLS]);
	}

	while (most * levels[level] > RATED_DOTS * MODULE_CELLS * 1000)
		level--;
	return frame->brightness == level ? NULL : "the guard dims just enough";
}

static const char *check(struct hpdisp_state *state, struct row *rows, u64 now)
{
	u64 due = hpdisp_scroll(state, now, false);
	union picture picture;
	const char *why;

	for (unsigned int y = 0; y < state->shape->rows; y++)
		pass_time(&rows[y], state, now);
	if (due <= now)
		return "the next step is in the future";
	for (unsigned int y = 0; state->writes && y < state->shape->rows; y++) {
		unsigned int passes = ring_of(&rows[y], state) ? rows[y].passes : 1;

		if (hpdisp_scroll_passes(state, y) != passes)
			return "passes are counted since the row's last write";
	}
	if (hpdisp_render(state, now, &picture.frame, &why) < 0)
		return "an accepted state can be shown at any time";
	return check_frame(state, rows, &picture.frame, now);
}

const char *layout_property(const u8 *data, size_t len)
{
	struct hpdisp_part part = {
		.ops = &ops, .module_cells = MODULE_CELLS, .can = HPDISP_CAN_GLYPHS,
		.levels = levels, .max_brightness = ARRAY_SIZE(levels) - 1,
		.rated_dots = RATED_DOTS,
	};
	struct input in = { data, len };
	unsigned int height = 1 + take(&in, 3);
	struct hpdisp_state *state, *draft;
	const char *broken = NULL, *why;
	struct hpdisp_shape shape;
	struct row rows[3] = { };
	union picture picture;
	u64 now = 1;

	part.modules = height * (1 + take(&in, 3));
	hpdisp_shape_init(&shape, &part, height, false, take(&in, 2));
	state = hpdisp_state_new(&shape);
	draft = hpdisp_state_new(&shape);

	while (in.left && !broken) {
		hpdisp_state_copy(draft, state);
		edit(&in, draft, rows, &now);
		if (hpdisp_render(draft, now, &picture.frame, &why) >= 0)
			hpdisp_state_copy(state, draft);
		broken = check(state, rows, now);
	}

	hpdisp_state_free(state);
	hpdisp_state_free(draft);
	return broken;
}
