/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HOST_LINUX_REFCOUNT_H
#define HOST_LINUX_REFCOUNT_H

#define refcount_t			unsigned int
#define refcount_set(count, value)	(*(count) = (value))
#define refcount_inc(count)		(++*(count))
#define refcount_dec_and_test(count)	(!--*(count))

#endif
