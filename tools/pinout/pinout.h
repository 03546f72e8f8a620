/* SPDX-License-Identifier: GPL-2.0 */
/* The pins of each display's package, and of a Raspberry Pi's header. */
#ifndef PINOUT_H
#define PINOUT_H

#include <stdbool.h>

#define PINOUT_MAX_PLACES 30
#define HEADER_PINS 40

/* Where a pin goes when no line drives it */
enum pin_rest {
	PIN_ABSENT,		/* The package has no pin in this place. */
	PIN_OPEN,
	PIN_DRIVEN,		/* It cannot do without a line. */
	PIN_GROUND,
	PIN_3V3,
	PIN_5V,
};

struct package_pin {
	const char *label;	/* As the datasheet has it */
	const char *signal;	/* As hpdisp-replay has it, less a module's number; or NULL */
	enum pin_rest rest;
};

/*
 * Every package has two rows of places, 0.1 inch apart, which count anticlockwise
 * when it is seen from the front.
 */
struct pinout {
	const char *parts;	/* Shell patterns for their names, parted by spaces */
	const char *face;	/* Characters that the part could show */
	int places;		/* 0 if the pin numbers are not known */
	bool upright;		/* The rows run down its sides, and not along it. */
	struct package_pin pins[PINOUT_MAX_PLACES + 1];		/* By number, from 1 */
};

/* Ends with NULL. */
extern const struct pinout *const pinouts[];

/* Takes a compatible string, with or without its vendor. Returns NULL for an unknown part. */
const struct pinout *pinout_of_part(const char *part);

/* "GPIO17", "3.3 V", "5 V" or "ground", for a pin from 1 to HEADER_PINS */
const char *header_name(int pin);

/* Returns the first pin of that name, or 0. */
int header_find(const char *name);

/* Returns -1 for a supply pin, or a number that is not on the header. */
int header_gpio(int pin);

/* Returns 0 for a GPIO that is not on the header. */
int header_pin(int gpio);

#endif
