/* SPDX-License-Identifier: GPL-2.0 */
/* Names of pins. A name is a stem, and perhaps a number: "COL" and 3. */
#ifndef PINS_H
#define PINS_H

#include "model/model.h"

#define NAME_SIZE	64

enum pin_role {
	ROLE_OTHER,
	ROLE_DATA,		/* is taken at an edge of a strobe */
	ROLE_STROBE,
	ROLE_COLUMN,
};

/* "d[3]" is D3; "/WR", "nWR", "WR#" and "wr_n" are WR. False if no family has such a pin. */
bool to_pin_name(const char *name, char pin[NAME_SIZE]);
/* Likewise for the other words that people use: "clock" is CLK. */
bool synonym_to_pin_name(const char *name, char pin[NAME_SIZE]);
void pin_stem(const char *pin, char stem[NAME_SIZE]);
bool pin_has_stem(const char *pin, const char *stem);
/* 0 if it has none */
int pin_number(const char *pin);
bool pin_exists(const struct model *model, const char *pin);

enum pin_role pin_role(const char *pin, const struct model_traits *traits);
/* What a capture without the pin cannot show, to follow "so" */
const char *pin_hides(const char *pin, const struct model_traits *traits);

#endif
