// SPDX-License-Identifier: GPL-2.0
/*
 * The ratings assume that a column is lit for a fifth of the time. A frame runs
 * from a column's turn to its next, and one late frame does no harm. So duty is
 * judged over all the frames, and over any run of several that are too bright,
 * which dim frames elsewhere in the capture would otherwise hide.
 */
#include <limits.h>
#include <stdarg.h>
#include <string.h>

#include "columns.h"
#include "lib/message.h"

#define STUCK_NS	20000000
#define RATED_PERMILLE	200
#define RUN_FRAMES	3
#define RUN_EXCESS_NS	1000000

__printf(4, 5)
static void add_violation(struct columns *c, const char *rule, uint64_t ns, const char *fmt, ...)
{
	int count = c->violations < COLUMNS_KEPT ? c->violations : COLUMNS_KEPT;
	int at = count;
	va_list args;

	if (c->violations < INT_MAX / 2)
		c->violations++;
	while (at && c->kept[at - 1].ns > ns)
		at--;
	if (at == COLUMNS_KEPT)
		return;
	if (count == COLUMNS_KEPT)
		count--;
	memmove(&c->kept[at + 1], &c->kept[at], (count - at) * sizeof(*c->kept));

	c->kept[at].rule = rule;
	c->kept[at].ns = ns;
	va_start(args, fmt);
	vsnprintf(c->kept[at].text, sizeof(c->kept[at].text), fmt, args);
	va_end(args);
}

const struct model_violation *columns_violation(const struct columns *c, int index)
{
	return index < c->violations && index < COLUMNS_KEPT ? &c->kept[index] : NULL;
}

static int permille_of(const struct frames *frames)
{
	return frames->ns ? 1000.0 * frames->lit_ns / frames->ns + 0.5 : 0;
}

static void judge_duty(struct columns *c, int index, const struct frames *frames)
{
	struct column *column = &c->column[index];

	if (column->duty_reported || permille_of(frames) <= RATED_PERMILLE)
		return;
	column->duty_reported = true;
	add_violation(c, "duty", frames->start_ns,
		      "COL%d was lit for %.1f %% of %.3f ms; the rating is %d %%",
		      index, permille_of(frames) / 10.0, frames->ns / 1e6, RATED_PERMILLE / 10);
}

static void add_frame(struct frames *sum, const struct frames *frame)
{
	if (!sum->ns)
		sum->start_ns = frame->start_ns;
	sum->ns += frame->ns;
	sum->lit_ns += frame->lit_ns;
	if (permille_of(frame) > RATED_PERMILLE)
		sum->over++;
}

static void end_frame(struct columns *c, int index)
{
	struct column *column = &c->column[index];
	struct frames *run = &column->run;
	double excess_ns;

	column->frame.ns = c->now_ns - column->frame.start_ns;
	add_frame(&column->all, &column->frame);
	add_frame(run, &column->frame);

	excess_ns = run->lit_ns - run->ns * (RATED_PERMILLE / 1000.0);
	if (excess_ns <= 0)
		memset(run, 0, sizeof(*run));
	else if (run->over >= RUN_FRAMES && excess_ns > RUN_EXCESS_NS)
		judge_duty(c, index, run);
}

static void begin_pulse(struct columns *c, int index)
{
	struct column *column = &c->column[index];
	bool same_turn = index == c->last && c->now_ns - column->frame.start_ns < STUCK_NS;

	column->on_since_ns = c->now_ns;
	column->pulse_lit_ns = 0;
	c->last = index;

	/* Some hosts dim by chopping each column's turn. */
	if (column->framed && same_turn)
		return;
	if (column->framed)
		end_frame(c, index);
	column->frame = (struct frames){ .start_ns = c->now_ns };
	column->framed = true;
}

static void end_pulse(struct columns *c, int index, const char *ending)
{
	struct column *column = &c->column[index];

	if (column->pulse_lit_ns <= c->slack_ns)
		return;
	column->frame.lit_ns += column->pulse_lit_ns - c->slack_ns;
	if (column->pulse_lit_ns - c->slack_ns <= STUCK_NS)
		return;

	column->framed = false;
	add_violation(c, "column-stuck", column->on_since_ns,
		      "COL%d stayed on for %.3f ms%s; the limit is %d ms",
		      index, column->pulse_lit_ns / 1e6, ending, STUCK_NS / 1000000);
}

static void pass_time(struct columns *c, uint64_t ns)
{
	for (int i = 0; i < COLUMNS; i++) {
		if (c->lit & 1 << i)
			c->column[i].pulse_lit_ns += ns - c->now_ns;
	}
	c->now_ns = ns;
}

void columns_step(struct columns *c, uint64_t ns, unsigned int on, unsigned int lit)
{
	if (on == c->on && lit == c->lit)
		return;

	pass_time(c, ns);
	for (int i = 0; i < COLUMNS; i++) {
		if (c->on & ~on & 1 << i)
			end_pulse(c, i, "");
		if (on & ~c->on & 1 << i)
			begin_pulse(c, i);
	}
	c->ever_on |= on;
	c->on = on;
	c->lit = lit;
}

void columns_end(struct columns *c, uint64_t ns)
{
	pass_time(c, ns);
	for (int i = 0; i < COLUMNS; i++) {
		if (c->on & 1 << i)
			end_pulse(c, i, ", up to the end of the capture");
		judge_duty(c, i, &c->column[i].all);
	}
}
