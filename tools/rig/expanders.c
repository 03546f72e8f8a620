// SPDX-License-Identifier: GPL-2.0
/*
 * The registers of the expanders on the rig's buses, for the kernel's own drivers to bind to.
 * A port's pins move with its byte.
 */

#include <linux/string.h>

#include "rig.h"

#define MAX_REGISTERS	0x16
#define OPCODE_READ	0x01

/* Each register has a byte for each port, port 0 first. A set direction bit makes an input. */
static const struct rig_layout {
	u8 ports;
	u8 size;
	u8 direction;
	u8 output;
	u8 input;
	u8 output_at_reset;
	bool stays_in_register;	/* and does not go on to the next */
	bool outputs_only;	/* it has no other register, and its high is a weak one */
} layouts[RIG_REGISTER_KINDS] = {
	[RIG_AS_MCP23X17] = { 2, 0x16, .direction = 0x00, .output = 0x14, .input = 0x12 },
	[RIG_AS_MCP23008] = { 1, 0x0b, .direction = 0x00, .output = 0x0a, .input = 0x09 },
	[RIG_AS_PCA9555] = { 2, 0x08, .direction = 0x06, .output = 0x02, .input = 0, 0xff, true },
	[RIG_AS_PCF8575] = { 2, 0x02, .direction = 0x02, .output = 0, 0, 0xff, true, true },
	[RIG_AS_PCF8574] = { 1, 0x01, .direction = 0x02, .output = 0, 0, 0xff, true, true },
};

/* The tests' are always there, on buses that name no lines. */
static struct rig_expander {
	struct rig_fitting fitting;
	u8 pointer;
	u8 registers[MAX_REGISTERS];
} expanders[RIG_MAX_CHIPS] = {
	[RIG_MCP23017] = { { RIG_MCP23017, RIG_AS_MCP23X17, 0x20 } },
	[RIG_PCA9555] = { { RIG_PCA9555, RIG_AS_PCA9555, 0x21 } },
	[RIG_PCF8575] = { { RIG_PCF8575, RIG_AS_PCF8575, 0x22 } },
	[RIG_MCP23S17] = { { RIG_MCP23S17, RIG_AS_MCP23X17, 0x20, true } },
	[RIG_MCP23S17_B] = { { RIG_MCP23S17_B, RIG_AS_MCP23X17, 0x20, true } },
};

static const struct rig_layout *rig_layout_of(unsigned int id)
{
	return &layouts[expanders[id].fitting.registers];
}

static void rig_expander_drive(unsigned int id, unsigned int port, enum rig_kind kind)
{
	const struct rig_layout *layout = rig_layout_of(id);
	const u8 *registers = expanders[id].registers;
	unsigned int shift = 8 * port;

	rig_gpio_move(id, kind, 0xff << shift, registers[layout->output + port] << shift,
		      (u8)~registers[layout->direction + port] << shift);
}

static void rig_expander_point(unsigned int id, u8 address)
{
	expanders[id].pointer = address % rig_layout_of(id)->size;
}

/* Reads or writes the register pointed at, and steps on. @kind starts a transfer as RIG_CALL. */
static void rig_expander_access(unsigned int id, u8 *byte, bool read, enum rig_kind *kind)
{
	const struct rig_layout *layout = rig_layout_of(id);
	struct rig_expander *chip = &expanders[id];
	unsigned int port = chip->pointer % layout->ports, first = chip->pointer - port;

	if (read && first == layout->input) {
		*byte = rig_gpio_sample(id, *kind == RIG_CALL) >> 8 * port;
	} else if (read) {
		*byte = chip->registers[chip->pointer];
	} else {
		chip->registers[chip->pointer] = *byte;
		if (first == layout->output || first == layout->direction)
			rig_expander_drive(id, port, *kind);
	}
	*kind = RIG_NEXT_PORT;
	if (layout->stays_in_register)
		rig_expander_point(id, first + (port + 1) % layout->ports);
	else
		rig_expander_point(id, chip->pointer + 1);
}

void rig_expander_i2c(unsigned int id, unsigned int index, u8 *byte, bool read, enum rig_kind *kind)
{
	bool has_pointer = !rig_layout_of(id)->outputs_only;

	if (!index && !has_pointer)
		rig_expander_point(id, 0);
	if (!index && has_pointer && !read)
		rig_expander_point(id, *byte);
	else
		rig_expander_access(id, byte, read, kind);
}

u8 rig_expander_spi(unsigned int id, struct rig_frame *frame, u8 byte)
{
	unsigned int index = frame->bytes++;

	if (!index)
		frame->opcode = byte;
	if (!index || frame->opcode >> 1 != expanders[id].fitting.address)
		return 0;

	if (index == 1)
		rig_expander_point(id, byte);
	else
		rig_expander_access(id, &byte, frame->opcode & OPCODE_READ, &frame->kind);
	return byte;
}

static bool rig_is_on(const struct rig_fitting *fitting, const struct rig_bus *bus, bool spi)
{
	return fitting->registers && fitting->on_spi == spi &&
	       !memcmp(&fitting->bus, bus, sizeof(*bus));
}

int rig_expander_at(const struct rig_bus *bus, u8 address)
{
	for (unsigned int id = RIG_FIRST_EXPANDER; id < RIG_MAX_CHIPS; id++)
		if (expanders[id].fitting.address == address &&
		    rig_is_on(&expanders[id].fitting, bus, false))
			return id;
	return -ENXIO;
}

int rig_expander_selected(const struct rig_bus *bus)
{
	for (unsigned int id = RIG_FIRST_HEADER; id < RIG_MAX_CHIPS; id++)
		if (rig_is_on(&expanders[id].fitting, bus, true) &&
		    !(rig_gpio_levels(bus->header) & BIT_ULL(expanders[id].fitting.select)))
			return id;
	return -ENXIO;
}

static void rig_expander_power_up(unsigned int id)
{
	const struct rig_layout *layout = rig_layout_of(id);
	u8 *registers = expanders[id].registers;

	memset(registers, 0, MAX_REGISTERS);
	for (unsigned int port = 0; port < layout->ports; port++) {
		registers[layout->direction + port] = layout->outputs_only ? 0 : 0xff;
		registers[layout->output + port] = layout->output_at_reset;
		rig_expander_drive(id, port, RIG_NEXT_PORT);
	}
}

int rig_expander_fit(const struct rig_fitting *fitting)
{
	if (fitting->chip < RIG_FIRST_HEADER || fitting->registers >= RIG_REGISTER_KINDS ||
	    fitting->select >= RIG_LINES)
		return -EINVAL;

	expanders[fitting->chip].fitting = *fitting;
	rig_expander_power_up(fitting->chip);
	return 0;
}

/* The tests' expanders. Their drivers are not told. */
void rig_reset_expanders(void)
{
	for (unsigned int id = RIG_FIRST_EXPANDER; id <= RIG_LAST_EXPANDER; id++)
		rig_expander_power_up(id);
}
