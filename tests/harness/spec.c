// SPDX-License-Identifier: GPL-2.0
/* From a board's description to its properties and wires. harness.h has the words. */

#include <arpa/inet.h>

#include "harness.h"

#define MAX_WORDS	40
#define CHILD		"over-range/"
#define CHILD_PART	"hdsp-0783"
#define GPIO_OPEN_DRAIN	6	/* as in dt-bindings/gpio/gpio.h */

static const struct {
	const char *label;
	const char *path;
} chips[] = {
	[RIG_SIM] = { "sim", "/gpio-sim/sim" },
	[RIG_SIM2] = { "sim2", "/gpio-sim/sim2" },
	[RIG_SOC] = { "soc", "/soc" },
	[RIG_SOC2] = { "soc2", "/soc2" },
	[RIG_EXPANDER] = { "expander", "/expander" },
	[RIG_PLAIN] = { "plain", "/plain" },
	[RIG_WIDE] = { "wide", "/wide" },
	[RIG_MCP23017] = { "mcp23017", "/i2c/gpio@20" },
	[RIG_PCA9555] = { "pca9555", "/i2c/gpio@21" },
	[RIG_AUX] = { "aux", "/aux" },
	[SHIFTER] = { "shifter", "/spi-shifter/gpio@0" },
};

struct parser {
	struct board *b;
	int chip;
	bool inverted;
	bool scrambled;
	bool split;
	int width;
};

static u64 lines_taken[ALL_CHIPS];

const char *chip_label(int chip)
{
	return chips[chip].label;
}

static int chip_named(const char *name)
{
	for (size_t i = 0; i < ARRAY_LENGTH(chips); i++)
		if (strcspn(name, ".!") == strlen(chips[i].label) &&
		    !strncmp(name, chips[i].label, strlen(chips[i].label)))
			return i;
	FAIL("no controller \"%s\"", name);
}

/* In the tree's own byte order */
static u32 reference_to(const char *path)
{
	int fd = open(format("/sys/firmware/devicetree/base%s/phandle", path), O_RDONLY);
	u32 value;

	CHECK(read(fd, &value, sizeof(value)) == sizeof(value));
	close(fd);
	return value;
}

static struct property *add_property(struct board *b, const char *name)
{
	CHECK(b->property_count < MAX_PROPERTIES);
	b->properties[b->property_count].name = name;
	return &b->properties[b->property_count++];
}

static void add_cell(struct property *property, u32 big_endian)
{
	CHECK(property->size < sizeof(property->value));
	property->value[property->size / 4] = big_endian;
	property->size += 4;
}

static void add_string(struct board *b, const char *name, const char *text, size_t length)
{
	struct property *property = add_property(b, name);

	memcpy(property->value, text, length);
	property->size = length + 1;
}

static struct wire *add_wire(struct board *b, int chip, int line, const char *pin, int index)
{
	struct wire *wire = &b->wires[b->wire_count++];

	CHECK(b->wire_count <= MAX_WIRES);
	wire->chip = chip;
	wire->line = line;
	snprintf(wire->pin_name, sizeof(wire->pin_name), pin, index);
	return wire;
}

/* A full controller hands over to the next. */
static int take_line(const struct parser *p, int *chip)
{
	for (;; (*chip)++) {
		for (int i = 0; i < RIG_LINES; i++) {
			int line = p->scrambled ? (i * 37 + 11) % RIG_LINES : i;

			if (line < rig_lines_of(*chip) && !(lines_taken[*chip] >> line & 1))
				return line;
		}
	}
}

static void parse_lines(struct parser *p, const char *word)
{
	const char *equals = strchr(word, '='), *at = strchr(word, '@');
	const char *dot = at ? strchr(at, '.') : NULL;
	bool in_child = !strncmp(word, CHILD, strlen(CHILD));
	bool inverted = p->inverted != !!strchr(word, '!');
	bool open_drain = strchr(word, '^');
	int count = equals ? atoi(equals + 1) : 1;
	const struct model_lines *lines;
	struct property *property;
	struct board *b = p->b;
	const char *pin;

	word += in_child ? strlen(CHILD) : 0;
	lines = model_part_lines(in_child ? CHILD_PART : b->config.part,
				 strndup(word, strcspn(word, "=@!^")));
	if (!lines)
		FAIL("no lines \"%s\"", word);
	pin = count == 1 && lines->lone_pin ? lines->lone_pin : lines->pin;

	b->has_child |= in_child;
	if (!count)
		return;
	if (lines->counts_modules)
		b->config.modules = count;
	property = add_property(b, format("%s-gpios", lines->name));
	property->in_child = in_child;

	for (int i = 0; i < count; i++) {
		int chip = p->split ? (b->wire_count % 2 ? RIG_SOC : RIG_SIM) : p->chip;
		struct wire *wire;
		int line;

		chip = at ? chip_named(at + 1) : chip;
		line = dot ? atoi(dot + 1) + i : take_line(p, &chip);
		if (chip == RIG_MCP23017 || chip == RIG_PCA9555)
			expanders_start();
		lines_taken[chip] |= 1ULL << line;

		wire = add_wire(b, chip, line, pin, i);
		wire->group = lines->name;
		wire->inverted = inverted;
		wire->pulled_up = open_drain;
		wire->active_low = lines->active_low != inverted;
		add_cell(property, reference_to(chips[chip].path));
		add_cell(property, htonl(line));
		add_cell(property, htonl(wire->active_low | (open_drain ? GPIO_OPEN_DRAIN : 0)));
	}
}

