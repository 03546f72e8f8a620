// SPDX-License-Identifier: GPL-2.0
/* "chip NAME KIND KEY=VALUE..." */

#include <string.h>

#include "pins.h"
#include "statements.h"

#define MAX_NAME	16
#define MAX_BUS		99
#define MAX_CHIP_SELECT	7
#define FIRST_ADDRESS	0x20
#define MIN_I2C_HZ	10000
#define STRAPS		7

enum {
	KEY_I2C, KEY_SPI, KEY_ADDRESS, KEY_SPEED, KEY_COUNT, KEY_DATA, KEY_CLOCK, KEY_LATCH,
	KEY_ENABLE, KEYS
};

static const char *const keys[KEYS] = {
	"i2c", "spi", "address", "speed", "count", "data", "clock", "latch", "enable",
};

struct bus_address parse_spi_address(const struct line *line, const char *word)
{
	const char *dot = strchr(word, '.');
	struct bus_address bus = { .type = SPI, .line = line->number };

	if (!dot)
		mistake(line->number,
			"\"%s\" lacks the chip select; write the bus, a dot and the chip select, as in 0.0",
			word);
	bus.number = number_on_line(line, "the SPI bus", text("%.*s", (int)(dot - word), word), 0,
				    MAX_BUS);
	bus.unit = number_on_line(line, "the chip select", dot + 1, 0, MAX_CHIP_SELECT);
	return bus;
}

static bool takes(const struct chip_kind *kind, int key)
{
	switch (key) {
	case KEY_I2C:
	case KEY_SPEED:
		return kind->flags & ON_I2C;
	case KEY_SPI:
		return kind->flags & ON_SPI;
	case KEY_ADDRESS:
		return !(kind->flags & SHIFTS);
	case KEY_LATCH:
		return kind->flags & SHIFTS && kind->latch;
	case KEY_ENABLE:
		return kind->enable;
	default:
		return kind->flags & SHIFTS;
	}
}

static void read_keys(const struct chip *chip, const struct line *line, const char **values)
{
	const char *known = "";

	for (int key = 0; key < KEYS; key++)
		if (takes(chip->kind, key))
			known = text("%s %s=", known, keys[key]);

	for (int i = 2; i < line->count; i += 2) {
		int key = 0;

		while (key < KEYS && !same(keys[key], line->values[i]))
			key++;
		if (key == KEYS || !takes(chip->kind, key))
			mistake(line->number, "the %s takes no \"%s\"; it takes%s",
				chip->kind->name, line->values[i], known);
		if (values[key])
			mistake(line->number, "%s= is given twice; keep one of them", keys[key]);
		if (i + 1 == line->count)
			mistake(line->number, "%s= has no value; add one", keys[key]);
		values[key] = line->values[i + 1];
	}
}

static int read_address(const struct chip *chip, const struct line *line, const char *word)
{
	int second = chip->kind->second_address;
	int address = word ? number_on_line(line, "address", word, 0, 0xff) : FIRST_ADDRESS;
	int first = address & ~STRAPS;

	if (first == FIRST_ADDRESS || (second && first == second) ||
	    (!first && chip->bus.type == SPI))
		return address;
	mistake(line->number, "the %s cannot have the address %s; give 0x20 to 0x27%s, with the 0x",
		chip->kind->name, word,
		second ? text(" or 0x%x to 0x%x", second, second + STRAPS) : "");
}

static struct pin *read_pin(struct wiring *w, const struct chip *chip, const char **values, int key)
{
	bool is_serial = key != KEY_ENABLE && takes(chip->kind, key);
	struct pin *pins[MAX_LIST];

	if (is_serial && !values[key] == !chip->bus.type)
		mistake(chip->line, "%s %s %s=; give it either spi=, or data=, clock=%s",
			chip->name, values[key] ? "has both spi= and" : "lacks", keys[key],
			chip->kind->latch ? " and latch=" : "");
	if (!values[key])
		return NULL;
	if (pins_parse(w, chip->line, &values[key], 1, pins) != 1 || !pin_is_driven(pins[0]))
		mistake(chip->line, "%s= takes one pin, and not \"%s\"; %s", keys[key], values[key],
			is_serial ? "name it as in GPIO17" : "leave it out if it is tied");

	pins[0]->purpose = text("the %s of %s", keys[key], chip->name);
	pins[0]->active_low = pins[0]->inverted;
	if (key == KEY_ENABLE && !(chip->kind->flags & ENABLE_HIGH))
		pins[0]->active_low = !pins[0]->inverted;
	return pins[0];
}

static void read_bus(struct chip *chip, const struct line *line, const char **values)
{
	if (values[KEY_SPI]) {
		chip->bus = parse_spi_address(line, values[KEY_SPI]);
	} else if (values[KEY_I2C]) {
		chip->bus.type = I2C;
		chip->bus.line = line->number;
		chip->bus.number = number_on_line(line, "i2c", values[KEY_I2C], 0, MAX_BUS);
	}
	if (values[KEY_SPEED])
		chip->i2c_hz = number_on_line(line, text("the %s's speed", chip->kind->name),
					      values[KEY_SPEED], MIN_I2C_HZ,
					      chip->kind->max_i2c_hz);
	if (chip->kind->flags & SHIFTS)
		return;

	if (!chip->bus.type)
		mistake(line->number, "%s is on no bus; add %s", chip->name,
			chip->kind->flags & ON_I2C ? "i2c=1" : "spi=0.0");
	chip->straps = read_address(chip, line, values[KEY_ADDRESS]) & STRAPS;
	if (chip->bus.type == I2C)
		chip->bus.unit = read_address(chip, line, values[KEY_ADDRESS]);
}

static const char *read_name(const struct wiring *w, const struct line *line)
{
	const char *name = lower_case(line->values[0]);
	const struct chip *other = chip_named(w, name);

	if (name[strspn(name, "abcdefghijklmnopqrstuvwxyz0123456789_-")] || strlen(name) > MAX_NAME)
		mistake(line->number, "\"%s\" cannot name a chip; use up to %d letters and digits",
			name, MAX_NAME);
	if (other)
		mistake(line->number,
			"line %d already has a chip called %s; give this one another name",
			other->line, name);
	return name;
}

void parse_chip(struct wiring *w, const struct line *line)
{
	struct chip *chip = allocate(sizeof(*chip));
	const char *values[KEYS] = { };

	if (w->chip_count == MAX_CHIPS)
		mistake(line->number, "a file has at most %d chips; split the display in two",
			MAX_CHIPS);
	if (line->count < 2 || same(line->values[1], "i2c") || same(line->values[1], "spi"))
		mistake(line->number,
			"a chip needs a name and a kind; write it as \"chip io mcp23017 i2c=1 address=0x20\"");
	chip->line = line->number;
	chip->name = read_name(w, line);
	chip->kind = chip_kind_find(line->number, line->values[1]);
	chip->device = chip_device(chip->kind, line->values[1]);

	read_keys(chip, line, values);
	read_bus(chip, line, values);
	chip->registers = number_on_line(line, "count", values[KEY_COUNT] ?: "1", 1, MAX_REGISTERS);
	chip->data = read_pin(w, chip, values, KEY_DATA);
	chip->clock = read_pin(w, chip, values, KEY_CLOCK);
	chip->latch = read_pin(w, chip, values, KEY_LATCH);
	chip->enable = read_pin(w, chip, values, KEY_ENABLE);

	/* Only now, so that a chip can be driven by those above it alone */
	w->chips[w->chip_count++] = *chip;
}
