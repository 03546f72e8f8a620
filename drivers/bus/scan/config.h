/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HPDISP_SCAN_CONFIG_H
#define HPDISP_SCAN_CONFIG_H

#include <linux/types.h>

#define HPDISP_SCAN_COLUMNS	5

struct hpdisp_bus;

/**
 * struct hpdisp_scan_config - what to refresh
 * @bus: The lines, which nothing else may move unless the refresh has stopped.
 * @columns: The group with one line for each of the HPDISP_SCAN_COLUMNS.
 * @blank: The group that blanks the part; it may be empty.
 * @bytes: The size of one column's bits.
 * @rate_hz: The fewest frames a second.
 * @shift: Sends bits @from to @to - 1 of a column, counted from bit 7 of its
 *	first byte, in memory that suits DMA. @settle_ns is the same for all of
 *	a column.
 * @waits: How many waits that takes for a column, each longer by @settle_ns.
 * @shift_sleeps: Whether it may sleep.
 * @whole_columns: Whether it takes only whole columns.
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
	bool whole_columns;
	void *priv;
};

#endif