static void parse_value(struct parser *p, char *word)
{
	struct model_config *config = &p->b->config;
	char *value = strchr(word, ':');
	struct property *property;
	u64 mask = 0;
	u32 number;

	*value++ = '\0';
	if (*value == '"') {
		add_string(p->b, word, value + 1, strlen(value) - 2);
		return;
	}

	property = add_property(p->b, word);
	do {
		number = strtoul(value, &value, 0);
		mask |= 1ULL << number % 64;
		add_cell(property, htonl(number));
	} while (*value++ == ',');

	if (!strcmp(word, "display-width-chars"))
		p->width = number;
	else if (!strcmp(word, "display-height-chars"))
		config->rows = number;
	else if (!strcmp(word, "clock-frequency"))
		config->clock_hz = number;
	else if (!strcmp(word, "avago,dp-digits"))
		config->dp_unwired = ~mask;
}

static void parse_supply(struct board *b, const char *name)
{
	add_cell(add_property(b, "vdd-supply"), reference_to(format("/%s", name)));
	if (!strcmp(name, "switched"))
		add_wire(b, RIG_AUX, AUX_VDD, "VDD", 0);
}

static void parse_spi(struct parser *p, const char *name)
{
	bool timed = !strncmp(name, "timed", strlen("timed"));
	bool selected = !strncmp(name, "selected", strlen("selected"));
	int chip = timed ? TIMED_SPI : RIG_AUX;
	struct board *b = p->b;

	b->parent = format("/spi-%.*s", (int)strcspn(name, "!"), name);
	/* spi-gpio has no delays of its own. */
	b->real_clock |= !timed;
	b->node = "display@0";
	add_cell(add_property(b, "reg"), 0);
	add_wire(b, chip, selected ? AUX_SELECTED_SCK : AUX_SCK, "CLK", 0)->inverted =
		strchr(name, '!');
	add_wire(b, chip, selected ? AUX_SELECTED_MOSI : AUX_MOSI, "DIN", 0);
	if (model_part_lines(b->config.part, "chip-enable"))
		add_wire(b, chip, AUX_CS, "CE", 0);
}

static void parse_option(struct parser *p, const char *name)
{
	if (!strcmp(name, "inverted"))
		p->inverted = true;
	else if (!strcmp(name, "scrambled"))
		p->scrambled = true;
	else if (!strcmp(name, "split"))
		p->split = true;
	else if (!strcmp(name, "real-clock"))
		p->b->real_clock = true;
	else if (!strcmp(name, "awake"))
		p->b->config.starts_awake = true;
	else if (!strcmp(name, "simultaneous"))
		p->b->config.starts_simultaneous = true;
	else if (!strncmp(name, "rise=", strlen("rise=")))
		p->b->rise_ns = atoi(strchr(name, '=') + 1);
	else if (!strncmp(name, "failing=", strlen("failing=")))
		p->b->config.failing = atoi(strchr(name, '=') + 1);
	else
		p->chip = chip_named(name);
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

/* No lines count a chain's modules. Without a width, it is one package. */
static void size_chain(struct board *b, int width)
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
	struct parser p = { .b = b, .chip = RIG_SIM };
	char *words[MAX_WORDS], *rest = strdup(spec);
	int count = 0;

	while (count < MAX_WORDS && (words[count] = strtok_r(rest, " ", &rest)))
		count++;
	CHECK(count && count < MAX_WORDS);

	b->config.part = model_part(words[0]);
	b->config.modules = 1;
	CHECK(b->config.part);
	add_string(b, "compatible", words[0], strlen(words[0]));

	for (int i = 1; i < count; i++)
		if (*words[i] == '~')
			parse_option(&p, words[i] + 1);

	for (int i = 1; i < count; i++) {
		if (*words[i] == '~' || is_replaced(words, i, count))
			continue;
		if (*words[i] == '+')
			add_property(b, words[i] + 1);
		else if (strchr(words[i], ':'))
			parse_value(&p, words[i]);
		else if (!strncmp(words[i], "vdd@", 4))
			parse_supply(b, words[i] + 4);
		else if (!strncmp(words[i], "spi@", 4))
			parse_spi(&p, words[i] + 4);
		else
			parse_lines(&p, words[i]);
	}

	b->config.over_range = b->has_child;
	size_chain(b, p.width);
}
