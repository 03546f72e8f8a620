// SPDX-License-Identifier: GPL-2.0

#include "builder.h"

struct circuit *circuit_build(const struct plan *plan)
{
	const struct wiring *w = plan->wiring;
	struct builder b = { allocate(sizeof(*b.c)), plan, .w = w };

	b.c->wiring = w;
	b.c->board = tree_string(plan->board->fdt, 0, "model");
	b.c->is_pi = header_controller(plan->board->fdt) >= 0;

	add_rails(&b);
	add_modules(&b);
	add_chips(&b);
	wire_chips(&b);
	if (b.vdd->switched)
		add_supply_switch(&b);
	wire_signals(&b);
	tie_modules(&b);
	finish_packages(b.c);
	add_supplies(&b);
	add_advice(&b);

	b.c->title = text("%d x %s", w->modules, b.modules[0]->value);
	if (w->settings[LABEL].line)
		b.c->title = text("%s: %s", w->settings[LABEL].text, b.c->title);
	return b.c;
}
