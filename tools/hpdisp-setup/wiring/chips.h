/* SPDX-License-Identifier: GPL-2.0 */
/* The expanders and shift registers that may stand between a board and a display */
#ifndef SETUP_CHIPS_H
#define SETUP_CHIPS_H

#include "mistake.h"

enum chip_flags {
	ON_I2C		= BIT(0),
	ON_SPI		= BIT(1),
	SHIFTS		= BIT(2),	/* It can be chained, and loaded through any pins. */
	RIPPLES		= BIT(3),	/* It has no latch. */
	OWNS_BUS	= BIT(4),	/* It would show other traffic on an SPI bus. */
	ENABLE_HIGH	= BIT(5),
	STARTS_HIGH	= BIT(6),	/* and is too weak for a pull-down */
};

/* The names are its datasheet's, and NULL where it has no such pin. */
struct chip_kind {
	const char *name;
	const char *other_names;
	const char *compatible;
	const char *module;
	unsigned int flags;
	int lines;
	const char *line_names[2];	/* by two makers' sheets, each parted by spaces */
	int second_address;		/* the first of another eight, besides 0x20 to 0x27 */
	int spi_hz;
	int max_spi_hz;			/* 0 if its driver keeps to a limit of its own */
	int max_i2c_hz;
	const char *data, *clock, *latch, *enable, *data_out;
	const char *tied_high;
};

/* An unknown kind is a mistake. */
const struct chip_kind *chip_kind_find(int line, const char *name);

/* NULL if no kind has that compatible */
const struct chip_kind *chip_kind_of(const char *compatible);

/* The chip that @name means, among those of its @kind that differ in their levels */
const char *chip_device(const struct chip_kind *kind, const char *name);

/* The line that has this name in a datasheet, or -1 */
int chip_line_find(const struct chip_kind *kind, const char *name);

/* @line is less than kind->lines. */
const char *chip_line_name(const struct chip_kind *kind, int line);

#endif
