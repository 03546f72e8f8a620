/* SPDX-License-Identifier: GPL-2.0 */
/* Looks for signs that the analyser was too slow for the host. */
#ifndef SAMPLING_H
#define SAMPLING_H

#include "signs.h"

/* A sample each 50 ns, the shortest data set-up time of a 211x, 1414, 200x or 078x */
#define ENOUGH_HZ	20e6

struct sampling {
	double rate_hz;
	struct model *twin;	/* NULL if the rate is enough for any host */
	struct signs signs;
};

/* What a model is to allow for: by how much an interval of @capture can seem too short, plus 1 */
uint32_t sampling_resolution_ns(const struct capture *capture);

/* False if memory runs out */
bool sampling_begin(struct sampling *s, const struct replay *replay);
/* @levels has one entry for each of the replay's wires. */
void sampling_step(struct sampling *s, const struct replay *replay, uint64_t ns,
		   const struct model_change *levels);
/* Says what it found, and returns whether the capture is undersampled. */
bool sampling_end(struct sampling *s, const struct replay *replay, uint64_t ns);

#endif
