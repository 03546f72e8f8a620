/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Waits of a fraction of a microsecond. ndelay() will not do where there are
 * many: on 32-bit ARM it rounds up to a microsecond, and on arm64 it may end two
 * ticks early. So these go to __delay(), whose unit is a tick of a counter or,
 * as on a Raspberry Pi Zero, a round of a loop that runs at the CPU's speed.
 */
#ifndef HPDISP_COMPAT_DELAY_H
#define HPDISP_COMPAT_DELAY_H

#include <linux/cpufreq.h>
#include <linux/delay.h>
#include <linux/math64.h>
#include <linux/smp.h>
#include <linux/time64.h>

/* 0 if __delay() may be a loop */
static inline unsigned long hpdisp_ticks_per_jiffy(void)
{
#if defined(CONFIG_ARM)
	return arm_delay_ops.ticks_per_jiffy;
#elif defined(CONFIG_ARM64) || defined(CONFIG_RISCV)
	return loops_per_jiffy;
#else
	return 0;
#endif
}

/* loops_per_jiffy follows the CPU's frequency, which may go up in the middle of a wait. */
static inline unsigned long hpdisp_most_loops_per_jiffy(void)
{
	struct cpufreq_policy *policy = cpufreq_cpu_get(raw_smp_processor_id());
	unsigned long loops = READ_ONCE(loops_per_jiffy);
	unsigned int khz;

	if (!policy)
		return loops;

	khz = READ_ONCE(policy->cur);
	if (khz && khz < policy->cpuinfo.max_freq)
		loops = div_u64((u64)loops * policy->cpuinfo.max_freq, khz);
	cpufreq_cpu_put(policy);
	return loops;
}

/*
 * The count for which hpdisp_spin() lasts at least @ns. It is not for keeping,
 * since the driver that knows the CPU's frequencies may be loaded later.
 */
static inline unsigned long hpdisp_spin_count(unsigned int ns)
{
	u64 per_jiffy = hpdisp_ticks_per_jiffy() ?: hpdisp_most_loops_per_jiffy();

	if (!ns)
		return 0;

	/* The rate was rounded down, and the first tick may come at once. */
	return DIV_ROUND_UP_ULL((per_jiffy + 1) * HZ * ns, NSEC_PER_SEC) + 1;
}

static inline void hpdisp_spin(unsigned long count)
{
	if (likely(count))
		__delay(count);
}

#endif
