/* SPDX-License-Identifier: GPL-2.0 */
/* A recording that a case plays straight to a model, with none of hpdisp-replay's guesses */
#ifndef TESTS_VCD_H
#define TESTS_VCD_H

#include "capture.h"

struct vcd {
	struct capture *capture;
	const struct capture_channel *channels;
	int channel_count;
	const unsigned char *initial;
	unsigned long long end_ns;
};

struct vcd_wire {
	int bit;
	int pin;
};

/* Call vcd_free() whether or not it succeeds. */
bool vcd_read(struct vcd *vcd, FILE *file);
void vcd_free(struct vcd *vcd);
bool vcd_play(const struct vcd *vcd, struct model *model, const struct vcd_wire *wires,
	      int count, uint64_t until_ns);

#endif
