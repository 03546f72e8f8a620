// SPDX-License-Identifier: GPL-2.0
/* The nodes of a display, and of all that stands between it and the board */

#include <ctype.h>

#include "../board/buses.h"
#include "fragments.h"
#include "overlay.h"

#define DISPLAY_SPI_HZ		2000000
#define SUPPLY_RISE_US		10000
#define BCM2835_PUD_DOWN	1
#define BCM2835_PUD_UP		2

struct builder {
	const struct plan *plan;
	const struct wiring *w;
	const void *fdt;
	struct overlay *overlay;
	struct node *chips[MAX_CHIPS];
	struct node *display;
};

static const char *address_id(const struct bus_address *address)
{
	return text("%s%d-%x", address->type == I2C ? "i2c" : "spi", address->number,
		    address->unit);
}

/* What leads to a pin from the board. No two displays have it, so it can name their nodes. */
static const char *pin_id(const struct pin *pin)
{
	char *id;

	if (pin->chip)
		return pin->chip->bus.type ? address_id(&pin->chip->bus) : pin_id(pin->chip->data);
	id = lower_case(pin->name);
	for (char *c = id; *c; c++)
		if (!isalnum((unsigned char)*c))
			*c = '-';
	return id;
}

static const char *display_id(const struct wiring *w)
{
	const struct group *group = w->groups;

	if (w->spi.type)
		return address_id(&w->spi);
	while (!group->count)
		group++;
	return pin_id(group->pins[0]);
}

static struct node *add_own(struct builder *b, struct node *parent, const char *suffix)
{
	return node_child(parent, text("%s-%s", b->overlay->name, suffix));
}

static struct node *chip_node(struct builder *b, const struct chip *chip)
{
	return b->chips[chip - b->w->chips];
}

static void put_specifier(struct builder *b, struct node *node, const char *name,
			  const struct pin *pin, bool active_low)
{
	if (!pin->chip && controller_kind(b->fdt, pin->controller) == ALLWINNER) {
		node_cell(node, name, pin->offset / BANK_LINES);
		node_cell(node, name, pin->offset % BANK_LINES);
	} else {
		node_cell(node, name, pin->offset);
	}
	node_cell(node, name, active_low);
}

static void put_pin(struct builder *b, struct node *node, const char *name, const struct pin *pin,
		    bool active_low)
{
	if (pin->chip)
		refer_to_own(b->overlay, node, name, chip_node(b, pin->chip));
	else
		refer_to_board(b->overlay, node, name, pin->controller);
	put_specifier(b, node, name, pin, active_low);
}

static void put_optional_pin(struct builder *b, struct node *node, const char *name,
			     const struct pin *pin)
{
	if (pin)
		put_pin(b, node, name, pin, pin->active_low);
}

/* Makes @pins a group of their controller's, and adds it to the default state of @user. */
static struct node *add_group(struct builder *b, struct node *user, const char *suffix,
			      const struct gpios *pins)
{
	int controller = pins->at[0].controller;
	struct node *group = add_own(b, overlay_target(b->overlay, controller),
				     text("%s-pins", suffix));

	for (int i = 0; i < pins->count; i++) {
		const char *name = gpio_name(b->fdt, pins->at[i]);

		if (controller_kind(b->fdt, controller) == BCM2835)
			node_cell(group, "brcm,pins", pins->at[i].offset);
		else if (controller_kind(b->fdt, controller) == RP1)
			node_string(group, "pins", lower_case(name));
		else
			node_string(group, "pins", name);
	}
	if (!node_property(user, "pinctrl-names")->size)
		node_string(user, "pinctrl-names", "default");
	refer_to_own(b->overlay, user, "pinctrl-0", group);
	return group;
}

static void add_function(struct builder *b, struct node *user, const struct pin_group *wanted)
{
	struct node *group;

	if (!wanted->pins.count)
		return;
	group = add_group(b, user, wanted->function, &wanted->pins);
	if (controller_kind(b->fdt, wanted->pins.at[0].controller) == BCM2835)
		node_cell(group, "brcm,function", wanted->bcm2835_function);
	else
		node_string(group, "function", wanted->function);
}

