// SPDX-License-Identifier: GPL-2.0
/* From a board's description to its properties and wires. harness.h has the words. */

#include <ctype.h>

#include "spec.h"

#define MAX_WORDS	48
#define CHILD		"over-range/"
#define CHILD_PART	"hdsp-0783"

bool starts(const char *text, const char *prefix)
{
	return !strncmp(text, prefix, strlen(prefix));
}

struct property *add_property(struct parser *p, const char *name)
{
	struct board *b = p->b;

	if (starts(name, OF_CHAIN))
		return provider_property(chip_provider(p->chain->chip), name + strlen(OF_CHAIN));
	CHECK(b->property_count < MAX_PROPERTIES);
	b->properties[b->property_count].name = name;
	return &b->properties[b->property_count++];
}

static struct wire *add_wire(struct board *b, struct wire line, const char *pin, int index)
{
	CHECK(b->wire_count < MAX_WIRES);
	snprintf(line.pin_name, sizeof(line.pin_name), pin, index);
	b->wires[b->wire_count] = line;
	return &b->wires[b->wire_count++];
}

/* Past the end of a list such as "4,2", the lines count on. */
static int listed_line(const char *list, int index)
{
	for (; index && strchr(list, ','); index--)
		list = strchr(list, ',') + 1;
	return atoi(list) + index;
}

struct wire place_wire(const struct parser *p, const char *word, int index, int chip,
		       bool active_low)
{
	const char *at = strchr(word, '@'), *dot = at ? strchr(at, '.') : NULL;
	struct wire wire = {
		.chip = at ? chip_named(at + 1) : chip,
		.inverted = p->inverted != !!strchr(word, '!'),
		.pulled_up = strchr(word, '^'),
	};

	wire.active_low = active_low != wire.inverted;
	wire.line = dot ? listed_line(dot + 1, index) : chip_free_line(&wire.chip, p->scrambled);
	chip_take_line(wire.chip, wire.line);
	return wire;
}

int count_of(const char *word)
{
	return strchr(word, '=') ? atoi(strchr(word, '=') + 1) : 1;
}

static const char *name_of(const char *word)
{
	return strndup(word, strcspn(word, "=@!^:"));
}

static void parse_lines(struct parser *p, const char *word)
{
	struct model_config *config = &p->b->config;
	bool in_child = starts(word, CHILD);
	const struct model_lines *lines;
	int count = count_of(word);
	struct property *property;
	struct board *b = p->b;
	const char *pin;

	word += in_child ? strlen(CHILD) : 0;
	lines = model_part_lines(in_child ? CHILD_PART : config->part, name_of(word));
	if (!lines)
		FAIL("no lines \"%s\"", word);
	pin = count == 1 && lines->lone_pin ? lines->lone_pin : lines->pin;

	b->has_child |= in_child;
	if (!count)
		return;
	if (lines->counts_modules && strstr(b->spec, "select-codes"))
		pin = model_part_traits(config->part).strobe;
	else if (lines->counts_modules)
		config->modules = count;
	else if (!strcmp(lines->name, "select"))
		config->decoder.lines = count;
	else if (!strcmp(lines->name, "write"))
		config->write_per_module = count > 1;
	property = add_property(p, format("%s-gpios", lines->name));
	property->in_child = in_child;

	for (int i = 0; i < count; i++) {
		int chip = p->split ? (b->wire_count % 2 ? RIG_SOC : RIG_SIM) : p->chip;
		struct wire wire = place_wire(p, word, i, chip, lines->active_low);

		wire.group = lines->name;
		if (lines->counts_modules)
			wire.late_ns = p->enable_ns;
		else if (!strcmp(lines->name, "select"))
			wire.late_ns = p->select_ns;
		add_gpio(property, add_wire(b, wire, pin, i));
	}
}

