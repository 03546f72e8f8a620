/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HPDISP_METER_H
#define HPDISP_METER_H

#include <linux/ktime.h>
#include <linux/types.h>

#include "config.h"

/* A longer light is an overrun: the rated fifth of a frame at 100 Hz, and 5 % for latency. */
#define HPDISP_LONGEST_LIGHT_NS	(2100 * NSEC_PER_USEC)

/**
 * struct hpdisp_meter - the light that each column has had
 * @lit: A light has begun, and has not been seen to end.
 * @began: When the write that started it began.
 * @switching: How long that write took.
 * @even_at: For each column, when its average is back within the rating.
 * @dark_until: No column may be lit sooner.
 */
struct hpdisp_meter {
	bool lit;
	ktime_t began;
	u64 switching;
	ktime_t even_at[HPDISP_SCAN_COLUMNS];
	ktime_t dark_until;
};

/* Each takes the times before and after a write, which may have started the light or ended it. */
void hpdisp_meter_start(struct hpdisp_meter *meter, ktime_t before, ktime_t after);
u64 hpdisp_meter_stop(struct hpdisp_meter *meter, ktime_t before, ktime_t after);

/* Books a @light that ended @now, of a picture that has @density per mille of the rated dots. */
void hpdisp_meter_charge(struct hpdisp_meter *meter, unsigned int column, u64 light,
			 unsigned int density, ktime_t now);

/* When the column may be lit again, if there has been no overrun */
ktime_t hpdisp_meter_earliest(const struct hpdisp_meter *meter, unsigned int column);

#endif
