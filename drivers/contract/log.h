/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HPDISP_LOG_H
#define HPDISP_LOG_H

#include <linux/dev_printk.h>

/*
 * For what is logged while displays are in use. A serial console prints with
 * interrupts off, which keeps a multiplexed part's column lit for the whole line.
 * This level is always in dmesg, and as a rule on no console.
 */
#define hpdisp_log(dev, ...)	dev_printk(KERN_DEBUG, dev, __VA_ARGS__)

#endif
