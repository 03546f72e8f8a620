/* SPDX-License-Identifier: GPL-2.0 */
/* The order in which the cells of modules on a parallel bus are written */
#ifndef HPDISP_WRITE_ORDER_H
#define HPDISP_WRITE_ORDER_H

#include <linux/types.h>

/*
 * The cell that comes @n-th, where each of @modules has @cells. Addresses follow
 * a Gray code, so that one line moves at a time. With @by_address each address is
 * set only once, and serves all modules; otherwise each module is chosen only once.
 */
static inline unsigned int hpdisp_nth_cell(unsigned int n, unsigned int modules,
					   unsigned int cells, bool by_address)
{
	unsigned int module = by_address ? n % modules : n / cells;
	unsigned int step = by_address ? n / modules : n % cells;

	return module * cells + (step ^ step >> 1);
}

#endif
