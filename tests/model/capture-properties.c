// SPDX-License-Identifier: GPL-2.0
/* The readers on random waveforms in each format: whole, cut anywhere, and damaged */
#include <math.h>
#include <stdlib.h>

#include "bench.h"
#include "read.h"

#define SEEDS		300
#define MAX_STEPS	24
#define MAX_BITS	12

enum format {
	VCD_LINE_A_STEP,
	SALEAE_CSV,
	SIGROK_CSV,
	FORMATS,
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

static void write_header(FILE *file, enum format format, const char *eol)
{
	if (format == VCD_LINE_A_STEP) {
		for (int bit = 0; bit < wave.bits; bit++)
			fprintf(file, "$var wire 1 i%d c%d $end%s", bit, bit, eol);
		fprintf(file, "$timescale 1 ns $end $enddefinitions $end%s", eol);
		return;
	}
	if (format == SIGROK_CSV)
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

static void write_step(FILE *file, enum format format, int step, const char *eol)
{
	unsigned int moved = step ? wave.levels[step] ^ wave.levels[step - 1] : ~0U;

	if (format == VCD_LINE_A_STEP) {
		fprintf(file, "#%lld", ns_of(step));
		for (int bit = 0; bit < wave.bits; bit++) {
			if (moved >> bit & 1)
				fprintf(file, " %di%d", wave.levels[step] >> bit & 1, bit);
		}
		fputs(eol, file);
	} else if (format == SALEAE_CSV) {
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
	eol = eols[below(ARRAY_SIZE(eols))];
	wave.bits = 2 + below(MAX_BITS - 1);
	wave.steps = 3 + below(MAX_STEPS - 2);
	wave.rate_hz = rates[below(ARRAY_SIZE(rates))];
	wave.levels[0] = below(1 << wave.bits);
	for (int i = 1; i < wave.steps; i++) {
		wave.sample[i] = wave.sample[i - 1] + 1 + below(9);
		wave.levels[i] = wave.levels[i - 1] ^ (1 + below((1 << wave.bits) - 1));
	}

	write_header(file, seed % FORMATS, eol);
	for (int i = 0; i < wave.steps; i++) {
		write_step(file, seed % FORMATS, i, eol);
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

/* Whether the capture starts with the first @steps of the wave */
static bool starts_with(struct capture *capture, int steps)
{
	capture_rewind(capture);
	for (int i = 0; i < steps; i++) {
		if (i && !(EXPECT(capture_step(capture)) && EXPECT_EQ(capture->now_ns, ns_of(i))))
			return false;
		if (!EXPECT_EQ(levels_of(capture), wave.levels[i]))
			return false;
	}
	return true;
}

static bool is_read_as_written(struct capture *capture)
{
	return EXPECT(read_wave(capture, wave.size)) && EXPECT(!capture->open_line) &&
	       starts_with(capture, wave.steps) && EXPECT(!capture_step(capture)) &&
	       starts_with(capture, wave.steps);
}

/* A rate that is guessed too high would turn edges that share a sample into violations. */
static bool has_a_grid_no_finer_than_its_rate(struct capture *capture)
{
	return EXPECT(read_wave(capture, wave.size)) && EXPECT(capture->grid_hz > 0) &&
	       EXPECT(capture->grid_hz <= wave.rate_hz);
}

/* Of the step that was cut, any changes that are kept must be true ones. */
static bool keeps_its_whole_steps_when_cut(struct capture *capture)
{
	size_t size = wave.step_end[0] + below(wave.size - wave.step_end[0]);
	bool in_line = !strchr("\r\n", wave.bytes[size - 1]);
	unsigned int unmoved;
	int whole = 0;

	while (wave.step_end[whole] <= size)
		whole++;
	if (!EXPECT(read_wave(capture, size)) || !EXPECT_EQ(!!capture->open_line, in_line) ||
	    !starts_with(capture, whole))
		return false;
	if (!capture_step(capture))
		return true;

	unmoved = ~(wave.levels[whole] ^ wave.levels[whole - 1]);
	return EXPECT(!capture->cut) && EXPECT_EQ(capture->now_ns, ns_of(whole)) &&
	       EXPECT_EQ(levels_of(capture) & unmoved, wave.levels[whole] & unmoved) &&
	       EXPECT(!capture_step(capture));
}

static bool is_refused_by_line_or_runs_forwards_when_damaged(struct capture *capture)
{
	static const char likely[] = "01xXzb#$,;\"\t\n -.e9";
	unsigned long long last_ns = 0;

	for (int i = below(3); i >= 0; i--) {
		char byte = below(4) ? likely[below(sizeof(likely))] : (char)below(256);

		wave.bytes[below(wave.size)] = byte;
	}
	if (!read_wave(capture, wave.size))
		return EXPECT(*capture->error) && EXPECT(capture->error_line);

	while (capture_step(capture)) {
		if (!EXPECT(capture->now_ns >= last_ns && capture->now_ns <= capture->end_ns))
			return false;
		last_ns = capture->now_ns;
	}
	return EXPECT_STR(capture->error, "");
}

static void check(const char *name, bool (*property)(struct capture *capture), int rounds)
{
	bool holds = true;

	for (int seed = 0; holds && seed < rounds * SEEDS; seed++) {
		struct capture capture;

		make_wave(seed);
		holds = property(&capture);
		if (!holds)
			printf("# seed %d: %s\n", seed, capture.error);
		capture_free(&capture);
	}
	verdict("capture: a random wave %s", name);
}

void test_capture_properties(void)
{
	check("is read as written", is_read_as_written, 1);
	check("has a grid no finer than its rate", has_a_grid_no_finer_than_its_rate, 1);
	check("keeps its whole steps when cut", keeps_its_whole_steps_when_cut, 10);
	check("is refused by line, or runs forwards, when damaged",
	      is_refused_by_line_or_runs_forwards_when_damaged, 10);
}
