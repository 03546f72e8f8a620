// SPDX-License-Identifier: GPL-2.0
/*
 * The attributes "text", "line/N" and "notice", and "message" of the line-display ABI.
 * They are binary ones, since only those get to see the file and the offset.
 */

#include <linux/device.h>
#include <linux/fs.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "../compat/kernel.h"
#include "../core/display.h"
#include "../text/layout/readout.h"
#include "../text/layout/writer.h"
#include "long-write.h"
#include "sysfs-groups.h"

#define MAX_FILES	8

/* sysfs does not tell when a file is closed, so these are taken over once they are idle. */
struct hpdisp_open_file {
	const struct file *file;	/* never followed */
	struct hpdisp_writer *writer;
};

struct hpdisp_text_attribute {
	struct bin_attribute base;
	struct hpdisp_target target;
	char path[sizeof("line/4294967295")];
};

struct hpdisp_text_ui {
	struct hpdisp_open_file files[MAX_FILES];	/* under the display's lock */
	struct hpdisp_text_groups groups;
	unsigned int count;
	struct hpdisp_text_attribute attrs[];
};

static const struct {
	const char *name;
	struct hpdisp_target target;
} hpdisp_whole_texts[] = {
	{ "text", { HPDISP_ALL_ROWS } },
	{ "message", { HPDISP_ALL_ROWS, .plain_ring = true } },
	{ "notice", { HPDISP_ALL_ROWS, .layer = HPDISP_LAYER_NOTICE } },
};

/* 0 if the writer is not in the middle of anything */
static u64 hpdisp_busy_until(const struct hpdisp_writer *writer)
{
	return hpdisp_writer_expects_more(writer) ? writer->pieces.written_at + HPDISP_PIECE_MS : 0;
}

static struct hpdisp_writer *hpdisp_find_writer(struct hpdisp *disp, struct hpdisp_text_ui *ui,
						const struct file *file, u64 now)
{
	struct hpdisp_open_file *end = &ui->files[MAX_FILES], *idlest = NULL, *open;

	for (open = ui->files; open < end && open->writer; open++) {
		if (open->file == file)
			return open->writer;
		if (!idlest || hpdisp_busy_until(open->writer) < hpdisp_busy_until(idlest->writer))
			idlest = open;
	}

	if (open == end || (idlest && now > hpdisp_busy_until(idlest->writer))) {
		open = idlest;
		hpdisp_writer_reset(open->writer);
	} else {
		open->writer = hpdisp_writer_new(hpdisp_shape(disp));
	}
	open->file = file;
	return open->writer;
}

static int hpdisp_take_write(struct hpdisp *disp, struct hpdisp_writer *writer,
			     struct hpdisp_write *write, const char **why)
{
	int ret;

	ret = hpdisp_writer_edit(writer, hpdisp_draft(disp), write, why);
	if (!ret)
		ret = hpdisp_commit(disp, why);
	if (ret && *why && hpdisp_piece_can_wait(write->kind, write->bytes, write->size))
		ret = 0;

	/* What follows must not be joined without this write. */
	if (ret)
		hpdisp_writer_reset(writer);
	if (hpdisp_writer_expects_more(writer))
		writer->pieces.written_at = hpdisp_now();
	return ret;
}

static ssize_t hpdisp_text_write(struct file *file, struct kobject *kobj,
				 HPDISP_BIN_CONST struct bin_attribute *base, char *buf,
				 loff_t pos, size_t count)
{
	const struct hpdisp_text_attribute *attr = container_of(base, typeof(*attr), base);
	struct hpdisp_write write = { attr->target, pos, hpdisp_now(), buf, count };
	struct hpdisp *disp = dev_get_drvdata(kobj_to_dev(kobj));
	struct hpdisp_writer *writer;
	const char *why = NULL;
	int ret;

	if (hpdisp_file_is_refused(pos))
		return -E2BIG;

	ret = hpdisp_lock(disp);
	if (ret)
		return ret;

	writer = hpdisp_find_writer(disp, base->private, file, write.now);
	ret = writer ? hpdisp_take_write(disp, writer, &write, &why) : -ENOMEM;
	if (ret)
		hpdisp_refuse(disp, attr->path, why, ret, write.bytes, write.size);
	hpdisp_unlock(disp);
	return hpdisp_end_write(file, ret, count);
}

