// SPDX-License-Identifier: GPL-2.0
/*
 * Slow wires. A rising edge reaches the part late, and not at all if the line has
 * fallen again by then. The race is run on the strict clock, since the guest's
 * pin writes are slower than a new Pi's. That clock stands still while the driver
 * sleeps, so it is put forward for an edge that has had ample real time.
 */

#include "harness.h"

/* Far more than any pin write takes */
#define AMPLE_NS	(100 * US)

struct rise {
	int pin;
	struct model_time due;
};

struct slow_edges {
	struct rise rises[MAX_WIRES];	/* under way, the oldest first */
	int count;
	u64 gained;			/* by the strict clock */
};

static void remove_rise(struct slow_edges *edges, int index)
{
	edges->count--;
	memmove(&edges->rises[index], &edges->rises[index + 1],
		(edges->count - index) * sizeof(*edges->rises));
}

/* Edges that set out together arrive together, and no later than @ns. */
static void deliver_oldest(struct board *b, u64 ns)
{
	struct slow_edges *edges = b->edges;
	struct model_time due = edges->rises[0].due;
	struct model_change changes[MAX_WIRES];
	int count = 0;

	while (edges->count && edges->rises[0].due.ns == due.ns) {
		changes[count++] = (struct model_change){ edges->rises[0].pin, MODEL_HIGH };
		remove_rise(edges, 0);
	}
	due.ns = due.ns < ns ? due.ns : ns;
	model_step(b->model, due, changes, count);
}

void edges_rest(struct board *b, u64 ns)
{
	struct slow_edges *edges = b->edges;

	if (!edges || !edges->count || edges->rises[edges->count - 1].due.ns > ns)
		return;

	while (edges->count)
		deliver_oldest(b, ns);
	edges->gained += b->rise_ns;
}

struct model_time edges_arrive(struct board *b, struct model_time time)
{
	struct slow_edges *edges = b->edges;

	if (!edges)
		return time;

	if (time.ns > AMPLE_NS)
		edges_rest(b, time.ns - AMPLE_NS);
	time.strict += edges->gained;
	while (edges->count && edges->rises[0].due.strict <= time.strict)
		deliver_oldest(b, time.ns);
	return time;
}

void edges_send(struct board *b, struct model_time time, const struct model_change *changes,
		int count)
{
	struct model_change prompt[MAX_WIRES];
	struct slow_edges *edges;
	struct model_time due;
	int prompt_count = 0;

	if (!b->rise_ns) {
		model_step(b->model, time, changes, count);
		return;
	}

	if (!b->edges)
		b->edges = calloc(1, sizeof(*b->edges));
	edges = b->edges;
	time = edges_arrive(b, time);
	due.ns = time.ns + b->rise_ns;
	due.strict = time.strict + b->rise_ns;

	for (const struct model_change *change = changes; change < changes + count; change++) {
		struct rise rise = { change->pin, due };

		for (int i = 0; i < edges->count; i++)
			if (edges->rises[i].pin == change->pin)
				remove_rise(edges, i);
		if (change->level == MODEL_HIGH)
			edges->rises[edges->count++] = rise;
		else
			prompt[prompt_count++] = *change;
	}
	model_step(b->model, time, prompt, prompt_count);
}
