// SPDX-License-Identifier: GPL-2.0
/* The attribute "dots". Each write is a whole picture, wherever the file's offset is. */

#include <linux/device.h>
#include <linux/fs.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "../compat/kernel.h"
#include "../core/display.h"
#include "../text/layout/edit.h"
#include "long-write.h"
#include "sysfs-groups.h"

static ssize_t dots_write(struct file *file, struct kobject *kobj,
			  HPDISP_BIN_CONST struct bin_attribute *attr, char *buf, loff_t pos,
			  size_t count)
{
	struct hpdisp *disp = dev_get_drvdata(kobj_to_dev(kobj));
	const char *why = NULL;
	int ret;

	if (hpdisp_file_is_refused(pos))
		return -E2BIG;

	ret = hpdisp_lock(disp);
	if (ret)
		return ret;
	ret = hpdisp_set_picture(hpdisp_draft(disp), buf, count, &why);
	if (!ret)
		ret = hpdisp_commit(disp, &why);
	hpdisp_unlock(disp);

	if (ret)
		hpdisp_refuse(disp, "dots", why, ret, buf, count);
	return hpdisp_end_write(file, ret, count);
}

static ssize_t dots_read(struct file *file, struct kobject *kobj,
			 HPDISP_BIN_CONST struct bin_attribute *attr, char *buf, loff_t pos,
			 size_t count)
{
	struct hpdisp *disp = dev_get_drvdata(kobj_to_dev(kobj));
	const struct hpdisp_message *picture;
	ssize_t ret;

	ret = hpdisp_lock(disp);
	if (ret)
		return ret;
	picture = hpdisp_state(disp)->picture;
	if (picture)
		ret = memory_read_from_buffer(buf, count, &pos, picture->bytes, picture->size);
	hpdisp_unlock(disp);
	return ret;
}

static HPDISP_BIN_CONST struct bin_attribute hpdisp_dots = {
	.attr = { .name = "dots", .mode = 0644 },
	.read = dots_read,
	.write = dots_write,
};

static HPDISP_BIN_CONST struct bin_attribute *hpdisp_dots_attrs[] = { &hpdisp_dots, NULL };

const struct attribute_group hpdisp_dots_group = { .bin_attrs = hpdisp_dots_attrs };
