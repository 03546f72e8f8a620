// SPDX-License-Identifier: GPL-2.0

#include "pwm.h"

#define ALT0	4
#define ALT5	2

static const struct pi_pwm {
	enum controller_kind kind;
	int gpio, channel, bcm2835_function;
} pi_pwms[] = {
	{ BCM2835, 12, 0, ALT0 }, { BCM2835, 13, 1, ALT0 },
	{ BCM2835, 18, 0, ALT5 }, { BCM2835, 19, 1, ALT5 },
	{ RP1, 12, 0, 0 }, { RP1, 13, 1, 0 }, { RP1, 14, 2, 0 }, { RP1, 15, 3, 0 },
	{ RP1, 18, 2, 0 }, { RP1, 19, 3, 0 },
};

static bool pinctrl_has(const void *fdt, int node, struct gpio gpio)
{
	struct gpios list = { };

	gpios_of_pinctrl(fdt, node, &list);
	return gpios_have(&list, gpio);
}

static void find_on_pi(const void *fdt, struct gpio gpio, struct pwm *pwm)
{
	enum controller_kind kind = controller_kind(fdt, gpio.controller);

	/* The kernel refuses a second pin group on a pin of the controller's own. */
	if (pinctrl_has(fdt, gpio.controller, gpio))
		return;
	for (const struct pi_pwm *pi = pi_pwms; pi < pi_pwms + ARRAY_SIZE(pi_pwms); pi++) {
		if (pi->kind != kind || pi->gpio != gpio.offset)
			continue;
		pwm->node = tree_nth(fdt, "pwm@*",
				     kind == RP1 ? "raspberrypi,rp1-pwm" : "brcm,bcm2835-pwm", 0);
		pwm->channel = pi->channel;
		pwm->group.function = "pwm0";
		pwm->group.bcm2835_function = pi->bcm2835_function;
		if (!pinctrl_has(fdt, pwm->node, gpio))
			gpios_add(&pwm->group.pins, gpio.controller, gpio.offset);
	}
}

/* Each of a Rockchip's PWMs is a node with one channel, and comes with its pin. */
static void find_on_rockchip(const void *fdt, struct gpio gpio, struct pwm *pwm)
{
	int node;

	for (node = 0; node >= 0; node = tree_next(fdt, node))
		if (tree_is(fdt, node, "rockchip,*-pwm") && pinctrl_has(fdt, node, gpio))
			pwm->node = node;
}

/* To use a controller of two cells we widen it, which would strand any other user. */
static bool has_user(const void *fdt, const struct pwm *pwm)
{
	int phandle = fdt_get_phandle(fdt, pwm->node), node;
	int width = tree_cell(fdt, pwm->node, "#pwm-cells");

	for (node = 0; node >= 0; node = tree_next(fdt, node)) {
		struct cells cells = tree_cells(fdt, node, "pwms");

		for (int i = 0; i < cells.count; i += 4)
			if (cell_at(cells, i) == phandle && tree_is_enabled(fdt, node) &&
			    (cell_at(cells, i + 1) == pwm->channel || width != 3))
				return true;
	}
	return false;
}

void plan_pwm(const struct board *board, const struct pin *pin, struct pwm *pwm)
{
	const void *fdt = board->fdt;
	bool could_move = header_controller(fdt) >= 0 && pin->offset != 12 && pin->offset != 13;

	if (pin->sleeps)
		mistake(pin->line, "%s is too slow for a PWM; use one of the board's own pins",
			pin->name);

	pwm->node = -1;
	find_on_pi(fdt, gpio_of(pin), pwm);
	find_on_rockchip(fdt, gpio_of(pin), pwm);
	if (pwm->node < 0 || has_user(fdt, pwm)) {
		*pwm = (struct pwm){ .node = -1 };
		caution(pin->line,
			"%s has no free PWM of the SoC's, so timer interrupts will drive it%s",
			pin->name, could_move ? "; try GPIO12 or GPIO13" : "");
	} else if (controller_kind(fdt, pin->controller) == BCM2835) {
		caution(pin->line,
			"the headphone socket shares this PWM or its clock; take any dtparam=audio=on out of config.txt");
	}
}
