/* SPDX-License-Identifier: GPL-2.0 */
/* Refusing the whole of a write that is too long for a binary attribute */
#ifndef HPDISP_LONG_WRITE_H
#define HPDISP_LONG_WRITE_H

#include <linux/bits.h>
#include <linux/errno.h>
#include <linux/fs.h>

/*
 * sysfs cuts a long write into pages and hands each over as a write of its own, and
 * some programs carry on after an error. So once a full page has been refused, the
 * rest of that file is too, until the writer seeks or opens it again. No file gets
 * to this offset by writing.
 */
#define HPDISP_POS_REFUSED	((loff_t)BIT_ULL(62))

static inline bool hpdisp_file_is_refused(loff_t pos)
{
	return pos >= HPDISP_POS_REFUSED;
}

/* What a binary attribute's write() returns */
static inline ssize_t hpdisp_end_write(struct file *file, int error, size_t count)
{
	if (error == -E2BIG && count >= PAGE_SIZE)
		file->f_pos = HPDISP_POS_REFUSED;
	return error ?: count;
}

#endif
