/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HPDISP_LOG_H
#define HPDISP_LOG_H

#include <linux/dev_printk.h>

/*
 * For what is logged while displays are in use. A serial console prints with
 * interrupts off, which keeps a multiplexed part's column lit for the whole line.
 * This level is as a rule on no console. Unlike dev_dbg(), it is always in dmesg,
 * where users look for the cause of a refusal.
 */
#define HPDISP_LOG_LEVEL	KERN_DEBUG
#define hpdisp_log(dev, ...)	dev_printk(HPDISP_LOG_LEVEL, dev, __VA_ARGS__)

#endif
