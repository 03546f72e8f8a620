// SPDX-License-Identifier: GPL-2.0

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>

#include "gpio.h"
#include "pinout/pinout.h"

#define ROCKCHIP_BANKS		10
#define COMPUTE_MODULE_LINES	46

/* The pins of each bank, as the kernel's drivers have them. A tree does not say. */
static const char *const allwinner_banks[][2] = {
	{ "allwinner,sun8i-h3-*", "A22 C17 D18 E16 F7 G14 L12" },
	{ "allwinner,sun50i-h5-*", "A22 C17 D18 E16 F7 G14" },
	{ "allwinner,sun50i-a64-*", "B10 C17 D25 E18 F7 G14 H12 L13" },
	{ "allwinner,sun50i-h6-*", "A10 B21 C17 D27 F7 G15 H11 L11 M5" },
	{ "allwinner,sun50i-h616-*", "A13 C17 D29 E23 F7 G20 H11 I17 L2" },
};

enum controller_kind controller_kind(const void *fdt, int controller)
{
	if (tree_is(fdt, controller, "brcm,bcm2835-gpio") ||
	    tree_is(fdt, controller, "brcm,bcm2711-gpio"))
		return BCM2835;
	if (tree_is(fdt, controller, "raspberrypi,rp1-gpio"))
		return RP1;
	if (tree_is(fdt, controller, "allwinner,*-pinctrl"))
		return ALLWINNER;
	return tree_is(fdt, controller, "rockchip,*gpio-bank*") ? ROCKCHIP : OTHER_CONTROLLER;
}

bool controller_sleeps(const void *fdt, int controller)
{
	static const char *const slow[] = { "i2c", "spi", "usb", "firmware", "gpio-sim" };

	if (controller_kind(fdt, controller))
		return false;
	for (int node = controller; node > 0; node = fdt_parent_offset(fdt, node))
		for (size_t i = 0; i < ARRAY_SIZE(slow); i++)
			if (starts_with(tree_name(fdt, node), slow[i]))
				return true;
	return tree_has(fdt, controller, "registers-number");
}

static int first_of_kind(const void *fdt, enum controller_kind kind)
{
	int node;

	for (node = 0; node >= 0; node = tree_next(fdt, node))
		if (tree_has(fdt, node, "gpio-controller") && controller_kind(fdt, node) == kind)
			break;
	return node;
}

int header_controller(const void *fdt)
{
	int node = first_of_kind(fdt, BCM2835);

	return node >= 0 ? node : first_of_kind(fdt, RP1);
}

static char first_bank(const void *fdt, int controller)
{
	return tree_is(fdt, controller, "*-r-pinctrl") ? 'L' : 'A';
}

static int allwinner_bank_lines(const void *fdt, int controller, char bank)
{
	for (size_t i = 0; i < ARRAY_SIZE(allwinner_banks); i++) {
		const char *entry = strchr(allwinner_banks[i][1], bank);

		if (tree_is(fdt, controller, allwinner_banks[i][0]))
			return entry ? atoi(entry + 1) : 0;
	}
	return BANK_LINES;
}

bool allwinner_find(const void *fdt, const char *name, struct gpio *gpio)
{
	char bank = starts_with(name, "P") ? toupper((unsigned char)name[1]) : 0;
	int pin = bank >= 'A' && bank <= 'N' ? decimal(name + 2) : -1, node;

	if (pin < 0)
		return false;
	for (node = 0; node >= 0; node = tree_next(fdt, node)) {
		if (!tree_has(fdt, node, "gpio-controller") ||
		    controller_kind(fdt, node) != ALLWINNER ||
		    (first_bank(fdt, node) == 'L') != (bank >= 'L'))
			continue;
		*gpio = (struct gpio){ node, (bank - first_bank(fdt, node)) * BANK_LINES + pin };
		return pin < allwinner_bank_lines(fdt, node, bank);
	}
	return false;
}

