// SPDX-License-Identifier: GPL-2.0
/*
 * Bringing pins to a known state, whatever their controller has missed.
 *
 * An expander's driver keeps a copy of its registers, which a value enters before
 * it is sent, and may send nothing while the copy stays as it is. After a lost
 * write or a loss of power, writing the right levels again then moves no pin.
 * Only a change does, which takes the whole register along.
 */

#include <linux/gpio/consumer.h>

#include "control.h"
#include "lines.h"

/* Longer than any part's pulse width or hold time */
#define REST_NS		500

/* A spare line may be an HDSP-200x's VB, which takes 50 kHz at most. */
#define SPARE_NS	10000

void hpdisp_bus_forget(struct hpdisp_bus *bus)
{
	for (unsigned int g = 0; g < bus->group_count; g++)
		bus->groups[g].unknown = bus->groups[g].wired;
}

/* A controller that fails may have been reset, so none of its state is trusted. */
void hpdisp_bus_fail(struct hpdisp_bus *bus, int error)
{
	bus->error = bus->error ?: error;
	hpdisp_bus_forget(bus);
}

/* Unlike a plain write, a change of direction reports its failure on every kernel. */
static int hpdisp_line_output(struct hpdisp_bus *bus, struct hpdisp_line *line, bool value)
{
	int ret;

	bus->transfers++;
	hpdisp_line_forget(line);
	ret = gpiod_direction_output(line->gpio.desc, value);
	line->write_failed = ret != 0;
	if (ret)
		return ret;

	line->released = false;
	hpdisp_line_note(line, value);
	return 0;
}

/* After a failure this goes by way of the opposite, unless that could harm the part. */
int hpdisp_line_drive(struct hpdisp_bus *bus, struct hpdisp_line *line, bool value)
{
	bool harmful = line->group->pins.flags & HPDISP_PINS_HARMFUL;

	if (line->write_failed && line->released)
		gpiod_direction_input(line->gpio.desc);
	else if (line->write_failed && line->always_checked && !harmful)
		gpiod_direction_output(line->gpio.desc, !value);

	return hpdisp_line_output(bus, line, value);
}

bool hpdisp_bus_check_writes(struct hpdisp_bus *bus, bool check)
{
	bool matters = false;

	for (struct hpdisp_line *line = bus->lines; line < bus->lines + bus->line_count; line++) {
		if (!line->gpio.sleeps || line->always_checked)
			continue;
		line->checked = check;
		matters = true;
	}
	return matters;
}

static int hpdisp_group_rest(struct hpdisp_bus *bus, struct hpdisp_group *group)
{
	int error = 0;

	for (struct hpdisp_line *line = group->lines; line < group->lines + group->width; line++) {
		bool idle = group->rest & line->bit;
		int ret;

		if (hpdisp_line_is(line, idle))
			continue;
		ret = hpdisp_line_drive(bus, line, idle);
		error = error ?: ret;
	}
	return error;
}

void hpdisp_bus_force_rest(struct hpdisp_bus *bus, unsigned int group)
{
	bus->groups[group].unknown = bus->groups[group].wired;
	hpdisp_group_rest(bus, &bus->groups[group]);
}

void hpdisp_bus_rest(struct hpdisp_bus *bus)
{
	int dimmer_error = hpdisp_bus_dim(bus, 0);

	bus->error = 0;
	bus->move_count = 0;

	/* After a failure a strobe may still be asserted: move nothing under it. */
	for (int g = bus->group_count - 1; g >= 0 && !bus->error; g--) {
		int ret = hpdisp_group_rest(bus, &bus->groups[g]);

		if (ret)
			hpdisp_bus_fail(bus, ret);
		hpdisp_delay(REST_NS + bus->settle_ns);
	}
	bus->error = bus->error ?: dimmer_error;
}

static bool hpdisp_line_is_spare(const struct hpdisp_line *line)
{
	return line->gpio.sleeps && line->group->pins.flags & HPDISP_PINS_STROBED;
}

static bool hpdisp_line_is_first_spare(const struct hpdisp_bus *bus, const struct hpdisp_line *line)
{
	for (const struct hpdisp_line *earlier = bus->lines; earlier < line; earlier++)
		if (hpdisp_line_is_spare(earlier) && hpdisp_same_port(earlier, line))
			return false;
	return hpdisp_line_is_spare(line);
}

/*
 * The line goes to its other level, becomes an input, and is driven as before. The
 * part sees none of that without a strobe. The levels of the port are so sent before
 * its directions, and every other pin is right at the instant that it is driven.
 */
static int hpdisp_port_resend(struct hpdisp_bus *bus, struct hpdisp_line *spare)
{
	bool value = spare->group->asserted & spare->bit;
	int ret;

	hpdisp_delay(SPARE_NS);
	ret = hpdisp_line_output(bus, spare, !value);
	hpdisp_delay(SPARE_NS);
	if (!ret && spare->gpio.can_input) {
		bus->transfers++;
		ret = hpdisp_line_release(spare);
		spare->write_failed = ret != 0;
	}
	if (!ret)
		ret = hpdisp_line_output(bus, spare, value);
	hpdisp_delay(SPARE_NS);
	return ret;
}

int hpdisp_bus_resend(struct hpdisp_bus *bus)
{
	int ret = 0;

	for (unsigned int i = 0; i < bus->line_count && !ret; i++)
		if (hpdisp_line_is_first_spare(bus, &bus->lines[i]))
			ret = hpdisp_port_resend(bus, &bus->lines[i]);
	return ret;
}

void hpdisp_bus_reassert(struct hpdisp_bus *bus)
{
	int ret = bus->error ?: hpdisp_bus_resend(bus);

	/* For a port without a spare line, if its driver sends all that it is given */
	for (int i = bus->line_count - 1; i >= 0 && !ret; i--) {
		struct hpdisp_line *line = &bus->lines[i];

		if (line->gpio.sleeps)
			ret = hpdisp_line_drive(bus, line, line->group->asserted & line->bit);
	}
	if (ret)
		hpdisp_bus_fail(bus, ret);
}
