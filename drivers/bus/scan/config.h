/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HPDISP_SCAN_CONFIG_H
#define HPDISP_SCAN_CONFIG_H

#include <linux/types.h>

struct hpdisp_bus;

/**
 * struct hpdisp_scan_config - what to refresh
 * @bus: The lines, which belong to the refresh from now on.
 * @columns: The group with one line for each column.
 * @blank: The group that blanks the part; it may be empty.
 * @bytes: The size of one column's bits.
 * @rate_hz: The fewest frames a second.
 * @shift: Sends bits @from to @to - 1 of a column, counted from bit 7 of its
 *	first byte. If it sleeps it is given the whole column, in memory that
 *	suits DMA. @settle_ns is the same for all of a column.
 * @waits: How many waits that takes for a column, each longer by @settle_ns.
 * @shift_sleeps: Whether it does.
 * @priv: Its argument.
 */
struct hpdisp_scan_config {
	struct hpdisp_bus *bus;
	unsigned int columns;
	unsigned int blank;
	unsigned int bytes;
	unsigned int rate_hz;
	int (*shift)(void *priv, const u8 *bits, unsigned int from, unsigned int to,
		     unsigned int settle_ns);
	unsigned int waits;
	bool shift_sleeps;
	void *priv;
};

#endif
