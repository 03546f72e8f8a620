// SPDX-License-Identifier: GPL-2.0
/* The table of chips and the Pi's header, against the symbols of Debian's kicad-symbols */

#include <ctype.h>
#include <stdio.h>
#include <string.h>

#include "bench.h"
#include "pinout/pinout.h"

#define SYMBOLS		"/usr/share/kicad/symbols"

struct symbol_pin {
	char type[32], name[32];
	int unit;
	bool is_vertical;
};

static const struct symbol {
	const char *kinds, *library, *name;
	const char *renamed;	/* pairs of KiCad's name and ours */
	bool counts_from_0;	/* where our names count from 1 */
} symbols[] = {
	{ "mcp23017 ", "Interface_Expansion", "MCP23017_SP", .renamed = "SCK SCL " },
	{ "mcp23s17 ", "Interface_Expansion", .name = "MCP23S17_SP" },
	{ "mcp23008 ", "Interface_Expansion", .name = "MCP23008-xP" },
	{ "pca9555 ", "Interface_Expansion", .name = "PCA9555D" },
	{ "pcf8574 ", "Interface_Expansion", .name = "PCF8574" },
	{ "74hc595 74hct595 ", "74xx", .name = "74HC595" },
	{
		"74hc164 74hct164 ", "74xx", "74HC164", .renamed =
		"DSA A DSB B CP CLK MR CLR Q0 QA Q1 QB Q2 QC Q3 QD Q4 QE Q5 QF Q6 QG Q7 QH ",
	}, {
		"74hc138 74hct138 ", "74xx", "74LS138", .renamed =
		"A0 A A1 B A2 C E1 G2A E2 G2B E3 G1 O0 Y0 O1 Y1 O2 Y2 O3 Y3 O4 Y4 O5 Y5 O6 Y6 O7 Y7 ",
	}, {
		"74hc42 74hct42 ", "74xx", "74LS42",
		.renamed = "A0 A A1 B A2 C A3 D 0 Y0 1 Y1 2 Y2 3 Y3 4 Y4 5 Y5 6 Y6 7 Y7 8 Y8 9 Y9 ",
	},
	{ "74hct245 74lvc245 ", "74xx", "74LS245", "A->B DIR CE OE ", true },
	{ "74ahct541 ", "74xx", "74LS541", "G1 OE1 G2 OE2 ", true },
	{ "74hc04 74hct04 74ahct04 ", "74xx", .name = "74LS04" },
	{ "74ahct126 ", "74xx", .name = "74LS126" },
	{ "74hc132 ", "74xx", .name = "74LS132" },
	{ "lm339 ", "Comparator", "LM339", .renamed = "V+ VCC V- GND " },
	{ "npn ", "Transistor_BJT", .name = "2N3904" },
	{ "pmos ", "Transistor_FET", .name = "AO3401A" },
};

/* Fills @pins by number, and returns the highest. */
static int read_symbol(const char *library, const char *name, struct symbol_pin *pins)
{
	FILE *file = fopen(text(SYMBOLS "/%s.kicad_sym", library), "r");
	struct symbol_pin pin = { };
	char line[512], word[64];
	int count = 0, number;
	bool is_ours = false;

	CHECK(file);
	while (fgets(line, sizeof(line), file)) {
		const char *start = line + strspn(line, " \t"), *parent = strstr(line, "(extends");

		if (sscanf(start, "(symbol \"%63[^\"]", word) == 1) {
			is_ours = same(word, name) ||
				  (starts_with(word, name) &&
				   sscanf(word + strlen(name), "_%d_%d", &pin.unit, &number) == 2);
		}
		if (!is_ours)
			continue;
		if (parent && sscanf(parent, "(extends \"%63[^\"]", word) == 1)
			return read_symbol(library, word, pins);
		if (sscanf(start, "(pin %31s %*s (at %*f %*f %d", pin.type, &number) == 2)
			pin.is_vertical = number % 180;
		if (sscanf(start, "(name \"~{%31[^}]}\"%c", pin.name, word) != 2)
			sscanf(start, "(name \"%31[^\"]", pin.name);
		if (sscanf(start, "(number \"%d", &number) == 1 && number <= HEADER_PINS) {
			pins[number] = pin;
			count = number > count ? number : count;
		}
	}
	fclose(file);
	return count;
}

