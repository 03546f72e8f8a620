// SPDX-License-Identifier: GPL-2.0
/*
 * Slow wires and slow logic. An edge reaches the part late, and not at all if a
 * newer one overtakes it. The race is run on the strict clock, since the guest's
 * pin writes are slower than a new Pi's. That clock stands still while the driver
 * sleeps, so it is put forward for an edge that has had ample real time.
 */

#include "harness.h"

/* Far more than any pin write takes */
#define AMPLE_NS	(100 * US)
#define MAX_EDGES	(4 * MAX_WIRES)

struct edge {
	struct model_change change;
	struct model_time due;
};

struct slow_edges {
	struct edge queue[MAX_EDGES];	/* under way, the first that is due first */
	int count;
	int longest_ns;			/* that any edge has taken */
	u64 gained;			/* by the strict clock */
};

static void remove_edge(struct slow_edges *edges, int index)
{
	edges->count--;
	memmove(&edges->queue[index], &edges->queue[index + 1],
		(edges->count - index) * sizeof(*edges->queue));
}

static void add_edge(struct slow_edges *edges, struct edge edge)
{
	int index = edges->count++;

	CHECK_MAX(edges->count, MAX_EDGES);
	for (; index && edges->queue[index - 1].due.strict > edge.due.strict; index--)
		edges->queue[index] = edges->queue[index - 1];
	edges->queue[index] = edge;
}

static void overtake(struct slow_edges *edges, struct edge edge)
{
	for (int i = edges->count - 1; i >= 0 && edges->queue[i].due.strict > edge.due.strict; i--)
		if (edges->queue[i].change.pin == edge.change.pin)
			remove_edge(edges, i);
}

/* Edges that set out together arrive together, and no later than @ns. */
static void deliver_first(struct board *b, u64 ns)
{
	struct slow_edges *edges = b->edges;
	struct model_time due = edges->queue[0].due;
	struct model_change changes[MAX_EDGES];
	int count = 0;

	while (edges->count && !memcmp(&edges->queue[0].due, &due, sizeof(due))) {
		changes[count++] = edges->queue[0].change;
		remove_edge(edges, 0);
	}
	due.ns = due.ns < ns ? due.ns : ns;
	model_step(b->model, due, changes, count);
}

void edges_rest(struct board *b, u64 ns)
{
	struct slow_edges *edges = b->edges;

	if (!edges || !edges->count || edges->queue[edges->count - 1].due.ns > ns)
		return;

	while (edges->count)
		deliver_first(b, ns);
	edges->gained += edges->longest_ns;
}

struct model_time edges_arrive(struct board *b, struct model_time time)
{
	struct slow_edges *edges = b->edges;

	if (!edges)
		return time;

	if (time.ns > AMPLE_NS)
		edges_rest(b, time.ns - AMPLE_NS);
	time.strict += edges->gained;
	while (edges->count && edges->queue[0].due.strict <= time.strict)
		deliver_first(b, time.ns);
	return time;
}

void edges_send(struct board *b, struct model_time time, const struct wire *const *wires, int count)
{
	struct model_change prompt[MAX_WIRES];
	int prompt_count = 0;

	if (!b->edges)
		b->edges = calloc(1, sizeof(*b->edges));
	time = edges_arrive(b, time);

	for (int i = 0; i < count; i++) {
		struct model_change change = { wires[i]->pin, wire_level(wires[i]) };
		int ns = wires[i]->late_ns + (change.level == MODEL_HIGH ? b->rise_ns : 0);
		struct edge edge = { change, { time.ns + ns, time.strict + ns } };

		overtake(b->edges, edge);
		if (ns)
			add_edge(b->edges, edge);
		else
			prompt[prompt_count++] = change;
		if (ns > b->edges->longest_ns)
			b->edges->longest_ns = ns;
	}
	model_step(b->model, time, prompt, prompt_count);
}
