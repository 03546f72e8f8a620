// SPDX-License-Identifier: GPL-2.0
/* The attributes in /sys/class/auxdisplay/hpdispN, other than the text. */

#include <linux/bitmap.h>
#include <linux/device.h>
#include <linux/kstrtox.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "../text/input/attr.h"
#include "core.h"

#define UTF8_BOM	"\xef\xbb\xbf"

/**
 * struct hpdisp_attribute - an attribute that is not text
 * @base: Its name and mode.
 * @path: Its name in the log.
 * @show: Called under the lock.
 * @store: Called under the lock, with the value stripped of white space.
 * @index: Passed to both, which may serve several attributes.
 */
struct hpdisp_attribute {
	struct device_attribute base;
	const char *path;
	ssize_t (*show)(struct hpdisp *disp, unsigned int index, char *buf);
	int (*store)(struct hpdisp *disp, unsigned int index, char *value, const char **why);
	unsigned int index;
};

static ssize_t hpdisp_attr_show(struct device *dev, struct device_attribute *base, char *buf)
{
	struct hpdisp_attribute *attr = container_of(base, struct hpdisp_attribute, base);
	struct hpdisp *disp = to_hpdisp(dev);
	ssize_t ret;

	ret = hpdisp_lock(disp);
	if (ret)
		return ret;
	ret = attr->show(disp, attr->index, buf);
	mutex_unlock(&disp->lock);
	return ret;
}

