/* SPDX-License-Identifier: GPL-2.0 */
#ifndef RIG_H
#define RIG_H

#include <linux/hrtimer.h>
#include <linux/platform_device.h>
#include <linux/poll.h>
#include <linux/spinlock.h>

#include "rig-api.h"

/* The log, the lines, their behaviour and the readings */
extern raw_spinlock_t rig_lock;
extern struct rig_readings rig_readings;
extern struct rig_behaviour rig_behaviours[RIG_MAX_CHIPS];
extern atomic64_t rig_strict_ns;
extern unsigned int rig_gather_ms;

/* log.c */
int rig_log_init(void);
void rig_log_clear(void);
void rig_log(const struct rig_event *event);
ssize_t rig_log_read(struct file *file, char __user *buf, size_t count, loff_t *pos);
__poll_t rig_log_poll(struct file *file, poll_table *table);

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
/* What an expander on SPI has heard since it was selected */
struct rig_frame {
	unsigned int bytes;
	u8 opcode;
	enum rig_kind kind;
};

int rig_expander_fit(const struct rig_fitting *fitting);
/* These return a chip's number, or -ENXIO. */
int rig_expander_at(const struct rig_bus *bus, u8 address);
int rig_expander_selected(const struct rig_bus *bus);
/* @index counts the bytes of one I2C message. */
void rig_expander_i2c(unsigned int id, unsigned int index, u8 *byte, bool read,
		      enum rig_kind *kind);
u8 rig_expander_spi(unsigned int id, struct rig_frame *frame, u8 byte);
void rig_reset_expanders(void);

/* i2c.c */
extern struct platform_driver rig_i2c_driver;

/* spi.c */
extern struct platform_driver rig_spi_driver;

/* spi-expanders.c */
extern struct platform_driver rig_spi_expanders_driver;

/* spi-header.c */
extern struct platform_driver rig_spi_header_driver;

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
