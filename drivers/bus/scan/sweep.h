/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HPDISP_SWEEP_H
#define HPDISP_SWEEP_H

#include <linux/ktime.h>
#include <linux/types.h>

#include "config.h"
#include "meter.h"
#include "plan.h"

/* The table at the top of sweep.c explains each. */
enum hpdisp_sweep_state {
	HPDISP_SWEEP_STOPPED,
	HPDISP_SWEEP_PREPARE,
	HPDISP_SWEEP_FRAME,
	HPDISP_SWEEP_LOAD,
	HPDISP_SWEEP_SELECT,
	HPDISP_SWEEP_LIGHT,
	HPDISP_SWEEP_BLANK,
	HPDISP_SWEEP_RELEASE,
	HPDISP_SWEEP_RETRY,
	HPDISP_SWEEP_STUCK,
	HPDISP_SWEEP_ABANDONED,
	HPDISP_SWEEP_COOL,
	HPDISP_SWEEP_PARK,
	HPDISP_SWEEP_EMPTY,
};

enum hpdisp_sweep_order {
	HPDISP_ORDER_RUN,
	HPDISP_ORDER_STOP,
	HPDISP_ORDER_ABANDON,	/* stop, even if a column will not go off */
};

/* What ends a column's light */
enum hpdisp_gate {
	HPDISP_GATE_COLUMN,	/* its own line, in the interrupt */
	HPDISP_GATE_BLANK,	/* the blanking line, in the interrupt */
	HPDISP_GATE_THREAD,	/* its own line, in the thread, which can be kept waiting */
};

struct hpdisp_sweep_status {
	enum hpdisp_sweep_state state;
	int error;			/* the last, until a whole frame has gone well */
	bool proven;			/* one has, since the start */
	unsigned long frames;
	unsigned long late_frames;	/* too long for the rate asked for */
	u64 frame_ns;			/* a running average; 0 while stopped */
	u64 on_ns;			/* of one column, likewise */
	unsigned long overruns;		/* lights that lasted too long */
	u64 longest_light;
};

struct hpdisp_sweep {
	struct hpdisp_scan_config config;
	enum hpdisp_gate gate;
	bool columns_sleep;
	bool has_blank;
	bool blank_sleeps;
	const u8 *slowest;		/* the column that takes longest to load */
	const u8 *zeros;

	/* Inputs. The order may change at any time, and the rest in state FRAME. */
	enum hpdisp_sweep_order order;
	u8 *image;
	unsigned int permille;
	unsigned int density;
	bool has_rivals;		/* other threads must end a light on time too */

	/* Output */
	struct hpdisp_sweep_status status;

	struct hpdisp_plan plan;
	struct hpdisp_meter meter;
	unsigned int column;
	unsigned int loaded;		/* bits */
	unsigned int retries;
	ktime_t prepare_due;
	ktime_t load_start;
	u64 shifting;			/* the time since then, less the pauses */
	ktime_t light_due;
	u64 last_on;
	ktime_t frame_start;		/* 0 if no frame went before */
	u64 longest_load;		/* these three are of the current frame */
	u64 quickest_switch;
	bool frame_spoilt;
};

/* Takes zeroed memory. The caller then supplies .slowest, .zeros and .image. */
void hpdisp_sweep_init(struct hpdisp_sweep *sweep, const struct hpdisp_scan_config *config);

/* Whether any state's step may sleep, and whether the present one's may */
bool hpdisp_sweep_needs_thread(const struct hpdisp_sweep *sweep);
bool hpdisp_sweep_sleeps(const struct hpdisp_sweep *sweep);

/* For a thread that switches columns which sleep: its period, and whether it fills much of it */
u32 hpdisp_sweep_period(const struct hpdisp_sweep *sweep);
bool hpdisp_sweep_is_busy(const struct hpdisp_sweep *sweep);

/* How long a step of LOAD may take in an interrupt */
u32 hpdisp_sweep_burst_ns(const struct hpdisp_sweep *sweep);

static inline bool hpdisp_sweep_is_idle(enum hpdisp_sweep_state state)
{
	return state == HPDISP_SWEEP_STOPPED || state == HPDISP_SWEEP_ABANDONED;
}

/* These return when the next step is due. Start needs a sweep that is idle, and a step not. */
ktime_t hpdisp_sweep_start(struct hpdisp_sweep *sweep, ktime_t now);
ktime_t hpdisp_sweep_step(struct hpdisp_sweep *sweep, ktime_t now);

/* Ends the light, from any context, if a line that does not sleep can. No step may follow. */
void hpdisp_sweep_panic(struct hpdisp_sweep *sweep);

#endif
