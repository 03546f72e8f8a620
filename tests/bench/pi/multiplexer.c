// SPDX-License-Identifier: GPL-2.0
/*
 * Usage: pi-bench MODULES driver|baseline TEXT
 * Runs on an emulated Pi that has the hdsp200x overlay without VB. Prints the first
 * two arguments, and the CPU time and the duty in per cent. The marks are for pi-judge.
 *
 * A busy loop reads the columns' levels from the SoC. The rounds that it loses are
 * the CPU time, and those in which it sees a column on are the light. It so
 * misses the few microseconds of each light that the kernel takes.
 */

#include <signal.h>
#include <sys/mman.h>
#include <sys/wait.h>

#include "../../harness/harness.h"
#include "../multiplex.h"
#include "common.h"

#ifdef __aarch64__
#define GPIO_BASE	0x3f200000
#else
#define GPIO_BASE	0x20200000
#endif
#define GPLEV0		0x34
#define COLUMN_PINS	(0x1f << 22)

/* Whole frames, and whole ticks of the kernel */
#define WINDOW_MS	196

struct rounds {
	double all;
	double lit;
};

const char *chip_path(int chip)
{
	return "/soc/gpio@7e200000";
}

static const u32 *map_levels(void)
{
	int fd = open("/dev/mem", O_RDONLY | O_SYNC);
	void *registers = mmap(NULL, getpagesize(), PROT_READ, MAP_SHARED, fd, GPIO_BASE);

	CHECK(registers != MAP_FAILED);
	return registers + GPLEV0;
}

static struct rounds watch(const u32 *levels)
{
	s64 end = now_ns() + WINDOW_MS * MS;
	long all = 0, lit = 0;

	while (all++ % 4 || now_ns() < end) {
		pass_time();
		lit += !!(__atomic_load_n(levels, __ATOMIC_RELAXED) & COLUMN_PINS);
	}
	return (struct rounds){ all, lit };
}

static pid_t start_baseline(const char *text)
{
	static const unsigned int bus_pins[] = { 10, 11 }, column_pins[] = { 22, 23, 24, 25, 26 };
	static const int low[5];
	struct line_request *bus = lines_request(0, bus_pins, low, 2);
	struct line_request *columns = lines_request(0, column_pins, low, 5);
	pid_t pid;

	CHECK(bus && columns);
	pid = multiplex(bus, columns, text);
	lines_release(bus);
	lines_release(columns);
	return pid;
}

int main(int argc, char **argv)
{
	const u32 *levels = map_levels();
	struct rounds idle, busy;
	const char *subject;
	pid_t baseline = 0;
	char *text;

	CHECK_EQ(argc, 4);
	subject = argv[2];
	text = argv[3];
	finish_booting();
	idle = watch(levels);
	CHECK_EQ(idle.lit, 0);

	mark(subject, "begins");
	if (!strcmp(subject, "baseline"))
		baseline = start_baseline(text);
	else
		CHECK_EQ(shell("modprobe hdsp200x && echo '%s' >" DISPLAY "/text", text), 0);
	usleep(100000);
	busy = watch(levels);
	mark(subject, "shows");

	if (baseline)
		CHECK(!kill(baseline, SIGKILL) && waitpid(baseline, NULL, 0) == baseline);
	else
		CHECK_EQ(shell("rmmod hdsp200x"), 0);
	mark(subject, "ends");

	printf("%s %s %.2f %.2f\n", argv[1], subject, 100 - 100 * busy.all / idle.all,
	       100 * busy.lit / idle.all / 5);
	return 0;
}
