// SPDX-License-Identifier: GPL-2.0
/* Many wirings: each is safe and has its file's wires, or is refused for a hazard of its own. */

#include <glob.h>
#include <stdlib.h>
#include <string.h>

#include "../random-wiring.h"
#include "bench.h"
#include "hpdisp-setup/report/report.h"
#include "lib/file.h"

#define ROUNDS		1800
#define FAMILIES	6
#define CHAIN(kind)	"|chip sr " kind " spi=0.0 count=24 enable=GPIO4"

static const struct leg *trace(const struct leg *leg, bool *inverted)
{
	const struct leg *source = control_net(leg)->legs;

	if (!source->follows)
		return source;
	*inverted ^= source->component->device->inverts;
	return trace(source->follows, inverted);
}

static bool is_pin(const struct leg *source, const struct pin *pin)
{
	const struct chip *chip = pin->chip;

	if (!chip)
		return same(source->name, pin->name);
	return source->component->chip == chip &&
	       source->component->index == pin->offset / chip->kind->lines + 1 &&
	       same(source->name, chip_line_name(chip->kind, pin->offset % chip->kind->lines));
}

/* The modules whose @signal follows @pin, the right way up */
static int reached(const struct circuit *c, const struct pin *pin, const char *signal)
{
	int count = 0;

	for (struct component *part = c->components; part; part = part->next) {
		const struct leg *leg = part->display ? leg_find(part, signal) : NULL;
		bool inverted = pin->inverted;

		if (!leg || !leg->net || !is_pin(trace(leg, &inverted), pin))
			continue;
		/* A column is lit when high, and a cell's LED when low. */
		if (starts_with(signal, "COL"))
			inverted ^= pin->active_low;
		inverted ^= has_word("PLUS MINUS ONE ODP ", signal);
		CHECK(!inverted);
		count++;
	}
	return count;
}

static void check_wires(const struct circuit *c)
{
	const struct wiring *w = c->wiring;

	for (const struct group *group = w->groups; group->signal; group++) {
		const struct signal *signal = group->signal;
		const char *stem = same(signal->name, "PWM") ? "BL" : signal->name;
		bool is_single = has_word("DIN DPL DPR PLUS MINUS ONE ODP ", stem) ||
				 (group->count > 1 && !signal->bits);
		int wanted = is_single ? 1 : w->modules;

		if (has_word("SELECT VDD ", stem) ||
		    (wired(w, "SELECT") && same(stem, w->part.series->strobe)))
			continue;
		if (same(stem, "DP") && w->settings[DP_DIGIT].count)
			wanted = w->settings[DP_DIGIT].count;
		if (same(stem, "DIN") && w->part.series->rows)
			stem = "DIN2";
		for (int i = 0; i < group->count; i++)
			CHECK_EQ(reached(c, group->pins[i],
					 signal->bits ? text("%s%d", stem, i) : stem),
				 wanted);
	}
}

/* It fits 80 columns, and has each component. */
static void check_sheet(const struct circuit *c)
{
	int columns = 0;
	size_t size;
	char *sheet;
	FILE *out = open_memstream(&sheet, &size);

	print_sheet(out, c);
	fclose(out);
	for (const char *at = sheet; *at; at++) {
		columns = *at == '\n' ? 0 : columns + ((*at & 0xc0) != 0x80);
		CHECK_MAX(columns, 80);
	}
	for (struct component *part = c->components; part; part = part->next)
		if (part->role != ROLE_HEADER)
			CHECK_HAS(sheet, part->value);
	free(sheet);
}

static void check_whole(const struct circuit *c)
{
	check_wires(c);
	check_sheet(c);
}

static const char *with_four_modules(const char *file, const struct series *series)
{
	const char *columns = strstr(file, "\ncolumns "), *strobe = strstr(file, "   # one pin");

	if (columns)
		return text("%.*s\ncolumns %d #%s", (int)(columns - file), file,
			    4 * series->columns, columns + 1);
	if (strobe)
		return text("%.*s..%d%s", (int)(strobe - file), file, strobe[-1] - '0' + 3, strobe);
	return file;
}

