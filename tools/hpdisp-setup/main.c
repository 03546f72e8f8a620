// SPDX-License-Identifier: GPL-2.0
/*
 * hpdisp-setup turns a list of wires into an overlay. wiring/ reads and checks the
 * file, board/ fits it to the board's tree, circuit/ completes and judges the build,
 * overlay/ and report/ write the results, and install/ changes the next boot. Every
 * check comes before any output.
 */

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "board/fit.h"
#include "board/load.h"
#include "circuit/rules.h"
#include "install/install.h"
#include "lib/file.h"
#include "lib/message.h"
#include "options.h"
#include "overlay/fragments.h"
#include "overlay/overlay.h"
#include "report/report.h"
#include "wiring/check.h"
#include "wiring/parse.h"

/* @name is NULL where the file's name could not be that of an installed display. */
static struct board *open_board(const struct options *options, struct system *sys,
				const char *name)
{
	const struct installed_overlay *installed = NULL;
	size_t count = sys ? system_overlays(sys, &installed) : 0;
	const char *path = options->dtb;
	bool replacing = false;
	struct board *board;

	for (size_t i = 0; i < count; i++)
		replacing |= name && same(installed[i].name, name);
	if (!path && options->root) {
		path = system_base_tree(sys);
		if (!path)
			exit(EXIT_FAILURE);
	}

	if (path)
		board = board_new(tree_load(path));
	else
		board = board_new_live(tree_load(live_tree()), replacing);
	for (size_t i = 0; i < count; i++)
		if (!name || !same(installed[i].name, name))
			board_add_installed(board, installed[i].name, installed[i].blob);
	return board;
}

/* A wiring can be planned on a computer that has no tree. */
static struct board *assume_pi(const struct options *options)
{
	if (options->overlay || options->action == INSTALL)
		die("this computer has no device tree; %s",
		    "run this on the board, or name its tree with --dtb or its image with --root");
	caution(0,
		"this computer has no device tree, so a Raspberry Pi with every pin free is assumed; --dtb names a board");
	return board_new(tree_of_any_pi());
}

/* Our own modules can still be installed, so the lack of one does not stop the work. */
static void need_own_driver(struct system *sys, int line, const char *module)
{
	if (system_driver(sys, module) == DRIVER_MISSING)
		caution(line,
			"the kernel lacks the driver %s, so nothing will show yet; install hpdisp's modules",
			module);
}

static void check_drivers(struct system *sys, const struct plan *plan)
{
	const struct wiring *w = plan->wiring;
	const struct chip *chip;

	for (chip = w->chips; chip->name; chip++) {
		if (chip->kind->flags & SHIFTS)
			need_own_driver(sys, chip->line, chip->kind->module);
		else if (system_driver(sys, chip->kind->module) == DRIVER_MISSING)
			mistake(chip->line,
				"the kernel lacks %s, the driver of the %s; boot a kernel that has it, or use a 74HC595, whose driver comes with hpdisp",
				chip->kind->module, chip->kind->name);
	}
	if (wired(w, "PWM") && plan->pwm.node < 0 &&
	    system_driver(sys, "pwm-gpio") == DRIVER_MISSING)
		mistake(wiring_group(w, "PWM")->line,
			"the kernel lacks the driver pwm-gpio; use a pin that has one of the SoC's own PWMs, or boot a kernel that has it");
	need_own_driver(sys, w->part_line, w->part.series->module);
}

static void save(const struct options *options, const char *path, const void *data, size_t size)
{
	const char *const inputs[] = { options->file, options->dtb };
	struct stat out, in;

	for (size_t i = 0; i < ARRAY_SIZE(inputs); i++)
		if (inputs[i] && !stat(path, &out) && !stat(inputs[i], &in) &&
		    S_ISREG(out.st_mode) && in.st_dev == out.st_dev && in.st_ino == out.st_ino)
			die("that would overwrite %s; choose another name", inputs[i]);
	if (same(path, "-"))
		fwrite(data, 1, size, stdout);
	else
		file_write(path, data, size);
}

