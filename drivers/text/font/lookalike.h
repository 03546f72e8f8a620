/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HPDISP_LOOKALIKE_H
#define HPDISP_LOOKALIKE_H

#include <linux/types.h>

/* The most characters that one becomes, however often they are replaced in turn */
#define HPDISP_LOOKALIKE_MAX	4

/*
 * Stores the next best thing to @ch, and returns its length, or 0 if there is
 * none. Those characters may have look-alikes of their own.
 */
unsigned int hpdisp_lookalike(u16 ch, u16 *out);

#endif
