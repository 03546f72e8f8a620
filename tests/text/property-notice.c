// SPDX-License-Identifier: GPL-2.0
/*
 * The input is a list of writes and waits, for three displays. One gets them all. One
 * gets no notices and is hidden for as long, and one gets them as text in "once".
 */
#include <string.h>

#include <linux/kernel.h>

#include "display.h"
#include "layout/edit.h"
#include "layout/readout.h"
#include "property.h"

struct trio {
	struct display *both;
	struct display *under;
	struct display *over;
	u64 now;
	u64 due;
	u64 end;	/* of the notice */
};

static size_t make_text(struct input *in, char *text)
{
	size_t length = take(in, 4) ? take(in, 32) : 0;

	for (size_t i = 0; i < length; i++)
		text[i] = 'A' + (i + !take(in, 8)) % 26;
	return length;
}

static u64 duration(const struct hpdisp_state *state, int length)
{
	int steps = length - (int)state->shape->cells;
	unsigned int scrolling = 0;

	if (steps > 0 && state->scroll_step_ms && state->brightness)
		scrolling = (steps + 1) * state->scroll_step_ms + 2 * state->scroll_pause_ms;
	return length ? max(state->notice_ms + 1, scrolling) : 0;
}

static const char *compare(struct trio *t)
{
	static char text[4096], want[4096];
	bool covered = t->now < t->end;
	size_t size;

	t->due = display_show(t->both, t->now, false);
	display_show(t->under, t->now, covered);
	display_show(t->over, t->now, false);

	if (!!hpdisp_notice(t->both->state) != covered || (covered && t->due > t->end))
		return "a notice lasts for one pass, and for its time";
	if (!same_frames(t->both, covered ? t->over : t->under))
		return covered ? "a notice is all that shows" : "what was covered has stood still";

	size = hpdisp_print_rows(t->both->state, text);
	size += hpdisp_print_text(t->both->state, HPDISP_ALL_ROWS, text + size);
	hpdisp_print_text(t->under->state, HPDISP_ALL_ROWS,
			  want + hpdisp_print_rows(t->under->state, want));
	return memcmp(text, want, size) ? "reading ignores a notice" : NULL;
}

static void write_something(struct trio *t, struct input *in)
{
	char text[32];
	size_t length = make_text(in, text);
	const char *why;

	switch (take(in, 5)) {
	case 0:
		length = min(length, (size_t)20);
		hpdisp_set_picture(t->both->state, (u8 *)text, length, &why);
		hpdisp_set_picture(t->under->state, (u8 *)text, length, &why);
		break;
	case 1 ... 2:
		display_write(t->both, HPDISP_LAYER_TEXT, text, length, t->now);
		display_write(t->under, HPDISP_LAYER_TEXT, text, length, t->now);
		break;
	default:
		display_write(t->both, HPDISP_LAYER_NOTICE, text, length, t->now);
		display_write(t->over, HPDISP_LAYER_TEXT, text, length, t->now);
		t->end = t->now + duration(t->both->state, length);
	}
}

const char *notice_property(const u8 *data, size_t len)
{
	struct input in = { data, len }, second = in, third = in;
	struct trio t = {
		.both = display_new(&in), .under = display_new(&second),
		.over = display_new(&third), .now = 1, .due = HPDISP_NEVER,
	};
	const char *broken = NULL;

	t.both->state->notice_ms = take(&in, 4) * 400;
	if (!take(&in, 8))
		t.both->state->scroll_step_ms = 0;
	if (!take(&in, 8))
		t.both->state->brightness = 0;
	hpdisp_state_copy(t.under->state, t.both->state);
	hpdisp_state_copy(t.over->state, t.both->state);
	t.over->state->scroll_mode = HPDISP_SCROLL_ONCE;

	while (in.left && !broken) {
		u64 until = t.now + 8 * take(&in, 256);

		while (t.now < until && !broken) {
			t.now = min(t.due, until);
			broken = compare(&t);
		}
		write_something(&t, &in);
		broken = broken ?: compare(&t);
	}

	display_free(t.over);
	display_free(t.under);
	display_free(t.both);	/* last, since the others have its shape */
	return broken;
}
