// SPDX-License-Identifier: GPL-2.0
/* The attribute "text", and "message", its name in the line-display ABI. */

#include <linux/device.h>
#include <linux/fs.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "../compat/kernel.h"
#include "../core/display.h"
#include "../text/layout/edit.h"
#include "../text/layout/readout.h"
#include "ui.h"

/* No file gets this far by writing. */
#define POS_REFUSED	((loff_t)BIT_ULL(62))

/*
 * sysfs cuts a long write into pages and hands each over as a whole text, and
 * some programs carry on after an error. So once a full page has been refused,
 * the rest of that file is too, until the writer seeks or opens it again. Only
 * a binary attribute gets to see the file.
 */
static ssize_t hpdisp_text_write(struct file *file, struct kobject *kobj,
				 HPDISP_BIN_CONST struct bin_attribute *attr, char *buf,
				 loff_t pos, size_t count)
{
	struct hpdisp *disp = dev_get_drvdata(kobj_to_dev(kobj));
	const char *why = NULL;
	int ret;

	if (pos >= POS_REFUSED)
		return -E2BIG;

	ret = hpdisp_lock(disp);
	if (ret)
		return ret;
	ret = hpdisp_set_text(hpdisp_draft(disp), buf, count, &why);
	if (!ret)
		ret = hpdisp_commit(disp, &why);
	hpdisp_unlock(disp);
	if (!ret)
		return count;

	if (ret == -E2BIG && count >= PAGE_SIZE)
		file->f_pos = POS_REFUSED;
	hpdisp_refuse(disp, attr->attr.name, why, ret, buf, count);
	return ret;
}

static ssize_t hpdisp_text_read(struct file *file, struct kobject *kobj,
				HPDISP_BIN_CONST struct bin_attribute *attr, char *buf,
				loff_t pos, size_t count)
{
	struct hpdisp *disp = dev_get_drvdata(kobj_to_dev(kobj));
	char *text = kmalloc(PAGE_SIZE, GFP_KERNEL);
	size_t size;
	ssize_t ret;

	if (!text)
		return -ENOMEM;

	ret = hpdisp_lock(disp);
	if (!ret) {
		size = hpdisp_print_text(hpdisp_state(disp), text);
		hpdisp_unlock(disp);
		ret = memory_read_from_buffer(buf, count, &pos, text, size);
	}
	kfree(text);
	return ret;
}

static HPDISP_BIN_CONST struct bin_attribute bin_attr_text =
	__BIN_ATTR(text, 0644, hpdisp_text_read, hpdisp_text_write, 0);
static HPDISP_BIN_CONST struct bin_attribute bin_attr_message =
	__BIN_ATTR(message, 0644, hpdisp_text_read, hpdisp_text_write, 0);

static HPDISP_BIN_CONST struct bin_attribute *hpdisp_text_attrs[] = {
	&bin_attr_text,
	&bin_attr_message,
	NULL
};

const struct attribute_group hpdisp_text_group = {
	.bin_attrs = hpdisp_text_attrs,
};