int rockchip_bank(const void *fdt, int bank)
{
	int node = tree_named(fdt, text("gpio%d", bank));

	if (node < 0 && bank >= 0 && bank < ROCKCHIP_BANKS)
		node = tree_nth(fdt, "gpio*", "rockchip,*gpio-bank*", bank);
	return controller_kind(fdt, node) == ROCKCHIP ? node : -1;
}

/* "GPIO3_B2" */
static bool rockchip_find(const void *fdt, const char *name, struct gpio *gpio)
{
	char bank, port, pin, extra;

	if (sscanf(lower_case(name), "gpio%c_%c%c%c", &bank, &port, &pin, &extra) != 3 ||
	    port < 'a' || port > 'd' || pin < '0' || pin > '7')
		return false;
	*gpio = (struct gpio){ rockchip_bank(fdt, bank - '0'), (port - 'a') * 8 + pin - '0' };
	return gpio->controller >= 0;
}

static noreturn void bare_number(const void *fdt, int line, int number)
{
	const char *as_pin = "";

	if (header_controller(fdt) < 0)
		mistake(line,
			"a bare %d could be a line of some controller, or a pin of the header; give the SoC's own name, such as PA6 or GPIO3_B2",
			number);
	if (number >= 1 && number <= HEADER_PINS)
		as_pin = text(", which is %s", header_name(number));
	mistake(line, "a bare %d could be GPIO%d%s, or the header's pin%d%s; write GPIO%d or pin%d",
		number, number,
		header_pin(number) ? text(", which is pin%d", header_pin(number)) : "",
		number, as_pin, number, number);
}

static int header_offset(int line, int pin)
{
	if (pin < 1 || pin > HEADER_PINS)
		mistake(line, "the header has no pin%d; use pin1 to pin%d", pin, HEADER_PINS);
	if (header_gpio(pin) < 0)
		mistake(line,
			"pin%d is %s, a power pin; choose a GPIO, or write \"%s\" for a signal that is tied",
			pin, header_name(pin), same(header_name(pin), "ground") ? "low" : "high");
	return header_gpio(pin);
}

/* "GPIO17" or "pin11" */
static bool pi_find(const void *fdt, int line, const char *name, struct gpio *gpio)
{
	*gpio = (struct gpio){ header_controller(fdt), -1 };
	if (gpio->controller < 0)
		return false;
	if (starts_with(name, "GPIO"))
		gpio->offset = decimal(name + strlen("GPIO"));
	else if (starts_with(name, "pin") && decimal(name + strlen("pin")) >= 0)
		gpio->offset = header_offset(line, decimal(name + strlen("pin")));
	return gpio->offset >= 0;
}

/* Of a name such as "pin-11 [GPIO3_A1]", a file can give only the first word. */
static const char *line_name(const void *fdt, struct gpio gpio)
{
	const char *name = fdt_stringlist_get(fdt, gpio.controller, "gpio-line-names", gpio.offset,
					      NULL);

	return name ? text("%.*s", (int)strcspn(name, " "), name) : NULL;
}

/* Counts the lines of that name. */
static int find_line_name(const void *fdt, struct nearest *spelling, struct gpio *found)
{
	int count = 0;

	for (int node = 0; node >= 0; node = tree_next(fdt, node)) {
		for (struct gpio gpio = { node, 0 }; line_name(fdt, gpio); gpio.offset++) {
			if (!*line_name(fdt, gpio))
				continue;
			nearest_try(spelling, line_name(fdt, gpio));
			if (same(line_name(fdt, gpio), spelling->typed) && !count++)
				*found = gpio;
		}
	}
	return count;
}

