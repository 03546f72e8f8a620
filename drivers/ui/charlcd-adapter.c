// SPDX-License-Identifier: GPL-2.0
/*
 * Makes one display the kernel's /dev/lcd, by playing the LCD controller that
 * charlcd expects.
 *
 * charlcd does not know whether its node is open, and follows a NULL pointer if
 * it is written after charlcd_unregister(). So the first registration is for
 * good: displays come and go behind it, and without one the output is dropped.
 */

#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/reboot.h>
#include <linux/string.h>

#include "../compat/kernel.h"
#include "charlcd-adapter.h"
#include "charlcd.h"

#define GLYPHS		8
#define GLYPH_BYTES	8

static DEFINE_MUTEX(connect_lock);	/* the_charlcd, and changes of display */
static DEFINE_MUTEX(display_lock);	/* the display, for as long as it is used */
static struct charlcd *the_charlcd;
static struct hpdisp_lcd *display;
static bool shutting_down;

/* The controller's own cursor. charlcd has one writer at a time. */
static unsigned int cursor_x, cursor_y;

static int hpdisp_charlcd_send(const struct hpdisp_lcd_step *step)
{
	mutex_lock(&display_lock);
	if (display && !READ_ONCE(shutting_down))
		display->take(display, step);
	mutex_unlock(&display_lock);
	return 0;
}

static int hpdisp_charlcd_act(enum hpdisp_lcd_action action)
{
	struct hpdisp_lcd_step step = { action };

	return hpdisp_charlcd_send(&step);
}

static int hpdisp_charlcd_print(struct charlcd *lcd, int c)
{
	struct hpdisp_lcd_step step = { HPDISP_LCD_PUT, cursor_x++, cursor_y, c };

	return hpdisp_charlcd_send(&step);
}

static int hpdisp_charlcd_gotoxy(struct charlcd *lcd, unsigned int x, unsigned int y)
{
	cursor_x = x;
	cursor_y = y;
	return 0;
}

static int hpdisp_charlcd_home(struct charlcd *lcd)
{
	lcd->addr.x = 0;
	lcd->addr.y = 0;
	return hpdisp_charlcd_gotoxy(lcd, 0, 0);
}

static int hpdisp_charlcd_clear(struct charlcd *lcd)
{
	hpdisp_charlcd_home(lcd);
	return hpdisp_charlcd_act(HPDISP_LCD_CLEAR);
}

static int hpdisp_charlcd_display(struct charlcd *lcd, enum charlcd_onoff on)
{
	return hpdisp_charlcd_act(on ? HPDISP_LCD_ON : HPDISP_LCD_OFF);
}

static int hpdisp_charlcd_init(struct charlcd *lcd)
{
	hpdisp_charlcd_clear(lcd);
	return hpdisp_charlcd_display(lcd, CHARLCD_ON);
}

/* At a row's end charlcd holds the controller back by a cell; go by its own count. */
static int hpdisp_charlcd_shift_cursor(struct charlcd *lcd, enum charlcd_shift_dir dir)
{
	cursor_x = dir == CHARLCD_SHIFT_RIGHT ? lcd->addr.x + 1 : lcd->addr.x - 1;
	return 0;
}

static int hpdisp_charlcd_shift_display(struct charlcd *lcd, enum charlcd_shift_dir dir)
{
	return hpdisp_charlcd_act(dir == CHARLCD_SHIFT_LEFT ? HPDISP_LCD_SHIFT_LEFT :
							       HPDISP_LCD_SHIFT_RIGHT);
}

/* @esc is "G", the glyph's number, two hex digits a row, and in the end ";". */
static int hpdisp_charlcd_define(struct charlcd *lcd, char *esc)
{
	u8 rows[GLYPH_BYTES];
	struct hpdisp_lcd_step step = { HPDISP_LCD_DEFINE, .byte = esc[1] - '0', .rows = rows };
	size_t digits;

	if (!strchr(esc, ';'))
		return 0;
	if (step.byte >= GLYPHS)
		return 1;

	digits = strspn(esc + 2, "0123456789abcdefABCDEF");
	step.y = min_t(size_t, digits / 2, GLYPH_BYTES);
	if (esc[2 + digits] == ';' && !hex2bin(rows, esc + 2, step.y))
		hpdisp_charlcd_send(&step);
	return 1;
}

/* charlcd calls these without looking, and these displays have no such things. */
static int hpdisp_charlcd_cursor(struct charlcd *lcd, enum charlcd_onoff on)
{
	return 0;
}

static int hpdisp_charlcd_fontsize(struct charlcd *lcd, enum charlcd_fontsize size)
{
	return 0;
}

static int hpdisp_charlcd_lines(struct charlcd *lcd, enum charlcd_lines lines)
{
	return 0;
}

static const struct charlcd_ops hpdisp_charlcd_ops = {
	.print = hpdisp_charlcd_print,
	.gotoxy = hpdisp_charlcd_gotoxy,
	.home = hpdisp_charlcd_home,
	.clear_display = hpdisp_charlcd_clear,
	.init_display = hpdisp_charlcd_init,
	.shift_cursor = hpdisp_charlcd_shift_cursor,
	.shift_display = hpdisp_charlcd_shift_display,
	.display = hpdisp_charlcd_display,
	.cursor = hpdisp_charlcd_cursor,
	.blink = hpdisp_charlcd_cursor,
	.fontsize = hpdisp_charlcd_fontsize,
	.lines = hpdisp_charlcd_lines,
	.redefine_char = hpdisp_charlcd_define,
};

static int hpdisp_charlcd_shutdown(struct notifier_block *notifier, unsigned long event, void *data)
{
	WRITE_ONCE(shutting_down, true);
	return NOTIFY_DONE;
}

/* Comes before charlcd's, whose farewell would replace a text that is to be retained. */
static struct notifier_block hpdisp_charlcd_notifier = {
	.notifier_call = hpdisp_charlcd_shutdown,
	.priority = 1,
};

/* Comes before the display is connected, which so is spared charlcd's greeting. */
static int hpdisp_charlcd_register(void)
{
	struct charlcd *charlcd = hpdisp_charlcd_alloc();
	int ret;

	if (!charlcd)
		return -ENOMEM;

	charlcd->ops = &hpdisp_charlcd_ops;
	charlcd->width = 1;
	charlcd->height = 1;
	ret = charlcd_register(charlcd);
	if (ret) {
		charlcd_free(charlcd);
		return ret;
	}

	__module_get(THIS_MODULE);
	register_reboot_notifier(&hpdisp_charlcd_notifier);
	the_charlcd = charlcd;
	return 0;
}

int hpdisp_charlcd_connect(struct hpdisp_lcd *lcd)
{
	int ret = 0;

	mutex_lock(&connect_lock);
	if (lcd && display)
		ret = -EBUSY;
	else if (lcd && !the_charlcd)
		ret = hpdisp_charlcd_register();

	if (!ret) {
		mutex_lock(&display_lock);
		display = lcd;
		if (lcd) {
			the_charlcd->width = lcd->columns;
			the_charlcd->height = lcd->rows;
			hpdisp_charlcd_home(the_charlcd);
		}
		mutex_unlock(&display_lock);
	}
	mutex_unlock(&connect_lock);
	return ret;
}
EXPORT_SYMBOL_GPL(hpdisp_charlcd_connect);

MODULE_DESCRIPTION("HP/Avago LED display as /dev/lcd");
MODULE_LICENSE("GPL");
