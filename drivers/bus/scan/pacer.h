/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HPDISP_PACER_H
#define HPDISP_PACER_H

#include <linux/hrtimer.h>
#include <linux/ktime.h>
#include <linux/types.h>

#define HPDISP_PACER_IDLE	KTIME_MAX

struct device;
struct task_struct;

/**
 * struct hpdisp_pacer - runs steps on time, in an interrupt where it can
 * @step: Does what is due, and returns when more is, or HPDISP_PACER_IDLE.
 * @sleeps: Whether the next step may sleep, and so needs the thread.
 * @timer: Says when a step is due.
 * @thread: NULL if no step sleeps.
 * @has_deadline: The thread was given one.
 * @deadline_ns: The last one asked for, or 0 if the thread is not under SCHED_DEADLINE.
 * @busy: What was asked for with it.
 * @threads_turn: The timer has handed over.
 */
struct hpdisp_pacer {
	ktime_t (*step)(struct hpdisp_pacer *pacer);
	bool sleeps;
	struct hrtimer timer;
	struct task_struct *thread;
	bool has_deadline;
	u32 deadline_ns;
	bool busy;
	bool threads_turn;
};

void hpdisp_pacer_init(struct hpdisp_pacer *pacer, ktime_t (*step)(struct hpdisp_pacer *));

/* With a @deadline_ns, the thread outranks every real-time task. */
int hpdisp_pacer_add_thread(struct hpdisp_pacer *pacer, struct device *dev, u32 deadline_ns);

/* From the thread: adapts its deadline, and its bandwidth as far as any is left. May sleep. */
void hpdisp_pacer_reserve(struct hpdisp_pacer *pacer, u32 deadline_ns, bool busy);

/* Whether a long step in the thread could hold up that of another pacer */
bool hpdisp_pacer_has_rivals(const struct hpdisp_pacer *pacer);

/*
 * For a step that is @due in this CPU's interrupt and keeps interrupts off for @ns:
 * returns when it may begin. Only from a step that runs there too.
 */
ktime_t hpdisp_pacer_take_turn(ktime_t due, u32 ns);

/* Only while idle */
void hpdisp_pacer_start(struct hpdisp_pacer *pacer, ktime_t due);
void hpdisp_pacer_destroy(struct hpdisp_pacer *pacer);

#endif