TEST(every_part_s_new_file_alone_and_with_four_modules)
{
	struct part part;

	for (int i = 0; part_nth(i, &part); i++) {
		size_t size;
		char *file;
		FILE *out = open_memstream(&file, &size);

		print_template(out, part);
		fclose(out);
		check_whole(build(file));
		CHECK_EQ(circuit_judge(try_build(file, false)).rule, NO_RULE);
		check_whole(build(with_four_modules(file, part.series)));
	}
}

TEST(the_example_boards_and_the_stored_files)
{
	glob_t files;
	size_t size;

	CHECK_EQ(glob("{examples/boards,tests/setup/version-1}/*.wiring", GLOB_BRACE, NULL, &files),
		 0);
	CHECK_MIN(files.gl_pathc, 14);
	for (size_t i = 0; i < files.gl_pathc; i++) {
		FILE *file = fopen(files.gl_pathv[i], "r");

		check_whole(build(file_read(file, MAX_WIRING_BYTES, &size)));
	}
}

TEST(the_largest_displays)
{
	static const char *const wirings[] = {
		BUS_200X "|columns-on high|VB GPIO27|columns 512",
		BUS_200X "|columns-on low|VB GPIO27|columns 256|VDD GPIO17",
		BUS_200X "|columns-on high|columns 128|fitted column-driver",
		BUS_211X "|SELECT GPIO14..19|CE GPIO5|codes 0..63|RD GPIO8|fitted level-shifter",
		"part hcms-3902|spi 0.0|RS GPIO25|RST GPIO24|BL GPIO23|columns 256",
		"part til311" NIBBLE CHAIN("74hc595") "|LE sr.0..63|BL sr.64..127|DPR sr.128..191",
		"part 5082-7340" NIBBLE "|LE GPIO4..19|BL GPIO24",
		"part dl3416" BUS CHAIN("4094") "|CE sr.0..62|WR GPIO5|CUE sr.63",
	};

	for (int i = 0; i < COUNT(wirings); i++)
		check_whole(build(wirings[i]));
	check_sheet(build(text("part hdsp-0783|ONE GPIO4|label %0200d ö", 0)));
}

/* What random_wiring() never writes. It leaves GPIO0 to GPIO3 alone. */
static const char *with_extras(const char *file, unsigned long long *seed)
{
	static const char *const lines[] = {
		"VDD GPIO0", "VDD !GPIO0", "hold high GPIO0", "hold low !GPIO0", "decoder 74hct138",
		"fitted column-driver", "VB GPIO2", "clock_hz 57000",
	};
	const char *chip = strstr(file, "74hc595");

	if (chip && random_below(seed, 2))
		file = text("%.*s74hc%s595%s%s", (int)(chip - file), file,
			    random_below(seed, 2) ? "t" : "",
			    random_below(seed, 2) ? " enable=GPIO1" : "", chip + strlen("74hc595"));
	if (random_below(seed, 2))
		file = text("%s%s\n", file, lines[random_below(seed, COUNT(lines))]);
	return file;
}

TEST(seeded_random_wirings)
{
	int safe[FAMILIES] = { }, unsafe = 0;
	unsigned long long seed = atoi(getenv("RANDOM_SEED") ?: "1");

	for (int turn = 0; turn < ROUNDS; turn++) {
		const char *file = with_extras(random_wiring(&seed, turn).file, &seed);
		const struct circuit *c = try_build(file, random_below(&seed, 4));
		struct hazard hazard;

		if (!c)
			continue;
		hazard = circuit_judge(c);
		if (hazard.rule == RULE_DARK || hazard.rule == RULE_CUE ||
		    hazard.rule == RULE_FIGHT) {
			CHECK_HAS(hazard.text, "; ");
			unsafe++;
		} else {
			CHECK_STR(hazard.text ?: "safe", "safe");
			check_whole(c);
			safe[turn % FAMILIES]++;
		}
		release_all();
	}
	note("safe: %d %d %d %d %d %d; unsafe: %d", safe[0], safe[1], safe[2], safe[3], safe[4],
	     safe[5], unsafe);
	for (int i = 0; i < FAMILIES; i++)
		CHECK_MIN(safe[i], 10);
	CHECK_MIN(unsafe, 5);
}
