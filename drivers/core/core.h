/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Inside the core, data flows one way. sysfs, /dev, the LED class and charlcd
 * change a display's state and call hpdisp_update(), which renders the state to
 * a frame and has the family show it. If that fails they put the state back.
 */
#ifndef HPDISP_CORE_H
#define HPDISP_CORE_H

#include <linux/bitmap.h>
#include <linux/cdev.h>
#include <linux/device.h>
#include <linux/ktime.h>
#include <linux/leds.h>
#include <linux/mutex.h>
#include <linux/ratelimit_types.h>
#include <linux/wait.h>
#include <linux/workqueue.h>

#include "../bus/node.h"
#include "../compat/kernel.h"
#include "../contract/part.h"
#include "../hpdisp-charlcd.h"
#include "../text/input/screen.h"

#define HPDISP_MAX_TEXT		2048
#define HPDISP_MAX_ATTR_GROUPS	5

/* What was written to "text", as it came and as characters */
struct hpdisp_message {
	u8 *bytes;
	size_t size;
	size_t length;
	u16 chars[];
};

struct hpdisp_ticker {
	struct delayed_work work;
	unsigned long period;		/* jiffies; 0 while stopped */
	unsigned long due;
};

struct hpdisp_self_test {
	struct delayed_work work;
	wait_queue_head_t over;
	bool running;
	unsigned int finished;		/* how many */
	unsigned int lamp_step;
	ktime_t quiet_until;
	enum hpdisp_verdict verdict;
	int error;
};

struct hpdisp {
	struct device dev;
	const struct attribute_group *groups[HPDISP_MAX_ATTR_GROUPS + 1];
	struct cdev cdev;
	struct led_classdev led;
	struct hpdisp_lcd lcd;
	struct ratelimit_state log_limit;
	struct hpdisp_part part;
	struct hpdisp_charset charset;
	const char *label;
	unsigned int cells;
	unsigned int columns;
	unsigned int rows;
	unsigned int max_brightness;	/* 0 if it cannot go dark */
	bool can_flash;
	bool power_guard;

	struct mutex lock;		/* all below, and every call into the family */
	bool gone;			/* unbound: .part must not be used */
	bool asleep;			/* dark, and to be left alone */
	bool stale;			/* the part needs a reset */
	unsigned long frames;		/* given to the family */

	struct hpdisp_message *message;	/* if set, shown instead of the screen's text */
	struct hpdisp_screen *screen;
	DECLARE_BITMAP(flash, HPDISP_MAX_CELLS);
	unsigned int brightness;
	unsigned int actual_brightness;
	unsigned int blink;
	unsigned int scroll_step_ms;

	struct hpdisp_ticker scroller;
	struct hpdisp_ticker flasher;
	unsigned int scroll_step;
	bool dark_phase;
	struct hpdisp_self_test test;

	/* What an edit replaced, until it ends */
	struct hpdisp_screen *undo;
	struct hpdisp_message *undo_message;
	unsigned int undo_step;

	/* Results and scratch of hpdisp_render() */
	struct hpdisp_frame *frame;
	u16 *view;			/* the character in each cell */
	u16 *line;			/* a numeric row of the screen */
};

#define to_hpdisp(d) container_of(d, struct hpdisp, dev)

/* display.c */
int hpdisp_lock(struct hpdisp *disp);
void hpdisp_refuse(struct hpdisp *disp, const char *what, const char *why, int error,
		   const void *input, size_t size);

/*
 * Functions with @why need the lock. They set it when they refuse the state,
 * and leave it alone when the hardware fails.
 */

/* content.c */
int hpdisp_set_text(struct hpdisp *disp, const u8 *bytes, size_t size, const char **why);
int hpdisp_set_flash(struct hpdisp *disp, const unsigned long *flash, const char **why);
void hpdisp_edit_begin(struct hpdisp *disp, bool take_over);
int hpdisp_edit_end(struct hpdisp *disp, int error, const char **why);
size_t hpdisp_print_rows(struct hpdisp *disp, char *buf, bool trim);

/* render.c: fills the frame's cells and the view. Returns 1 if text scrolls. */
int hpdisp_render(struct hpdisp *disp, const char **why);
size_t hpdisp_message_line(const struct hpdisp *disp, size_t *pos, const u16 **line);

/* update.c */
void hpdisp_update_init(struct hpdisp *disp);
int hpdisp_update(struct hpdisp *disp, const char **why);
void hpdisp_refresh(struct hpdisp *disp, const char *what);
void hpdisp_restart_scrolling(struct hpdisp *disp);
bool hpdisp_cell_flashes(struct hpdisp *disp, unsigned int cell);
int hpdisp_set_value(struct hpdisp *disp, unsigned int *setting, unsigned int value,
		     const char **why);
int hpdisp_set_brightness(struct hpdisp *disp, unsigned int brightness, const char **why);
int hpdisp_make_ready(struct hpdisp *disp);
void hpdisp_sleep(struct hpdisp *disp);
int hpdisp_wake(struct hpdisp *disp);

/* self-test.c */
void hpdisp_self_test_init(struct hpdisp *disp);
int hpdisp_self_test_run(struct hpdisp *disp);
void hpdisp_self_test_settle(struct hpdisp *disp);

/* The user's interfaces */
extern const struct attribute_group hpdisp_text_group;
extern const struct file_operations hpdisp_fops;
void hpdisp_choose_attributes(struct hpdisp *disp);
int devm_hpdisp_led_register(struct hpdisp *disp);
int devm_hpdisp_lcd_register(struct hpdisp *disp);
int devm_hpdisp_debugfs_register(struct hpdisp *disp);
void hpdisp_debugfs_init(void);
void hpdisp_debugfs_exit(void);

#endif
