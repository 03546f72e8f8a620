// SPDX-License-Identifier: GPL-2.0
/* Recordings of other people's firmware for the HCMS-29xx and the 2416 family */
#include <limits.h>
#include <stdlib.h>
#include <unistd.h>

#include "bench.h"

static const struct recording {
	const char *name;
	const char *part;
	int modules;
	const char *text;	/* HCMS: only its spaces can be compared */
	const char *first_cell;
	int control_word;
	int permille;
	const char *broken;
} recordings[] = {
	{ "hcms29xx-two-ics", "hcms-2912", 2, "Fj4 Rq7L", "1f 10 10 1c 10 10 10", 0x79, 233, "" },
	{ "hcms39xx-latch-on-clock", "hcms-3902", 1, "Rq7L", "1e 11 11 1e 14 12 11", 0x56, 58, "" },
	{ "hcms29xx-spi-four-ics", "hcms-2915", 4, "Pg2 Fj4 Rq7L b19", "1e 11 11 1e 10 10 10",
	  0x6d, 186, "" },
	{ "dl2416-clear-blank", "dl2416t", 1, " Z7?", NULL, 0, 1000, "" },
	{ "dl2416-clear-blank", "hpdl-2416", 1, " Z7?", NULL, 0, 1000, "" },
	{ "dl2416-clear-blank", "dl3416", 1, " Z7?", NULL, 0, 1000, "" },
	{ "hdlx2416-two-modules", "hdlg-2416", 2, "Text OK?", NULL, 0, 1000, "" },
	{ "hdlx2416-brightness", "hdlo-2416", 1, "Hey!", NULL, 0x18, 270, "address-moved" },
};

static void play_vcd(const struct vcd *vcd)
{
	struct vcd_wire wires[vcd->channel_count];

	for (int i = 0; i < vcd->channel_count; i++) {
		int bit = vcd->channels[i].bit;

		wires[i].bit = bit;
		wires[i].pin = model_connect(bench.model, vcd->channels[i].name, vcd->initial[bit]);
		EXPECT(wires[i].pin >= 0);
	}
	bench.time.ns = vcd->end_ns;
	EXPECT(vcd_play(vcd, bench.model, wires, vcd->channel_count, UINT64_MAX));
}

static void expect_recording(const struct recording *want)
{
	EXPECT_STR(broken(), want->broken);
	if (want->first_cell)
		EXPECT_STR(dots(0), want->first_cell);
	else
		EXPECT_STR(text(), want->text);

	for (int i = 0; i < model_cells(bench.model); i++) {
		EXPECT_EQ(cell(i).ch == ' ', want->text[i] == ' ');
		EXPECT_EQ(cell(i).permille, want->permille);
		EXPECT_EQ(model_control_word(bench.model, i / 4), want->control_word);
	}
}

static void try_recording(const char *directory, const struct recording *want)
{
	char path[PATH_MAX];
	struct vcd vcd;
	FILE *file;

	snprintf(path, sizeof(path), "%s/%s.vcd", directory, want->name);
	file = fopen(path, "r");
	if (!EXPECT(file))
		return;
	if (EXPECT(vcd_read(&vcd, file))) {
		START("", .part = want->part, .modules = want->modules);
		play_vcd(&vcd);
		expect_recording(want);
	}
	vcd_free(&vcd);
	fclose(file);
}

void test_relatives_recordings(void)
{
	const char *directory = getenv("TRACES") ?: "../shared/traces";

	for (size_t i = 0; i < ARRAY_SIZE(recordings) && !access(directory, F_OK); i++) {
		try_recording(directory, &recordings[i]);
		verdict("recording %s on %s", recordings[i].name, recordings[i].part);
	}
}
