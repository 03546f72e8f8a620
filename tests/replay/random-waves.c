// SPDX-License-Identifier: GPL-2.0
/* The readers on random waveforms in each format: whole, cut anywhere, and damaged */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "../lib/check.h"
#include "capture/read.h"

#define SEEDS		300
#define MAX_STEPS	24
#define MAX_BITS	12

enum dialect {
	VCD_LINE_A_STEP,
	SALEAE_CSV,
	SIGROK_CSV,
	DIALECTS,
};

/* Step 0 holds the first levels, and each later one changes something. */
struct wave {
	int bits;
	int steps;
	double rate_hz;
	int sample[MAX_STEPS];
	unsigned int levels[MAX_STEPS];

	char bytes[65536];
	size_t size;
	size_t step_end[MAX_STEPS];	/* past the line end */
};

static struct wave wave;
static unsigned int state;

static unsigned int below(unsigned int limit)
{
	return rand_r(&state) % limit;
}

static long long ns_of(int step)
{
	return llround(wave.sample[step] * (1e9 / wave.rate_hz));
}

static void write_header(FILE *file, enum dialect dialect, const char *eol)
{
	if (dialect == VCD_LINE_A_STEP) {
		for (int bit = 0; bit < wave.bits; bit++)
			fprintf(file, "$var wire 1 i%d c%d $end%s", bit, bit, eol);
		fprintf(file, "$timescale 1 ns $end $enddefinitions $end%s", eol);
		return;
	}
	if (dialect == SIGROK_CSV)
		fprintf(file, "; Samplerate: %.0f Hz%sc0", wave.rate_hz, eol);
	else
		fputs("Time [s],c0", file);
	for (int bit = 1; bit < wave.bits; bit++)
		fprintf(file, ",c%d", bit);
	fputs(eol, file);
}

static void write_row(FILE *file, int step, const char *eol)
{
	for (int bit = 0; bit < wave.bits; bit++)
		fprintf(file, "%s%d", bit ? "," : "", wave.levels[step] >> bit & 1);
	fputs(eol, file);
}

static void write_step(FILE *file, enum dialect dialect, int step, const char *eol)
{
	unsigned int moved = step ? wave.levels[step] ^ wave.levels[step - 1] : ~0U;

	if (dialect == VCD_LINE_A_STEP) {
		fprintf(file, "#%lld", ns_of(step));
		for (int bit = 0; bit < wave.bits; bit++) {
			if (moved >> bit & 1)
				fprintf(file, " %di%d", wave.levels[step] >> bit & 1, bit);
		}
		fputs(eol, file);
	} else if (dialect == SALEAE_CSV) {
		fprintf(file, "%.9f,", (ns_of(step) - 500) / 1e9);
		write_row(file, step, eol);
	} else {
		for (int i = 1; step && i < wave.sample[step] - wave.sample[step - 1]; i++)
			write_row(file, step - 1, eol);
		write_row(file, step, eol);
	}
}

static void make_wave(unsigned int seed)
{
	static const double rates[] = { 100e3, 1e6, 4e6, 12e6, 16e6, 24e6, 50e6 };
	static const char *const eols[] = { "\n", "\r\n", "\r" };
	FILE *file = fmemopen(wave.bytes, sizeof(wave.bytes), "w");
	const char *eol;

	state = seed;
	eol = eols[below(ARRAY_LENGTH(eols))];
	wave.bits = 2 + below(MAX_BITS - 1);
	wave.steps = 3 + below(MAX_STEPS - 2);
	wave.rate_hz = rates[below(ARRAY_LENGTH(rates))];
	wave.levels[0] = below(1 << wave.bits);
	for (int i = 1; i < wave.steps; i++) {
		wave.sample[i] = wave.sample[i - 1] + 1 + below(9);
		wave.levels[i] = wave.levels[i - 1] ^ (1 + below((1 << wave.bits) - 1));
	}

	write_header(file, seed % DIALECTS, eol);
	for (int i = 0; i < wave.steps; i++) {
		write_step(file, seed % DIALECTS, i, eol);
		wave.step_end[i] = ftell(file);
	}
	wave.size = ftell(file);
	fclose(file);
}