static void parse_value(struct parser *p, char *word)
{
	struct model_config *config = &p->b->config;
	char *value = strchr(word, ':');
	struct property *property;
	u8 list[MODEL_MAX_MODULES];
	int count = 0;
	u64 mask = 0;
	u32 number;

	*value++ = '\0';
	p->has_initial_states |= !strcmp(word, OF_CHAIN "lines-initial-states");
	if (!*value)
		return;
	property = add_property(p, word);
	if (*value == '"') {
		set_string(property, strndup(value + 1, strlen(value) - 2));
		return;
	}

	do {
		number = strtoul(value, &value, 0);
		mask |= 1ULL << number % 64;
		CHECK(count < MODEL_MAX_MODULES);
		list[count++] = number;
		add_number(property, number);
	} while (*value++ == ',');

	if (!strcmp(word, "display-width-chars")) {
		p->width = number;
	} else if (!strcmp(word, "display-height-chars")) {
		config->rows = number;
	} else if (!strcmp(word, "clock-frequency")) {
		config->clock_hz = number;
	} else if (!strcmp(word, "avago,dp-digits")) {
		config->dp_unwired = ~mask;
	} else if (!strcmp(word, "avago,select-codes")) {
		config->modules = count;
		memcpy(config->decoder.codes, list, count);
	} else if (!strcmp(word, "avago,select-idle")) {
		p->idle_code = number;
	} else if (!strcmp(word, OF_CHAIN "registers-number") && number - 1 < RIG_LINES / 8) {
		p->chain->registers = number;
	}
}

struct wire line_of(int chip, int line)
{
	return (struct wire){ .chip = chip, .line = line };
}

static void parse_supply(struct parser *p, const char *name)
{
	add_number(add_property(p, "vdd-supply"), phandle_of(format("/%s", name)));
	if (!strcmp(name, "switched"))
		add_wire(p->b, line_of(RIG_AUX, AUX_VDD), "VDD", 0);
}

static const struct spi_bus spi_buses[] = {
	{ "timed", TIMED_SPI, AUX_SCK, AUX_MOSI, AUX_CS },
	{ "bits", RIG_AUX, AUX_SCK, AUX_MOSI, AUX_CS },
	{ "selected", RIG_AUX, AUX_SELECTED_SCK, AUX_SELECTED_MOSI, AUX_CS },
	{ "shifter", RIG_AUX, AUX_SHIFTER_SCK, AUX_SHIFTER_MOSI, AUX_SHIFTER_CS },
};

const struct spi_bus *spi_bus_named(const char *name)
{
	for (size_t i = 0; i < ARRAY_LENGTH(spi_buses); i++)
		if (starts(name, spi_buses[i].name))
			return &spi_buses[i];
	FAIL("no SPI controller \"%s\"", name);
}

static void parse_spi(struct parser *p, const char *name)
{
	const struct spi_bus *bus = spi_bus_named(name);
	struct board *b = p->b;

	b->parent = format("/spi-%s", bus->name);
	/* spi-gpio has no delays of its own. */
	b->real_clock |= bus->chip != TIMED_SPI;
	b->node = "display@0";
	add_number(add_property(p, "reg"), 0);
	add_wire(b, line_of(bus->chip, bus->clock), "CLK", 0)->inverted = strchr(name, '!');
	add_wire(b, line_of(bus->chip, bus->data), "DIN", 0);
	if (model_part_lines(b->config.part, "chip-enable"))
		add_wire(b, line_of(bus->chip, bus->select), "CE", 0);
}

static void parse_pwm(struct parser *p, const char *word)
{
	const struct model_lines *blank = model_part_lines(p->b->config.part, "blank");
	struct wire wire = place_wire(p, word, 0, RIG_SOC, blank && blank->active_low);

	p->b->config.dimmed = true;
	provide_pwm(add_property(p, "pwms"), add_wire(p->b, wire, "BL", 0), count_of(word));
}

