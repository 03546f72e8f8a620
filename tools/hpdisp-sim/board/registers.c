// SPDX-License-Identifier: GPL-2.0

#include <string.h>

#include "lib/memory.h"
#include "lib/message.h"
#include "registers.h"

/* From one register's clock to the next one's data. It outlasts every hold time. */
#define RIPPLE_NS	10

static const struct register_pins {
	const char *number;
	const char *inputs[SHIFT_PINS];
	char first_output;
	const char *serial_output;
} kinds[] = {
	[SHIFT_595] = { "595", { "SER", "SRCLK", "RCLK", "OE" }, 'A', "QH'" },
	[SHIFT_4094] = { "4094", { "DATA", "CLOCK", "STROBE", "OE" }, '1', "QS" },
	[SHIFT_164] = { "164", { "A", "CLK", "", "" }, 'A', "" },
};

static void read_inputs(const struct shifter *shifter, enum shift_kind kind,
			enum model_level *levels)
{
	for (int pin = 0; pin < SHIFT_PINS; pin++)
		levels[pin] = net_level(shifter->inputs[pin]);
	if (kind == SHIFT_164)
		levels[SHIFT_ENABLE] = shift_enable_level(kind);
}

static void drive_outputs(struct shifter *shifter)
{
	const struct shift_register *model = &shifter->model;

	for (int i = 0; i < COUNT(shifter->outputs); i++)
		gate_drive(shifter->outputs[i],
			   model->driven ? model->outputs >> i & 1 : MODEL_FLOAT);
	gate_drive(shifter->serial_output, model->shifted >> 7 & 1);
}

void shifter_add(struct shifter **list, const struct part *part)
{
	struct shifter *shifter = allocate(sizeof(*shifter));
	enum model_level levels[SHIFT_PINS];
	const struct register_pins *pins;
	enum shift_kind kind = 0;

	while (!strstr(part->kind, kinds[kind].number))
		if (++kind == COUNT(kinds))
			die("there is no model of the %s", part->kind);
	pins = &kinds[kind];

	shifter->part = part;
	for (int pin = 0; pin < SHIFT_PINS; pin++)
		shifter->inputs[pin] = part_net(part, pins->inputs[pin]);
	for (int i = 0; i < COUNT(shifter->outputs); i++) {
		struct net *net = part_net(part, text("Q%c", pins->first_output + i));

		shifter->outputs[i] = source_add(net, MODEL_FLOAT, 0);
	}
	shifter->serial_output = source_add(part_net(part, pins->serial_output), MODEL_FLOAT, 0);

	read_inputs(shifter, kind, levels);
	shift_register_init(&shifter->model, kind, 1, levels);
	drive_outputs(shifter);
	shifter->next = *list;
	*list = shifter;
}

static bool step(struct shifter *shifter, uint64_t ns)
{
	enum model_level levels[SHIFT_PINS];

	read_inputs(shifter, shifter->model.kind, levels);
	if (!memcmp(levels, shifter->model.levels, sizeof(levels)))
		return false;
	if (!shifter->model.broken)
		shifter->broken_ns = ns;
	shift_register_step(&shifter->model, ns, levels);
	return true;
}

/* All take their inputs before any output moves, as they share a clock. */
void shifters_follow(struct shifter *list, uint64_t ns)
{
	for (bool moved = list; moved; ns += RIPPLE_NS) {
		moved = false;
		for (struct shifter *shifter = list; shifter; shifter = shifter->next)
			moved |= step(shifter, ns);
		for (struct shifter *shifter = list; moved && shifter; shifter = shifter->next)
			drive_outputs(shifter);
	}
}
