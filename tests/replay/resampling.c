// SPDX-License-Identifier: GPL-2.0
/*
 * Whatever an analyser's rate and phase, hpdisp-replay gives the true picture, or
 * exits with 3. The hosts are the drivers, as the suite recorded them, and the
 * firmware in the folder that TRACES names. CAPTURES may name a folder of more, such
 * as "make test VCD=1" fills; those in drivers/ were picked from there.
 */
#include <glob.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "capture/read.h"
#include "tool.h"

#define SLOWEST_HZ	500
#define FASTEST_HZ	50e6
#define ENOUGH_HZ	20e6
#define RATE_STEP	1.5
#define PHASES		3
/* An analyser that has this many samples between any two of the host's steps must be believed. */
#define AMPLE		3

struct host {
	const char *path;
	char comment[1024];	/* of the model that recorded it */
	struct capture capture;
	double ample_hz;
	int status;
	char *picture;
};

static void put_changes(FILE *file, const char *levels, char *seen, int count, double ns)
{
	if (!memcmp(levels, seen, count))
		return;
	fprintf(file, "#%.0f\n", ns);
	for (int bit = 0; bit < count; bit++) {
		if (levels[bit] != seen[bit])
			fprintf(file, "%c_%d\n", "01z"[(int)levels[bit]], bit);
	}
	memcpy(seen, levels, count);
}

/* The analyser starts before the host, and stops after it. @phase is a fraction of a sample. */
static void write_samples(struct host *host, double hz, double phase)
{
	struct capture *c = &host->capture;
	char seen[c->bit_count], held[c->bit_count];
	FILE *file = fopen("sampled.vcd", "w");
	double period_ns = 1e9 / hz, sample = 0;

	CHECK(file);
	fprintf(file, "%s$comment %d channels at %.3f Hz $end\n$timescale 1ns $end\n",
		host->comment, c->bit_count, hz);
	for (int i = 0; i < c->channel_count; i++)
		fprintf(file, "$var wire 1 _%d %s $end\n", c->channels[i].bit, c->channels[i].name);
	fputs("$enddefinitions $end\n", file);

	memset(seen, 0xff, sizeof(seen));
	capture_rewind(c);
	memcpy(held, c->levels, sizeof(held));
	while (capture_step(c)) {
		double next = 1 + ceil((c->now_ns - c->start_ns) / period_ns + phase);

		if (next > sample)
			put_changes(file, held, seen, c->bit_count, sample * period_ns);
		sample = next;
		memcpy(held, c->levels, sizeof(held));
	}
	put_changes(file, held, seen, c->bit_count, sample * period_ns);
	fprintf(file, "#%.0f\n", (2 + ceil((c->end_ns - c->start_ns) / period_ns)) * period_ns);
	CHECK(!fclose(file));
}

/* The drawing, and the lines under it. A brightness that is timed is only as exact as the times. */
static char *picture_in_output(void)
{
	const char *start = strstr(output, "\n\n"), *end;

	CHECK(start);
	end = strstr(start, "\nwrites:");
	if (!end || strstr(start, "\ndimmed at:"))
		end = strstr(start, "\nbrightness:");
	return format("%.*s", (int)(end - start), start);
}

static void read_host(struct host *host)
{
	FILE *file = fopen(host->path, "r");
	unsigned long long last_ns = 0;

	CHECK(file);
	if (fscanf(file, "$comment hpdisp %900[^$]", host->comment) == 1)
		sprintf(host->comment, "%s", format("$comment hpdisp %s$end\n", host->comment));
	rewind(file);
	CHECK(capture_read(&host->capture, file, 0));
	fclose(file);

	while (capture_step(&host->capture)) {
		if (host->capture.now_ns > last_ns)
			host->ample_hz = fmax(host->ample_hz,
					      AMPLE * 1e9 / (host->capture.now_ns - last_ns));
		last_ns = host->capture.now_ns;
	}
	/* The outputs of this register ripple, which looks like missed writes. */
	if (strstr(basename(host->path), "164"))
		host->ample_hz = fmax(host->ample_hz, ENOUGH_HZ);

	host->status = run(format("replay '%s'", host->path));
	host->picture = picture_in_output();
}

static void try_rate(struct host *host, double hz)
{
	for (int phase = 0; phase < PHASES; phase++) {
		int status;

		write_samples(host, hz, (double)phase / PHASES);
		status = run(format(": %g Hz, phase %d; replay sampled.vcd", hz, phase));
		if (status == 3 && hz < host->ample_hz)
			continue;
		CHECK_STR(picture_in_output(), host->picture);
		CHECK_EQ(status, host->status);
	}
}

static void try_host(const void *path)
{
	struct host host = { .path = realpath(path, NULL) };

	CHECK(host.path);
	read_host(&host);

	/* A round rate can keep step with the host, and so miss the same edge every time. */
	for (double hz = 1e3; hz < FASTEST_HZ; hz *= 10) {
		try_rate(&host, hz);
		try_rate(&host, 2 * hz);
		try_rate(&host, 2.5 * hz);
		try_rate(&host, 5 * hz);
	}
	for (double hz = SLOWEST_HZ; hz < FASTEST_HZ; hz *= RATE_STEP)
		try_rate(&host, hz);
}

static void lacks_hosts(const void *folder)
{
	skip(format("%s has no recordings", (const char *)folder));
}

static void add_folder(const char *folder)
{
	glob_t found;

	if (glob(format("%s/*.vcd", folder), 0, NULL, &found)) {
		test_add(__FILE__, folder, lacks_hosts, folder);
		return;
	}
	for (size_t i = 0; i < found.gl_pathc; i++)
		test_add(__FILE__, basename(found.gl_pathv[i]), try_host, found.gl_pathv[i]);
}

AT_START(add_hosts)
{
	add_folder("tests/replay/drivers");
	add_folder(getenv("TRACES") ?: "../shared/traces");
	if (getenv("CAPTURES"))
		add_folder(getenv("CAPTURES"));
}
