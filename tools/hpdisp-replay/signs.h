/* SPDX-License-Identifier: GPL-2.0 */
/* What a missed edge leaves behind on the pins */
#ifndef SIGNS_H
#define SIGNS_H

#include "replay.h"

#define SIGN_SIZE	128

struct watched {
	uint8_t level;
	uint64_t moved_ns;	/* plus 1, so that 0 means never */
	/* Of a data line */
	uint8_t first;		/* the first level that it was driven to */
	bool untaken;		/* it has moved since a strobe last did */
	int bus;		/* the first wire with its stem */
};

struct signs {
	uint32_t period_ns;
	struct watched wires[MAX_WIRES];
	bool data_moved;
	uint64_t step_ns;	/* of the last step, plus 1 */
	int violations;		/* the model's, at that time */

	/* Of a chain. A burst is the clocks of one column, or of one time that CE is low. */
	int clock, enable;	/* wires, or -1 */
	unsigned int columns;
	bool burst_is_whole;	/* it began within the capture */
	unsigned long clocks;

	const char *thin;	/* a pin that held a level for a single sample */
	char found[SIGN_SIZE];	/* the first of the other signs, or empty */
};

void signs_begin(struct signs *s, const struct replay *replay, uint32_t period_ns);
/* After the model's step. @levels has one entry for each of the replay's wires. */
void signs_step(struct signs *s, const struct replay *replay, uint64_t ns,
		const struct model_change *levels);

#endif
