// SPDX-License-Identifier: GPL-2.0
/*
 * hpdisp-setup repeats the drivers' rules about a node. Seeded random wirings that it
 * accepts must work, and it must agree with the driver on each setting, at its limits
 * and beyond them.
 */

#include <libfdt.h>
#include <sys/stat.h>

#include "../harness/samples.h"
#include "../setup/random-wiring.h"
#include "wiring-tool.h"

#define FAMILIES	6
#define RANDOM_CASES	72
#define RANDOM_TRIES	200
/* So each value meets two wirings of each family. */
#define SHARES		6

static const struct setting {
	const char *name, *property;
	const char *values;
	unsigned int families;	/* whose drivers read it, unless all do */
	bool is_text;		/* The tool may refuse more than the driver. */
} settings[] = {
	{ "brightness", "default-brightness", .values = "0|16" },
	{ "rotation", "rotation", .values = "0|90|180|181" },
	{ "rows", "display-height-chars", .values = "0|1|2|3|4|64|65" },
	{ "columns", "display-width-chars", .values = "0|1|4|8|12|16|512|520" },
	{ "settle_ns", "avago,settle-time-ns", .values = "0|5000|5001" },
	{ "retain_state", "retain-state-shutdown", .values = "" },
	{ "refresh_hz", "refresh-rate-hz", "99|100|1000|1001", .families = 1 << MODEL_200X },
	{ "clock_hz", "clock-frequency", "999|1000|10000000|10000001",
	  .families = 1 << MODEL_211X },
	{ "idle", "avago,select-idle", "0|1|7|8",
	  .families = ~(1 << MODEL_200X | 1 << MODEL_HCMS) },
	{ "dp_digit", "avago,dp-digits", "0|1|3|4", .families = 1 << MODEL_078X },
	{ "boot_message", "linux,boot-message", "1|-1|8888|1.5|--|Straße ☃", .is_text = true },
};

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

/* The file with @line in place of any line of that name */
static const char *with_line(const char *file, const char *line)
{
	const char *old = strstr(file, format("\n%.*s", (int)strcspn(line, " "), line));

	if (old)
		file = format("%.*s%s", (int)(old - file), file, strchr(old + 1, '\n'));
	return format("%s%s\n", file, line);
}

/*
 * An SPI device keeps the speed that it is made with, so a file starts with a limit. The rig
 * spends each transfer in a loop, so only digits, which take few, get the lowest.
 */
static const char *with_speed(const char *file, int turn)
{
	int most = strstr(file, "mcp23s17") ? 10000000 : 100000000;
	int hz = turn % FAMILIES == MODEL_078X ? 10000 : most;
	const char *changed = with_line(file, format("speed %d", hz));

	if (!strstr(file, "spi"))
		return file;
	CHECK(set_up(changed));
	return changed;
}

/* The tool is given the line, and the unbound driver the property that it stands for. */
static void try_value(struct board *b, const char *file, const char *node,
		      const struct setting *setting, const char *value)
{
	bool accepted = set_up(with_line(file, format("%s %s", setting->name, value)));
	u32 cell = cpu_to_fdt32(atoi(value));
	int size = *value ? sizeof(cell) : 0, made_size, change, error;
	const void *bytes = &cell;

	if (setting->is_text) {
		if (!accepted)
			return;
		bytes = value;
		size = strlen(value) + 1;
	}
	if (accepted) {
		const void *made = made_property(b, setting->property, &made_size);

		CHECK(made && made_size == size && !memcmp(made, bytes, size));
	}

	change = overlay_property(node, setting->property, bytes, size);
	kernel_log();
	error = board_bind(b);
	if (accepted && error)
		FAIL("only the tool accepts it: %s", kernel_log());
	/* The driver sees only a chain, and not that some packages hold two of its rows. */
	if (!accepted && !error && !strstr(tool_messages(), "has 2 rows"))
		FAIL("only the driver accepts it: %s", tool_messages());
	if (!error)
		board_unbind(b);
	CHECK_EQ(rig(RIG_REMOVE, (void *)(long)change), 0);
}

static bool applies(const struct board *b, const struct setting *setting)
{
	return !setting->families || setting->families & 1 << model_family(b->model);
}

/* Each wiring gets the limit of its own brightness, and its share of the other values. */
static void try_settings(struct board *b, const char *file, int share)
{
	const char *node = realpath(format("%s/device/of_node", b->sysfs), NULL);
	int most = has(b, "max_brightness") ? get_int(b, "max_brightness") : 0;

	node += strlen("/sys/firmware/devicetree/base");
	board_unbind(b);
	CLEAN(b);
	try_value(b, file, node, &settings[0], format("%d", most));
	try_value(b, file, node, &settings[0], format("%d", most + 1));
	for (size_t i = 0; i < ARRAY_LENGTH(settings); i++) {
		char *rest = strdup(settings[i].values), *value;

		while (applies(b, &settings[i]) && (value = strsep(&rest, "|")))
			if (share++ % SHARES == 0)
				try_value(b, file, node, &settings[i], value);
	}
	/* The chips stayed as they were wired, while the driver was told of others. */
	CHECK_EQ(board_bind(b), 0);
	model_forget_violations(b->model);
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

	wiring.file = with_speed(wiring.file, turn);
	b = bind_overlay(wiring.spec);
	/* A shift register powers up with any columns on, while VB keeps them dark. */
	if (strstr(wiring.spec, "column=5@chain"))
		model_forget_violations(b->model);
	if (strstr(wiring.file, "rotation"))
		PUT(b, "text", "HELP");
	else
		check_shows_something(b);

	mkdir("/out/boards", 0755);
	save_merged(format("/out/boards/wiring-file-%d.dtb", turn));
	try_settings(b, wiring.file, turn / FAMILIES);
}

AT_START(add_random)
{
	for (long turn = 0; turn < RANDOM_CASES; turn++)
		test_add(__FILE__, format("random_%ld", turn), run_random, (void *)turn);
}
