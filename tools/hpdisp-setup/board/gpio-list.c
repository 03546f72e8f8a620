// SPDX-License-Identifier: GPL-2.0

#include "gpio-list.h"

void gpios_add(struct gpios *list, int controller, int offset)
{
	struct gpio gpio = { controller, offset };

	if (controller >= 0 && offset >= 0 && list->count < MAX_GPIOS && !gpios_have(list, gpio))
		list->at[list->count++] = gpio;
}

bool gpios_have(const struct gpios *list, struct gpio gpio)
{
	for (int i = 0; i < list->count; i++)
		if (list->at[i].controller == gpio.controller && list->at[i].offset == gpio.offset)
			return true;
	return false;
}

static void add_named_pins(const void *fdt, int group, const char *property, int owner,
			   struct gpios *list)
{
	const char *name;
	struct gpio gpio;

	for (int i = 0; (name = fdt_stringlist_get(fdt, group, property, i, NULL)); i++) {
		enum controller_kind kind = controller_kind(fdt, owner);

		if (kind == ALLWINNER && allwinner_find(fdt, name, &gpio))
			gpios_add(list, gpio.controller, gpio.offset);
		else if ((kind == BCM2835 || kind == RP1) && starts_with(name, "gpio"))
			gpios_add(list, owner, decimal(name + strlen("gpio")));
	}
}

void gpios_of_group(const void *fdt, int group, struct gpios *list)
{
	struct cells numbers = tree_cells(fdt, group, "brcm,pins");
	struct cells quads = tree_cells(fdt, group, "rockchip,pins");
	int owner = group, child;

	if (group < 0)
		return;
	while (owner > 0 && !tree_has(fdt, owner, "compatible"))
		owner = fdt_parent_offset(fdt, owner);

	for (int i = 0; i < numbers.count; i++)
		gpios_add(list, owner, cell_at(numbers, i));
	for (int i = 0; i < quads.count; i += 4)
		gpios_add(list, rockchip_bank(fdt, cell_at(quads, i)), cell_at(quads, i + 1));
	add_named_pins(fdt, group, "pins", owner, list);
	add_named_pins(fdt, group, "groups", owner, list);
	add_named_pins(fdt, group, "allwinner,pins", owner, list);
	fdt_for_each_subnode(child, fdt, group)
		gpios_of_group(fdt, child, list);
}

void gpios_of_pinctrl(const void *fdt, int node, struct gpios *list)
{
	struct cells groups = tree_cells(fdt, node, "pinctrl-0");

	for (int i = 0; i < groups.count; i++)
		gpios_of_group(fdt, fdt_node_offset_by_phandle(fdt, cell_at(groups, i)), list);
}

/*
 * Each entry of @cells starts with a phandle, unless all are @only_controller's. The
 * controller's property @width counts the rest, which starts with the pin.
 */
static void add_entries(const void *fdt, struct cells cells, int only_controller,
			const char *width, struct gpios *list)
{
	for (int i = 0; i < cells.count;) {
		int controller = only_controller, count, offset;

		if (controller < 0 && !cell_at(cells, i++))
			continue;
		if (controller < 0)
			controller = fdt_node_offset_by_phandle(fdt, cell_at(cells, i - 1));

		count = tree_cell(fdt, controller, width);
		offset = cell_at(cells, i);
		if (count < 1 || count > cells.count)
			return;
		if (controller_kind(fdt, controller) == ALLWINNER)
			offset = (unsigned int)offset * BANK_LINES + cell_at(cells, i + 1);
		if (tree_has(fdt, controller, "gpio-controller"))
			gpios_add(list, controller, offset);
		i += count;
	}
}

void gpios_of_property(const void *fdt, int node, const char *name, struct gpios *list)
{
	int controller = tree_has(fdt, node, "gpio-hog") ? fdt_parent_offset(fdt, node) : -1;

	add_entries(fdt, tree_cells(fdt, node, name), controller, "#gpio-cells", list);
}

/* A node takes the interrupt-parent of the nearest node above it that has one. */
static int interrupt_parent(const void *fdt, int node)
{
	while (node > 0 && !tree_has(fdt, node, "interrupt-parent")) {
		node = fdt_parent_offset(fdt, node);
		if (tree_has(fdt, node, "#interrupt-cells"))
			return node;
	}
	return fdt_node_offset_by_phandle(fdt, tree_cell(fdt, node, "interrupt-parent"));
}

void gpios_of_interrupts(const void *fdt, int node, struct gpios *list)
{
	struct cells extended = tree_cells(fdt, node, "interrupts-extended");
	struct cells plain = tree_cells(fdt, node, "interrupts");
	int parent = plain.count ? interrupt_parent(fdt, node) : -1;

	add_entries(fdt, extended, -1, "#interrupt-cells", list);
	if (parent >= 0)
		add_entries(fdt, plain, parent, "#interrupt-cells", list);
}
