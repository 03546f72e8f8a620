/* SPDX-License-Identifier: GPL-2.0 */
/* What the multiplexer takes from the kernel's headers, beyond tools/lib/kernel */
#ifndef SWEEP_KERNEL_H
#define SWEEP_KERNEL_H

#include <linux/types.h>

typedef s64 ktime_t;

#define KTIME_MAX	((ktime_t)(~0ULL >> 1))
#define U64_MAX		(~0ULL)
#define NSEC_PER_USEC	1000L
#define NSEC_PER_MSEC	1000000L
#define NSEC_PER_SEC	1000000000L

#define CONFIG_PREEMPT_RT	0
#define IS_ENABLED(CONFIG_X)	(CONFIG_X)
#define READ_ONCE(value)	(value)
#define min_t(type, a, b)	min((type)(a), (type)(b))
#define max_t(type, a, b)	max((type)(a), (type)(b))
#define div_u64(a, b)		((a) / (b))

/* In place of compat/delay.h. A spin's count is its nanoseconds. */
#define HPDISP_COMPAT_DELAY_H
#define hpdisp_spin_count(ns)	(ns)
#define hpdisp_spin(count)	ndelay(count)

ktime_t ktime_get(void);
void ndelay(unsigned long ns);

#endif
