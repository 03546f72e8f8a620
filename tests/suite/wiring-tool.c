// SPDX-License-Identifier: GPL-2.0

#include <libfdt.h>

#include "wiring-tool.h"

#define TREE_SIZE	65536
#define BIND_TRIES	500

#define FILE_PATH	"/test.wiring"
#define BASE_PATH	"/base.dtb"
#define OVERLAY_PATH	"/test.dtbo"
#define MESSAGE_PATH	"/messages"

static u64 base[TREE_SIZE / sizeof(u64)], overlay[TREE_SIZE / sizeof(u64)];

static void load(const char *path, void *tree)
{
	FILE *file = fopen(path, "r");
	static u64 whole[(1 << 20) / sizeof(u64) + 1];

	CHECK(file && fread(whole, 1, sizeof(whole), file) && !fclose(file));
	CHECK_EQ(fdt_open_into(whole, tree, TREE_SIZE), 0);
}

static void save(const char *path, const void *data, size_t size)
{
	FILE *file = fopen(path, "w");

	CHECK(file && fwrite(data, size, 1, file) && !fclose(file));
}

static bool is_kept(const char *name)
{
	return strstr(" soc i2c spi-timed spi-expanders __symbols__ ", format(" %s ", name));
}

/* The guest's own tree, with names for the pins and the buses, and little else */
static void save_base(const char *spi)
{
	int node, aliases;

	load("/sys/firmware/fdt", base);
	for (node = fdt_first_subnode(base, 0); node >= 0;) {
		if (is_kept(fdt_get_name(base, node, NULL))) {
			node = fdt_next_subnode(base, node);
		} else {
			CHECK_EQ(fdt_del_node(base, node), 0);
			node = fdt_first_subnode(base, 0);
		}
	}
	while ((node = fdt_first_subnode(base, fdt_path_offset(base, "/i2c"))) >= 0)
		CHECK_EQ(fdt_del_node(base, node), 0);
	fdt_delprop(base, 0, "interrupt-parent");

	for (int line = 0; line < 28; line++) {
		const char *name = format("GPIO%d", line);

		CHECK_EQ(fdt_appendprop(base, fdt_path_offset(base, "/soc"), "gpio-line-names",
					name, strlen(name) + 1), 0);
	}
	aliases = fdt_add_subnode(base, 0, "aliases");
	CHECK_EQ(fdt_setprop(base, aliases, "i2c1", "/i2c", sizeof("/i2c")), 0);
	CHECK_EQ(fdt_setprop(base, aliases, "spi0", spi, strlen(spi) + 1), 0);
	save(BASE_PATH, base, fdt_totalsize(base));
}

const char *tool_messages(void)
{
	return read_file(MESSAGE_PATH);
}

bool set_up(const char *file)
{
	const char *spi = strstr(file, "mcp23s17") ? "/spi-expanders" : "/spi-timed";
	static const char *saved_spi;
	int status;

	context("%s", file);
	save(FILE_PATH, file, strlen(file));
	if (spi != saved_spi)
		save_base(spi);
	saved_spi = spi;
	status = shell("hpdisp-setup " FILE_PATH " --dtb " BASE_PATH " -o " OVERLAY_PATH
		       " 2>" MESSAGE_PATH);
	if (status) {
		CHECK_EQ(status, 1);
		CHECK_MIN(atoi(tool_messages() + strlen(FILE_PATH ":")), 1);
	}
	return !status;
}

static int display_node(const char *part)
{
	for (int node = 0; node >= 0; node = fdt_next_node(overlay, node, NULL)) {
		const char *compatible = fdt_getprop(overlay, node, "compatible", NULL);

		if (compatible && model_part(compatible) == part)
			return node;
	}
	FAIL("the overlay has no %s", part);
}

static int apply(const void *blob)
{
	return rig(RIG_APPLY, &(struct rig_overlay){ (uintptr_t)blob, fdt_totalsize(blob) });
}

struct board *bind_overlay(const char *spec)
{
	struct board *b = board_wire(spec);

	CHECK(b->model);
	for (int i = 0; i < b->wire_count; i++)
		CHECK_MIN(b->wires[i].pin, 0);

	load(OVERLAY_PATH, overlay);
	b->node = strdup(fdt_get_name(overlay, display_node(b->config.part), NULL));
	b->overlay = apply(overlay);
	CHECK_MIN(b->overlay, 1);
	for (int tries = 0; !board_bound(b); tries++) {
		if (tries == BIND_TRIES)
			FAIL("not bound: %s", kernel_log());
		pump_for(10);
	}
	pump();
	return b;
}

const void *made_property(const struct board *b, const char *name, int *size)
{
	load(OVERLAY_PATH, overlay);
	return fdt_getprop(overlay, display_node(b->config.part), name, size);
}

void save_merged(const char *path)
{
	static u64 merged[TREE_SIZE / sizeof(u64)];

	load(BASE_PATH, merged);
	load(OVERLAY_PATH, overlay);
	CHECK_EQ(fdt_overlay_apply(merged, overlay), 0);
	CHECK_EQ(fdt_pack(merged), 0);
	save(path, merged, fdt_totalsize(merged));
}

int overlay_property(const char *path, const char *name, const void *value, size_t size)
{
	u64 tree[512];
	int number;

	fdt_create(tree, sizeof(tree));
	fdt_finish_reservemap(tree);
	fdt_begin_node(tree, "");
	fdt_begin_node(tree, "fragment@0");
	fdt_property(tree, "target-path", path, strlen(path) + 1);
	fdt_begin_node(tree, "__overlay__");
	CHECK_EQ(fdt_property(tree, name, value, size), 0);
	for (int open_nodes = 3; open_nodes; open_nodes--)
		fdt_end_node(tree);
	CHECK_EQ(fdt_finish(tree), 0);
	number = apply(tree);
	CHECK_MIN(number, 1);
	return number;
}
