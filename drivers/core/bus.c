// SPDX-License-Identifier: GPL-2.0
/*
 * Moving lines. On an expander the number of transfers is the update time, so
 * the bus remembers each line's level, leaves out those that stay, and sends
 * the rest together.
 */

#include <linux/bitops.h>
#include <linux/export.h>
#include <linux/gpio/consumer.h>

#include "../compat/kernel.h"
#include "bus.h"

/* An expander's lines change a port at a time, the lowest port first. */
#define PORT_LINES	8

/* Longer than any part's pulse width or hold time */
#define SETTLE_NS	500

unsigned int hpdisp_bus_width(const struct hpdisp_bus *bus, unsigned int group)
{
	return bus->groups[group].width;
}
EXPORT_SYMBOL_NS_GPL(hpdisp_bus_width, HPDISP_NS);

bool hpdisp_bus_sleeps(const struct hpdisp_bus *bus, unsigned int group)
{
	for (unsigned int i = 0; i < bus->groups[group].width; i++)
		if (bus->groups[group].lines[i].sleeps)
			return true;
	return false;
}
EXPORT_SYMBOL_NS_GPL(hpdisp_bus_sleeps, HPDISP_NS);

void hpdisp_bus_forget(struct hpdisp_bus *bus)
{
	for (unsigned int g = 0; g < bus->group_count; g++)
		bus->groups[g].unknown = bus->groups[g].wired;
}

/* A controller that fails may have been reset, so none of its state is trusted. */
static void hpdisp_bus_fail(struct hpdisp_bus *bus, int error)
{
	bus->error = bus->error ?: error;
	hpdisp_bus_forget(bus);
}

void hpdisp_bus_stage(struct hpdisp_bus *bus, unsigned int group, u64 value)
{
	struct hpdisp_group *lines = &bus->groups[group];
	u64 moving = ((value ^ lines->asserted) | lines->unknown) & lines->wired;

	for (; moving && !bus->error; moving &= moving - 1) {
		struct hpdisp_line *line = &lines->lines[__ffs64(moving)];

		bus->moves[bus->move_count++] = (struct hpdisp_move){ line, value & line->bit };
	}
}
EXPORT_SYMBOL_NS_GPL(hpdisp_bus_stage, HPDISP_NS);

/* Whether one transfer moves @first no later than @then, and is worth it */
static bool hpdisp_keeps_order(const struct hpdisp_line *first, const struct hpdisp_line *then)
{
	if (first->chip != then->chip || !first->sleeps || !first->sets_multiple)
		return false;
	return first->offset / PORT_LINES <= then->offset / PORT_LINES;
}

void hpdisp_bus_stage_after(struct hpdisp_bus *bus, unsigned int group, u64 value)
{
	unsigned int earlier = bus->move_count;
	bool in_order = true;

	hpdisp_bus_stage(bus, group, value);
	for (unsigned int i = 0; i < earlier; i++)
		for (unsigned int j = earlier; j < bus->move_count; j++)
			in_order &= hpdisp_keeps_order(bus->moves[i].line, bus->moves[j].line);
	if (in_order)
		return;

	bus->move_count = earlier;
	hpdisp_bus_flush(bus, 0);
	hpdisp_bus_stage(bus, group, value);
}
EXPORT_SYMBOL_NS_GPL(hpdisp_bus_stage_after, HPDISP_NS);

static int hpdisp_line_set(struct hpdisp_bus *bus, struct hpdisp_line *line, bool value)
{
	int ret;

	bus->transfers++;
	hpdisp_line_forget(line);
	ret = hpdisp_gpiod_set(line->desc, value, line->sleeps);
	if (!ret)
		hpdisp_line_note(line, value);
	return ret;
}

/* Sends move @first, and with it the later ones on the same controller. */
static int hpdisp_bus_transfer(struct hpdisp_bus *bus, unsigned int first)
{
	struct hpdisp_move *move = &bus->moves[first];
	const void *chip = move->line->chip;
	unsigned int count = 0;

	if (!move->line->sets_multiple)
		return hpdisp_line_set(bus, move->line, move->value);

	for (; move < &bus->moves[bus->move_count]; move++) {
		if (move->line->chip != chip || !move->line->sets_multiple)
			continue;
		__assign_bit(count, bus->batch_values, move->value);
		bus->batch[count++] = move->line->desc;
		hpdisp_line_note(move->line, move->value);
	}
	bus->transfers++;
	return gpiod_set_array_value_cansleep(count, bus->batch, NULL, bus->batch_values);
}