/* On a Pi, columns stay off and RD stays idle once the driver has let go of the lines. */
static void add_pulls(struct builder *b, const char *signal)
{
	const struct group *group = wiring_group(b->w, signal);
	int header = header_controller(b->fdt);
	struct gpios pins = { };
	struct node *node;
	bool up;

	for (int i = 0; i < group->count; i++)
		if (!group->pins[i]->chip && group->pins[i]->controller == header)
			gpios_add(&pins, header, group->pins[i]->offset);
	if (!pins.count)
		return;

	up = group->pins[0]->active_low;
	node = add_group(b, b->display, "pull", &pins);
	if (controller_kind(b->fdt, header) == BCM2835)
		node_cell(node, "brcm,pull", up ? BCM2835_PUD_UP : BCM2835_PUD_DOWN);
	else
		node_property(node, up ? "bias-pull-up" : "bias-pull-down");
}

static void add_bus(struct builder *b, const struct bus *bus)
{
	struct node *node;
	int child;

	/* A running kernel looks for a bus's pins as soon as it is turned on. */
	if (bus->group.pins.count)
		overlay_target(b->overlay, bus->group.pins.at[0].controller);

	node = overlay_enable(b->overlay, bus->node);
	node_cell(node, "#address-cells", 1);
	node_cell(node, "#size-cells", 0);
	if (bus->clock_hz)
		overlay_set_clock(b->overlay, bus->node, bus->clock_hz);
	add_function(b, node, &bus->group);
	for (int i = 0; i < bus->chip_selects.count; i++) {
		struct gpio gpio = bus->chip_selects.at[i];
		struct pin pin = { .controller = gpio.controller, .offset = gpio.offset };

		put_pin(b, node, "cs-gpios", &pin, true);
	}
	fdt_for_each_subnode(child, b->fdt, bus->node)
		if (is_spidev(b->fdt, child) &&
		    bus->displaced & BIT(tree_cell(b->fdt, child, "reg") & 31))
			node_string(node_child(node, tree_name(b->fdt, child)), "status",
				    "disabled");
}

static struct node *add_device(struct builder *b, const char *name, const char *compatible,
			       const struct bus_address *address, int spi_hz)
{
	struct node *node;

	if (address->type)
		node = node_child(overlay_target(b->overlay, bus_at(b->plan, address)->node),
				  text("%s@%x", name, address->unit));
	else
		node = node_child(overlay_target(b->overlay, 0), name);

	node_string(node, "compatible", compatible);
	if (address->type)
		node_cell(node, "reg", address->unit);
	if (address->type == SPI)
		node_cell(node, "spi-max-frequency", setting_or(b->w, SPEED, spi_hz));
	return node;
}

/* Every line rests, but that the display is blanked and a decoder selects no module. */
static bool starts_asserted(const struct wiring *w, const struct pin *pin)
{
	const struct group *select = wiring_group(w, "SELECT");

	for (int bit = 0; bit < select->count; bit++)
		if (select->pins[bit] == pin)
			return setting_or(w, IDLE, 0) & BIT(bit);
	return starts_with(pin->purpose, "BL") || same(pin->purpose, "VB");
}

static void put_initial_states(struct builder *b, struct node *node, const struct chip *chip)
{
	uint32_t states[MAX_REGISTERS / 4] = { };
	const struct pin *pin;

	for (pin = b->w->pins; pin; pin = pin->next)
		if (pin->chip == chip && pin->active_low != starts_asserted(b->w, pin))
			states[pin->offset / 32] |= BIT(pin->offset % 32);
	for (int i = 0; i * 4 < chip->registers; i++)
		node_cell(node, "lines-initial-states", states[i]);
}

static void add_chip(struct builder *b, const struct chip *chip)
{
	const char *name = text(OWN_PREFIX "%s", chip->name);
	const struct chip_kind *kind = chip->kind;
	struct node *node;

	/* The name goes into a module alias, which busybox would cut at a dot. */
	if (!chip->bus.type)
		name = text("%s_%s", b->overlay->name, chip->name);
	node = add_device(b, name, kind->compatible, &chip->bus, kind->spi_hz);
	b->chips[chip - b->w->chips] = node;

	node_property(node, "gpio-controller");
	node_cell(node, "#gpio-cells", 2);
	if (kind->flags & SHIFTS) {
		node_cell(node, "registers-number", chip->registers);
		put_optional_pin(b, node, "data-gpios", chip->data);
		put_optional_pin(b, node, "clock-gpios", chip->clock);
		put_optional_pin(b, node, "latch-gpios", chip->latch);
		put_optional_pin(b, node, "enable-gpios", chip->enable);
		put_initial_states(b, node, chip);
	} else if (chip->bus.type == SPI) {
		uint8_t present = BIT(chip->straps);

		/* Linux 7.x reads a byte. 6.x cannot, and falls back on the older name. */
		node_bytes(node, "microchip,spi-present-mask", &present, sizeof(present));
		node_cell(node, "mcp,spi-present-mask", present);
	}
}