static const char *our_name(const struct symbol *symbol, const char *name)
{
	for (const char *list = symbol->renamed ?: ""; *list;) {
		const char *theirs = next_word(&list), *ours = next_word(&list);

		if (same(theirs, name))
			return ours;
	}
	if (symbol->counts_from_0 && isdigit(name[1]))
		return text("%c%c", name[0], name[1] + 1);
	return name;
}

/* KiCad gives a gate's pins no names, but puts them in one unit, with an enable on top. */
static void check_gate(const struct leg *leg, const struct symbol_pin *pins)
{
	const struct symbol_pin *pin = &pins[leg->number];

	CHECK_EQ(leg->direction == LEG_INPUT, same(pin->type, "input"));
	CHECK_EQ(same(leg->name + 1, "OE"), pin->is_vertical);
	if (!same(pin->name, "~"))
		CHECK_STR(leg->name + strlen("1IN"), pin->name);
	for (const struct leg *other = leg->component->legs; other->name; other++)
		CHECK_EQ(other->name[0] == leg->name[0], pins[other->number].unit == pin->unit);
}

static void check_device(const struct device *device, const struct symbol *symbol)
{
	struct symbol_pin pins[HEADER_PINS + 1] = { };
	struct circuit c = { };
	struct component *part;

	net_add(&c, NET_GROUND, "GND");
	part = device_add(&c, ROLE_GATE, device->kind, NULL);
	CHECK_EQ(read_symbol(symbol->library, symbol->name, pins), part->leg_count);
	for (const struct leg *leg = part->legs; leg->name; leg++) {
		const struct symbol_pin *pin = &pins[leg->number];

		context("%s pin %d", device->kind, leg->number);
		if (isdigit(leg->name[0]))
			check_gate(leg, pins);
		else
			CHECK_STR(leg->name, our_name(symbol, pin->name));
		if (device->volts)
			CHECK_EQ(leg->direction == LEG_POWER || leg->direction == LEG_GROUND,
				 same(pin->type, "power_in"));
	}
}

TEST(each_chip_has_its_symbol_s_pins_or_is_marked_as_unchecked)
{
	const struct device *device;

	for (int i = 0; (device = device_nth(i)); i++) {
		const struct symbol *symbol = NULL;

		for (int j = 0; j < COUNT(symbols); j++)
			if (has_word(symbols[j].kinds, device->kind))
				symbol = &symbols[j];
		context("%s", device->kind);
		CHECK_EQ(!symbol, device->is_unchecked || same(device->kind, "column-driver"));
		if (symbol)
			check_device(device, symbol);
	}
}

TEST(the_header_has_its_symbol_s_pins)
{
	static const struct symbol header = { .renamed = "GND ground " };
	const struct component *part = part_at(build("part hdsp-0783|ONE GPIO4"), "J1");
	struct symbol_pin pins[HEADER_PINS + 1] = { };

	CHECK_EQ(read_symbol("Connector", "Raspberry_Pi_2_3", pins), part->leg_count);
	for (const struct leg *leg = part->legs; leg->name; leg++) {
		const char *name = our_name(&header, pins[leg->number].name);
		const char *gpio = strstr(name, "GPIO");

		if (gpio)
			name = text("%.*s", (int)strcspn(gpio, "/"), gpio);
		else if (strchr(name, 'V'))
			name = same(name, "3V3") ? "3.3 V" : text("%c V", name[0]);
		CHECK_STR(leg->name, name);
	}
}
