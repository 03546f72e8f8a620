// SPDX-License-Identifier: GPL-2.0
/*
 * Whatever shares the CPU or the bus can keep a column on for longer than was
 * planned. So each light is measured, and paid for with darkness: a column is
 * rated for a fifth of the time, and for less with more than the rated dots.
 */

#include <linux/math64.h>
#include <linux/minmax.h>
#include <linux/time64.h>

#include "meter.h"

/* What a column may owe, so that a timer's jitter does not cost frames */
#define CREDIT_NS	(500 * NSEC_PER_USEC)
/* A bus that was down for an hour is not to be followed by four of darkness. */
#define LONGEST_DARK_NS	(10ULL * NSEC_PER_SEC)

void hpdisp_meter_start(struct hpdisp_meter *meter, ktime_t before, ktime_t after)
{
	meter->lit = true;
	meter->began = before;
	meter->switching = after - before;
}

/*
 * A pin moves at the same point of each write, so the light is the span of both
 * writes less the length of one. If one took longer, it was held up, and there is
 * no telling on which side of its edge. That time counts as light.
 */
u64 hpdisp_meter_stop(struct hpdisp_meter *meter, ktime_t before, ktime_t after)
{
	meter->lit = false;
	return after - meter->began - min_t(u64, meter->switching, after - before);
}

void hpdisp_meter_charge(struct hpdisp_meter *meter, unsigned int column, u64 light,
			 unsigned int density, ktime_t now)
{
	u64 period = div_u64(light * HPDISP_SCAN_COLUMNS * max(density, 1000U), 1000);
	ktime_t *even_at = &meter->even_at[column];

	*even_at = max_t(ktime_t, *even_at + light, now) + min(period - light, LONGEST_DARK_NS);
	if (light > HPDISP_LONGEST_LIGHT_NS)
		meter->dark_until = *even_at;
}

ktime_t hpdisp_meter_earliest(const struct hpdisp_meter *meter, unsigned int column)
{
	return meter->even_at[column] - CREDIT_NS;
}
