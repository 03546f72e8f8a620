// SPDX-License-Identifier: GPL-2.0
/*
 * A step that does not sleep runs in the timer's interrupt, which no task can
 * hold up. A thread runs the others. The two hand over to each other and never
 * work at once, so steps need no lock.
 */

#include <linux/atomic.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/kthread.h>
#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/percpu.h>
#include <linux/sched.h>
#include <uapi/linux/sched/types.h>

#include "../../compat/kernel.h"
#include "pacer.h"

/* When the last turn ends that a CPU's timer interrupt has given out. Nothing else uses it. */
static DEFINE_PER_CPU(ktime_t, turns_end);
static atomic_t pacers;
static atomic_t deadline_threads;

static enum hrtimer_restart hpdisp_pacer_timer(struct hrtimer *timer)
{
	struct hpdisp_pacer *pacer = container_of(timer, struct hpdisp_pacer, timer);
	ktime_t due = pacer->sleeps ? 0 : pacer->step(pacer);

	if (due == HPDISP_PACER_IDLE)
		return HRTIMER_NORESTART;

	if (pacer->sleeps && due <= ktime_get()) {
		/* Hands the state over; pairs with the thread's acquire. */
		smp_store_release(&pacer->threads_turn, true);
		wake_up_process(pacer->thread);
		return HRTIMER_NORESTART;
	}
	hrtimer_set_expires(timer, due);
	return HRTIMER_RESTART;
}

/*
 * The pause that one pacer leaves between its steps would be filled by another's.
 * The interrupt would then never end, and hrtimer_interrupt() would take that for
 * a hang and put off every timer, those that end a light too. So pacers queue, and
 * leave a third of the time free, in which a thread can end a light.
 */
ktime_t hpdisp_pacer_take_turn(ktime_t due, u32 ns)
{
	ktime_t *end = this_cpu_ptr(&turns_end);

	if (atomic_read(&pacers) == 1)
		return due;

	due = max(due, *end);
	*end = due + ns + ns / 2;
	return due;
}

void hpdisp_pacer_start(struct hpdisp_pacer *pacer, ktime_t due)
{
	hrtimer_start(&pacer->timer, due, HRTIMER_MODE_ABS_HARD);
}

static int hpdisp_pacer_thread(void *data)
{
	struct hpdisp_pacer *pacer = data;
	ktime_t due;

	for (;;) {
		set_current_state(TASK_IDLE);
		if (kthread_should_stop())
			break;

		/* Takes the state over; pairs with the timer's release. */
		if (!smp_load_acquire(&pacer->threads_turn)) {
			schedule();
			continue;
		}

		__set_current_state(TASK_RUNNING);
		WRITE_ONCE(pacer->threads_turn, false);
		due = pacer->step(pacer);
		if (due != HPDISP_PACER_IDLE)
			hpdisp_pacer_start(pacer, due);
	}
	__set_current_state(TASK_RUNNING);
	return 0;
}

void hpdisp_pacer_init(struct hpdisp_pacer *pacer, ktime_t (*step)(struct hpdisp_pacer *))
{
	atomic_inc(&pacers);
	pacer->step = step;
	hrtimer_setup(&pacer->timer, hpdisp_pacer_timer, CLOCK_MONOTONIC, HRTIMER_MODE_ABS_HARD);
}

/* The thread reclaims what it uses beyond @runtime_ns. */
static int hpdisp_pacer_set_attr(struct hpdisp_pacer *pacer, u32 runtime_ns, u32 deadline_ns)
{
	const struct sched_attr attr = {
		.size = sizeof(attr),
		.sched_policy = SCHED_DEADLINE,
		.sched_flags = SCHED_FLAG_RECLAIM,
		.sched_runtime = runtime_ns,
		.sched_deadline = deadline_ns,
	};

	return sched_setattr_nocheck(pacer->thread, &attr);
}

/*
 * An eighth leaves room for the threads of other displays, but reclaiming stretches
 * it to only about half of a CPU. A third stretches to the two thirds that a busy
 * thread takes.
 */
void hpdisp_pacer_reserve(struct hpdisp_pacer *pacer, u32 deadline_ns, bool busy)
{
	bool similar = abs((s32)(deadline_ns - pacer->deadline_ns)) < deadline_ns / 8;

	if (!pacer->deadline_ns || (similar && busy == pacer->busy))
		return;

	pacer->deadline_ns = deadline_ns;
	pacer->busy = busy;
	if (!busy || hpdisp_pacer_set_attr(pacer, deadline_ns / 3, deadline_ns))
		hpdisp_pacer_set_attr(pacer, deadline_ns / 8, deadline_ns);
}

int hpdisp_pacer_add_thread(struct hpdisp_pacer *pacer, struct device *dev, u32 deadline_ns)
{
	struct task_struct *thread;

	thread = kthread_run(hpdisp_pacer_thread, pacer, "hpdisp/%s", dev_name(dev));
	if (IS_ERR(thread))
		return PTR_ERR(thread);
	pacer->thread = thread;
	pacer->has_deadline = deadline_ns;
	if (pacer->has_deadline)
		atomic_inc(&deadline_threads);

	if (deadline_ns && !hpdisp_pacer_set_attr(pacer, deadline_ns / 8, deadline_ns)) {
		pacer->deadline_ns = deadline_ns;
		return 0;
	}
	if (deadline_ns)
		dev_warn(dev,
			 "no deadline bandwidth left: a real-time task could keep a column on\n");
	sched_set_fifo(thread);
	return 0;
}

bool hpdisp_pacer_has_rivals(const struct hpdisp_pacer *pacer)
{
	return pacer->has_deadline && atomic_read(&deadline_threads) > 1;
}

void hpdisp_pacer_destroy(struct hpdisp_pacer *pacer)
{
	atomic_dec(&pacers);
	if (pacer->has_deadline)
		atomic_dec(&deadline_threads);
	if (pacer->thread)
		kthread_stop(pacer->thread);
	hrtimer_cancel(&pacer->timer);
}
