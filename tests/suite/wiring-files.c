// SPDX-License-Identifier: GPL-2.0
/*
 * From a wiring file to the pins. The harness wires a model as a description says,
 * and hpdisp-setup makes the overlay from the file alone. The rig's "soc" stands
 * for a Pi's header.
 */

#include <libfdt.h>
#include <sys/stat.h>

#include "../harness/samples.h"
#include "../setup/random-wiring.h"

#define TREE_SIZE	65536
#define RANDOM_CASES	72
#define RANDOM_TRIES	200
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

/* Returns whether it is accepted. A refusal must name its line. */
static bool set_up(const char *file)
{
	int status;

	context("%s", file);
	save(FILE_PATH, file, strlen(file));
	save_base(strstr(file, "mcp23s17") ? "/spi-expanders" : "/spi-timed");
	status = shell("hpdisp-setup " FILE_PATH " --dtb " BASE_PATH " -o " OVERLAY_PATH
		       " 2>" MESSAGE_PATH);
	if (status) {
		const char *messages = read_file(MESSAGE_PATH);

		CHECK_EQ(status, 1);
		CHECK_MIN(atoi(messages + strlen(FILE_PATH ":")), 1);
	}
	return !status;
}

static const char *display_node(const char *part)
{
	for (int node = 0; node >= 0; node = fdt_next_node(overlay, node, NULL)) {
		const char *compatible = fdt_getprop(overlay, node, "compatible", NULL);

		if (compatible && model_part(compatible) == part)
			return strdup(fdt_get_name(overlay, node, NULL));
	}
	FAIL("the overlay has no %s", part);
}

static int apply(const void *blob)
{
	return rig(RIG_APPLY, &(struct rig_overlay){ (uintptr_t)blob, fdt_totalsize(blob) });
}

/* Wires a model, and binds the driver by the overlay that set_up() has made. */
static struct board *bind_overlay(const char *spec)
{
	struct board *b = board_wire(spec);

	CHECK(b->model);
	for (int i = 0; i < b->wire_count; i++)
		CHECK_MIN(b->wires[i].pin, 0);

	load(OVERLAY_PATH, overlay);
	b->node = display_node(b->config.part);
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

static struct board *wired_board(const char *file, const char *spec)
{
	if (!set_up(file))
		FAIL("%s", read_file(MESSAGE_PATH));
	return bind_overlay(spec);
}

static struct board *check_hello(const char *file, const char *spec)
{
	struct board *b = wired_board(file, spec);

