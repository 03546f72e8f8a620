// SPDX-License-Identifier: GPL-2.0
/* The ring of events. One that does not fit is counted, and fails the run. */

#include <linux/ktime.h>
#include <linux/minmax.h>
#include <linux/uaccess.h>
#include <linux/vmalloc.h>

#include "rig.h"

#define RING_EVENTS	BIT(20)
#define MOST_GATHERED	BIT(12)

static struct rig_event *ring;
static unsigned long head, tail;

/* A reader that woke at each edge would interrupt every write, so events gather first. */
unsigned int rig_gather_ms;
static DECLARE_WAIT_QUEUE_HEAD(reader);
static struct hrtimer gathering;
static enum { UNWATCHED, AWAITED, GATHERING, GATHERED } state;

static enum hrtimer_restart rig_log_gathered(struct hrtimer *timer)
{
	WRITE_ONCE(state, GATHERED);
	wake_up_interruptible(&reader);
	return HRTIMER_NORESTART;
}

static void rig_log_gather(unsigned int ms)
{
	state = GATHERING;
	hrtimer_start(&gathering, ms_to_ktime(ms), HRTIMER_MODE_REL_HARD);
}

int rig_log_init(void)
{
	rig_timer_setup(&gathering, rig_log_gathered);
	ring = vmalloc(RING_EVENTS * sizeof(*ring));
	return ring ? 0 : -ENOMEM;
}

/* Needs rig_lock, as does rig_log(). */
void rig_log_clear(void)
{
	tail = head;
}

void rig_log(const struct rig_event *event)
{
	struct rig_event *slot = &ring[head % RING_EVENTS];

	if (head - tail == RING_EVENTS) {
		rig_readings.lost_events++;
		return;
	}

	*slot = *event;
	slot->ns = ktime_get_ns();
	slot->strict = rig_strict_now();
	head++;
	if (state == AWAITED)
		rig_log_gather(rig_gather_ms);
	else if (state == GATHERING && head - tail == MOST_GATHERED)
		rig_log_gather(0);
}

__poll_t rig_log_poll(struct file *file, poll_table *table)
{
	poll_wait(file, &reader, table);

	raw_spin_lock_irq(&rig_lock);
	if (state == UNWATCHED && head == tail)
		state = AWAITED;
	else if (state == UNWATCHED)
		rig_log_gather(head - tail < MOST_GATHERED ? rig_gather_ms : 0);
	raw_spin_unlock_irq(&rig_lock);
	return READ_ONCE(state) == GATHERED ? EPOLLIN : 0;
}

/* There is one reader at a time. */
ssize_t rig_log_read(struct file *file, char __user *buf, size_t count, loff_t *pos)
{
	unsigned long first, events;

	raw_spin_lock_irq(&rig_lock);
	first = tail % RING_EVENTS;
	events = min3(head - tail, RING_EVENTS - first, (unsigned long)count / sizeof(*ring));
	raw_spin_unlock_irq(&rig_lock);

	if (copy_to_user(buf, &ring[first], events * sizeof(*ring)))
		return -EFAULT;

	raw_spin_lock_irq(&rig_lock);
	tail += events;
	if (state == GATHERED)
		state = UNWATCHED;
	raw_spin_unlock_irq(&rig_lock);
	return events * sizeof(*ring);
}
