/* SPDX-License-Identifier: GPL-2.0 */
/* What the bus knows of its lines. Private to this folder. */
#ifndef HPDISP_BUS_LINES_H
#define HPDISP_BUS_LINES_H

#include <linux/notifier.h>
#include <linux/types.h>

#include "../compat/gpio.h"
#include "bus.h"

#define HPDISP_MAX_GROUPS	9

/* An expander's lines change a port at a time, in an order that differs between makes. */
#define HPDISP_PORT_LINES	8

struct pwm_device;
struct regulator;

struct hpdisp_line {
	struct hpdisp_gpio gpio;
	struct hpdisp_group *group;
	u64 bit;		/* in the group's masks */
	bool always_checked;	/* since no later write would make up for a lost one */
	bool checked;		/* is written only in a way that reports failure */
	bool write_failed;	/* the last such write did */
	bool released;		/* may be an input */
};

struct hpdisp_group {
	struct hpdisp_pins pins;
	struct hpdisp_line *lines;
	unsigned int width;
	u64 wired;
	u64 rest;		/* asserted while nothing is shown */
	u64 asserted;
	u64 unknown;		/* in level, or in direction */
};

struct hpdisp_move {
	struct hpdisp_line *line;
	bool value;
};

struct hpdisp_decoder {
	unsigned int group;	/* of its inputs, whose value at rest is the idle code */
	bool has_idle;
	u8 codes[HPDISP_MAX_LINES];
};

struct hpdisp_bus {
	struct device *dev;
	struct hpdisp_group groups[HPDISP_MAX_GROUPS];
	unsigned int group_count;
	struct hpdisp_line *lines;
	unsigned int line_count;
	unsigned int settle_ns;
	unsigned int modules;
	struct hpdisp_decoder *decoder;	/* or NULL */
	unsigned int decoder_ns;	/* its delay */
	struct pwm_device *pwm;		/* or NULL */
	unsigned int pwm_period_ns;

	struct hpdisp_move *moves;	/* staged, in order */
	unsigned int move_count;
	struct gpio_desc **batch;	/* scratch for one transfer */
	unsigned long *batch_values;
	int error;
	unsigned long transfers;

	struct regulator *vdd;
	struct notifier_block vdd_notifier;
	bool powered;			/* vdd is enabled on the display's behalf */
};

void hpdisp_bus_fail(struct hpdisp_bus *bus, int error);

/* Makes the line an output at that level, in a way that reports failure. May sleep. */
int hpdisp_line_drive(struct hpdisp_bus *bus, struct hpdisp_line *line, bool value);

static inline bool hpdisp_same_port(const struct hpdisp_line *a, const struct hpdisp_line *b)
{
	return a->gpio.chip == b->gpio.chip &&
	       a->gpio.offset / HPDISP_PORT_LINES == b->gpio.offset / HPDISP_PORT_LINES;
}

static inline bool hpdisp_line_is(const struct hpdisp_line *line, bool value)
{
	const struct hpdisp_group *group = line->group;

	return !(group->unknown & line->bit) && !!(group->asserted & line->bit) == value;
}

static inline void hpdisp_line_note(struct hpdisp_line *line, bool value)
{
	struct hpdisp_group *group = line->group;

	group->asserted = value ? group->asserted | line->bit : group->asserted & ~line->bit;
	group->unknown &= ~line->bit;
}

static inline void hpdisp_line_forget(struct hpdisp_line *line)
{
	line->group->unknown |= line->bit;
}

/* Leaves a line to the part or the board's pull resistor, if its controller can. */
static inline int hpdisp_line_release(struct hpdisp_line *line)
{
	hpdisp_line_forget(line);
	line->released = line->gpio.can_input;
	return line->released ? gpiod_direction_input(line->gpio.desc) : 0;
}

#endif
