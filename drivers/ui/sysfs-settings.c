// SPDX-License-Identifier: GPL-2.0
/* The attributes in /sys/class/auxdisplay/hpdispN that set how the text is shown. */

#include <linux/bitmap.h>
#include <linux/device.h>
#include <linux/kstrtox.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "../core/display.h"
#include "../text/input/attr.h"
#include "../text/layout/row.h"
#include "../text/layout/scroll.h"
#include "sysfs-groups.h"

#define UTF8_BOM	"\xef\xbb\xbf"

/**
 * struct hpdisp_attribute - an attribute that is not text
 * @base: Its name and mode.
 * @path: Its name in the log.
 * @show: Called under the lock.
 * @store: Called under the lock, with the value stripped of white space.
 * @index: Passed to both: the N of udc/N.
 * @present: Whether the wiring allows it; NULL if any does.
 */
struct hpdisp_attribute {
	struct device_attribute base;
	const char *path;
	ssize_t (*show)(struct hpdisp *disp, unsigned int index, char *buf);
	int (*store)(struct hpdisp *disp, unsigned int index, char *value, const char **why);
	unsigned int index;
	bool (*present)(const struct hpdisp_shape *shape);
};

static ssize_t hpdisp_attr_show(struct device *dev, struct device_attribute *base, char *buf)
{
	struct hpdisp_attribute *attr = container_of(base, struct hpdisp_attribute, base);
	struct hpdisp *disp = dev_get_drvdata(dev);
	ssize_t ret;

	ret = hpdisp_lock(disp);
	if (ret)
		return ret;
	ret = attr->show(disp, attr->index, buf);
	hpdisp_unlock(disp);
	return ret;
}

static ssize_t hpdisp_attr_store(struct device *dev, struct device_attribute *base,
				 const char *buf, size_t count)
{
	struct hpdisp_attribute *attr = container_of(base, struct hpdisp_attribute, base);
	struct hpdisp *disp = dev_get_drvdata(dev);
	const char *why = NULL;
	char *copy;
	int ret;

	/* Root may have changed the file's mode. */
	if (!attr->store)
		return -EPERM;

	copy = kmemdup_nul(buf, count, GFP_KERNEL);
	if (!copy)
		return -ENOMEM;

	ret = hpdisp_lock(disp);
	if (!ret) {
		if (strlen(copy) + 1 < count) {
			why = "a NUL byte in the value";
			ret = -EINVAL;
		} else {
			ret = attr->store(disp, attr->index,
					  strim(copy + str_has_prefix(copy, UTF8_BOM)), &why);
		}
		hpdisp_unlock(disp);
	}
	kfree(copy);

	if (ret)
		hpdisp_refuse(disp, attr->path, why, ret, buf, count);
	return ret ?: count;
}

static int hpdisp_parse_number(const char *value, unsigned int *number, const char **why)
{
	int ret = kstrtouint(value, 10, number);

	if (ret)
		*why = "expected a whole number from 0 to 4294967295";
	return ret;
}

static int hpdisp_parse_bool(const char *value, bool *yes, const char **why)
{
	int ret = kstrtobool(value, yes);

	if (ret)
		*why = "expected 0 or 1";
	return ret;
}

static ssize_t scroll_step_ms_show(struct hpdisp *disp, unsigned int index, char *buf)
{
	return sysfs_emit(buf, "%u\n", hpdisp_state(disp)->scroll_step_ms);
}

static int scroll_step_ms_store(struct hpdisp *disp, unsigned int index, char *value,
				const char **why)
{
	int ret = hpdisp_parse_number(value, &hpdisp_draft(disp)->scroll_step_ms, why);

	return ret ?: hpdisp_commit(disp, why);
}

static ssize_t scroll_pause_ms_show(struct hpdisp *disp, unsigned int index, char *buf)
{
	return sysfs_emit(buf, "%u\n", hpdisp_state(disp)->scroll_pause_ms);
}

static int scroll_pause_ms_store(struct hpdisp *disp, unsigned int index, char *value,
				 const char **why)
{
	int ret = hpdisp_parse_number(value, &hpdisp_draft(disp)->scroll_pause_ms, why);

	return ret ?: hpdisp_commit(disp, why);
}

static ssize_t scroll_gap_show(struct hpdisp *disp, unsigned int index, char *buf)
{
	return sysfs_emit(buf, "%u\n", hpdisp_state(disp)->scroll_gap);
}

static int scroll_gap_store(struct hpdisp *disp, unsigned int index, char *value, const char **why)
{
	int ret = hpdisp_parse_number(value, &hpdisp_draft(disp)->scroll_gap, why);

	return ret ?: hpdisp_commit(disp, why);
}

