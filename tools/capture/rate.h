/* SPDX-License-Identifier: GPL-2.0 */
/* Sample rates: as they are written, and as the times of the changes betray them. */
#ifndef CAPTURE_RATE_H
#define CAPTURE_RATE_H

#include <stdbool.h>
#include <stdint.h>

/* In Hz, from such as "24 MHz" or "500k"; 0 if it is not a rate */
double rate_parse(const char *text);
/* The most by which an interval that was sampled at @hz can seem too short, plus 1 */
uint32_t rate_period_ns(double hz);

/* Starts zeroed */
struct rate_grid {
	bool started;
	uint64_t first_ns;
	uint64_t ns;		/* divides every time since the first */
	uint64_t ticks;		/* likewise, in periods of 48 MHz */
	bool off_ticks;
};

void rate_grid_add(struct rate_grid *grid, uint64_t ns);
/* The lowest rate that has a sample at each of the times, or 0 if they are all one */
double rate_grid_hz(const struct rate_grid *grid);

#endif
