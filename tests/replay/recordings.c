// SPDX-License-Identifier: GPL-2.0
/*
 * Recordings played straight to a model, with none of hpdisp-replay's guesses: one
 * of our own, and those of other people's firmware, in the folder that TRACES names.
 */
#include <stdlib.h>
#include <unistd.h>

#include "../model/bench.h"
#include "../lib/check.h"
#include "capture/read.h"

#define MAX_CHANNELS	32

/* Closes @file. A NULL @config is the one in its header. */
static void play_recording(FILE *file, const struct model_config *config)
{
	struct model_change levels[MAX_CHANNELS];
	struct capture capture;

	CHECK(file);
	CHECK(capture_read(&capture, file, 0));
	fclose(file);
	CHECK_MAX(capture.channel_count, MAX_CHANNELS);

	bench_start("", config ?: &capture.config);
	for (int i = 0; i < capture.channel_count; i++) {
		levels[i].pin = model_connect(bench.model, capture.channels[i].name,
					      capture.initial[capture.channels[i].bit]);
		CHECK_MIN(levels[i].pin, 0);
	}

	bench.time.ns = capture.end_ns;
	model_advance(bench.model, capture.start_ns);
	while (capture_step(&capture)) {
		struct model_time time = { capture.now_ns, capture.now_ns };

		for (int i = 0; i < capture.channel_count; i++)
			levels[i].level = capture.levels[capture.channels[i].bit];
		model_step(bench.model, time, levels, capture.channel_count);
	}
	model_advance(bench.model, capture.end_ns);
	CHECK_STR(capture.error, "");
	capture_free(&capture);
}

TEST(keep_configuration_and_order_on_a_round_trip)
{
	FILE *file = tmpfile();
	unsigned long edges;

	START(PINS_211X, .part = "hdsp-2503", .modules = 2, .rows = 2, .clock_hz = 40000,
	      .failing = 2);
	model_record(bench.model, file);
	CHECK_EQ(model_connect(bench.model, "VDD", MODEL_HIGH), -1);
	play("RST=0 +300 RST=1 +75000 A=18,D=51 +10 CE0=0,WR=0 +140 CE0=1 WR=1 +60");
	play("A=10,D=40 +10 CE1=0,WR=0 +140 WR=1,CE1=1 +20 D=z +7000000000");
	CHECK_STR(broken(), "t_CEH");
	edges = stats()->edges;

	model_record(bench.model, NULL);
	rewind(file);
	play_recording(file, NULL);
	CHECK_STR(broken(), "t_CEH");
	CHECK_EQ(cell(0).ch, 'Q');
	CHECK_EQ(model_rows(bench.model), 2);
	CHECK_STR(model_config(bench.model)->part, "hdsp-2503");
	CHECK_EQ(model_control_word(bench.model, 1), 0);
	CHECK_EQ(stats()->edges, edges);
}

TEST(keep_a_decoder_and_dimming_on_a_round_trip)
{
	struct model_decoder decoder = { 3, { 5, 0 } };
	FILE *file = tmpfile();

	START("D=7 S=5 LE=1 BL=0", .part = "hdsp-0784", .modules = 2, .decoder = decoder,
	      .dimmed = true, .upside_down = true);
	model_record(bench.model, file);
	play("+1000 LE=0 +1000 LE=1 +1000");
	model_record(bench.model, NULL);
	rewind(file);
	play_recording(file, NULL);
	CHECK_EQ(cell(0).code, 7);
	CHECK(!memcmp(&model_config(bench.model)->decoder, &decoder, sizeof(decoder)));
	CHECK(model_config(bench.model)->dimmed);
	CHECK(model_config(bench.model)->upside_down);
}

