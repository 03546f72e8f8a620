// SPDX-License-Identifier: GPL-2.0

#include <fnmatch.h>

#include "board.h"
#include "gpio-list.h"

static bool is_own(const void *fdt, int node)
{
	return starts_with(tree_name(fdt, node), OWN_PREFIX);
}

static bool names_gpios(const char *name)
{
	if (strstr(name, "nr-gpio"))
		return false;
	return !fnmatch("gpio?(s)", name, FNM_EXTMATCH) ||
	       !fnmatch("gpio-@(sck|mosi|miso|reset)", name, FNM_EXTMATCH) ||
	       !fnmatch("*-gpio?(s)", name, FNM_EXTMATCH);
}

static const char *describe(const void *fdt, int node)
{
	const char *what = tree_string(fdt, node, "label");

	if (!*what)
		what = tree_string(fdt, node, "line-name");
	if (!*what)
		what = tree_string(fdt, node, "compatible");
	return *what ? text("%s (%s)", tree_path(fdt, node), what) : tree_path(fdt, node);
}

static void add_claim(struct board *board, struct claim claim)
{
	struct claim **link = &board->claims;

	while (*link && (strcmp((*link)->pin, claim.pin) || strcmp((*link)->path, claim.path)))
		link = &(*link)->next;
	if (!*link)
		*link = allocate(sizeof(**link));
	else if (!(*link)->passing)
		return;
	claim.next = (*link)->next;
	**link = claim;
}

/* A GPIO controller's own pin state yields to whoever asks for a line. */
static void scan_claims(struct board *board, const char *installed, bool passing)
{
	const void *fdt = board->fdt;
	int node, property;

	for (node = 0; node >= 0; node = tree_next(fdt, node)) {
		struct gpios list = { };
		const char *name, *owner;

		if (!tree_is_okay(fdt, node) || starts_with(tree_name(fdt, node), "__"))
			continue;
		if (!controller_kind(fdt, node))
			gpios_of_pinctrl(fdt, node, &list);
		gpios_of_interrupts(fdt, node, &list);
		fdt_for_each_property_offset(property, fdt, node)
			if (fdt_getprop_by_offset(fdt, property, &name, NULL) && names_gpios(name))
				gpios_of_property(fdt, node, name, &list);
		if (!list.count || !tree_is_enabled(fdt, node))
			continue;

		owner = describe(fdt, node);
		if (installed)
			owner = text("the installed display \"%s\", for %s", installed, owner);
		for (int i = 0; i < list.count; i++)
			add_claim(board, (struct claim){
				.pin = gpio_name(fdt, list.at[i]), .path = tree_path(fdt, node),
				.owner = owner, .passing = passing,
			});
	}
}

struct board *board_new(void *fdt)
{
	struct board *board = allocate(sizeof(*board));

	board->fdt = fdt;
	scan_claims(board, NULL, false);
	return board;
}

bool board_changed(const struct board *board, const char *list, int node)
{
	const void *fdt = board->fdt;
	int notes;

	fdt_for_each_subnode(notes, fdt, 0)
		if (is_own(fdt, notes) && tree_has(fdt, notes, list) &&
		    fdt_stringlist_search(fdt, notes, list, tree_path(fdt, node)) >= 0)
			return true;
	return false;
}

/* No edit here moves a node. "fail" is as long as "okay", and as good as "disabled". */
static void undo_overlays(struct board *board)
{
	void *fdt = board->fdt;
	int node;

	for (node = 0; node >= 0; node = tree_next(fdt, node)) {
		int group = tree_cell(fdt, node, "pinctrl-0");

		if (group > 0 && is_own(fdt, fdt_node_offset_by_phandle(fdt, group)))
			fdt_nop_property(fdt, node, "pinctrl-0");
		if (board_changed(board, ENABLED_NODES, node))
			fdt_setprop_inplace(fdt, node, "status", "fail", sizeof("fail"));
		if (board_changed(board, NUMBERED_NODES, node))
			fdt_nop_property(fdt, node, "phandle");
	}
	for (node = 0; node >= 0; node = tree_next(fdt, node)) {
		if (is_own(fdt, node)) {
			fdt_nop_node(fdt, node);
			node = 0;
		}
	}
}

struct board *board_new_live(void *fdt, bool replacing)
{
	struct board *board = allocate(sizeof(*board));

	board->fdt = fdt;
	if (!replacing)
		scan_claims(board, NULL, true);
	undo_overlays(board);
	scan_claims(board, NULL, false);
	return board;
}

void board_add_installed(struct board *board, const char *name, const void *overlay)
{
	void *merged = tree_with(board->fdt, overlay);

	if (!merged || merge_harm(board->fdt, overlay, U_BOOT)) {
		caution(0,
			"the installed display \"%s\" does not fit this board's tree, so its pins are not checked; install it again, or remove it",
			name);
		return;
	}
	board->fdt = merged;
	scan_claims(board, name, false);
}

static const char *cure_for(const struct board *board, const struct claim *claim)
{
	const char *name = strrchr(claim->path, '/');
	bool is_vendor_pi = tree_is_vendors(board->fdt);

	if (starts_with(claim->owner, "the installed"))
		return "choose another pin, or take that display away with --remove";
	if (is_vendor_pi && name && starts_with(name, "/spi@"))
		return "choose another pin, or drop dtparam=spi=on from config.txt and reboot";
	if (is_vendor_pi && name && starts_with(name, "/i2c@"))
		return "choose another pin, or drop dtparam=i2c_arm=on from config.txt and reboot";
	return "choose another pin, or turn that device off and reboot";
}

void board_check_free(const struct board *board, int line, const char *purpose, struct gpio gpio,
		      int user)
{
	const char *pin = gpio_name(board->fdt, gpio), *own_path = tree_path(board->fdt, user);

	for (const struct claim *claim = board->claims; claim; claim = claim->next) {
		if (strcmp(claim->pin, pin) || !strcmp(claim->path, own_path))
			continue;
		if (!claim->passing)
			mistake(line, "%s, for %s, is taken by %s; %s", pin, purpose, claim->owner,
				cure_for(board, claim));
		caution(line,
			"%s is in use by %s, which hpdisp-setup has not installed for the next boot",
			pin, claim->owner);
	}
}
