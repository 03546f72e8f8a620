// SPDX-License-Identifier: GPL-2.0
/* The GPIO controllers that a description can name, and which of their lines are taken */

#include "spec.h"

static struct {
	const char *label;
	const char *path;	/* if it is in rig.dtsi */
	struct provider *provider;
	u64 taken;
} chips[ALL_CHIPS] = {
	[RIG_SIM] = { .label = "sim", .path = "/gpio-sim/sim" },
	[RIG_SIM2] = { .label = "sim2", .path = "/gpio-sim/sim2" },
	[RIG_SOC] = { .label = "soc", .path = "/soc" },
	[RIG_SOC2] = { .label = "soc2", .path = "/soc2" },
	[RIG_EXPANDER] = { .label = "expander", .path = "/expander" },
	[RIG_PLAIN] = { .label = "plain", .path = "/plain" },
	[RIG_WIDE] = { .label = "wide", .path = "/wide" },
	[RIG_MCP23017] = { .label = "mcp23017", .path = "/i2c/gpio@20" },
	[RIG_PCA9555] = { .label = "pca9555", .path = "/i2c/gpio@21" },
	[RIG_PCF8575] = { .label = "pcf8575" },
	[RIG_MCP23S17] = { .label = "mcp23s17" },
	[RIG_MCP23S17_B] = { .label = "mcp23s17b" },
	[RIG_AUX] = { .label = "aux", .path = "/aux" },
	[CHAIN] = { .label = "chain" },
	[SHIFTER] = { .label = "shifter" },
};

const char *chip_label(int chip)
{
	return chips[chip].label;
}

int chip_named(const char *name)
{
	for (int chip = 0; chip <= SHIFTER; chip++)
		if (strcspn(name, ".!^") == strlen(chips[chip].label) &&
		    !strncmp(name, chips[chip].label, strlen(chips[chip].label)))
			return chip;
	FAIL("no controller \"%s\"", name);
}

static void describe_expander(struct provider *node, int chip)
{
	bool on_i2c = chip == RIG_PCF8575;
	int address = on_i2c ? 0x22 : chip - RIG_MCP23S17;
	struct property *mask;

	node->parent = on_i2c ? "/i2c" : "/spi-expanders";
	node->name = format("gpio@%x", address);
	node->lines = rig_lines_of(chip);
	set_string(provider_property(node, "compatible"),
		   on_i2c ? "nxp,pcf8575" : "microchip,mcp23s17");
	add_number(provider_property(node, "reg"), address);
	if (on_i2c)
		return;
	add_number(provider_property(node, "spi-max-frequency"), 10000000);

	/* 7.x reads a byte. 6.x cannot, and falls back on a cell under the older name. */
	mask = provider_property(node, "microchip,spi-present-mask");
	mask->size = 1;
	*(u8 *)mask->value = 1;
	add_number(provider_property(node, "mcp,spi-present-mask"), 1);
}

struct provider *chip_provider(int chip)
{
	struct provider *node = chips[chip].provider;

	if (node || chips[chip].path)
		return node;

	node = provider_new("/", "shift-register");
	provider_property(node, "gpio-controller");
	add_number(provider_property(node, "#gpio-cells"), 2);
	if (chip <= RIG_LAST_EXPANDER)
		describe_expander(node, chip);
	chips[chip].provider = node;
	return node;
}

const char *chip_path(int chip)
{
	return chips[chip].path ?: provider_path(chip_provider(chip));
}

int chip_free_line(int *chip, bool scrambled)
{
	for (;; (*chip)++) {
		for (int i = 0; i < RIG_LINES; i++) {
			int line = scrambled ? (i * 37 + 11) % RIG_LINES : i;

			if (line < rig_lines_of(*chip) && !(chips[*chip].taken >> line & 1))
				return line;
		}
	}
}

void chip_take_line(int chip, int line)
{
	if (chip >= RIG_FIRST_EXPANDER && chip <= RIG_LAST_EXPANDER)
		expanders_start();
	chips[chip].taken |= 1ULL << line;
}

u32 chip_phandle(int chip)
{
	return chips[chip].path ? phandle_of(chips[chip].path) : chip_provider(chip)->placeholder;
}