static ssize_t hpdisp_attr_store(struct device *dev, struct device_attribute *base,
				 const char *buf, size_t count)
{
	struct hpdisp_attribute *attr = container_of(base, struct hpdisp_attribute, base);
	struct hpdisp *disp = to_hpdisp(dev);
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
		mutex_unlock(&disp->lock);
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

/* For these, the index is the offset of an unsigned int in struct hpdisp. */
static ssize_t number_show(struct hpdisp *disp, unsigned int offset, char *buf)
{
	return sysfs_emit(buf, "%u\n", *(unsigned int *)((char *)disp + offset));
}

static ssize_t label_show(struct hpdisp *disp, unsigned int index, char *buf)
{
	return sysfs_emit(buf, "%s\n", disp->label);
}

static int scroll_step_ms_store(struct hpdisp *disp, unsigned int index, char *value,
				const char **why)
{
	unsigned int ms;

	return hpdisp_parse_number(value, &ms, why) ?:
	       hpdisp_set_value(disp, &disp->scroll_step_ms, ms, why);
}

static int brightness_store(struct hpdisp *disp, unsigned int index, char *value,
			    const char **why)
{
	unsigned int level;

	return hpdisp_parse_number(value, &level, why) ?: hpdisp_set_brightness(disp, level, why);
}

static int blink_store(struct hpdisp *disp, unsigned int index, char *value, const char **why)
{
	bool on;

	return hpdisp_parse_bool(value, &on, why) ?: hpdisp_set_value(disp, &disp->blink, on, why);
}

static ssize_t flash_show(struct hpdisp *disp, unsigned int index, char *buf)
{
	DECLARE_BITMAP(flash, HPDISP_MAX_CELLS) = { };

	for (unsigned int i = 0; i < disp->cells; i++)
		__assign_bit(i, flash, hpdisp_cell_flashes(disp, i));
	return sysfs_emit(buf, "%*pbl\n", disp->cells, flash);
}

static int flash_store(struct hpdisp *disp, unsigned int index, char *value, const char **why)
{
	DECLARE_BITMAP(flash, HPDISP_MAX_CELLS);
	int ret;

	/* bitmap_parselist() would drop whatever follows a line end. */
	strreplace(value, '\n', ',');
	ret = bitmap_parselist(value, flash, disp->cells);
	if (ret) {
		*why = "expected a list such as 0,2-3 of cells below num_chars";
		return ret;
	}
	return hpdisp_set_flash(disp, flash, why);
}

static ssize_t self_test_show(struct hpdisp *disp, unsigned int index, char *buf)
{
	static const char * const verdicts[] = {
		[HPDISP_TEST_UNVERIFIED] = "unverified",
		[HPDISP_TEST_PASS] = "pass",
		[HPDISP_TEST_FAIL] = "fail",
	};

	if (disp->test.running)
		return sysfs_emit(buf, "running\n");
	return sysfs_emit(buf, "%s\n", disp->test.finished ? verdicts[disp->test.verdict] : "none");
}

static int self_test_store(struct hpdisp *disp, unsigned int index, char *value,
			   const char **why)
{
	bool run;

	return hpdisp_parse_bool(value, &run, why) ?: run ? hpdisp_self_test_run(disp) : 0;
}

static ssize_t udc_show(struct hpdisp *disp, unsigned int index, char *buf)
{
	return sysfs_emit(buf, "%*ph\n", HPDISP_GLYPH_ROWS, disp->screen->udc[index].rows);
}

static int udc_store(struct hpdisp *disp, unsigned int index, char *value, const char **why)
{
	int ret;

	hpdisp_edit_begin(disp, false);
	ret = hpdisp_parse_glyph(value, strlen(value), &disp->screen->udc[index], why);
	return hpdisp_edit_end(disp, ret, why);
}

#define ATTR(label, path, access, reader, writer, index) \
	(&((struct hpdisp_attribute){ \
		{ { .name = label, .mode = access }, \
		  .show = hpdisp_attr_show, .store = hpdisp_attr_store }, \
		path, reader, writer, index \
	}).base.attr)
#define RO(name, show, index)		ATTR(#name, #name, 0444, show, NULL, index)
#define RW(name, show, store, index)	ATTR(#name, #name, 0644, show, store, index)
#define UDC(n)				ATTR(#n, "udc/" #n, 0644, udc_show, udc_store, n)
#define AT(member)			offsetof(struct hpdisp, member)

static struct attribute *hpdisp_attrs[] = {
	RO(num_chars, number_show, AT(cells)),
	RO(columns, number_show, AT(columns)),
	RO(rows, number_show, AT(rows)),
	RO(label, label_show, 0),
	RW(scroll_step_ms, number_show, scroll_step_ms_store, AT(scroll_step_ms)),
	RW(self_test, self_test_show, self_test_store, 0),
	NULL
};

static struct attribute *hpdisp_light_attrs[] = {
	RW(brightness, number_show, brightness_store, AT(brightness)),
	RO(actual_brightness, number_show, AT(actual_brightness)),
	RO(max_brightness, number_show, AT(max_brightness)),
	RW(blink, number_show, blink_store, AT(blink)),
	NULL
};

static struct attribute *hpdisp_flash_attrs[] = {
	RW(flash, flash_show, flash_store, 0),
	NULL
};

static struct attribute *hpdisp_udc_attrs[] = {
	UDC(0), UDC(1), UDC(2), UDC(3), UDC(4), UDC(5), UDC(6), UDC(7),
	UDC(8), UDC(9), UDC(10), UDC(11), UDC(12), UDC(13), UDC(14), UDC(15),
	NULL
};

static const struct attribute_group hpdisp_group = { .attrs = hpdisp_attrs };
static const struct attribute_group hpdisp_light_group = { .attrs = hpdisp_light_attrs };
static const struct attribute_group hpdisp_flash_group = { .attrs = hpdisp_flash_attrs };
static const struct attribute_group hpdisp_udc_group = { .name = "udc", .attrs = hpdisp_udc_attrs };

/* A function that the wiring rules out has no attribute. */
void hpdisp_choose_attributes(struct hpdisp *disp)
{
	const struct attribute_group **next = disp->groups;

	*next++ = &hpdisp_text_group;
	*next++ = &hpdisp_group;
	if (disp->max_brightness)
		*next++ = &hpdisp_light_group;
	if (disp->can_flash)
		*next++ = &hpdisp_flash_group;
	if (disp->part.can & HPDISP_CAN_GLYPHS)
		*next++ = &hpdisp_udc_group;
	disp->dev.groups = disp->groups;
}
