// SPDX-License-Identifier: GPL-2.0
/* The ring of events. One that does not fit is counted, and fails the test. */

#include <linux/ktime.h>
#include <linux/minmax.h>
#include <linux/uaccess.h>
#include <linux/vmalloc.h>

#include "rig.h"

#define RING_EVENTS	BIT(20)

static struct rig_event *ring;
static unsigned long head, tail;

int rig_log_init(void)
{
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
	raw_spin_unlock_irq(&rig_lock);
	return events * sizeof(*ring);
}
