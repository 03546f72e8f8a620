// SPDX-License-Identifier: GPL-2.0

#include <dirent.h>
#include <stdlib.h>
#include <sys/stat.h>

#include "../fdt/node.h"
#include "lib/file.h"
#include "lib/message.h"
#include "load.h"
#include "tree.h"

#define MAX_TREE_BYTES		(8 << 20)
#define MAX_PROPERTY_BYTES	65536
#define MAX_DEPTH		32

static bool is_folder(const char *path)
{
	struct stat status;

	return !stat(path, &status) && S_ISDIR(status.st_mode);
}

/* The properties that only root may read are secrets, and say nothing of pins. */
static void read_folder(struct node *node, const char *folder, int depth)
{
	struct dirent **entries;
	int count = scandir(folder, &entries, NULL, alphasort);

	if (count < 0)
		die("cannot read %s: %m", folder);
	for (int i = 0; i < count; i++) {
		const char *name = text("%s", entries[i]->d_name);
		const char *path = text("%s/%s", folder, name), *data;
		size_t size;

		free(entries[i]);
		if (*name == '.')
			continue;
		if (is_folder(path) && depth < MAX_DEPTH) {
			read_folder(node_child(node, name), path, depth + 1);
			continue;
		}
		data = file_read(fopen(path, "r"), MAX_PROPERTY_BYTES, &size);
		if (data)
			node_bytes(node, name, data, size);
	}
	free(entries);
}

void *tree_load(const char *path)
{
	struct node *root = node_root();
	size_t size;
	void *fdt;

	if (is_folder(path)) {
		if (!file_read(fopen(text("%s/compatible", path), "r"), 0, &size))
			die("%s is a folder, and no device tree; give the board's .dtb file", path);
		read_folder(root, path, 0);
		return node_flatten(root);
	}

	fdt = file_read(fopen(path, "r"), MAX_TREE_BYTES, &size);
	if (!fdt)
		die("cannot read %s: %m", path);
	if (size < sizeof(struct fdt_header) || fdt_check_full(fdt, size))
		die("%s is not a compiled device tree; give the board's .dtb file", path);
	if (fdt_path_offset(fdt, "/fragment") >= 0)
		die("%s is an overlay; give the board's own .dtb file", path);
	return fdt;
}

const char *live_tree(void)
{
	return text("%s/firmware/devicetree/base", getenv("HPDISP_SYSFS") ?: "/sys");
}

void *tree_of_any_pi(void)
{
	static const char *const devices[][2] = {
		{ "i2c@7e205000", "i2c" }, { "i2c@7e804000", "i2c" }, { "pwm@7e20c000", "pwm" },
		{ "spi@7e204000", "spi" }, { "spi@7e215080", "spi" },
	};
	struct node *root = node_root(), *gpio = node_child(root, "gpio@7e200000");

	node_string(root, "model", "Raspberry Pi");
	node_string(gpio, "compatible", "brcm,bcm2835-gpio");
	node_property(gpio, "gpio-controller");
	node_cell(gpio, "#gpio-cells", 2);
	node_cell(gpio, "phandle", 1);
	for (size_t i = 0; i < ARRAY_SIZE(devices); i++) {
		struct node *device = node_child(root, devices[i][0]);

		node_string(device, "compatible", text("brcm,bcm2835-%s", devices[i][1]));
		node_string(device, "status", "disabled");
	}
	return node_flatten(root);
}
