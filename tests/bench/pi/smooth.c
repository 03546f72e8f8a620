// SPDX-License-Identifier: GPL-2.0
/*
 * Usage: pi-smooth
 * Runs on an emulated Pi with eight HCMS cells on GPIO lines, and prints rows of the
 * benchmark's table.
 *
 * A busy loop of the lowest priority runs while the text scrolls. The rounds that it
 * loses are the CPU time, and each long break in it is a load of the display, which
 * shows its new dots as the break ends.
 */

#include <fcntl.h>
#include <sched.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "common.h"

#define TEXT		"Smoothly on a Zero"
#define STEP_MS		200
#define DOTS		((int)(7 * (sizeof(TEXT) - 1 - 8)))
#define DOT_NS		(STEP_MS * MS / 7)
#define WINDOW_NS	(DOTS * DOT_NS + DOT_NS / 2)
#define LOAD_MIN_NS	(150 * US)
#define PICTURES	200

struct run {
	long long start;
	double rounds;
	int loads;
	struct { long long from, to; } load[4 * DOTS];
};

static void put(const char *name, const char *value)
{
	int fd = open(format(DISPLAY "/%s", name), O_WRONLY);

	CHECK_EQ(write(fd, value, strlen(value)), strlen(value));
	close(fd);
}

static void watch(struct run *run, const char *text)
{
	int fd = open(DISPLAY "/text", O_WRONLY);
	long long last, now;
	long rounds = 0;

	/* The driver rounds its start down to a millisecond, which would hide some lateness. */
	run->start = (now_ns() / MS + 1) * MS;
	while (now_ns() < run->start)
		;
	CHECK_EQ(write(fd, text, strlen(text)), strlen(text));
	for (last = now_ns(); last < run->start + WINDOW_NS; last = now, rounds++) {
		for (int i = 0; i < 8; i++)
			pass_time();
		now = now_ns();
		if (now - last < LOAD_MIN_NS)
			continue;
		CHECK_MAX(run->loads, ARRAY_LENGTH(run->load) - 1);
		run->load[run->loads].from = last;
		run->load[run->loads++].to = now;
	}
	run->rounds = rounds;
	close(fd);
}

/* From when a dot should move until it has. A repaint at that time counts as part of it. */
static long long worst_lateness(const struct run *run)
{
	long long worst = 0;
	int n = 0;

	for (int dot = 1; dot <= DOTS; dot++) {
		long long due = run->start + dot * STEP_MS * MS / 7;

		/* The driver counts whole milliseconds, and so may be early. */
		while (n < run->loads && run->load[n].to < due - 2 * MS)
			n++;
		CHECK_MAX(n, run->loads - 1);
		while (n + 1 < run->loads && run->load[n + 1].from < due + MS)
			n++;
		if (run->load[n].to - due > worst)
			worst = run->load[n].to - due;
		n++;
	}
	return worst;
}

static double pictures_a_second(void)
{
	int fd = open(DISPLAY "/dots", O_WRONLY);
	unsigned long long seed = 1;
	long long start = now_ns();
	char picture[40];

	for (int n = 0; n < PICTURES; n++) {
		for (size_t i = 0; i < sizeof(picture); i++)
			picture[i] = random_below(&seed, 128);
		CHECK_EQ(write(fd, picture, sizeof(picture)), sizeof(picture));
	}
	return 1e9 * PICTURES / (now_ns() - start);
}

int main(void)
{
	static struct run idle, plain, repainted;
	long long late;

	finish_booting();
	mark("smooth", "begins");
	CHECK_EQ(shell("modprobe hcms29xx"), 0);
	printf("| Pictures on 8 HCMS cells, a second | %.0f | |\n", pictures_a_second());

	put("scroll_step_ms", format("%d", STEP_MS));
	put("scroll_mode", "once");
	put("scroll_smooth", "1");
	CHECK(!sched_setscheduler(0, SCHED_IDLE, &(struct sched_param){ 0 }));
	watch(&idle, "Still");
	watch(&plain, TEXT);
	put("repaint_ms", "61");
	watch(&repainted, TEXT);
	put("repaint_ms", "0");
	mark("smooth", "shows");
	CHECK_EQ(shell("rmmod hcms29xx"), 0);
	mark("smooth", "ends");

	late = worst_lateness(&plain);
	printf("| Smooth scrolling, CPU | %.2f %% | 3.5 %% |\n",
	       100 - 100 * plain.rounds / idle.rounds);
	printf("| Smooth scrolling, latest step | %.2f %% | 10 %% |\n", 100.0 * late / DOT_NS);
	late = worst_lateness(&repainted);
	printf("| The same with a repaint every 61 ms | %.2f %% | 10 %% |\n",
	       100.0 * late / DOT_NS);
	return 0;
}
