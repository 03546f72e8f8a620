/* SPDX-License-Identifier: GPL-2.0 */
/* What the bindings and the drivers ask of each display */
#ifndef SETUP_PARTS_H
#define SETUP_PARTS_H

#include "mistake.h"

#define MAX_SIGNALS	12

enum signal_flags {
	ACTIVE_LOW	= BIT(0),
	REQUIRED	= BIT(1),
	LIST		= BIT(2),	/* It may have a pin for each module. */
	TIES_HIGH	= BIT(3),
	TIES_LOW	= BIT(4),
	LATCHED		= BIT(5),	/* The part looks at it only during a strobe. */
	FROM_SPI	= BIT(6),	/* An SPI controller drives it, if there is one. */
	OVER_RANGE	= BIT(7),	/* It belongs to the cell beside the digits. */
};

struct signal {
	const char *name;
	const char *property;	/* without "-gpios"; NULL if the overlay has more to do */
	unsigned int flags;
	int bits;		/* of a bus, whose lines are numbered from 0; else 0 */
	int required_bits;	/* The rest may be tied, from the top down. */
};

enum part_flags {
	CHAINED		= BIT(0),	/* The modules form a shift register. */
	MULTIPLEXED	= BIT(1),
	ROTATES		= BIT(2),
	HEAT_SINK	= BIT(3),
	EXTERNAL_CLOCK	= BIT(4),
	CE_MUST_RISE	= BIT(5),	/* before the address may move */
	DIGITS		= BIT(6),
	HEXADECIMAL	= BIT(7),
	LEFT_POINT	= BIT(8),
	DIMS_BY_CU	= BIT(9),
};

/* Parts that differ in nothing but their names */
struct series {
	const char *const *compatibles;
	const char *module;
	const struct signal *signals[MAX_SIGNALS];
	const char *strobe;		/* the signal whose pins count the modules */
	int columns;			/* of a package */
	int rows;			/* of a package, where that is not 1 */
	unsigned int flags;
	int max_brightness;		/* of its own, without a PWM */
	int pwm_period_ns;
	const char *default_wiring;
};

struct part {
	const char *compatible;
	const char *name;		/* without the vendor */
	const struct series *series;
};

/* Case, hyphens and the vendor are optional. An unknown part is a mistake. */
struct part part_find(int line, const char *name);

/* Each part in turn; false past the last */
bool part_nth(int index, struct part *part);

#endif
