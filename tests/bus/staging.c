// SPDX-License-Identifier: GPL-2.0
/* The list of staged moves, which ASan watches */

#include <stdlib.h>

#include "../../drivers/bus/move.c"
#include "../lib/check.h"

#define LINES	8

static unsigned int pins;

int hpdisp_gpio_set(const struct hpdisp_gpio *gpio, bool value)
{
	pins = (pins & ~BIT(gpio->offset)) | value << gpio->offset;
	return 0;
}

int hpdisp_line_drive(struct hpdisp_bus *bus, struct hpdisp_line *line, bool value)
{
	FAIL("no line is checked");
}

void hpdisp_bus_fail(struct hpdisp_bus *bus, int error)
{
	bus->error = error;
}

static struct hpdisp_bus *one_group(void)
{
	static struct hpdisp_move moves[LINES];
	static struct hpdisp_line lines[LINES];
	static struct hpdisp_bus bus = {
		.groups = { { .lines = lines, .width = LINES, .wired = BIT(LINES) - 1 } },
		.line_count = LINES,
		.moves = moves,
	};

	for (int i = 0; i < LINES; i++)
		lines[i] = (struct hpdisp_line){ { .offset = i }, bus.groups, .bit = BIT(i) };
	return &bus;
}

TEST(every_line_can_move_in_one_flush)
{
	struct hpdisp_bus *bus = one_group();

	hpdisp_bus_stage(bus, 0, 0xff);
	hpdisp_bus_flush(bus, 0);
	CHECK_EQ(bus->error, 0);
	CHECK_EQ(pins, 0xff);
}

TEST(one_move_more_fails_the_bus_and_moves_nothing)
{
	struct hpdisp_bus *bus = one_group();

	hpdisp_bus_stage(bus, 0, 0xff);
	hpdisp_bus_stage(bus, 0, 0x01);
	hpdisp_bus_flush(bus, 0);
	CHECK_EQ(bus->error, -EOVERFLOW);
	CHECK_EQ(pins, 0);
}