static bool read_wave(struct capture *capture, size_t size)
{
	FILE *file = fmemopen(wave.bytes, size, "r");
	bool ok = capture_read(capture, file, 0);

	fclose(file);
	return ok;
}

static unsigned int levels_of(const struct capture *capture)
{
	unsigned int levels = 0;

	for (int bit = 0; bit < capture->bit_count; bit++)
		levels |= (capture->levels[bit] == MODEL_HIGH) << bit;
	return levels;
}

/* The capture starts with the first @steps of the wave. */
static void check_start(struct capture *capture, int steps)
{
	capture_rewind(capture);
	for (int i = 0; i < steps; i++) {
		if (i) {
			CHECK(capture_step(capture));
			CHECK_EQ(capture->now_ns, ns_of(i));
		}
		CHECK_EQ(levels_of(capture), wave.levels[i]);
	}
}

#define PROPERTY(name, rounds) \
	static void holds_##name(struct capture *capture); \
	TEST(name) { try_waves(holds_##name, rounds); } \
	static void holds_##name(struct capture *capture)

static void try_waves(void (*property)(struct capture *capture), int rounds)
{
	for (int seed = 0; seed < rounds * SEEDS; seed++) {
		struct capture capture;

		context("seed %d", seed);
		make_wave(seed);
		property(&capture);
		capture_free(&capture);
	}
}

PROPERTY(are_read_as_written, 1)
{
	CHECK(read_wave(capture, wave.size));
	CHECK(!capture->open_line);
	check_start(capture, wave.steps);
	CHECK(!capture_step(capture));
	check_start(capture, wave.steps);
}

/* A rate that is guessed too high would turn edges that share a sample into violations. */
PROPERTY(have_a_grid_no_finer_than_their_rate, 1)
{
	CHECK(read_wave(capture, wave.size));
	CHECK(capture->grid_hz > 0);
	CHECK(capture->grid_hz <= wave.rate_hz);
}

/* Of the step that was cut, any changes that are kept must be true ones. */
PROPERTY(keep_their_whole_steps_when_cut, 10)
{
	size_t size = wave.step_end[0] + below(wave.size - wave.step_end[0]);
	bool in_line = !strchr("\r\n", wave.bytes[size - 1]);
	unsigned int unmoved;
	int whole = 0;

	while (wave.step_end[whole] <= size)
		whole++;
	CHECK(read_wave(capture, size));
	CHECK_EQ(!!capture->open_line, in_line);
	check_start(capture, whole);
	if (!capture_step(capture))
		return;

	unmoved = ~(wave.levels[whole] ^ wave.levels[whole - 1]);
	CHECK(!capture->cut);
	CHECK_EQ(capture->now_ns, ns_of(whole));
	CHECK_EQ(levels_of(capture) & unmoved, wave.levels[whole] & unmoved);
	CHECK(!capture_step(capture));
}

PROPERTY(are_refused_by_line_or_run_forwards_when_damaged, 10)
{
	static const char likely[] = "01xXzb#$,;\"\t\n -.e9";
	unsigned long long last_ns = 0;

	for (int i = below(3); i >= 0; i--) {
		char byte = below(4) ? likely[below(sizeof(likely))] : (char)below(256);

		wave.bytes[below(wave.size)] = byte;
	}
	if (!read_wave(capture, wave.size)) {
		CHECK(*capture->error);
		CHECK(capture->error_line);
		return;
	}

	while (capture_step(capture)) {
		CHECK(capture->now_ns >= last_ns && capture->now_ns <= capture->end_ns);
		last_ns = capture->now_ns;
	}
	CHECK_STR(capture->error, "");
}
