// SPDX-License-Identifier: GPL-2.0
/* The values of device-tree properties */

#include <arpa/inet.h>

#include "spec.h"

#define GPIO_OPEN_DRAIN	6	/* as in dt-bindings/gpio/gpio.h */

void add_number(struct property *property, u32 number)
{
	CHECK(property->size < sizeof(property->value));
	property->value[property->size / 4] = htonl(number);
	property->size += 4;
}

void set_string(struct property *property, const char *text)
{
	property->size = strlen(text) + 1;
	CHECK(property->size <= sizeof(property->value));
	memcpy(property->value, text, property->size);
}

void add_gpio(struct property *property, const struct wire *wire)
{
	add_number(property, chip_phandle(wire->chip));
	add_number(property, wire->line);
	add_number(property, wire->active_low | (wire->pulled_up ? GPIO_OPEN_DRAIN : 0));
}
