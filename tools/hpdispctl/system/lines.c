// SPDX-License-Identifier: GPL-2.0
/* The GPIO lines that a node names, and who has each. No line is requested. */
#include <errno.h>
#include <fcntl.h>
#include <linux/gpio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "system.h"

#define BANK_LINES	32	/* Allwinner's entries name a bank, and a line in it. */
#define ACTIVE_LOW	1

static const char *controller_of(uint32_t phandle)
{
	static struct strings controllers;
	uint32_t *cells;

	if (!controllers.count)
		controllers = tree_nodes_with("#gpio-cells");
	for (size_t i = 0; i < controllers.count; i++)
		if (tree_cells(controllers.at[i], "phandle", &cells) == 1 && *cells == phandle)
			return controllers.at[i];
	return NULL;
}

static int ask_chip(const char *chip_name, struct line *line)
{
	struct gpio_v2_line_info info = { .offset = line->offset };
	int fd = open(system_path(text("/dev/%s", chip_name)), O_RDONLY), error = 0;
	struct gpiochip_info chip;

	if (fd < 0)
		return -errno;
	if (ioctl(fd, GPIO_GET_CHIPINFO_IOCTL, &chip) ||
	    ioctl(fd, GPIO_V2_GET_LINEINFO_IOCTL, &info)) {
		error = -errno;
	} else {
		line->controller = text("%s", chip.label);
		line->name = text("%s", info.name);
		if (info.flags & GPIO_V2_LINE_FLAG_USED)
			line->owner = *info.consumer ? text("%s", info.consumer) : "the kernel";
	}
	close(fd);
	return error;
}

static int ask_controller(const char *controller, struct line *line)
{
	struct strings chips = paths_like("%s/bus/gpio/devices/gpiochip*", sysfs_root());

	for (size_t i = 0; i < chips.count; i++)
		if (!strcmp(path_behind(chips.at[i], "of_node"), controller))
			return ask_chip(basename(chips.at[i]), line);
	return -ENODEV;
}

/* An entry is a controller's phandle, and as many cells as that asks for. */
static struct line **add_lines(struct line **end, const char *node, const char *property)
{
	uint32_t *cells, *size;
	int left = tree_cells(node, property, &cells);

	for (int index = 0; left > 0; index++) {
		const char *controller = controller_of(cells[0]);
		struct line *line = allocate(sizeof(*line));

		if (!controller || tree_cells(controller, "#gpio-cells", &size) != 1 || !*size ||
		    *size >= (uint32_t)left)
			break;
		line->property = property;
		line->index = index;
		line->controller = basename(controller);
		line->offset = *size == 3 ? cells[1] * BANK_LINES + cells[2] : cells[1];
		line->name = "";
		line->active_low = *size > 1 && cells[*size] & ACTIVE_LOW;
		line->error = ask_controller(controller, line);
		*end = line;
		end = &line->next;
		cells += 1 + *size;
		left -= 1 + *size;
	}
	return end;
}

struct line *lines_of(const char *node)
{
	struct strings properties = paths_like("%s/{,over-range/}*-gpios", node);
	struct line *lines = NULL, **end = &lines;

	for (size_t i = 0; i < properties.count; i++)
		end = add_lines(end, node, properties.at[i] + strlen(node) + 1);
	return lines;
}

const char *line_place(const struct line *line)
{
	const char *place = text("line %d of %s", line->offset, line->controller);

	return *line->name ? text("%s, %s", line->name, place) : place;
}
