/* SPDX-License-Identifier: GPL-2.0 */
/* An HDSP-200x, its controllers and a clock, for the multiplexer's state machine to run in */
#ifndef SWEEP_WORLD_H
#define SWEEP_WORLD_H

#include "../../drivers/bus/scan/sweep.h"
#include "../lib/check.h"

#define ON_NS		(2100 * US)
#define OUTAGE_NS	(15 * MS)
#define LATE_NS		(3 * MS)

enum controller {
	UNWIRED,
	SOC,		/* does not sleep, and does not fail */
	CACHED,		/* as an MCP23017: reports failures, and sends only what changes its copy */
	MUTE,		/* as a 74HC595: sends every write, and reports no failure */
	SPI,		/* for the data alone, on a bus that does not fail */
};

struct wiring {
	enum controller columns;
	enum controller vb;
	enum controller data;
};

enum fault_kind { LOST_WRITE, OUTAGE, LATE_TIMER, STOP, FAULT_KINDS };

/* It comes just before the step or transfer with that number. */
struct fault {
	enum fault_kind kind;
	int position;
};

struct outcome {
	int faults_met;
	int positions;		/* up to the end of the first whole frame */
	s64 longest_light;	/* of dots */
	s64 on_after_outage;	/* the longest that a column stayed on once the bus was back */
	bool two_columns;	/* were on at once */
	bool smeared;		/* dots were shifted in under a column that gave light */
	bool unpaid;		/* a light came too soon after one that was too long */
	bool ends_on;
	bool ends_lit;
	bool ends_refreshing;	/* with a whole frame since the last fault */
	struct hpdisp_sweep_status status;
};

/* Starts a refresh, and follows it until some time after the last fault. */
struct outcome live_through(const struct wiring *wiring, const struct fault *faults, int count);

#endif
