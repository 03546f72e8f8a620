// SPDX-License-Identifier: GPL-2.0
/*
 * The registers of the expanders on the rig's buses, for the kernel's own drivers to bind to.
 * A port's pins move with its byte.
 */

#include <linux/string.h>

#include "rig.h"

#define REGISTERS	0x16

#define MCP23X17	.direction = 0x00, .output = 0x14, .input = 0x12

/* Each register is a pair, port 0 first. A set direction bit makes an input. */
static struct rig_expander {
	u8 direction;
	u8 output;
	u8 input;
	u8 output_at_reset;
	bool stays_in_pair;	/* and does not go on to the next register */
	bool outputs_only;	/* it has no other register, and its high is a weak one */
	u8 pointer;
	u8 registers[REGISTERS];
} expanders[RIG_LAST_EXPANDER + 1] = {
	[RIG_MCP23017] = { MCP23X17 },
	[RIG_PCA9555] = { .direction = 0x06, .output = 0x02, .input = 0x00, 0xff, true },
	[RIG_PCF8575] = { .direction = 0x02, .output = 0x00, .input = 0x00, 0xff, true, true },
	[RIG_MCP23S17] = { MCP23X17 },
	[RIG_MCP23S17_B] = { MCP23X17 },
};

static void rig_expander_drive(enum rig_chip_id id, unsigned int port, enum rig_kind kind)
{
	struct rig_expander *chip = &expanders[id];
	unsigned int shift = 8 * port;

	rig_gpio_move(id, kind, 0xff << shift, chip->registers[chip->output + port] << shift,
		      (u8)~chip->registers[chip->direction + port] << shift);
}

void rig_expander_point(enum rig_chip_id id, u8 address)
{
	expanders[id].pointer = address % REGISTERS;
}

void rig_expander_access(enum rig_chip_id id, u8 *byte, bool read, enum rig_kind *kind)
{
	struct rig_expander *chip = &expanders[id];
	unsigned int pair = chip->pointer & ~1, port = chip->pointer & 1;

	if (read && pair == chip->input) {
		*byte = rig_gpio_sample(id, *kind == RIG_CALL) >> 8 * port;
	} else if (read) {
		*byte = chip->registers[chip->pointer];
	} else {
		chip->registers[chip->pointer] = *byte;
		if (pair == chip->output || pair == chip->direction)
			rig_expander_drive(id, port, *kind);
	}
	*kind = RIG_NEXT_PORT;
	chip->pointer = chip->stays_in_pair ? chip->pointer ^ 1 : (chip->pointer + 1) % REGISTERS;
}

/* As at power-on. Their drivers are not told. */
void rig_reset_expanders(void)
{
	for (unsigned int id = RIG_FIRST_EXPANDER; id <= RIG_LAST_EXPANDER; id++) {
		struct rig_expander *chip = &expanders[id];

		memset(chip->registers, 0, sizeof(chip->registers));
		for (unsigned int port = 0; port < 2; port++) {
			chip->registers[chip->direction + port] = chip->outputs_only ? 0 : 0xff;
			chip->registers[chip->output + port] = chip->output_at_reset;
			rig_expander_drive(id, port, RIG_NEXT_PORT);
		}
	}
}
