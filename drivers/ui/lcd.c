// SPDX-License-Identifier: GPL-2.0
/* Offers the display marked linux,charlcd to the adapter, and does what that asks. */

#include <linux/async.h>
#include <linux/device.h>
#include <linux/kmod.h>
#include <linux/minmax.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/sched/signal.h>

#include "../core/display.h"
#include "../text/input/decode.h"
#include "../text/layout/edit.h"
#include "charlcd-adapter.h"
#include "ui.h"

#define LCD_GLYPHS	8

static u16 hpdisp_lcd_char(u8 byte)
{
	const char *why;
	u16 ch;

	if (byte < LCD_GLYPHS)
		return HPDISP_CHAR_UDC + byte;
	if (hpdisp_text_decode(&byte, 1, &ch, &why) == 1)
		return ch;
	return HPDISP_CHAR_UNKNOWN;
}

static void hpdisp_lcd_apply(struct hpdisp_screen *screen, const struct hpdisp_lcd_step *step)
{
	switch (step->action) {
	case HPDISP_LCD_PUT:
		if (step->x < screen->stride && step->y < screen->rows)
			screen->cells[step->y * screen->stride + step->x] =
				(struct hpdisp_screen_cell){ .ch = hpdisp_lcd_char(step->byte) };
		break;
	case HPDISP_LCD_CLEAR:
		hpdisp_screen_clear(screen);
		break;
	case HPDISP_LCD_SHIFT_LEFT:
	case HPDISP_LCD_SHIFT_RIGHT:
		hpdisp_screen_shift(screen, step->action == HPDISP_LCD_SHIFT_RIGHT);
		break;
	case HPDISP_LCD_ON:
	case HPDISP_LCD_OFF:
		screen->off = step->action == HPDISP_LCD_OFF;
		break;
	case HPDISP_LCD_DEFINE:
		for (unsigned int row = 0; row < step->y && row < HPDISP_GLYPH_ROWS; row++)
			screen->udc[step->byte].rows[row] =
				step->rows[row] & GENMASK(HPDISP_GLYPH_COLUMNS - 1, 0);
		break;
	}
}

static void hpdisp_lcd_take(struct hpdisp_lcd *lcd, const struct hpdisp_lcd_step *step)
{
	struct hpdisp *disp = lcd->data;
	struct hpdisp_state *draft;
	const char *why = NULL;
	int ret;

	if (fatal_signal_pending(current) || hpdisp_lock(disp))
		return;

	draft = hpdisp_draft(disp);
	hpdisp_take_over(draft, hpdisp_state(disp));
	hpdisp_lcd_apply(draft->screen, step);

	/* charlcd cannot end a write early, so a signal or a suspend must get it over quickly. */
	if (signal_pending(current))
		ret = hpdisp_commit_later(disp, &why);
	else
		ret = hpdisp_commit(disp, &why);
	hpdisp_unlock(disp);
	if (ret)
		hpdisp_refuse(disp, "/dev/lcd", why, ret, NULL, 0);
}

static int hpdisp_lcd_connect(struct hpdisp_lcd *lcd)
{
	typeof(hpdisp_charlcd_connect) *connect = symbol_get(hpdisp_charlcd_connect);
	int ret;

	if (!connect)
		return -ENOENT;

	ret = connect(lcd);
	symbol_put(hpdisp_charlcd_connect);
	return ret;
}

static void hpdisp_lcd_disconnect(void *unused)
{
	hpdisp_lcd_connect(NULL);
}

/* A display that cannot be /dev/lcd is still of use, so only memory can fail this. */
int devm_hpdisp_lcd_register(struct device *dev)
{
	struct hpdisp *disp = dev_get_drvdata(dev);
	const struct hpdisp_shape *shape = hpdisp_shape(disp);
	struct device *parent = dev->parent;
	struct hpdisp_lcd *lcd;
	int ret;

	/* charlcd would cut a number at the row's end, and show a wrong one. */
	if (!IS_ENABLED(CONFIG_HPDISP_CHARLCD) || shape->part.digits ||
	    !device_property_read_bool(parent, "linux,charlcd"))
		return 0;

	lcd = devm_kmalloc(parent, sizeof(*lcd), GFP_KERNEL);
	if (!lcd)
		return -ENOMEM;

	*lcd = (struct hpdisp_lcd){ shape->columns, shape->rows, hpdisp_lcd_take, disp };
	ret = hpdisp_lcd_connect(lcd);
	/* Loading a module waits for asynchronous probes, so those must not. */
	if (ret == -ENOENT && !current_is_async() && !request_module("hpdisp-charlcd"))
		ret = hpdisp_lcd_connect(lcd);
	if (!ret)
		return devm_add_action_or_reset(parent, hpdisp_lcd_disconnect, NULL);

	dev_warn(parent, "linux,charlcd: cannot be /dev/lcd: %pe\n", ERR_PTR(ret));
	return 0;
}
