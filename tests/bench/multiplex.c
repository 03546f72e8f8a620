// SPDX-License-Identifier: GPL-2.0
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "../../drivers/text/font/font.h"
#include "../lib/check.h"
#include "../harness/load.h"
#include "multiplex.h"

#define SLOT_NS		1960000

static void sleep_until(s64 ns)
{
	clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME,
			&(struct timespec){ ns / (1000 * MS), ns % (1000 * MS) }, NULL);
}

pid_t multiplex(struct line_request *bus, struct line_request *columns, const char *text)
{
	static const int clock_high[2][2] = { { 0, 1 }, { 1, 1 } };
	static const int clock_low[2][2] = { { 0, 0 }, { 1, 0 } };
	static u8 bits[5][MAX_CELLS * 7];
	int count = strlen(text) * 7, lit[5] = { };
	pid_t pid = fork();

	if (pid)
		return pid;

	for (int column = 0; column < 5; column++)
		for (int i = 0; i < count; i++)
			bits[column][count - 1 - i] =
				hpdisp_font_glyph(text[i / 7])->rows[i % 7] >> (4 - column) & 1;

	set_real_time(BASELINE_PRIORITY);
	for (s64 due = now_ns(), column = 0;; column = (column + 1) % 5) {
		for (int i = 0; i < count; i++) {
			lines_set(bus, clock_high[bits[column][i]]);
			lines_set(bus, clock_low[bits[column][i]]);
		}
		lit[column] = 1;
		lines_set(columns, lit);
		due = (now_ns() > due + SLOT_NS ? now_ns() : due) + SLOT_NS;
		sleep_until(due);
		lit[column] = 0;
		lines_set(columns, lit);
	}
}
