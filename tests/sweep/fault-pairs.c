// SPDX-License-Identifier: GPL-2.0
/*
 * Every pair of faults, on each wiring. The first comes at every position from the
 * start to the end of the first frame, and the second at every position from there
 * until the refresh has been calm for two frames.
 */
#include <linux/minmax.h>

#include "world.h"

#define RECOVERY_NS	(2 * MS)	/* from the bus's return until the column is off */

static const char *const fault_names[] = { "a lost write", "an outage", "a late timer", "a stop" };

static const struct {
	const char *name;
	struct wiring wiring;
} wirings[] = {
	{ "all-on-the-soc", { SOC, SOC, SOC } },
	{ "no-vb", { SOC, UNWIRED, SOC } },
	{ "spi", { SOC, SOC, SPI } },
	{ "vb-on-an-expander", { SOC, CACHED, SOC } },
	{ "data-on-an-expander", { SOC, UNWIRED, CACHED } },
	{ "columns-on-an-expander", { CACHED, SOC, SOC } },
	{ "only-vb-on-the-soc", { CACHED, SOC, CACHED } },
	{ "columns-on-an-expander-and-no-vb", { CACHED, UNWIRED, SOC } },
	{ "columns-and-vb-on-an-expander", { CACHED, CACHED, SPI } },
	{ "all-on-an-expander", { CACHED, CACHED, CACHED } },
	{ "all-on-an-expander-and-no-vb", { CACHED, UNWIRED, CACHED } },
	{ "columns-on-a-shift-register", { MUTE, SOC, SOC } },
	{ "columns-on-a-shift-register-and-no-vb", { MUTE, UNWIRED, SOC } },
	{ "columns-and-vb-on-a-shift-register", { MUTE, MUTE, SPI } },
};

static int count(const struct fault *pair, enum fault_kind kind)
{
	return (pair[0].kind == kind) + (pair[1].kind == kind);
}

static s64 light_limit(const struct wiring *wiring, const struct fault *pair)
{
	s64 limit = ON_NS + count(pair, LATE_TIMER) * LATE_NS;
	int bus_faults = count(pair, LOST_WRITE) + count(pair, OUTAGE);

	/* An interrupt ends the light. */
	if (wiring->columns == SOC || wiring->vb == SOC)
		return limit;

	/* The failure is seen, and zeros get in by another way. VB is tried first. */
	if (wiring->columns == CACHED && wiring->data != CACHED)
		return limit + !!bus_faults * 200 * US;

	return limit + bus_faults * RECOVERY_NS + count(pair, OUTAGE) * OUTAGE_NS;
}

static void judge(const struct wiring *wiring, const struct fault *pair, const struct outcome *seen)
{
	bool reports = wiring->columns != MUTE;

	CHECK_MAX(seen->longest_light, light_limit(wiring, pair));
	CHECK(!seen->two_columns);
	if (reports) {
		CHECK_MAX(seen->on_after_outage, ON_NS + count(pair, LATE_TIMER) * LATE_NS);
		CHECK(!seen->smeared);
		CHECK(!seen->unpaid);
	}

	if (count(pair, STOP)) {
		CHECK_EQ(seen->status.state, HPDISP_SWEEP_STOPPED);
		CHECK(!seen->ends_lit);
		CHECK(!seen->ends_on || (!reports && count(pair, OUTAGE)));
	} else {
		CHECK(seen->ends_refreshing);
	}
}

static void try_every_pair(const void *data)
{
	const struct wiring *wiring = data;
	int positions = live_through(wiring, NULL, 0).positions, pairs = 0;
	struct fault pair[2];
	s64 longest = 0;

	CHECK_MIN(positions, 15);
	for (int kinds = 0; kinds < FAULT_KINDS * FAULT_KINDS; kinds++) {
		for (int first = 0; first <= positions; first++) {
			pair[0] = (struct fault){ kinds / FAULT_KINDS, first };
			pair[1] = (struct fault){ kinds % FAULT_KINDS, first };
			for (;; pair[1].position++, pairs++) {
				struct outcome seen = live_through(wiring, pair, 2);

				if (seen.faults_met < 2)
					break;
				context("%s at %d, and %s at %d", fault_names[pair[0].kind], first,
					fault_names[pair[1].kind], pair[1].position);
				judge(wiring, pair, &seen);
				longest = max(longest, seen.longest_light);
			}
		}
	}
	CHECK_MIN(longest, LATE_NS);
	note("%d pairs", pairs);
}

AT_START(add_wirings)
{
	for (size_t i = 0; i < ARRAY_LENGTH(wirings); i++)
		test_add(__FILE__, wirings[i].name, try_every_pair, &wirings[i].wiring);
}