static noreturn void unknown_pin(const void *fdt, int line, const struct nearest *spelling)
{
	static const char *const supplies[] = { "5V", "3V3", "3.3V", "VCC", "GND", "ground" };
	const char *name = spelling->typed, *cure = "give a name from gpioinfo";

	for (size_t i = 0; i < ARRAY_SIZE(supplies); i++)
		if (same(name + (*name == '+'), supplies[i]))
			mistake(line,
				"%s is a power pin; write \"high\" or \"low\" for a signal that is tied",
				name);
	if (strchr(name, '.'))
		mistake(line,
			"no chip is called \"%.*s\"; add a line such as \"chip %.*s mcp23017 i2c=1\", above any chip that it drives",
			(int)strcspn(name, "."), name, (int)strcspn(name, "."), name);
	if (header_controller(fdt) < 0 && tree_is(fdt, 0, "brcm,bcm2712"))
		mistake(line,
			"this Pi 5's tree has no RP1, which drives the header; use Raspberry Pi's kernel, or a newer mainline one");

	if (header_controller(fdt) >= 0)
		cure = "write it as GPIO17 or pin11, and a range as GPIO20..GPIO27";
	else if (first_of_kind(fdt, ALLWINNER) >= 0)
		cure = "give the name of a pin that the SoC has, such as PA6 or PG7";
	else if (first_of_kind(fdt, ROCKCHIP) >= 0)
		cure = "give the SoC's own name, such as GPIO3_B2";
	if (header_controller(fdt) < 0 && spelling->name)
		cure = text("%s; the nearest line's name is %s", cure, spelling->name);
	mistake(line, "this board has no pin \"%s\"; %s", name, cure);
}

static void check_usable(const void *fdt, int line, const char *name, struct gpio gpio)
{
	int cells = controller_kind(fdt, gpio.controller) == ALLWINNER ? 3 : 2;
	bool is_module = tree_is(fdt, 0, "raspberrypi,*compute-module*");

	if (gpio.controller == header_controller(fdt) && !header_pin(gpio.offset) &&
	    !(is_module && gpio.offset < COMPUTE_MODULE_LINES))
		mistake(line,
			"%s is not on the header; use GPIO0 to GPIO27, or write the header's own numbers as pin11",
			name);
	if (!tree_is_enabled(fdt, gpio.controller))
		mistake(line, "%s is on %s, which is disabled; choose another pin", name,
			tree_path(fdt, gpio.controller));
	if (tree_cell(fdt, gpio.controller, "#gpio-cells") != cells)
		mistake(line,
			"%s is on %s, whose cells are of an unknown form; write the display's node by hand",
			name, tree_path(fdt, gpio.controller));
}

struct gpio gpio_find(const void *fdt, int line, const char *name)
{
	struct nearest spelling = { .typed = name };
	struct gpio gpio;

	if (decimal(name) >= 0)
		bare_number(fdt, line, decimal(name));
	if (!pi_find(fdt, line, name, &gpio) && !allwinner_find(fdt, name, &gpio) &&
	    !rockchip_find(fdt, name, &gpio)) {
		int count = find_line_name(fdt, &spelling, &gpio);

		if (!count)
			unknown_pin(fdt, line, &spelling);
		if (count > 1)
			mistake(line,
				"%d lines of this board are called %s; give the SoC's own name for the pin",
				count, name);
	}
	check_usable(fdt, line, name, gpio);
	return gpio;
}

const char *gpio_name(const void *fdt, struct gpio gpio)
{
	struct nearest spelling = { .typed = line_name(fdt, gpio) ?: "" };
	struct gpio named;

	switch (controller_kind(fdt, gpio.controller)) {
	case BCM2835:
	case RP1:
		return text("GPIO%d", gpio.offset);
	case ALLWINNER:
		return text("P%c%d", first_bank(fdt, gpio.controller) + gpio.offset / BANK_LINES,
			    gpio.offset % BANK_LINES);
	case ROCKCHIP:
		for (int bank = 0; bank < ROCKCHIP_BANKS; bank++)
			if (rockchip_bank(fdt, bank) == gpio.controller)
				return text("GPIO%d_%c%d", bank, 'A' + gpio.offset / 8,
					    gpio.offset % 8);
		break;
	case OTHER_CONTROLLER:
		break;
	}
	if (*spelling.typed && find_line_name(fdt, &spelling, &named) == 1)
		return spelling.typed;
	return text("line %d of %s", gpio.offset, tree_path(fdt, gpio.controller));
}
