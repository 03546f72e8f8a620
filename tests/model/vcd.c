// SPDX-License-Identifier: GPL-2.0
/* A round trip through the VCD writer and reader, and recordings of other firmware */
#include <limits.h>
#include <stdlib.h>
#include <unistd.h>

#include "bench.h"
#include "read.h"

bool vcd_read(struct vcd *vcd, FILE *file)
{
	struct capture *capture = malloc(sizeof(*capture));
	bool ok = capture_read(capture, file, 0);

	*vcd = (struct vcd){
		.capture = capture,
		.channels = capture->channels,
		.channel_count = capture->channel_count,
		.initial = capture->initial,
		.end_ns = capture->end_ns,
	};
	return ok;
}

void vcd_free(struct vcd *vcd)
{
	capture_free(vcd->capture);
	free(vcd->capture);
}

bool vcd_play(const struct vcd *vcd, struct model *model, const struct vcd_wire *wires,
	      int count, uint64_t until_ns)
{
	struct capture *capture = vcd->capture;
	struct model_change levels[count];

	model_advance(model, capture->start_ns);
	while (capture_step(capture) && capture->now_ns <= until_ns) {
		struct model_time time = { capture->now_ns, capture->now_ns };

		for (int i = 0; i < count; i++) {
			levels[i].pin = wires[i].pin;
			levels[i].level = capture->levels[wires[i].bit];
		}
		model_step(model, time, levels, count);
	}
	model_advance(model, until_ns < vcd->end_ns ? until_ns : vcd->end_ns);
	return !*capture->error;
}

/* Closes @file. A NULL @config is the one in its header. */
static bool replay(FILE *file, const struct model_config *config)
{
	struct vcd_wire wires[32];
	struct vcd vcd;
	bool ok;

	if (!EXPECT(file))
		return false;
	ok = vcd_read(&vcd, file);
	fclose(file);
	if (EXPECT(ok) && EXPECT(vcd.channel_count <= 32)) {
		bench_start("", config ?: &vcd.capture->config);
		for (int i = 0; i < vcd.channel_count; i++) {
			wires[i].bit = vcd.channels[i].bit;
			wires[i].pin = model_connect(bench.model, vcd.channels[i].name,
						     vcd.initial[wires[i].bit]);
			EXPECT(wires[i].pin >= 0);
		}
		bench.time.ns = vcd.end_ns;
		EXPECT(vcd_play(&vcd, bench.model, wires, vcd.channel_count, UINT64_MAX));
	}
	vcd_free(&vcd);
	return ok;
}

static void round_trip_keeps_configuration_and_order(void)
{
	FILE *file = tmpfile();
	unsigned long edges;

	START(PINS_211X, .part = "hdsp-2503", .modules = 2, .rows = 2, .clock_hz = 40000,
	      .failing = 2);
	model_record(bench.model, file);
	EXPECT_EQ(model_connect(bench.model, "VDD", MODEL_HIGH), -1);
	play("RST=0 +300 RST=1 +75000 A=18,D=51 +10 CE0=0,WR=0 +140 CE0=1 WR=1 +60");
	play("A=10,D=40 +10 CE1=0,WR=0 +140 WR=1,CE1=1 +20 D=z +7000000000");
	EXPECT_STR(broken(), "t_CEH");
	edges = stats()->edges;

	model_record(bench.model, NULL);
	rewind(file);
	if (!replay(file, NULL))
		return;
	EXPECT_STR(broken(), "t_CEH");
	EXPECT_EQ(cell(0).ch, 'Q');
	EXPECT_EQ(model_rows(bench.model), 2);
	EXPECT_STR(model_config(bench.model)->part, "hdsp-2503");
	EXPECT_EQ(model_control_word(bench.model, 1), 0);
	EXPECT_EQ(stats()->edges, edges);
}

void test_vcd(void)
{
	RUN("vcd", round_trip_keeps_configuration_and_order);
}

/* In @text, a cell that only dots describe is '@'. */
static const struct recording {
	const char *name;
	struct model_config config;
	const char *text;
	const char *first_cell;
	int permille;
	unsigned int flashing;
} recordings[] = {
	{ "hpdl1414-two-modules", { .part = "hpdl-1414", .modules = 2 },
	  "HP-1414?", NULL, 1000, 0 },
	{ "hdsp211x-character-ram-only", { .part = "hdsp-2112", .modules = 1 },
	  "Left 2 R", NULL, 1000, 0 },
	{ "hdsp211x-udc-flash-brightness", { .part = "hdsp-2112", .modules = 2 },
	  "@@@ @@@@rom TEXT", "1f 10 10 1e 10 10 10", 530, 1 << 1 | 1 << 15 },
	{ "hdsp200x-active-low-columns",
	  { .part = "hdsp-2000lp", .modules = 1, .columns_active_low = true },
	  "@@@@", "1f 10 10 1e 10 10 10", 972, 0 },
	{ "hdsp200x-two-modules", { .part = "hdsp-2000lp", .modules = 2 },
	  "@@@@@@@@", "10 10 10 10 10 10 1f", 810, 0 },
	{ "hdsp078x-numeric", { .part = "hdsp-0781", .modules = 4 }, "-4.27", NULL, 1000, 0 },
};

static void expect_recording(const struct recording *want)
{
	char got[64], *end = got;

	for (const char *p = text(); *p; p += *p & 0x80 ? strlen("\ufffd") : 1)
		*end++ = *p & 0x80 ? '@' : *p;
	*end = '\0';
	EXPECT_STR(got, want->text);
	if (want->first_cell)
		EXPECT_STR(dots(0), want->first_cell);

	for (int i = 0; i < model_cells(bench.model); i++) {
		bool by_udc = model_family(bench.model) == MODEL_211X && want->first_cell && i < 8;

		EXPECT_EQ(cell(i).udc, by_udc ? i : -1);
		EXPECT_EQ(cell(i).permille, want->permille);
		EXPECT_EQ(cell(i).flashing, want->flashing >> i & 1);
	}
}

void test_recordings(void)
{
	const char *directory = getenv("TRACES") ?: "../shared/traces";
	char path[PATH_MAX];

	if (access(directory, F_OK)) {
		printf("# no recordings of other firmware in %s\n", directory);
		return;
	}
	for (size_t i = 0; i < ARRAY_SIZE(recordings); i++) {
		snprintf(path, sizeof(path), "%s/%s.vcd", directory, recordings[i].name);
		if (replay(fopen(path, "r"), &recordings[i].config))
			expect_recording(&recordings[i]);
		verdict("recording %s", recordings[i].name);
	}
}
