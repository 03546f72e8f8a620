// SPDX-License-Identifier: GPL-2.0
#include "lights.h"

#define COLUMNS		5
#define VB		COLUMNS

/* What a column may owe when it is lit again */
#define DEBT_NS		(700 * US)

struct lights *record_lights(struct board *b)
{
	struct lights *lights = calloc(1, sizeof(*lights));

	pump();
	lights->b = b;
	lights->file = open_memstream(&lights->vcd, &lights->size);
	model_record(b->model, lights->file);
	return lights;
}

static void add_light(struct lights *lights, struct light light)
{
	lights->all = reallocarray(lights->all, lights->count + 1, sizeof(light));
	lights->all[lights->count++] = light;
	lights->overruns += light.ns > LONGEST_LIGHT;
	if (light.ns > lights->longest)
		lights->longest = light.ns;
}

/* Notes the identifier of a column or of VB from a line of the recording's header. */
static void read_identifier(const char *line, char ids[][8])
{
	char id[8], name[8];
	int column;

	if (sscanf(line, "$var wire 1 %7s %7s", id, name) != 2)
		return;
	if (sscanf(name, "COL%d", &column) == 1)
		memcpy(ids[column], id, sizeof(id));
	else if (!strcmp(name, "VB"))
		memcpy(ids[VB], id, sizeof(id));
}

void stop_lights(struct lights *lights)
{
	bool high[COLUMNS + 1] = { [VB] = !board_wire_of(lights->b, "VB") };
	char ids[COLUMNS + 1][8] = { };
	s64 since[COLUMNS] = { }, now = 0;

	pump();
	model_record(lights->b->model, NULL);
	CHECK(!fclose(lights->file));

	for (char *line, *rest = lights->vcd; (line = strtok_r(rest, "\n", &rest));) {
		if (*line == '$')
			read_identifier(line, ids);
		if (*line == '#')
			now = atoll(line + 1);
		for (int pin = 0; pin <= VB; pin++)
			if (*ids[pin] && strchr("01z", *line) && !strcmp(line + 1, ids[pin]))
				high[pin] = *line == '1';

		for (int i = 0; i < COLUMNS; i++) {
			bool lit = high[i] && high[VB];

			if (since[i] && !lit)
				add_light(lights, (struct light){ i, since[i], now - since[i] });
			since[i] = lit ? since[i] ?: now : 0;
		}
	}
}

void check_paid_for(const struct lights *lights, int dots)
{
	const struct light *end = lights->all + lights->count;

	if (!timing_matters())
		return;
	CHECK_MIN(lights->count, COLUMNS + 1);
	for (const struct light *first = lights->all; first < end; first++) {
		s64 period = first->ns * COLUMNS * dots / RATED_DOTS;

		context("from the light of %lld ns at %lld ns", first->ns, first->start);
		if (first->ns > LONGEST_LIGHT && first + 1 < end)
			CHECK_MIN(first[1].start - first->start, period - DEBT_NS);

		for (const struct light *next = first + 1; next < end; next++) {
			if (next->column != first->column)
				continue;
			CHECK_MIN(next->start - first->start, period - DEBT_NS);
			period += next->ns * COLUMNS * dots / RATED_DOTS;
		}
	}
	context("after the lights");
}