static const struct recording {
	const char *name;
	const char *part;
	int modules;
	const char *text;	/* a cell that only dots describe is '@' */
	int permille;
	const char *first_cell;
	unsigned int flashing;
	int udcs;		/* cells, from the left, that show the slot of their own number */
	int control_word;	/* of an HCMS or a 2416 */
	const char *broken;
	bool columns_active_low;
} recordings[] = {
	{ "hpdl1414-two-modules", "hpdl-1414", 2, "HP-1414?", .permille = 1000 },
	{ "hdsp211x-character-ram-only", "hdsp-2112", 1, "Left 2 R", .permille = 1000 },
	{ "hdsp211x-udc-flash-brightness", "hdsp-2112", 2, "@@@ @@@@rom TEXT", 530,
	  "1f 10 10 1e 10 10 10", .flashing = 1 << 1 | 1 << 15, .udcs = 8 },
	{ "hdsp200x-active-low-columns", "hdsp-2000lp", 1, "@@@@", 972, "1f 10 10 1e 10 10 10",
	  .columns_active_low = true },
	{ "hdsp200x-two-modules", "hdsp-2000lp", 2, "@@@@@@@@", 810,
	  .first_cell = "10 10 10 10 10 10 1f" },
	{ "hdsp078x-numeric", "hdsp-0781", 4, "-4.27", .permille = 1000 },
	{ "hcms29xx-two-ics", "hcms-2912", 2, "@@@ @@@@", 233, "1f 10 10 1c 10 10 10",
	  .control_word = 0x79 },
	{ "hcms39xx-latch-on-clock", "hcms-3902", 1, "@@@@", 58, "1e 11 11 1e 14 12 11",
	  .control_word = 0x56 },
	{ "hcms29xx-spi-four-ics", "hcms-2915", 4, "@@@ @@@ @@@@ @@@", 186, "1e 11 11 1e 10 10 10",
	  .control_word = 0x6d },
	{ "dl2416-clear-blank", "dl2416t", 1, " Z7?", .permille = 1000 },
	{ "dl2416-clear-blank", "hpdl-2416", 1, " Z7?", .permille = 1000 },
	{ "dl2416-clear-blank", "dl3416", 1, " Z7?", .permille = 1000 },
	{ "hdlx2416-two-modules", "hdlg-2416", 2, "Text OK?", .permille = 1000 },
	{ "hdlx2416-brightness", "hdlo-2416", 1, "Hey!", 270, .control_word = 0x18,
	  .broken = "address-moved" },
};

static const char *ascii_text(void)
{
	static char ascii[64];
	char *end = ascii;

	for (const char *p = seen(); *p; p += *p & 0x80 ? strlen("\ufffd") : 1)
		*end++ = *p & 0x80 ? '@' : *p;
	*end = '\0';
	return ascii;
}

static void try_recording(const void *data)
{
	const char *folder = getenv("TRACES") ?: "../shared/traces";
	const struct recording *want = data;
	struct model_config config = {
		.part = want->part,
		.modules = want->modules,
		.columns_active_low = want->columns_active_low,
	};
	enum model_family family = model_part_family(want->part);

	if (access(folder, F_OK))
		skip("TRACES names no folder of other firmware's recordings");
	play_recording(fopen(format("%s/%s.vcd", folder, want->name), "r"), &config);

	CHECK_STR(broken(), want->broken ?: "");
	CHECK_STR(ascii_text(), want->text);
	if (want->first_cell)
		CHECK_STR(dots(0), want->first_cell);
	for (int i = 0; i < model_cells(bench.model); i++) {
		CHECK_EQ(cell(i).udc, i < want->udcs ? i : -1);
		CHECK_EQ(cell(i).permille, want->permille);
		CHECK_EQ(cell(i).flashing, want->flashing >> i & 1);
		if (family == MODEL_HCMS || family == MODEL_2416)
			CHECK_EQ(model_control_word(bench.model, i / 4), want->control_word);
	}
}

AT_START(add_recordings)
{
	for (size_t i = 0; i < ARRAY_LENGTH(recordings); i++)
		test_add(__FILE__, format("%s on %s", recordings[i].name, recordings[i].part),
			 try_recording, &recordings[i]);
}
