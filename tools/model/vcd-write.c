// SPDX-License-Identifier: GPL-2.0
/*
 * Records the pins as a Value Change Dump. Every step gets a time line of its
 * own, even at an equal time, so that a replay keeps the order of the steps.
 */
#include "chip.h"

static void put_identifier(FILE *file, int pin)
{
	putc('A' + pin / 26, file);
	putc('a' + pin % 26, file);
}

void model_record_time(struct model *m)
{
	fprintf(m->vcd, "#%llu\n", (unsigned long long)m->now);
}

void model_record_pin(struct model *m, int pin)
{
	putc("01z"[m->level[pin]], m->vcd);
	put_identifier(m->vcd, pin);
	putc('\n', m->vcd);
}

static void put_config(FILE *file, const struct model_config *c)
{
	fprintf(file, "$comment hpdisp part=%s modules=%d rows=%d over-range=%d active-low=%d\n",
		c->part, c->modules, c->rows, c->over_range, c->columns_active_low);
	fprintf(file, "  dp-unwired=%#llx clock=%u failing=%#llx",
		(unsigned long long)c->dp_unwired, c->clock_hz, (unsigned long long)c->failing);
	if (c->decoder.lines)
		fprintf(file, " select=%d codes=%d", c->decoder.lines, c->decoder.codes[0]);
	for (int i = 1; c->decoder.lines && i < c->modules; i++)
		fprintf(file, ",%d", c->decoder.codes[i]);
	if (c->write_per_module)
		fputs(" write-per-module", file);
	if (c->dimmed)
		fputs(" dimmed", file);
	if (c->upside_down)
		fputs(" upside-down", file);
	fputs(" $end\n", file);
}

void model_record(struct model *m, FILE *file)
{
	char name[PIN_NAME_SIZE];

	m->vcd = file;
	if (!file)
		return;

	put_config(file, &m->config);
	fputs("$timescale 1ns $end\n$scope module display $end\n", file);
	for (int pin = 0; pin < PIN_COUNT; pin++) {
		if (!m->connected[pin] || !model_pin_name(m, pin, name))
			continue;
		fputs("$var wire 1 ", file);
		put_identifier(file, pin);
		fprintf(file, " %s $end\n", name);
	}
	fputs("$upscope $end\n$enddefinitions $end\n", file);

	model_record_time(m);
	fputs("$dumpvars\n", file);
	for (int pin = 0; pin < PIN_COUNT; pin++) {
		if (m->connected[pin])
			model_record_pin(m, pin);
	}
	fputs("$end\n", file);
}
