/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A display, as the user's interfaces see it. To change it, an interface takes
 * the lock, edits a draft of the state and commits that:
 *
 *	hpdisp_draft(disp)->brightness = level;
 *	ret = hpdisp_commit(disp, &why);
 *
 * A draft that is refused, fails or is never committed leaves no trace.
 */
#ifndef HPDISP_DISPLAY_H
#define HPDISP_DISPLAY_H

#include <linux/bits.h>
#include <linux/ktime.h>
#include <linux/types.h>

#include "../text/layout/state.h"
#include "self-test.h"

struct device;
struct hpdisp;

/* The clock of the state, in milliseconds */
static inline u64 hpdisp_now(void)
{
	return ktime_to_ms(ktime_get());
}

/* Logs under the name of @dev. Touches the part only from the first commit on. */
struct hpdisp *hpdisp_create(struct device *dev, const struct hpdisp_shape *shape);
void hpdisp_destroy(struct hpdisp *disp);

/* For suspend: dark, with the supply off and nothing queued */
void hpdisp_sleep(struct hpdisp *disp);
int hpdisp_wake(struct hpdisp *disp);

/* As sleep, but a PWM goes on holding its pin, and with @retain the text stays on the part. */
void hpdisp_shut_down(struct hpdisp *disp, bool retain);

/* The family is going away: from now on the lock is refused with -ENODEV. */
void hpdisp_retire(struct hpdisp *disp);

/*
 * Retires the display and puts it to sleep for good. The driver core may still call
 * for a sleep or a wake, which then do not touch the family.
 */
void hpdisp_detach(struct hpdisp *disp);

const struct hpdisp_shape *hpdisp_shape(const struct hpdisp *disp);
void hpdisp_report(struct hpdisp *disp, struct seq_file *file);

/* Logs why a write failed: @why, or without one @error, and how @input begins. */
void hpdisp_refuse(struct hpdisp *disp, const char *what, const char *why, int error,
		   const void *input, size_t size);

#define HPDISP_EVENT_PASSES	BIT(0)	/* text was written, or has completed a pass */
#define HPDISP_EVENT_NOTICE	BIT(1)	/* one has begun or ended */

/* @changed is called under the lock, with a mask of events. NULL ends it. */
void hpdisp_watch(struct hpdisp *disp, void (*changed)(void *data, unsigned int events),
		  void *data);

int hpdisp_lock(struct hpdisp *disp);
void hpdisp_unlock(struct hpdisp *disp);

/* The rest need the lock. */
const struct hpdisp_state *hpdisp_state(const struct hpdisp *disp);
unsigned int hpdisp_actual_brightness(const struct hpdisp *disp);
const struct hpdisp_self_test *hpdisp_self_test(const struct hpdisp *disp);

struct hpdisp_state *hpdisp_draft(struct hpdisp *disp);

/* Sets @why if it refuses the draft, and leaves it alone if the hardware fails. */
int hpdisp_commit(struct hpdisp *disp, const char **why);

/* As a commit, but it writes all that the part should hold. */
int hpdisp_commit_repaint(struct hpdisp *disp, const char **why);

/* As a commit, but the pins follow a moment later. */
int hpdisp_commit_later(struct hpdisp *disp, const char **why);

/* Starts a test or joins the one that runs, and drops the lock until it is over. */
int hpdisp_run_self_test(struct hpdisp *disp);

#endif
