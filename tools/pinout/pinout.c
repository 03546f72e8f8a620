// SPDX-License-Identifier: GPL-2.0
/* Finds a part's pins, and the pins of a Raspberry Pi's header. */
#include <fnmatch.h>
#include <stdio.h>
#include <string.h>

#include "pinout.h"

static const char *const header[HEADER_PINS + 1] = {
	NULL,
	"3.3 V",	"5 V",
	"GPIO2",	"5 V",
	"GPIO3",	"ground",
	"GPIO4",	"GPIO14",
	"ground",	"GPIO15",
	"GPIO17",	"GPIO18",
	"GPIO27",	"ground",
	"GPIO22",	"GPIO23",
	"3.3 V",	"GPIO24",
	"GPIO10",	"ground",
	"GPIO9",	"GPIO25",
	"GPIO11",	"GPIO8",
	"ground",	"GPIO7",
	"GPIO0",	"GPIO1",
	"GPIO5",	"ground",
	"GPIO6",	"GPIO12",
	"GPIO13",	"ground",
	"GPIO19",	"GPIO16",
	"GPIO26",	"GPIO20",
	"ground",	"GPIO21",
};

static bool covers(const struct pinout *pinout, const char *part)
{
	char pattern[32];
	int length;

	for (const char *p = pinout->parts; sscanf(p, "%31s%n", pattern, &length) == 1; p += length)
		if (!fnmatch(pattern, part, 0))
			return true;
	return false;
}

const struct pinout *pinout_of_part(const char *part)
{
	const char *comma = strchr(part, ',');

	for (int i = 0; pinouts[i]; i++)
		if (covers(pinouts[i], comma ? comma + 1 : part))
			return pinouts[i];
	return NULL;
}

const char *header_name(int pin)
{
	return header[pin];
}

int header_find(const char *name)
{
	for (int pin = 1; pin <= HEADER_PINS; pin++)
		if (!strcmp(header[pin], name))
			return pin;
	return 0;
}

int header_gpio(int pin)
{
	int gpio;

	if (pin < 1 || pin > HEADER_PINS || sscanf(header[pin], "GPIO%d", &gpio) != 1)
		return -1;
	return gpio;
}

int header_pin(int gpio)
{
	char name[16];

	snprintf(name, sizeof(name), "GPIO%d", gpio);
	return header_find(name);
}
