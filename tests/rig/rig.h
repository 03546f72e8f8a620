/* SPDX-License-Identifier: GPL-2.0 */
#ifndef RIG_H
#define RIG_H

#include <linux/hrtimer.h>
#include <linux/platform_device.h>
#include <linux/spinlock.h>

#include "rig-api.h"

/* The log, the lines, their behaviour and the readings */
extern raw_spinlock_t rig_lock;
extern struct rig_readings rig_readings;
extern struct rig_behaviour rig_behaviours[RIG_CHIPS + 1];
extern atomic64_t rig_strict_ns;

/* log.c */
int rig_log_init(void);
void rig_log_clear(void);
void rig_log(const struct rig_event *event);
ssize_t rig_log_read(struct file *file, char __user *buf, size_t count, loff_t *pos);

/* gpio.c */
extern struct platform_driver rig_gpio_driver;
bool rig_transfer_fails(unsigned int chip);
void rig_gpio_reset(void);
void rig_gpio_free_hogs(void);
int rig_gpio_answer(const struct rig_answer *answer);
u64 rig_gpio_levels(unsigned int chip);
void rig_gpio_move(unsigned int id, enum rig_kind kind, u64 mask, u64 levels, u64 driven);
u64 rig_gpio_sample(unsigned int id, bool logged);

/* expanders.c */
void rig_expander_point(enum rig_chip_id id, u8 address);
/* Reads or writes the register pointed at, and steps on. @kind starts a transfer as RIG_CALL. */
void rig_expander_access(enum rig_chip_id id, u8 *byte, bool read, enum rig_kind *kind);
void rig_reset_expanders(void);

/* i2c.c */
extern struct platform_driver rig_i2c_driver;

/* spi.c */
extern struct platform_driver rig_spi_driver;

/* spi-expanders.c */
extern struct platform_driver rig_spi_expanders_driver;

/* supply.c */
extern struct platform_driver rig_supply_driver;

/* unbinder.c */
int rig_unbind_in_suspend(const char *name);

/* probes.c */
u64 rig_strict_now(void);
int rig_probes_init(void);
void rig_set_instruments(unsigned int wanted);
int rig_count_calls(const char *symbol);

static inline void rig_timer_setup(struct hrtimer *timer,
				   enum hrtimer_restart (*function)(struct hrtimer *))
{
#ifdef RIG_HAS_HRTIMER_SETUP
	hrtimer_setup(timer, function, CLOCK_MONOTONIC, HRTIMER_MODE_REL_HARD);
#else
	hrtimer_init(timer, CLOCK_MONOTONIC, HRTIMER_MODE_REL_HARD);
	timer->function = function;
#endif
}

#endif