static void add_hold(struct builder *b, const struct pin *pin)
{
	struct node *parent, *hog;

	parent = pin->chip ? chip_node(b, pin->chip) : overlay_target(b->overlay, pin->controller);
	hog = node_child(parent, text(OWN_PREFIX "%d-hog", pin->offset));
	node_property(hog, "gpio-hog");
	put_specifier(b, hog, "gpios", pin, false);
	node_property(hog, pin->active_low ? "output-high" : "output-low");
}

static void add_pwm(struct builder *b, const struct pin *pin)
{
	const struct pwm *pwm = &b->plan->pwm;
	struct node *node;

	if (pwm->node < 0) {
		node = add_own(b, overlay_target(b->overlay, 0), "pwm");
		node_string(node, "compatible", "pwm-gpio");
		put_pin(b, node, "gpios", pin, false);
		refer_to_own(b->overlay, b->display, "pwms", node);
	} else {
		node = overlay_enable(b->overlay, pwm->node);
		refer_to_board(b->overlay, b->display, "pwms", pwm->node);
		/* The controller's own state may be that of its other channel. */
		add_function(b, tree_has(b->fdt, pwm->node, "pinctrl-0") ? b->display : node,
			     &pwm->group);
	}
	node_cell(node, "#pwm-cells", 3);
	node_cell(b->display, "pwms", pwm->channel);
	node_cell(b->display, "pwms", b->w->part.series->pwm_period_ns);
	node_cell(b->display, "pwms", part_has(b->w, HEXADECIMAL) != pin->inverted);
}

static void add_supply(struct builder *b, const struct pin *pin)
{
	struct node *node = add_own(b, overlay_target(b->overlay, 0), "vdd");

	node_string(node, "compatible", "regulator-fixed");
	node_string(node, "regulator-name", node->name);
	put_pin(b, node, "gpio", pin, pin->active_low);
	if (!pin->active_low)
		node_property(node, "enable-active-high");
	node_cell(node, "startup-delay-us", SUPPLY_RISE_US);
	refer_to_own(b->overlay, b->display, "vdd-supply", node);
}

static void put_signal(struct builder *b, const struct group *group)
{
	const struct signal *signal = group->signal;
	const struct pin *first = group->pins[0];

	if (first && first->kind == SPI_PIN && first->inverted)
		node_property(b->display, same(signal->name, "CE") ? "spi-cs-high" : "spi-cpol");
	for (int i = 0; signal->property && i < group->count; i++)
		put_optional_pin(b, signal->flags & OVER_RANGE ?
				 node_child(b->display, "over-range") : b->display,
				 text("%s-gpios", signal->property), group->pins[i]);
}

static void put_setting(struct builder *b, const struct setting *setting)
{
	node_property(b->display, setting->property);
	if (setting->text)
		node_string(b->display, setting->property, setting->text);
	for (int i = 0; i < setting->count; i++)
		node_cell(b->display, setting->property, setting->values[i]);
}

static struct overlay *build(const struct plan *plan)
{
	const struct wiring *w = plan->wiring;
	struct builder b = { .plan = plan, .w = w, .fdt = plan->board->fdt };
	const struct group *group;
	const struct chip *chip;
	const struct bus *bus;

	b.overlay = overlay_begin(plan->board, text(OWN_PREFIX "%s", display_id(w)));
	for (bus = plan->buses; bus->name; bus++)
		add_bus(&b, bus);
	for (chip = w->chips; chip->name; chip++)
		add_chip(&b, chip);
	for (int i = 0; i < w->hold_count; i++)
		add_hold(&b, w->holds[i]);

	b.display = add_device(&b, b.overlay->name, w->part.compatible, &w->spi, DISPLAY_SPI_HZ);
	for (group = w->groups; group->signal; group++)
		put_signal(&b, group);
	for (int i = 0; i < SETTINGS; i++)
		if (w->settings[i].property)
			put_setting(&b, &w->settings[i]);
	add_pulls(&b, part_has(w, MULTIPLEXED) ? "COL" : "RD");
	if (wired(w, "PWM"))
		add_pwm(&b, wiring_group(w, "PWM")->pins[0]);
	if (wired(w, "VDD"))
		add_supply(&b, wiring_group(w, "VDD")->pins[0]);
	return b.overlay;
}

void *overlay_build(const struct plan *plan)
{
	return overlay_flatten(build(plan));
}

const char *overlay_source(const struct plan *plan)
{
	return overlay_as_source(build(plan));
}
