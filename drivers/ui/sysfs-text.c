// SPDX-License-Identifier: GPL-2.0
/*
 * The attributes "text" and "line/N", and "message" of the line-display ABI. They
 * are binary ones, since only those get to see the file and the offset.
 */

#include <linux/device.h>
#include <linux/fs.h>
#include <linux/ktime.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "../compat/kernel.h"
#include "../core/display.h"
#include "../text/input/pieces.h"
#include "../text/layout/edit.h"
#include "../text/layout/readout.h"
#include "ui.h"

/* No file gets this far by writing. */
#define POS_REFUSED	((loff_t)BIT_ULL(62))
#define MAX_WRITERS	8

/* sysfs does not tell when a file is closed, so these are taken over once they are idle. */
struct hpdisp_writer {
	const struct file *file;	/* never followed */
	struct hpdisp_track before;	/* what the first piece replaced */
	struct hpdisp_pieces pieces;
};

struct hpdisp_text_attribute {
	struct bin_attribute base;
	struct hpdisp_target target;
	char path[sizeof("line/4294967295")];
};

struct hpdisp_text_ui {
	struct hpdisp_writer *writers[MAX_WRITERS];	/* under the display's lock */
	struct attribute_group group;
	struct attribute_group line_group;
	struct hpdisp_text_attribute attrs[];
};

static u64 hpdisp_now(void)
{
	return ktime_to_ms(ktime_get());
}

static struct hpdisp_writer *hpdisp_find_writer(struct hpdisp_text_ui *ui, const struct file *file,
						u64 now)
{
	struct hpdisp_writer *oldest = NULL, *writer;
	unsigned int i;

	for (i = 0; i < MAX_WRITERS && ui->writers[i]; i++) {
		writer = ui->writers[i];
		if (writer->file == file)
			return writer;
		if (!writer->pieces.offset)
			writer->pieces.written_at = 0;
		if (!oldest || writer->pieces.written_at < oldest->pieces.written_at)
			oldest = writer;
	}

	writer = oldest;
	if (!oldest || (i < MAX_WRITERS && now <= oldest->pieces.written_at + HPDISP_PIECE_MS)) {
		writer = kzalloc(sizeof(*writer), GFP_KERNEL);
		ui->writers[i] = writer;
	}
	if (writer) {
		writer->file = file;
		writer->pieces.offset = 0;
	}
	return writer;
}

static int hpdisp_take_piece(struct hpdisp *disp, struct hpdisp_writer *writer,
			     struct hpdisp_target target, enum hpdisp_piece_kind kind,
			     const u8 *bytes, size_t size, const char **why)
{
	struct hpdisp_state *draft = hpdisp_draft(disp);
	struct hpdisp_track *track = &draft->tracks[max(target.row, 0)];
	int ret;

	/* The pieces have come between a message and its update, which keeps its place. */
	if (kind == HPDISP_PIECE_LAST)
		hpdisp_track_copy(track, &writer->before);
	else if (kind == HPDISP_PIECE_ALONE && writer->pieces.offset)
		hpdisp_track_copy(&writer->before, track);

	ret = hpdisp_set_text(draft, target, bytes, size, why);
	if (!ret)
		ret = hpdisp_commit(disp, why);
	if (ret && *why && hpdisp_piece_can_wait(kind, bytes, size))
		ret = 0;

	/* The rest of a line must not be joined without this piece. */
	if (ret)
		writer->pieces.offset = 0;
	writer->pieces.written_at = hpdisp_now();
	return ret;
}

/*
 * sysfs cuts a long write into pages and hands each over as a whole text, and
 * some programs carry on after an error. So once a full page has been refused,
 * the rest of that file is too, until the writer seeks or opens it again.
 */
static ssize_t hpdisp_text_write(struct file *file, struct kobject *kobj,
				 HPDISP_BIN_CONST struct bin_attribute *base, char *buf,
				 loff_t pos, size_t count)
{
	const struct hpdisp_text_attribute *attr = container_of(base, typeof(*attr), base);
	struct hpdisp *disp = dev_get_drvdata(kobj_to_dev(kobj));
	struct hpdisp_writer *writer;
	enum hpdisp_piece_kind kind;
	u64 now = hpdisp_now();
	const char *why = NULL;
	const u8 *bytes = buf;
	size_t size = count;
	int ret;

	if (pos >= POS_REFUSED)
		return -E2BIG;

	ret = hpdisp_lock(disp);
	if (ret)
		return ret;

	writer = hpdisp_find_writer(base->private, file, now);
	if (writer) {
		kind = hpdisp_pieces_add(&writer->pieces, pos, now, &bytes, &size);
		ret = hpdisp_take_piece(disp, writer, attr->target, kind, bytes, size, &why);
	} else {
		ret = -ENOMEM;
	}
	if (ret)
		hpdisp_refuse(disp, attr->path, why, ret, bytes, size);
	hpdisp_unlock(disp);

	if (ret == -E2BIG && count >= PAGE_SIZE)
		file->f_pos = POS_REFUSED;
	return ret ?: count;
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

	for (unsigned int i = 0; i < MAX_WRITERS && ui->writers[i]; i++) {
		hpdisp_message_put(ui->writers[i]->before.message);
		kfree(ui->writers[i]);
	}
}

static struct bin_attribute *hpdisp_text_attr(struct hpdisp_text_ui *ui, unsigned int index,
					      const char *name, int row, bool plain_ring)
{
	struct hpdisp_text_attribute *attr = &ui->attrs[index];

	sysfs_bin_attr_init(&attr->base);
	if (row == HPDISP_ALL_ROWS)
		strscpy(attr->path, name, sizeof(attr->path));
	else
		snprintf(attr->path, sizeof(attr->path), "%s/%d", name, row);
	attr->target = (struct hpdisp_target){ row, plain_ring };
	attr->base.attr.name = kbasename(attr->path);
	attr->base.attr.mode = 0644;
	attr->base.read = hpdisp_text_read;
	attr->base.write = hpdisp_text_write;
	attr->base.private = ui;
	return &attr->base;
}

int devm_hpdisp_text_groups(struct device *dev, const struct attribute_group **groups)
{
	HPDISP_BIN_CONST struct bin_attribute **list;
	unsigned int rows = hpdisp_shape(dev_get_drvdata(dev))->rows;
	struct hpdisp_text_ui *ui;

	/* Two lists, each with its end */
	list = devm_kcalloc(dev->parent, rows + 4, sizeof(*list), GFP_KERNEL);
	ui = devm_kzalloc(dev->parent, struct_size(ui, attrs, rows + 2), GFP_KERNEL);
	if (!list || !ui)
		return -ENOMEM;

	list[0] = hpdisp_text_attr(ui, 0, "text", HPDISP_ALL_ROWS, false);
	list[1] = hpdisp_text_attr(ui, 1, "message", HPDISP_ALL_ROWS, true);
	for (unsigned int y = 0; y < rows; y++)
		list[3 + y] = hpdisp_text_attr(ui, 2 + y, "line", y, false);

	ui->group.bin_attrs = list;
	ui->line_group.name = "line";
	ui->line_group.bin_attrs = &list[3];
	groups[0] = &ui->group;
	groups[1] = &ui->line_group;
	return devm_add_action_or_reset(dev->parent, hpdisp_free_writers, ui);
}