	PUT(b, "text", "HELLO\n");
	SHOWS(b, "HELLO");
	return b;
}

/* The rig's own node makes way for one that a wiring file brings. */
static void disable(const char *path)
{
	u64 tree[64];

	fdt_create(tree, sizeof(tree));
	fdt_finish_reservemap(tree);
	fdt_begin_node(tree, "");
	fdt_begin_node(tree, "fragment@0");
	fdt_property(tree, "target-path", path, strlen(path) + 1);
	fdt_begin_node(tree, "__overlay__");
	fdt_property(tree, "status", "disabled", sizeof("disabled"));
	for (int open_nodes = 3; open_nodes; open_nodes--)
		fdt_end_node(tree);
	CHECK_EQ(fdt_finish(tree), 0);
	CHECK_MIN(apply(tree), 1);
}

static const char *example(const char *name)
{
	return read_file(format("/examples/boards/%s.wiring", name));
}

TEST(a_new_file_shows_hello)
{
	CHECK_EQ(shell("hpdisp-setup --new hdsp-2112 >/new.wiring"), 0);
	check_hello(read_file("/new.wiring"),
		    "hdsp-2112 data=8@soc.20 address=5@soc.9 chip-enable@soc.5 write@soc.4 flash@soc.16 reset@soc.17");
}

TEST(five_modules_behind_an_mcp23017)
{
	expanders_start();
	disable("/i2c/gpio@20");
	check_hello(example("roelandr-hpdl-1414-board"),
		    "hpdl-1414 data=7@mcp23017.0 address=2@mcp23017.8 write=5@mcp23017.10");
}

TEST(two_rows_behind_shift_registers)
{
	struct board *b = wired_board(example("sqfmi-hpdl-1414-20x2"),
				      "hpdl-1414 display-height-chars:2 write=10@chain.0 data=7@chain.10 address=2@chain.17 chain/registers-number:3 chain/data@soc.22 chain/clock@soc.23 chain/latch@soc.24 chain/enable@soc.4");

	PUT(b, "text", "HELLO\nTHERE");
	SHOWS(b, "HELLO\nTHERE");
}

TEST(six_modules_behind_a_decoder)
{
	check_hello(example("vin-display-hdsp2112-x6"),
		    "hdsp-2112 data=8@soc.20 address=5@soc.9 select=3@soc.5 avago,select-codes:0,1,2,3,4,5 write@soc.4 flash@soc.16 reset@soc.17");
}

TEST(held_enables_and_a_pwm)
{
	struct board *b = check_hello(example("sdt-board"),
				      "dlr2416 data=7@soc.20 address=2@soc.10 chip-enable=2@soc.4 CE0=low@soc.6 CE1=low@soc.7 write@soc.8 cursor-select@soc.17 cursor-enable@soc.16 clear@soc.27 pwm=400000@soc.12");

	PUT(b, "brightness", "5");
	pump_for(2 * PWM_STOPS_MS);
	CHECK_IN(cell_at(b, 0).permille, 50, 110);
}

TEST(a_switched_supply_and_a_message)
{
	struct board *b = wired_board("part hpdl-1414\nD0..6 GPIO20..26\nA0..1 GPIO12..13\n"
				      "WR GPIO4 GPIO5\nVDD GPIO6\nboot_message HI # 1\nlabel 007",
				      "hpdl-1414 data=7@soc.20 address=2@soc.12 write=2@soc.4 VDD=high@soc.6");

	SHOWS(b, "HI # 1");
	CHECK_STR(get(b, "label"), "007");
	board_unbind(b);
	CHECK_EQ(wire_level(board_wire_of(b, "VDD")), MODEL_LOW);
}

static void check_shows_something(struct board *b)
{
	struct model_traits traits = model_part_traits(b->config.part);
	int digits = board_cells(b) / model_rows(b->model) - b->config.over_range;
	const char *text = "HELP";

	if (traits.over_range)
		text = board_wire_of(b, "ONE") ? "1" : "";
	else if (traits.face == MODEL_DIGITS)
		text = format("%.*s", digits, "8642");
	if (has(b, "brightness"))
		PUT(b, "brightness", get(b, "max_brightness"));
	PUT(b, "text", format("%s\n", text));
	pump_for(2 * PWM_STOPS_MS);
	settle(b);
	CHECK_HAS(seen(b), spelt(text));
}

/* "make check-test-boards" holds the tree that is saved here against the schemas. */
static void run_random(const void *data)
{
	int turn = (long)data, tries = 0;
	unsigned long long seed = turn + 1;
	struct random_wiring wiring;
	struct board *b;

	do {
		CHECK_MAX(++tries, RANDOM_TRIES);
		wiring = random_wiring(&seed, turn);
	} while (!set_up(wiring.file));

	b = bind_overlay(wiring.spec);
	/* A shift register powers up with any columns on, while VB keeps them dark. */
	if (strstr(wiring.spec, "column=5@chain"))
		model_forget_violations(b->model);
	if (strstr(wiring.file, "rotation"))
		PUT(b, "text", "HELP");
	else
		check_shows_something(b);

	CHECK_EQ(fdt_overlay_apply(base, overlay), 0);
	CHECK_EQ(fdt_pack(base), 0);
	mkdir("/out/boards", 0755);
	save(format("/out/boards/wiring-file-%d.dtb", turn), base, fdt_totalsize(base));
}

AT_START(add_random)
{
	for (long turn = 0; turn < RANDOM_CASES; turn++)
		test_add(__FILE__, format("random_%ld", turn), run_random, (void *)turn);
}