void hpdisp_bus_flush(struct hpdisp_bus *bus, unsigned int hold_ns)
{
	for (unsigned int i = 0; i < bus->move_count && !bus->error; i++) {
		int ret;

		if (hpdisp_line_is(bus->moves[i].line, bus->moves[i].value))
			continue;
		ret = hpdisp_bus_transfer(bus, i);
		if (ret)
			hpdisp_bus_fail(bus, ret);
	}
	bus->move_count = 0;
	hpdisp_delay(hold_ns);
}
EXPORT_SYMBOL_NS_GPL(hpdisp_bus_flush, HPDISP_NS);

int hpdisp_bus_put(struct hpdisp_bus *bus, unsigned int group, unsigned int index, bool value)
{
	struct hpdisp_line *line = &bus->groups[group].lines[index];

	if (index >= bus->groups[group].width || hpdisp_line_is(line, value))
		return 0;
	return hpdisp_line_set(bus, line, value);
}
EXPORT_SYMBOL_NS_GPL(hpdisp_bus_put, HPDISP_NS);

/* Unlike a plain write, a change of direction reports its failure on every kernel. */
static int hpdisp_group_rest(struct hpdisp_bus *bus, struct hpdisp_group *group)
{
	bool idle = group->pins.flags & HPDISP_PINS_IDLE_ON;
	int error = 0;

	for (struct hpdisp_line *line = group->lines; line < group->lines + group->width; line++) {
		int ret;

		if (hpdisp_line_is(line, idle))
			continue;
		bus->transfers++;
		ret = gpiod_direction_output(line->desc, idle);
		if (!ret)
			hpdisp_line_note(line, idle);
		error = error ?: ret;
	}
	return error;
}

int hpdisp_bus_force_rest(struct hpdisp_bus *bus, unsigned int group)
{
	bus->groups[group].unknown = bus->groups[group].wired;
	return hpdisp_group_rest(bus, &bus->groups[group]);
}

void hpdisp_bus_rest(struct hpdisp_bus *bus)
{
	bus->error = 0;
	bus->move_count = 0;

	/* After a failure a strobe may still be asserted: move nothing under it. */
	for (int g = bus->group_count - 1; g >= 0 && !bus->error; g--) {
		int ret = hpdisp_group_rest(bus, &bus->groups[g]);

		if (ret)
			hpdisp_bus_fail(bus, ret);
		hpdisp_delay(SETTLE_NS);
	}
}

bool hpdisp_bus_can_read(const struct hpdisp_bus *bus, unsigned int group)
{
	for (unsigned int i = 0; i < bus->groups[group].width; i++)
		if (!bus->groups[group].lines[i].can_input)
			return false;
	return true;
}
EXPORT_SYMBOL_NS_GPL(hpdisp_bus_can_read, HPDISP_NS);

void hpdisp_bus_release(struct hpdisp_bus *bus, unsigned int group)
{
	for (unsigned int i = 0; i < bus->groups[group].width && !bus->error; i++) {
		struct hpdisp_line *line = &bus->groups[group].lines[i];
		int ret;

		bus->transfers++;
		hpdisp_line_forget(line);
		ret = gpiod_direction_input(line->desc);
		if (ret)
			hpdisp_bus_fail(bus, ret);
	}
}
EXPORT_SYMBOL_NS_GPL(hpdisp_bus_release, HPDISP_NS);

int hpdisp_bus_read(struct hpdisp_bus *bus, unsigned int group, unsigned int index)
{
	if (bus->error)
		return bus->error;

	bus->transfers++;
	return gpiod_get_value_cansleep(bus->groups[group].lines[index].desc);
}
EXPORT_SYMBOL_NS_GPL(hpdisp_bus_read, HPDISP_NS);
