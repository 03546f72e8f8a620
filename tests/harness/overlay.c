// SPDX-License-Identifier: GPL-2.0
/* A node as a flattened tree: an overlay for the kernel, or a whole tree for the schemas. */

#include <libfdt.h>
#include <sys/stat.h>

#include "spec.h"

#define TREE_SIZE	16384
#define MAX_PHANDLE	0x9000
/* A reference comes first in each three cells. */
#define SPECIFIER_CELLS	3

struct node {
	const char *parent;
	const char *name;
	const struct property *first;
	const struct property *end;
	bool has_child;
	bool has_phandle;
};

static u64 tree[TREE_SIZE / sizeof(u64)];

static struct node node_of_board(const struct board *b)
{
	return (struct node){
		b->parent, b->node, b->properties, b->properties + b->property_count,
		.has_child = b->has_child,
	};
}

static struct node node_of_provider(const struct provider *p)
{
	return (struct node){
		p->parent, p->name, p->properties, p->properties + p->property_count,
		.has_phandle = true,
	};
}

static void begin_tree(void)
{
	fdt_create(tree, sizeof(tree));
	fdt_finish_reservemap(tree);
	fdt_begin_node(tree, "");
}

static void end_tree(int open_nodes)
{
	while (open_nodes--)
		fdt_end_node(tree);
	CHECK(!fdt_finish(tree));
}

static size_t reference_cells(const struct property *p)
{
	if (!strcmp(p->name, "pwms"))
		return 1;
	return strstr(p->name, "-gpios") || strstr(p->name, "-supply") ? p->size / 4 : 0;
}

static void add_properties(const struct node *node, bool in_child, bool resolved)
{
	for (const struct property *p = node->first; p < node->end; p++) {
		struct property copy = *p;

		if (p->in_child != in_child)
			continue;
		for (size_t i = 0; resolved && i < reference_cells(p); i += SPECIFIER_CELLS)
			copy.value[i] = cpu_to_fdt32(resolve_phandle(fdt32_to_cpu(p->value[i])));
		CHECK(!fdt_property(tree, p->name, copy.value, p->size));
	}
}

static void add_node(const struct node *node, bool for_kernel)
{
	fdt_begin_node(tree, node->name);
	add_properties(node, false, for_kernel);
	if (node->has_phandle && for_kernel)
		fdt_property_u32(tree, "phandle", 1);
	if (node->has_child) {
		fdt_begin_node(tree, "over-range");
		add_properties(node, true, for_kernel);
		fdt_end_node(tree);
	}
	fdt_end_node(tree);
}

static int apply(struct node node)
{
	begin_tree();
	fdt_begin_node(tree, "fragment@0");
	fdt_property(tree, "target-path", node.parent, strlen(node.parent) + 1);
	fdt_begin_node(tree, "__overlay__");
	add_node(&node, true);
	end_tree(3);

	return rig(RIG_APPLY, &(struct rig_overlay){ (uintptr_t)tree, fdt_totalsize(tree) });
}

int overlay_apply(const struct board *b)
{
	providers_apply();
	return apply(node_of_board(b));
}

int overlay_apply_provider(const struct provider *provider)
{
	return apply(node_of_provider(provider));
}

/* One for each controller and supply that the node refers to */
static void add_stand_ins(const struct node *node)
{
	bool added[MAX_PHANDLE] = { };

	for (const struct property *p = node->first; p < node->end; p++) {
		for (size_t i = 0; i < reference_cells(p); i += SPECIFIER_CELLS) {
			u32 phandle = fdt32_to_cpu(p->value[i]);

			if (phandle >= MAX_PHANDLE || added[phandle])
				continue;
			added[phandle] = true;
			fdt_begin_node(tree, format("provider-%u", phandle));
			fdt_property_u32(tree, "phandle", phandle);
			fdt_property(tree, "gpio-controller", NULL, 0);
			fdt_property_u32(tree, "#gpio-cells", 2);
			if (!strcmp(p->name, "pwms"))
				fdt_property_u32(tree, "#pwm-cells", 3);
			fdt_end_node(tree);
		}
	}
}

/* Boards that differ only in their controller come out as one file. */
static void save(struct node node, const char *folder, const char *part, const char *spec)
{
	u32 hash = 0;
	FILE *file;

	for (const char *c = spec; *c; c++) {
		if (*c == '~')
			c += strcspn(c, " ") - 1;
		else if (*c != ' ')
			hash = hash * 31 + *c;
	}

	begin_tree();
	add_stand_ins(&node);
	fdt_begin_node(tree, strcmp(node.parent, "/") ? "spi" : "board");
	fdt_property_u32(tree, "#address-cells", 1);
	fdt_property_u32(tree, "#size-cells", 0);
	add_node(&node, false);
	end_tree(2);

	mkdir(format("/out/%s", folder), 0755);
	file = fopen(format("/out/%s/%s-%08x.dtb", folder, part, hash), "w");
	CHECK(file && fwrite(tree, fdt_totalsize(tree), 1, file) && !fclose(file));
}

void overlay_save(const struct board *b, const char *folder)
{
	save(node_of_board(b), folder, b->config.part, b->spec);
}

void overlay_save_chain(const struct board *b, const char *folder)
{
	save(node_of_provider(chip_provider(CHAIN)), folder, "chain", b->spec);
}
