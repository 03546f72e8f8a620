/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HOST_LINUX_SCHED_H
#define HOST_LINUX_SCHED_H

#define need_resched()	0
#define cond_resched()	((void)0)

#endif