static ssize_t scroll_smooth_show(struct hpdisp *disp, unsigned int index, char *buf)
{
	return sysfs_emit(buf, "%u\n", hpdisp_state(disp)->scroll_smooth);
}

static int scroll_smooth_store(struct hpdisp *disp, unsigned int index, char *value,
			       const char **why)
{
	int ret = hpdisp_parse_bool(value, &hpdisp_draft(disp)->scroll_smooth, why);

	return ret ?: hpdisp_commit(disp, why);
}

static ssize_t notice_ms_show(struct hpdisp *disp, unsigned int index, char *buf)
{
	return sysfs_emit(buf, "%u\n", hpdisp_state(disp)->notice_ms);
}

static int notice_ms_store(struct hpdisp *disp, unsigned int index, char *value, const char **why)
{
	int ret = hpdisp_parse_number(value, &hpdisp_draft(disp)->notice_ms, why);

	return ret ?: hpdisp_commit(disp, why);
}

static ssize_t brightness_show(struct hpdisp *disp, unsigned int index, char *buf)
{
	return sysfs_emit(buf, "%u\n", hpdisp_state(disp)->brightness);
}

static int brightness_store(struct hpdisp *disp, unsigned int index, char *value, const char **why)
{
	int ret = hpdisp_parse_number(value, &hpdisp_draft(disp)->brightness, why);

	return ret ?: hpdisp_commit(disp, why);
}

static ssize_t blink_show(struct hpdisp *disp, unsigned int index, char *buf)
{
	return sysfs_emit(buf, "%u\n", hpdisp_state(disp)->blink);
}

static int blink_store(struct hpdisp *disp, unsigned int index, char *value, const char **why)
{
	int ret = hpdisp_parse_bool(value, &hpdisp_draft(disp)->blink, why);

	return ret ?: hpdisp_commit(disp, why);
}

static ssize_t repaint_ms_show(struct hpdisp *disp, unsigned int index, char *buf)
{
	return sysfs_emit(buf, "%u\n", hpdisp_state(disp)->repaint_ms);
}

static int repaint_ms_store(struct hpdisp *disp, unsigned int index, char *value, const char **why)
{
	int ret = hpdisp_parse_number(value, &hpdisp_draft(disp)->repaint_ms, why);

	return ret ?: hpdisp_commit_repaint(disp, why);
}

static ssize_t settle_ns_show(struct hpdisp *disp, unsigned int index, char *buf)
{
	return sysfs_emit(buf, "%u\n", hpdisp_state(disp)->settle_ns);
}

static int settle_ns_store(struct hpdisp *disp, unsigned int index, char *value, const char **why)
{
	int ret = hpdisp_parse_number(value, &hpdisp_draft(disp)->settle_ns, why);

	return ret ?: hpdisp_commit_repaint(disp, why);
}

static const char * const hpdisp_scroll_modes[] = {
	[HPDISP_SCROLL_LOOP] = "loop",
	[HPDISP_SCROLL_ONCE] = "once",
	[HPDISP_SCROLL_BOUNCE] = "bounce",
};

static ssize_t scroll_mode_show(struct hpdisp *disp, unsigned int index, char *buf)
{
	return sysfs_emit(buf, "%s\n", hpdisp_scroll_modes[hpdisp_state(disp)->scroll_mode]);
}

static int scroll_mode_store(struct hpdisp *disp, unsigned int index, char *value,
			     const char **why)
{
	int mode = sysfs_match_string(hpdisp_scroll_modes, value);
	struct hpdisp_state *draft = hpdisp_draft(disp);

	if (mode < 0) {
		*why = "expected loop, once or bounce";
		return mode;
	}

	hpdisp_scroll_set_mode(draft, mode);
	return hpdisp_commit(disp, why);
}

static ssize_t actual_brightness_show(struct hpdisp *disp, unsigned int index, char *buf)
{
	return sysfs_emit(buf, "%u\n", hpdisp_actual_brightness(disp));
}

static ssize_t flash_show(struct hpdisp *disp, unsigned int index, char *buf)
{
	const struct hpdisp_shape *shape = hpdisp_shape(disp);
	DECLARE_BITMAP(flash, HPDISP_MAX_CELLS) = { };

	for (unsigned int i = 0; i < shape->cells; i++)
		if (hpdisp_cell_flashes(hpdisp_state(disp), i))
			__set_bit(i, flash);
	return sysfs_emit(buf, "%*pbl\n", shape->cells, flash);
}

