// SPDX-License-Identifier: GPL-2.0

#include <linux/device.h>
#include <linux/minmax.h>
#include <linux/property.h>
#include <linux/string.h>

#include "board.h"
#include "bus/node.h"
#include "text/layout/edit.h"

static int hpdisp_read_string(struct device *dev, const char *name, const char **value)
{
	*value = NULL;
	if (device_property_present(dev, name) && device_property_read_string(dev, name, value))
		return dev_err_probe(dev, -EINVAL, "%s: expected a string\n", name);
	return 0;
}

static int hpdisp_read_shape(struct device *dev, const struct hpdisp_part *part,
			     struct hpdisp_shape *shape)
{
	u32 rows = part->rows, width, rotation = 0;
	int ret;

	ret = rows ? 0 : hpdisp_read_rows(dev, &rows);
	if (ret)
		return ret;
	if (part->modules % rows)
		return dev_err_probe(dev, -EINVAL,
				     "display-height-chars: expected a divisor of %u modules, found %u\n",
				     part->modules, rows);

	ret = hpdisp_read_u32(dev, "rotation", 0, U32_MAX, &rotation);
	if (ret)
		return ret;
	if (rotation && rotation != 180)
		return dev_err_probe(dev, -EINVAL, "rotation: expected 0 or 180, found %u\n",
				     rotation);
	if (rotation && !(part->can & HPDISP_CAN_GLYPHS))
		return dev_err_probe(dev, -EINVAL,
				     "rotation: expected 0, since this part, as wired, draws its own characters\n");

	hpdisp_shape_init(shape, part, rows, device_property_read_bool(dev, "avago,heat-sink"),
			  rotation);
	return hpdisp_read_u32(dev, "display-width-chars", shape->columns, shape->columns, &width);
}

static int hpdisp_read_brightness(struct device *dev, const struct hpdisp_shape *shape, u32 *level)
{
	if (!shape->max_brightness && device_property_present(dev, "default-brightness"))
		return dev_err_probe(dev, -EINVAL,
				     "default-brightness: not expected on digits that cannot be blanked\n");

	*level = max(shape->max_brightness, 1U);
	return hpdisp_read_u32(dev, "default-brightness", 0, shape->max_brightness, level);
}

int hpdisp_board_read(struct device *dev, const struct hpdisp_part *part,
		      struct hpdisp_board *board)
{
	const char *label;
	int ret;

	board->retain = device_property_read_bool(dev, "retain-state-shutdown");
	if (board->retain && !part->ops->repaint)
		return dev_err_probe(dev, -EINVAL,
				     "retain-state-shutdown: not expected on a part that the host refreshes\n");

	board->settle_ns = 0;
	ret = hpdisp_read_u32(dev, "avago,settle-time-ns", 0, HPDISP_MAX_SETTLE_NS,
			      &board->settle_ns);
	if (!ret)
		ret = hpdisp_read_string(dev, "label", &label);
	if (!ret)
		ret = hpdisp_read_string(dev, "linux,boot-message", &board->boot_message);
	if (!ret)
		ret = hpdisp_read_shape(dev, part, &board->shape);
	return ret ?: hpdisp_read_brightness(dev, &board->shape, &board->brightness);
}

static int hpdisp_greet(struct device *dev, const char *message, struct hpdisp *disp)
{
	const struct hpdisp_target text = { .row = HPDISP_ALL_ROWS };
	const char *why = NULL;
	int ret;

	ret = hpdisp_set_text(hpdisp_draft(disp), text, message, strlen(message), hpdisp_now(),
			      &why);
	if (!ret)
		ret = hpdisp_commit(disp, &why);
	if (why)
		return dev_err_probe(dev, ret, "linux,boot-message: %s\n", why);

	/* The display may well work later, as when the timers are not yet fine enough. */
	if (ret)
		dev_warn(dev, "linux,boot-message: failed with %pe\n", ERR_PTR(ret));
	return 0;
}

int hpdisp_board_apply(struct device *dev, const struct hpdisp_board *board, struct hpdisp *disp)
{
	struct hpdisp_state *draft;
	const char *why;
	int ret;

	ret = hpdisp_lock(disp);
	if (ret)
		return ret;

	draft = hpdisp_draft(disp);
	draft->settle_ns = board->settle_ns;
	draft->brightness = board->brightness;
	ret = hpdisp_commit(disp, &why);
	if (ret)
		dev_err_probe(dev, ret, "cannot clear the display\n");
	else if (board->boot_message)
		ret = hpdisp_greet(dev, board->boot_message, disp);
	hpdisp_unlock(disp);
	return ret;
}
