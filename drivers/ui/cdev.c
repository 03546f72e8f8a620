// SPDX-License-Identifier: GPL-2.0
/*
 * /dev/hpdispN. Openers share the screen, and each has a parser of its own. A
 * write is shown once or not at all.
 */

#include <linux/device.h>
#include <linux/err.h>
#include <linux/fs.h>
#include <linux/ktime.h>
#include <linux/module.h>
#include <linux/sched/signal.h>
#include <linux/sizes.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/xarray.h>

#include "../core/display.h"
#include "../text/input/stream.h"
#include "../text/layout/edit.h"
#include "../text/layout/readout.h"
#include "ui.h"

#define MAX_DISPLAYS	256
#define PIECE_BYTES	128

/* A write returns a short count once it is past both. */
#define WHOLE_BYTES	8192
#define TURN_MS		45

/* And past this in any case */
#define MAX_BYTES	SZ_1M

struct hpdisp_opener {
	struct device *dev;
	struct hpdisp *disp;
	struct hpdisp_stream stream;	/* under the display's lock */
};

/* An inode may outlive a display, so each open() looks its number up anew. */
static DEFINE_XARRAY_ALLOC(hpdisp_minors);
static int hpdisp_major;

static int hpdisp_open(struct inode *inode, struct file *file)
{
	struct hpdisp_opener *opener = kzalloc(sizeof(*opener), GFP_KERNEL);

	if (!opener)
		return -ENOMEM;

	xa_lock(&hpdisp_minors);
	opener->dev = get_device(xa_load(&hpdisp_minors, iminor(inode)));
	xa_unlock(&hpdisp_minors);
	if (!opener->dev) {
		kfree(opener);
		return -ENXIO;
	}

	opener->disp = dev_get_drvdata(opener->dev);
	file->private_data = opener;
	return 0;
}

static struct hpdisp_screen *hpdisp_draft_screen(struct hpdisp *disp)
{
	struct hpdisp_state *draft = hpdisp_draft(disp);

	hpdisp_take_over(draft, hpdisp_state(disp));
	return draft->screen;
}

static ssize_t hpdisp_feed(struct hpdisp_opener *opener, const u8 *bytes, size_t count)
{
	struct hpdisp_stream *stream = &opener->stream, before;
	struct hpdisp *disp = opener->disp;
	struct hpdisp_screen *screen;
	size_t done = 0, size = 0;
	const char *why = NULL;
	ktime_t end;
	int ret;

	ret = hpdisp_lock(disp);
	if (ret)
		return ret;

	end = ktime_add_ms(ktime_get(), TURN_MS);
	before = *stream;
	screen = hpdisp_draft_screen(disp);
	for (; !ret && done < count; done += size) {
		if (done >= WHOLE_BYTES && ktime_after(ktime_get(), end))
			break;

		size = min_t(size_t, count - done, PIECE_BYTES);
		if (fatal_signal_pending(current))
			ret = -EINTR;
		else
			ret = hpdisp_stream_feed(stream, screen, bytes + done, size, &why);
	}

	/* A parser that refused has dropped the sequence, which must stay dropped. */
	if (why)
		before = *stream;
	if (!ret && count)
		ret = hpdisp_commit(disp, &why);
	if (ret) {
		*stream = before;
		hpdisp_refuse(disp, "write", why, ret, bytes, why && size == count ? size : 0);
	}
	hpdisp_unlock(disp);
	return ret ?: done;
}

/* A page of the user's may take any time to arrive, so all are read before the lock is taken. */
static ssize_t hpdisp_write(struct file *file, const char __user *buf, size_t count, loff_t *pos)
{
	ssize_t ret;
	u8 *bytes;

	count = min_t(size_t, count, MAX_BYTES);
	bytes = vmemdup_user(buf, count);
	if (IS_ERR(bytes))
		return PTR_ERR(bytes);

	ret = hpdisp_feed(file->private_data, bytes, count);
	kvfree(bytes);
	return ret;
}

static ssize_t hpdisp_read(struct file *file, char __user *buf, size_t count, loff_t *pos)
{
	struct hpdisp_opener *opener = file->private_data;
	char *rows = kmalloc(PAGE_SIZE, GFP_KERNEL);
	ssize_t ret;

	if (!rows)
		return -ENOMEM;

	ret = hpdisp_lock(opener->disp);
	if (!ret) {
		size_t size = hpdisp_print_rows(hpdisp_state(opener->disp), rows);

		hpdisp_unlock(opener->disp);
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

	ret = hpdisp_stream_end(stream, hpdisp_draft_screen(disp), &why);
	if (!ret)
		ret = hpdisp_commit(disp, &why);
	hpdisp_unlock(disp);
	if (ret)
		hpdisp_refuse(disp, "close", why, ret, NULL, 0);
}

static int hpdisp_close(struct inode *inode, struct file *file)
{
	struct hpdisp_opener *opener = file->private_data;

	hpdisp_end_stream(opener->disp, &opener->stream);
	put_device(opener->dev);
	kfree(opener);
	return 0;
}

static const struct file_operations hpdisp_fops = {
	.owner = THIS_MODULE,
	.open = hpdisp_open,
	.read = hpdisp_read,
	.write = hpdisp_write,
	.llseek = no_seek_end_llseek,
	.release = hpdisp_close,
};

/* Not left to the release, or an open file would change the next display's name. */
static void hpdisp_free_minor(void *data)
{
	struct device *dev = data;

	xa_erase(&hpdisp_minors, MINOR(dev->devt));
}

int devm_hpdisp_cdev_register(struct device *dev)
{
	u32 minor;
	int ret;

	ret = xa_alloc(&hpdisp_minors, &minor, dev, XA_LIMIT(0, MAX_DISPLAYS - 1), GFP_KERNEL);
	if (ret)
		return ret;

	dev->devt = MKDEV(hpdisp_major, minor);
	ret = devm_add_action_or_reset(dev->parent, hpdisp_free_minor, dev);
	return ret ?: dev_set_name(dev, "hpdisp%u", minor);
}

int hpdisp_cdev_init(void)
{
	hpdisp_major = __register_chrdev(0, 0, MAX_DISPLAYS, "hpdisp", &hpdisp_fops);
	return min(hpdisp_major, 0);
}

void hpdisp_cdev_exit(void)
{
	__unregister_chrdev(hpdisp_major, 0, MAX_DISPLAYS, "hpdisp");
}
