/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Between the core and the charlcd adapter. The core calls the adapter, and not
 * the reverse, so that it can be unloaded while the adapter stays.
 */
#ifndef HPDISP_CHARLCD_H
#define HPDISP_CHARLCD_H

#include <linux/types.h>

enum hpdisp_lcd_action {
	HPDISP_LCD_PUT,		/* .byte at .x, .y of the controller's memory */
	HPDISP_LCD_CLEAR,
	HPDISP_LCD_SHIFT_LEFT,
	HPDISP_LCD_SHIFT_RIGHT,
	HPDISP_LCD_ON,
	HPDISP_LCD_OFF,
	HPDISP_LCD_DEFINE,	/* the first .y of .rows, for glyph .byte */
};

struct hpdisp_lcd_step {
	enum hpdisp_lcd_action action;
	unsigned int x;
	unsigned int y;
	u8 byte;
	const u8 *rows;
};

struct hpdisp_lcd {
	unsigned int columns;
	unsigned int rows;
	/* May sleep. charlcd has no way to report a failure. */
	void (*take)(struct hpdisp_lcd *lcd, const struct hpdisp_lcd_step *step);
	void *data;
};

/* Puts @lcd behind /dev/lcd, or with NULL takes away the one that is there. */
int hpdisp_charlcd_connect(struct hpdisp_lcd *lcd);

#endif
