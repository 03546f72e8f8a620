// SPDX-License-Identifier: GPL-2.0
/*
 * Moving lines. On an expander the number of transfers is the update time, so
 * the bus remembers each line's level, leaves out those that stay, and sends
 * the rest together.
 */

#include <linux/bitops.h>
#include <linux/export.h>
#include <linux/gpio/consumer.h>
#include <linux/sched.h>

#include "../compat/kernel.h"
#include "control.h"
#include "lines.h"

unsigned int hpdisp_bus_width(const struct hpdisp_bus *bus, unsigned int group)
{
	return bus->groups[group].width;
}
EXPORT_SYMBOL_NS_GPL(hpdisp_bus_width, HPDISP_NS);

bool hpdisp_bus_sleeps(const struct hpdisp_bus *bus, unsigned int group)
{
	for (unsigned int i = 0; i < bus->groups[group].width; i++)
		if (bus->groups[group].lines[i].gpio.sleeps)
			return true;
	return false;
}
EXPORT_SYMBOL_NS_GPL(hpdisp_bus_sleeps, HPDISP_NS);

int hpdisp_bus_error(const struct hpdisp_bus *bus)
{
	return bus->error;
}

unsigned long hpdisp_bus_transfers(const struct hpdisp_bus *bus)
{
	return READ_ONCE(bus->transfers);
}

unsigned int hpdisp_bus_settle_ns(const struct hpdisp_bus *bus)
{
	return READ_ONCE(bus->settle_ns);
}
EXPORT_SYMBOL_NS_GPL(hpdisp_bus_settle_ns, HPDISP_NS);

void hpdisp_bus_set_settle_ns(struct hpdisp_bus *bus, unsigned int ns)
{
	WRITE_ONCE(bus->settle_ns, ns);
}

void hpdisp_bus_stage(struct hpdisp_bus *bus, unsigned int group, u64 value)
{
	struct hpdisp_group *lines = &bus->groups[group];
	u64 moving;

	if (lines->width == 1 && lines->pins.flags & HPDISP_PINS_PER_MODULE)
		value = !!value;

	moving = ((value ^ lines->asserted) | lines->unknown) & lines->wired;
	for (; moving && !bus->error; moving &= moving - 1) {
		struct hpdisp_line *line = &lines->lines[__ffs64(moving)];

		/* There is room for each line once. */
		if (unlikely(bus->move_count == bus->line_count)) {
			hpdisp_bus_fail(bus, -EOVERFLOW);
			return;
		}
		bus->moves[bus->move_count++] = (struct hpdisp_move){ line, value & line->bit };
	}
}
EXPORT_SYMBOL_NS_GPL(hpdisp_bus_stage, HPDISP_NS);

static bool hpdisp_in_batch(const struct hpdisp_line *line, const void *chip)
{
	return line->gpio.chip == chip && line->gpio.sets_multiple && !line->checked;
}

/* Whether one transfer moves both, and saving one is worth it */
static bool hpdisp_share_transfer(const struct hpdisp_line *a, const struct hpdisp_line *b)
{
	return a->gpio.sleeps && hpdisp_in_batch(a, b->gpio.chip) &&
	       hpdisp_in_batch(b, a->gpio.chip);
}

/* And whether it moves them at the same instant */
static bool hpdisp_move_together(const struct hpdisp_line *a, const struct hpdisp_line *b)
{
	return hpdisp_share_transfer(a, b) && hpdisp_same_port(a, b);
}

static u64 hpdisp_modules_with(const struct hpdisp_bus *bus, const struct hpdisp_group *group,
			       const struct hpdisp_group *strobes,
			       bool (*test)(const struct hpdisp_line *a,
					    const struct hpdisp_line *b))
{
	u64 modules = bus->decoder ? 0 : strobes->wired;

	for (unsigned int i = 0; i < strobes->width; i++)
		for (unsigned int j = 0; j < group->width; j++)
			if (!test(&strobes->lines[i], &group->lines[j]))
				modules &= ~BIT_ULL(i);
	return modules && strobes->width == 1 ? HPDISP_ALL_LINES : modules;
}

