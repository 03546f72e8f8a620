// SPDX-License-Identifier: GPL-2.0

#include <string.h>

#include "controllers.h"
#include "lib/memory.h"
#include "lib/message.h"
#include "lib/word.h"

/* A Pi starts with GPIO0 to GPIO8 pulled up, and the rest down. Its I2C has resistors. */
#define LAST_PULLED_UP	8
#define SOC_PULL_OHMS	50000
#define I2C_PULL_OHMS	1800

#define FIRST_ADDRESS	0x20
#define STRAPS		3

static const struct expander_kind {
	const char *name;
	enum rig_registers registers;
	const char *ports[2];
} kinds[] = {
	{ "mcp23017", RIG_AS_MCP23X17, { "GPA", "GPB" } },
	{ "mcp23s17", RIG_AS_MCP23X17, { "GPA", "GPB" } },
	{ "mcp23008", RIG_AS_MCP23008, { "GP" } },
	{ "pca9555", RIG_AS_PCA9555, { "IO0_", "IO1_" } },
	{ "pcf8574", RIG_AS_PCF8574, { "P" } },
	{ "pcf8575", RIG_AS_PCF8575, { "P0", "P1" } },
};

static const struct expander_kind *kind_of(const struct part *part)
{
	for (int i = 0; i < COUNT(kinds); i++)
		if (starts_with(part->kind, kinds[i].name))
			return &kinds[i];
	die("there is no model of the %s", part->kind);
}

void header_add(struct controller *header, const struct part *part)
{
	for (int line = 0; line < RIG_HEADER_LINES; line++) {
		struct net *net = part_net(part, text("GPIO%d", line));

		header->lines[line] = source_add(net, MODEL_FLOAT, 0);
		source_add(net, line <= LAST_PULLED_UP ? MODEL_HIGH : MODEL_LOW,
			   line == 2 || line == 3 ? I2C_PULL_OHMS : SOC_PULL_OHMS);
	}
}

void expander_add(struct controller *expander, const struct part *part)
{
	const struct expander_kind *kind = kind_of(part);

	for (int line = 0; line < 8 * COUNT(kind->ports) && kind->ports[line / 8]; line++) {
		const char *pin = text("%s%d", kind->ports[line / 8], line % 8);

		expander->lines[line] = source_add(part_net(part, pin), MODEL_FLOAT, 0);
	}
}

int controller_line(const struct controller *controller, const struct net *net)
{
	const struct net *origin = net_origin(net);

	for (int line = 0; line < COUNT(controller->lines); line++)
		if (controller->lines[line] && controller->lines[line]->out == origin)
			return line;
	return -1;
}

static int bus_line(const struct controller *header, const struct part *part, const char *pin)
{
	int line = controller_line(header, part_net(part, pin));

	if (line < 0)
		die("%s of %s (%s) does not reach the header", pin, part->ref, part->kind);
	return line;
}

/* The variant of a PCF8574 gives the upper bits of its address, and the straps the rest. */
struct rig_fitting expander_fitting(const struct controller *expander, const struct part *part,
				    const struct controller *header)
{
	int address = number_at(json_object_get(part->json, "bus"), "address");
	struct rig_fitting fitting = {
		.chip = expander->chip,
		.registers = kind_of(part)->registers,
		.address = address >> STRAPS << STRAPS ?: FIRST_ADDRESS,
		.on_spi = !!part_net(part, "SCK"),
		.bus.header = header->chip,
	};

	for (int bit = 0; bit < STRAPS; bit++)
		if (net_level(part_net(part, text("A%d", bit))) == MODEL_HIGH)
			fitting.address |= BIT(bit);
	fitting.bus.clock = bus_line(header, part, fitting.on_spi ? "SCK" : "SCL");
	fitting.bus.data = bus_line(header, part, fitting.on_spi ? "SI" : "SDA");
	if (fitting.on_spi)
		fitting.select = bus_line(header, part, "CS");
	return fitting;
}

void controller_move(struct controller *controller, uint64_t levels, uint64_t driven)
{
	uint64_t moved = (levels ^ controller->levels) | (driven ^ controller->driven);

	controller->levels = levels;
	controller->driven = driven;
	for (moved &= BIT(RIG_HEADER_LINES) - 1; moved; moved &= moved - 1) {
		int line = __builtin_ctzll(moved);

		gate_drive(controller->lines[line],
			   driven >> line & 1 ? levels >> line & 1 : MODEL_FLOAT);
	}
}
