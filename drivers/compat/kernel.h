/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Differences between the supported kernels. The Makefile finds the
 * HPDISP_HAS_* features in the kernel's headers.
 */
#ifndef HPDISP_COMPAT_H
#define HPDISP_COMPAT_H

#include <linux/hrtimer.h>
#include <linux/kernel.h>
#ifdef HPDISP_HAS_HEX_H
#include <linux/hex.h>
#endif

#ifdef HPDISP_HAS_QUOTED_NAMESPACE
#define HPDISP_NS "HPDISP"
#else
#define HPDISP_NS HPDISP
#endif

#ifdef HPDISP_HAS_CONST_BIN_ATTR
#define HPDISP_BIN_CONST const
#else
#define HPDISP_BIN_CONST
#endif

#ifdef HPDISP_HAS_CHARLCD_DRVDATA
#define hpdisp_charlcd_alloc() charlcd_alloc(0)
#else
#define hpdisp_charlcd_alloc() charlcd_alloc()
#endif

#ifndef HPDISP_HAS_HRTIMER_SETUP
static inline void hrtimer_setup(struct hrtimer *timer,
				 enum hrtimer_restart (*function)(struct hrtimer *),
				 clockid_t clock, enum hrtimer_mode mode)
{
	hrtimer_init(timer, clock, mode);
	timer->function = function;
}
#endif

#endif
