/* SPDX-License-Identifier: GPL-2.0 */
/* What a wiring file says. Every "line" here is a line of that file, and 0 if it has none. */
#ifndef SETUP_WIRING_H
#define SETUP_WIRING_H

#include "chips.h"
#include "parts.h"

#define MAX_WIRING_BYTES	65536
#define MAX_LIST		64
#define MAX_CHIPS		16
#define MAX_REGISTERS		32
#define MAX_CELLS		512

struct chip;

enum pin_kind {
	BOARD_PIN,
	CHIP_PIN,
	TIED_HIGH,
	TIED_LOW,
	SPI_PIN,	/* "CLK !spi" */
};

struct pin {
	enum pin_kind kind;
	int line;
	const char *name;	/* as written, until the board gives its own pins theirs */
	const char *purpose;	/* "D0", "CE of module 2" */
	bool inverted;
	bool active_low;	/* at the controller; for a held pin, whether it is held high */
	const struct chip *chip;
	int offset;		/* on its chip or controller */
	int controller;		/* a board pin's node, once that is known */
	bool sleeps;
	struct pin *next;
};

/* The pins of one signal. On a bus, a bit that is not given is NULL. */
struct group {
	const struct signal *signal;
	int line;
	struct pin *pins[MAX_LIST];
	int count;		/* without those that are tied */
};

struct bus_address {
	enum { NO_BUS, I2C, SPI } type;
	int line;
	int number;
	int unit;		/* the I2C address or the chip select */
};

struct chip {
	const char *name;
	int line;
	const struct chip_kind *kind;
	const char *device;	/* which of that kind: "74hct595" */
	struct bus_address bus;
	int i2c_hz;		/* 0 to leave the bus's clock */
	int straps;		/* the level of A2 to A0 */
	int registers;		/* 1 on an expander */
	struct pin *data, *clock, *latch, *enable;
};

enum setting_id {
	ROWS, COLUMNS, ROTATION, SETTLE_NS, BRIGHTNESS, REFRESH_HZ, CLOCK_HZ, SPEED, IDLE,
	CODES, DP_DIGIT, CHARLCD, RETAIN_STATE, HAS_HEAT_SINK, LABEL, BOOT_MESSAGE,
	COLUMNS_ON, COLUMN_DRIVER, LEVEL_SHIFTER,
	SETTINGS
};

struct setting {
	int line;
	const char *name;
	const char *property;	/* NULL if the display's node has none for it */
	const char *text;
	int values[MAX_LIST];
	int count;
};

struct wiring {
	struct part part;
	int part_line;
	struct setting settings[SETTINGS];
	struct group groups[MAX_SIGNALS + 1];	/* up to one that has no signal */
	struct bus_address spi;		/* the display's own */
	struct chip chips[MAX_CHIPS + 1];	/* up to one that has no name */
	int chip_count;
	const char *decoder;		/* "74hc138", if there is a SELECT */
	int decoder_line;
	struct pin *holds[MAX_LIST];
	int hold_count;
	struct pin *pins;		/* all that are on the board or on a chip */
	int modules;			/* packages, once it has been checked */
};

/* An empty group if the part has no such signal */
const struct group *wiring_group(const struct wiring *w, const char *signal);

/* The number of pins that drive a signal */
int wired(const struct wiring *w, const char *signal);

int setting_or(const struct wiring *w, enum setting_id id, int otherwise);
bool part_has(const struct wiring *w, enum part_flags flag);

#endif
