/* SPDX-License-Identifier: GPL-2.0 */
/* Wiring files that are made with no knowledge of what hpdisp-setup accepts. Many are wrong. */
#ifndef RANDOM_WIRING_H
#define RANDOM_WIRING_H

struct random_wiring {
	const char *file;	/* for a Raspberry Pi */
	const char *spec;	/* the same wires for the guest's harness, with GPIOn as soc.n */
};

/* The same for the same @seed, which it advances. The family is @turn's, in rotation. */
struct random_wiring random_wiring(unsigned long long *seed, int turn);

#endif
