/* SPDX-License-Identifier: GPL-2.0 */
/* The properties that every family's node may have */
#ifndef HPDISP_BOARD_H
#define HPDISP_BOARD_H

#include "core/display.h"

struct hpdisp_board {
	struct hpdisp_shape shape;
	const char *boot_message;	/* or NULL */
	u32 settle_ns;
	u32 brightness;
	bool retain;
};

/* Both log what is wrong, under the property's name. */
int hpdisp_board_read(struct device *dev, const struct hpdisp_part *part,
		      struct hpdisp_board *board);

/* Gives a new display its first picture. */
int hpdisp_board_apply(struct device *dev, const struct hpdisp_board *board, struct hpdisp *disp);

#endif
