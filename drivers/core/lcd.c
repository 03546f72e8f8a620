// SPDX-License-Identifier: GPL-2.0
/* Offers the display marked linux,charlcd to the adapter, and does what that asks. */

#include <linux/async.h>
#include <linux/device.h>
#include <linux/kmod.h>
#include <linux/minmax.h>
#include <linux/module.h>
#include <linux/property.h>

#include "../text/input/decode.h"
#include "core.h"

#define LCD_GLYPHS	8

static u16 hpdisp_lcd_char(u8 byte)
{
	u16 ch;

	if (byte < LCD_GLYPHS)
		return HPDISP_CHAR_UDC + byte;
	if (hpdisp_text_decode(&byte, 1, &ch, &(const char *){ NULL }) == 1)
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
	struct hpdisp *disp = container_of(lcd, struct hpdisp, lcd);
	const char *why = NULL;
	int ret;

	if (hpdisp_lock(disp))
		return;

	hpdisp_edit_begin(disp, true);
	hpdisp_lcd_apply(disp->screen, step);
	ret = hpdisp_edit_end(disp, 0, &why);
	mutex_unlock(&disp->lock);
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
int devm_hpdisp_lcd_register(struct hpdisp *disp)
{
	struct device *dev = disp->dev.parent;
	int ret;

	/* charlcd would cut a number at the row's end, and show a wrong one. */
	if (!IS_ENABLED(CONFIG_HPDISP_CHARLCD) || disp->part.digits ||
	    !device_property_read_bool(dev, "linux,charlcd"))
		return 0;

	disp->lcd = (struct hpdisp_lcd){ disp->columns, disp->rows, hpdisp_lcd_take };
	ret = hpdisp_lcd_connect(&disp->lcd);
	/* Loading a module waits for asynchronous probes, so those must not. */
	if (ret == -ENOENT && !current_is_async() && !request_module("hpdisp-charlcd"))
		ret = hpdisp_lcd_connect(&disp->lcd);
	if (!ret)
		return devm_add_action_or_reset(dev, hpdisp_lcd_disconnect, NULL);

	dev_warn(dev, "linux,charlcd: cannot be /dev/lcd: %pe\n", ERR_PTR(ret));
	return 0;
}