u64 hpdisp_bus_batched(const struct hpdisp_bus *bus, unsigned int group, unsigned int strobes)
{
	return hpdisp_modules_with(bus, &bus->groups[group], &bus->groups[strobes],
				   hpdisp_share_transfer);
}
EXPORT_SYMBOL_NS_GPL(hpdisp_bus_batched, HPDISP_NS);

u64 hpdisp_bus_simultaneous(const struct hpdisp_bus *bus, unsigned int group,
			    unsigned int strobes)
{
	return hpdisp_modules_with(bus, &bus->groups[group], &bus->groups[strobes],
				   hpdisp_move_together);
}
EXPORT_SYMBOL_NS_GPL(hpdisp_bus_simultaneous, HPDISP_NS);

void hpdisp_bus_stage_after(struct hpdisp_bus *bus, unsigned int group, u64 value)
{
	unsigned int earlier = bus->move_count;
	bool together = true;

	hpdisp_bus_stage(bus, group, value);
	for (unsigned int i = 0; i < earlier; i++)
		for (unsigned int j = earlier; j < bus->move_count; j++)
			together &= hpdisp_move_together(bus->moves[i].line, bus->moves[j].line);
	if (together)
		return;

	bus->move_count = earlier;
	hpdisp_bus_flush(bus, 0);
	hpdisp_bus_stage(bus, group, value);
}
EXPORT_SYMBOL_NS_GPL(hpdisp_bus_stage_after, HPDISP_NS);

static int hpdisp_line_set(struct hpdisp_bus *bus, struct hpdisp_line *line, bool value)
{
	int ret;

	if (line->checked)
		return hpdisp_line_drive(bus, line, value);

	bus->transfers++;
	/* A panic may come in between. */
	hpdisp_line_forget(line);
	ret = hpdisp_gpio_set(&line->gpio, value);
	if (!ret)
		hpdisp_line_note(line, value);
	return ret;
}

/* Sends move @first, and with it the later ones on the same controller. */
static int hpdisp_bus_transfer(struct hpdisp_bus *bus, unsigned int first)
{
	struct hpdisp_move *move = &bus->moves[first];
	const void *chip = move->line->gpio.chip;
	unsigned int count = 0;

	if (!hpdisp_in_batch(move->line, chip))
		return hpdisp_line_set(bus, move->line, move->value);

	for (; move < &bus->moves[bus->move_count]; move++) {
		if (!hpdisp_in_batch(move->line, chip))
			continue;
		__assign_bit(count, bus->batch_values, move->value);
		bus->batch[count++] = move->line->gpio.desc;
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
	hpdisp_delay(hold_ns + bus->settle_ns + bus->decoder_ns);

	/*
	 * No part limits how long a cycle may take, and a thread may be waiting to end a
	 * multiplexed neighbour's light. Testing first spares a serial part a call an edge.
	 */
	if (need_resched())
		cond_resched();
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

bool hpdisp_bus_can_read(const struct hpdisp_bus *bus, unsigned int group)
{
	for (unsigned int i = 0; i < bus->groups[group].width; i++)
		if (!bus->groups[group].lines[i].gpio.can_input)
			return false;
	return true;
}
EXPORT_SYMBOL_NS_GPL(hpdisp_bus_can_read, HPDISP_NS);

void hpdisp_bus_release(struct hpdisp_bus *bus, unsigned int group)
{
	for (unsigned int i = 0; i < bus->groups[group].width && !bus->error; i++) {
		int ret = hpdisp_line_release(&bus->groups[group].lines[i]);

		bus->transfers++;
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
	return gpiod_get_value_cansleep(bus->groups[group].lines[index].gpio.desc);
}
EXPORT_SYMBOL_NS_GPL(hpdisp_bus_read, HPDISP_NS);