static int flash_store(struct hpdisp *disp, unsigned int index, char *value, const char **why)
{
	struct hpdisp_state *draft = hpdisp_draft(disp);
	int ret;

	/* bitmap_parselist() would drop whatever follows a line end. */
	strreplace(value, '\n', ',');
	ret = bitmap_parselist(value, draft->flash, draft->shape->cells);
	if (ret) {
		*why = "expected a list such as 0,2-3 of cells below num_chars";
		return ret;
	}

	/* The list replaces what /dev has set too. */
	for (unsigned int i = 0; i < draft->screen->rows * draft->screen->stride; i++)
		draft->screen->cells[i].flash = false;
	return hpdisp_commit(disp, why);
}

static ssize_t self_test_show(struct hpdisp *disp, unsigned int index, char *buf)
{
	static const char * const verdicts[] = {
		[HPDISP_TEST_UNVERIFIED] = "unverified",
		[HPDISP_TEST_PASS] = "pass",
		[HPDISP_TEST_FAIL] = "fail",
	};
	const struct hpdisp_self_test *test = hpdisp_self_test(disp);

	if (test->running)
		return sysfs_emit(buf, "running\n");
	return sysfs_emit(buf, "%s\n", test->finished ? verdicts[test->verdict] : "none");
}

static int self_test_store(struct hpdisp *disp, unsigned int index, char *value,
			   const char **why)
{
	bool run;
	int ret = hpdisp_parse_bool(value, &run, why);

	if (ret || !run)
		return ret;
	return hpdisp_run_self_test(disp);
}

static ssize_t udc_show(struct hpdisp *disp, unsigned int index, char *buf)
{
	return sysfs_emit(buf, "%*ph\n", HPDISP_GLYPH_ROWS,
			  hpdisp_state(disp)->screen->udc[index].rows);
}

static int udc_store(struct hpdisp *disp, unsigned int index, char *value, const char **why)
{
	struct hpdisp_glyph *glyph = &hpdisp_draft(disp)->screen->udc[index];

	return hpdisp_parse_glyph(value, strlen(value), glyph, why) ?: hpdisp_commit(disp, why);
}

static bool dims(const struct hpdisp_shape *shape)
{
	return shape->max_brightness;
}

static bool flashes(const struct hpdisp_shape *shape)
{
	return shape->can_flash;
}

static bool draws(const struct hpdisp_shape *shape)
{
	return shape->charset.glyphs;
}

static bool repaints(const struct hpdisp_shape *shape)
{
	return shape->part.ops->repaint;
}

#define ATTR(label, access, ...) \
	(&((struct hpdisp_attribute){ \
		{ { .name = label, .mode = access }, \
		  .show = hpdisp_attr_show, .store = hpdisp_attr_store }, \
		__VA_ARGS__ \
	}).base.attr)
#define RO(name, present)	ATTR(#name, 0444, #name, name##_show, NULL, 0, present)
#define RW(name, present)	ATTR(#name, 0644, #name, name##_show, name##_store, 0, present)
#define UDC(n)			ATTR(#n, 0644, "udc/" #n, udc_show, udc_store, n)

static struct attribute *hpdisp_settings[] = {
	RW(scroll_step_ms, NULL),
	RW(scroll_pause_ms, NULL),
	RW(scroll_gap, NULL),
	RW(scroll_mode, NULL),
	RW(scroll_smooth, draws),
	RW(notice_ms, NULL),
	RW(repaint_ms, repaints),
	RW(settle_ns, NULL),
	RW(self_test, NULL),
	RW(brightness, dims),
	RO(actual_brightness, dims),
	RW(blink, dims),
	RW(flash, flashes),
	NULL
};

static umode_t hpdisp_attr_mode(struct kobject *kobj, struct attribute *base, int n)
{
	struct hpdisp_attribute *attr = container_of(base, struct hpdisp_attribute, base.attr);
	struct hpdisp *disp = dev_get_drvdata(kobj_to_dev(kobj));

	if (!attr->present || attr->present(hpdisp_shape(disp)))
		return base->mode;
	return 0;
}

const struct attribute_group hpdisp_settings_group = {
	.attrs = hpdisp_settings,
	.is_visible = hpdisp_attr_mode,
};

static struct attribute *hpdisp_udcs[] = {
	UDC(0), UDC(1), UDC(2), UDC(3), UDC(4), UDC(5), UDC(6), UDC(7),
	UDC(8), UDC(9), UDC(10), UDC(11), UDC(12), UDC(13), UDC(14), UDC(15),
	NULL
};

const struct attribute_group hpdisp_udc_group = { .name = "udc", .attrs = hpdisp_udcs };