static ssize_t hpdisp_text_read(struct file *file, struct kobject *kobj,
				HPDISP_BIN_CONST struct bin_attribute *base, char *buf,
				loff_t pos, size_t count)
{
	const struct hpdisp_text_attribute *attr = container_of(base, typeof(*attr), base);
	struct hpdisp *disp = dev_get_drvdata(kobj_to_dev(kobj));
	char *text = kmalloc(PAGE_SIZE, GFP_KERNEL);
	size_t size;
	ssize_t ret;

	if (!text)
		return -ENOMEM;

	ret = hpdisp_lock(disp);
	if (!ret) {
		if (attr->target.layer == HPDISP_LAYER_NOTICE)
			size = hpdisp_print_notice(hpdisp_state(disp), text);
		else
			size = hpdisp_print_text(hpdisp_state(disp), attr->target.row, text);
		hpdisp_unlock(disp);
		ret = memory_read_from_buffer(buf, count, &pos, text, size);
	}
	kfree(text);
	return ret;
}

static void hpdisp_free_writers(void *data)
{
	struct hpdisp_text_ui *ui = data;

	for (unsigned int i = 0; i < MAX_FILES && ui->files[i].writer; i++)
		hpdisp_writer_free(ui->files[i].writer);
}

static struct bin_attribute *hpdisp_add_text_attr(struct hpdisp_text_ui *ui, const char *name,
						  struct hpdisp_target target)
{
	struct hpdisp_text_attribute *attr = &ui->attrs[ui->count++];

	sysfs_bin_attr_init(&attr->base);
	if (target.row == HPDISP_ALL_ROWS)
		strscpy(attr->path, name, sizeof(attr->path));
	else
		snprintf(attr->path, sizeof(attr->path), "%s/%d", name, target.row);
	attr->target = target;
	attr->base.attr.name = kbasename(attr->path);
	attr->base.attr.mode = 0644;
	attr->base.read = hpdisp_text_read;
	attr->base.write = hpdisp_text_write;
	attr->base.private = ui;
	return &attr->base;
}

const struct hpdisp_text_groups *devm_hpdisp_text_groups(struct device *dev)
{
	HPDISP_BIN_CONST struct bin_attribute **whole, **lines;
	unsigned int rows = hpdisp_shape(dev_get_drvdata(dev))->rows;
	unsigned int count = ARRAY_SIZE(hpdisp_whole_texts);
	struct hpdisp_text_ui *ui;

	whole = devm_kcalloc(dev->parent, count + 1, sizeof(*whole), GFP_KERNEL);
	lines = devm_kcalloc(dev->parent, rows + 1, sizeof(*lines), GFP_KERNEL);
	ui = devm_kzalloc(dev->parent, struct_size(ui, attrs, count + rows), GFP_KERNEL);
	if (!whole || !lines || !ui)
		return NULL;

	for (unsigned int i = 0; i < count; i++)
		whole[i] = hpdisp_add_text_attr(ui, hpdisp_whole_texts[i].name,
						hpdisp_whole_texts[i].target);
	for (unsigned int y = 0; y < rows; y++)
		lines[y] = hpdisp_add_text_attr(ui, "line", (struct hpdisp_target){ .row = y });

	ui->groups.whole.bin_attrs = whole;
	ui->groups.lines.name = "line";
	ui->groups.lines.bin_attrs = lines;
	return devm_add_action_or_reset(dev->parent, hpdisp_free_writers, ui) ? NULL : &ui->groups;
}