static void parse_fixed_pin(struct parser *p, const char *word)
{
	struct wire *first = (struct wire *)board_wire_of(p->b, name_of(word));
	bool high = starts(strchr(word, '='), "=high");
	struct wire wire = line_of(TIED, high);

	if (strchr(word, '@')) {
		wire = place_wire(p, word, 0, p->chip, false);
		hold_line(wire.chip, wire.line, high != wire.inverted);
	}
	if (!first) {
		add_wire(p->b, wire, name_of(word), 0);
		return;
	}
	first->second_enable = memcpy(malloc(sizeof(wire)), &wire, sizeof(wire));
}

static void parse_option(struct parser *p, const char *name)
{
	if (!strcmp(name, "inverted")) {
		p->inverted = true;
	} else if (!strcmp(name, "scrambled")) {
		p->scrambled = true;
	} else if (!strcmp(name, "split")) {
		p->split = true;
	} else if (!strcmp(name, "real-clock")) {
		p->b->real_clock = true;
	} else if (!strcmp(name, "awake")) {
		p->b->config.starts_awake = true;
	} else if (!strcmp(name, "simultaneous")) {
		p->b->config.starts_simultaneous = true;
	} else if (starts(name, "rise=")) {
		p->b->rise_ns = count_of(name);
	} else if (starts(name, "failing=")) {
		p->b->config.failing = count_of(name);
	} else if (starts(name, "decoder=")) {
		p->select_ns = count_of(name);
		p->enable_ns = strchr(name, ',') ? atoi(strchr(name, ',') + 1) : p->select_ns;
	} else {
		p->chip = chip_named(name);
	}
}

static void parse_word(struct parser *p, char *word)
{
	if (*word == '+')
		add_property(p, word + 1);
	else if (strchr(word, ':'))
		parse_value(p, word);
	else if (starts(word, "vdd@"))
		parse_supply(p, strchr(word, '@') + 1);
	else if (starts(word, "spi@"))
		parse_spi(p, strchr(word, '@') + 1);
	else if (starts(word, OF_CHAIN))
		parse_chain_word(p, word);
	else if (starts(word, "pwm="))
		parse_pwm(p, word);
	else if (isupper(*word))
		parse_fixed_pin(p, word);
	else
		parse_lines(p, word);
}

static bool is_replaced(char **words, int index, int count)
{
	size_t length = strcspn(words[index], "=@!^:");

	for (int i = index + 1; i < count; i++)
		if (strcspn(words[i], "=@!^:") == length &&
		    !strncmp(words[i], words[index], length))
			return true;
	return false;
}

/* No lines count the modules of a 200x or an HCMS. Without a width, it is one package. */
static void count_modules(struct board *b, int width)
{
	struct model_traits traits = model_part_traits(b->config.part);

	if (!traits.chain)
		return;
	if (!b->config.rows)
		b->config.rows = traits.package_rows;
	if (!width)
		width = traits.cells * traits.package_modules / traits.package_rows;
	b->config.modules = width / traits.cells * b->config.rows;
}

void spec_parse(struct board *b, const char *spec)
{
	const char *compatible = strndup(spec, strcspn(spec, " "));
	struct parser p = { .b = b, .chip = RIG_SIM };
	char *words[MAX_WORDS], *rest;
	int count = 0;

	rest = format("%s %s", begin_chain(&p, spec), spec + strlen(compatible));
	while ((words[count] = strtok_r(rest, " ", &rest)))
		CHECK(++count < MAX_WORDS);

	b->config.part = model_part(compatible);
	b->config.modules = 1;
	CHECK(b->config.part);
	set_string(add_property(&p, "compatible"), compatible);

	for (int i = 0; i < count; i++)
		if (*words[i] == '~')
			parse_option(&p, words[i] + 1);
	for (int i = 0; i < count; i++)
		if (*words[i] != '~' && !is_replaced(words, i, count))
			parse_word(&p, words[i]);

	b->config.over_range = b->has_child;
	count_modules(b, p.width);
	if (p.chain)
		finish_chain(&p);
}
