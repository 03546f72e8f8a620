/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HPDISP_SWEEP_H
#define HPDISP_SWEEP_H

#include <linux/completion.h>
#include <linux/ktime.h>
#include <linux/spinlock_types.h>
#include <linux/workqueue.h>

#include "config.h"
#include "pacer.h"
#include "plan.h"

/* What ends a column's light */
enum hpdisp_gate {
	HPDISP_GATE_COLUMN,	/* its own line, in the interrupt */
	HPDISP_GATE_BLANK,	/* the blanking line, in the interrupt */
	HPDISP_GATE_THREAD,	/* its own line, in the thread, which can be kept waiting */
};

enum hpdisp_phase {
	HPDISP_PHASE_LOAD,
	HPDISP_PHASE_LIGHT,
	HPDISP_PHASE_BLANK,	/* only with HPDISP_GATE_BLANK */
	HPDISP_PHASE_RELEASE,
};

struct hpdisp_scan_stats {
	unsigned long frames;
	unsigned long late_frames;	/* too long for the rate asked for */
	u64 frame_ns;			/* a running average; 0 while stopped */
	u64 on_ns;			/* of one column, likewise */
};

/* Between the sweep and the task that shows or stops. The sweep may be in an interrupt. */
struct hpdisp_mailbox {
	struct completion news;		/* from the sweep */
	raw_spinlock_t lock;		/* all below */
	/* To the sweep */
	u8 *image;
	unsigned int permille;
	bool fresh;			/* .image is newer than the sweep's */
	bool wanted;
	bool give_up;			/* on a column that will not go off */
	bool panicked;
	/* From the sweep */
	bool idle;
	bool proven;			/* a whole frame has gone well since the start */
	bool stuck;			/* a column has long refused to go off */
	int error;			/* since the last good frame */
	struct hpdisp_scan_stats stats;
};

struct hpdisp_sweep {
	struct device *dev;
	struct hpdisp_scan_config config;
	unsigned int columns;
	enum hpdisp_gate gate;
	bool blank_sleeps;
	struct hpdisp_pacer pacer;
	struct hpdisp_mailbox mail;
	struct work_struct slow_warning;
	struct work_struct stuck_warning;

	/* The rest belongs to the pacer's steps. */
	struct hpdisp_plan plan;
	enum hpdisp_phase phase;
	unsigned int column;
	unsigned int loaded;		/* bits */
	unsigned int retries;
	u8 *image;
	u8 *pattern;			/* the slowest to load */
	u8 *zeros;
	unsigned int permille;
	ktime_t load_start;
	u64 shifting;			/* the time since then, less the breaths */
	ktime_t light_due;
	ktime_t lit_at;
	ktime_t frame_start;		/* 0 if no frame went before */
	u64 longest_load;		/* these three are of the current frame */
	u64 quickest_switch;
	bool frame_failed;
	u64 last_on;
	u64 slow_slot;			/* the one warned of */
};

int devm_hpdisp_sweep_init(struct device *dev, struct hpdisp_sweep *sweep,
			   const struct hpdisp_scan_config *config);

/* Starts a sweep that is idle. Needs the mailbox's lock. */
void hpdisp_sweep_start(struct hpdisp_sweep *sweep);

/* Ends the light for good, from any context, if a line that does not sleep can. */
void hpdisp_sweep_panic(struct hpdisp_sweep *sweep);

#endif
