/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HOST_LINUX_BITMAP_H
#define HOST_LINUX_BITMAP_H

#include <linux/bitops.h>

#define DECLARE_BITMAP(name, bits)	unsigned long name[(bits) / BITS_PER_LONG]

#endif
