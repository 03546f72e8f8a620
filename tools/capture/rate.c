// SPDX-License-Identifier: GPL-2.0
#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "rate.h"

/* Many analysers divide 48 MHz, whose period is no whole number of ns: 6 of them are 125 ns. */
#define TICK_HZ		48e6
#define ROUND_TICKS	6
#define ROUND_NS	125

double rate_parse(const char *text)
{
	static const double factors[] = { 1e3, 1e6, 1e9 };
	static const char prefixes[] = "kmg";
	const char *prefix;
	char *unit;
	double hz = strtod(text, &unit);

	unit += strspn(unit, " ");
	prefix = strchr(prefixes, tolower((unsigned char)*unit));
	if (*unit && prefix) {
		hz *= factors[prefix - prefixes];
		unit++;
	}
	if (*unit && strcasecmp(unit, "Hz") && strcasecmp(unit, "S/s"))
		return 0;
	return hz >= 1 && hz <= 1e15 ? hz : 0;
}

uint32_t rate_period_ns(double hz)
{
	double ns = 1e9 / hz;

	if (ns > 1e9)
		return 1e9;
	/* Times are cut to whole ns, which can take one more from an interval. */
	return ns == (uint32_t)ns ? ns : ns + 2;
}

static uint64_t common_divisor(uint64_t a, uint64_t b)
{
	while (b) {
		uint64_t rest = a % b;

		a = b;
		b = rest;
	}
	return a;
}

void rate_grid_add(struct rate_grid *grid, uint64_t ns)
{
	int rest, ticks;

	if (!grid->started)
		grid->first_ns = ns;
	grid->started = true;
	ns -= grid->first_ns;
	grid->ns = common_divisor(ns, grid->ns);

	/* A time is on a tick if it is within the 1 ns that rounding can move it. */
	rest = ns % ROUND_NS * ROUND_TICKS;
	ticks = (rest + ROUND_NS / 2) / ROUND_NS;
	if (abs(rest - ticks * ROUND_NS) > ROUND_TICKS)
		grid->off_ticks = true;
	if (!grid->off_ticks)
		grid->ticks = common_divisor(ns / ROUND_NS * ROUND_TICKS + ticks, grid->ticks);
}

double rate_grid_hz(const struct rate_grid *grid)
{
	if (!grid->ns)
		return 0;
	if (!grid->off_ticks && grid->ticks / TICK_HZ > (grid->ns + 0.1) / 1e9)
		return TICK_HZ / grid->ticks;
	return 1e9 / grid->ns;
}
