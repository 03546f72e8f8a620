// SPDX-License-Identifier: GPL-2.0
/*
 * /dev/hpdispN. Openers share the screen, and each has a parser of its own. A
 * write of any length is read in small pieces, and shown once or not at all.
 */

#include <linux/fs.h>
#include <linux/gfp.h>
#include <linux/module.h>
#include <linux/sched/signal.h>
#include <linux/slab.h>
#include <linux/uaccess.h>

#include "../text/input/stream.h"
#include "core.h"

#define PIECE_BYTES	128

/* The open file holds the cdev, and the cdev its parent, which is the display. */
struct hpdisp_opener {
	struct hpdisp *disp;
	struct hpdisp_stream stream;	/* under the display's lock */
};

static int hpdisp_open(struct inode *inode, struct file *file)
{
	struct hpdisp_opener *opener = kzalloc(sizeof(*opener), GFP_KERNEL);

	if (!opener)
		return -ENOMEM;

	opener->disp = container_of(inode->i_cdev, struct hpdisp, cdev);
	file->private_data = opener;
	return 0;
}

static ssize_t hpdisp_write(struct file *file, const char __user *buf, size_t count, loff_t *pos)
{
	struct hpdisp_opener *opener = file->private_data;
	struct hpdisp_stream *stream = &opener->stream, before;
	struct hpdisp *disp = opener->disp;
	const char *why = NULL;
	u8 piece[PIECE_BYTES];
	size_t size = 0;
	int ret, parsed = 0;

	ret = hpdisp_lock(disp);
	if (ret)
		return ret;
	if (!count)
		goto unlock;

	before = *stream;
	hpdisp_edit_begin(disp, true);
	for (size_t done = 0; done < count && !ret && !parsed; done += size) {
		size = min_t(size_t, count - done, sizeof(piece));
		if (copy_from_user(piece, buf + done, size))
			ret = -EFAULT;
		else if (fatal_signal_pending(current))
			ret = -EINTR;
		else
			parsed = hpdisp_stream_feed(stream, disp->screen, piece, size, &why);
		cond_resched();
	}

	ret = hpdisp_edit_end(disp, ret ?: parsed, &why);
	if (ret)
		hpdisp_refuse(disp, "write", why, ret, piece, why && size == count ? size : 0);
	/* A parser that refused has dropped the sequence, which must stay dropped. */
	if (ret && !parsed)
		*stream = before;
unlock:
	mutex_unlock(&disp->lock);
	return ret ?: count;
}

static ssize_t hpdisp_read(struct file *file, char __user *buf, size_t count, loff_t *pos)
{
	struct hpdisp_opener *opener = file->private_data;
	struct hpdisp *disp = opener->disp;
	char *rows = kmalloc(PAGE_SIZE, GFP_KERNEL);
	ssize_t ret;

	if (!rows)
		return -ENOMEM;

	ret = hpdisp_lock(disp);
	if (!ret) {
		size_t size = hpdisp_print_rows(disp, rows, false);

		mutex_unlock(&disp->lock);
		ret = simple_read_from_buffer(buf, count, pos, rows, size);
	}
	kfree(rows);
	return ret;
}

/* A last byte that could have begun UTF-8 turns out to be Latin-1. */
static void hpdisp_end_stream(struct hpdisp *disp, struct hpdisp_stream *stream)
{
	const char *why = NULL;
	int ret;

	if (!hpdisp_stream_pending(stream) || hpdisp_lock(disp))
		return;

	hpdisp_edit_begin(disp, true);
	ret = hpdisp_edit_end(disp, hpdisp_stream_end(stream, disp->screen, &why), &why);
	if (ret)
		hpdisp_refuse(disp, "close", why, ret, NULL, 0);
	mutex_unlock(&disp->lock);
}

static int hpdisp_close(struct inode *inode, struct file *file)
{
	struct hpdisp_opener *opener = file->private_data;

	hpdisp_end_stream(opener->disp, &opener->stream);
	kfree(opener);
	return 0;
}

const struct file_operations hpdisp_fops = {
	.owner = THIS_MODULE,
	.open = hpdisp_open,
	.read = hpdisp_read,
	.write = hpdisp_write,
	.llseek = no_seek_end_llseek,
	.release = hpdisp_close,
};