/*
 * Nobody is to build an unsafe circuit. One that is built already is safer with the driver
 * holding its lines, so it still gets its overlay. Returns -1 if a view was withheld.
 */
static int report(const struct options *options, const struct plan *plan)
{
	bool wants_overlay = options->overlay || options->action == INSTALL;
	const struct circuit *circuit = circuit_build(plan);
	struct hazard hazard = circuit_judge(circuit);

	if (hazard.rule && !wants_overlay)
		mistake(hazard.line, "%s", hazard.text);
	if (hazard.rule) {
		warning(hazard.line, "%s", hazard.text);
		if (options->picture || options->json)
			return fail(-1, "this wiring is unsafe, so it gets only its overlay");
		return 0;
	}

	if (options->picture) {
		const char *svg = picture_of(circuit);

		save(options, options->picture, svg, strlen(svg));
	}
	if (options->json)
		print_json(stdout, circuit);
	if (!options->picture && !options->json && !wants_overlay)
		print_sheet(stdout, circuit);
	return 0;
}

static int set_up(const struct options *options, struct system *sys, const char *name)
{
	bool is_live = !options->dtb && !options->root;
	bool has_tree = !is_live || !access(live_tree(), F_OK);
	bool has_kernel = options->root || (is_live && has_tree);
	const struct plan *plan;
	struct wiring *wiring;
	const char *data;
	size_t size;
	void *blob;
	int ret;

	data = file_read(fopen(options->file, "r"), MAX_WIRING_BYTES, &size);
	if (!data)
		die("cannot read %s: %m", options->file);
	messages_about(options->file);
	wiring = wiring_parse(data, size);

	plan = fit(wiring, has_tree ? open_board(options, sys, name) : assume_pi(options));
	check_safety(wiring, has_kernel && system_is_realtime(sys));
	if (has_kernel)
		check_drivers(sys, plan);
	blob = overlay_build(plan);
	if (overlay_fits_one_tree(blob) && (options->overlay || options->action == INSTALL))
		caution(0,
			"this board's tree has no symbols, so the overlay fits only that very tree; run hpdisp-setup again after each kernel update");

	ret = report(options, plan);
	if (options->as_source) {
		data = overlay_source(plan);
		save(options, options->overlay, data, strlen(data));
	} else if (options->overlay) {
		save(options, options->overlay, blob, fdt_totalsize(blob));
	}
	if (options->action == INSTALL)
		return system_install(sys, options->file, blob, plan->board->fdt) ?: ret;
	return ret;
}

static int run_on_system(const struct options *options)
{
	const struct installed_overlay *installed;
	struct system *sys = system_open(options->root);
	char *name = NULL;
	int ret = -1;

	if (!sys)
		return -1;
	if (options->file && (options->action != CHECK || system_overlays(sys, &installed)))
		name = system_name(sys, options->file, options->action == REMOVE);

	if (options->action == KERNEL_UPDATED)
		ret = system_kernel_updated(sys, options->argument);
	else if (options->action == REMOVE && name)
		ret = system_remove(sys, name);
	else if (options->action == CHECK || name)
		ret = set_up(options, sys, name);
	return ret;
}

int main(int argc, char **argv)
{
	struct options options;
	struct part part;
	int ret = 0;

	tool_start("hpdisp-setup", EXIT_FAILURE);
	options = options_parse(argc, argv);
	if (options.action == NEW)
		print_template(stdout, part_find(0, options.argument));
	else if (options.action == LIST_PARTS)
		for (int i = 0; part_nth(i, &part); i++)
			puts(part.name);
	else if (options.action == CHECK && options.dtb && !options.root)
		ret = set_up(&options, NULL, NULL);
	else
		ret = run_on_system(&options);

	tool_exit(ret ? EXIT_FAILURE : EXIT_SUCCESS);
}
