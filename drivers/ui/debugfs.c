// SPDX-License-Identifier: GPL-2.0
/* Counters with which a user can judge a board, in debugfs as hpdisp/hpdispN. */

#include <linux/debugfs.h>
#include <linux/device.h>
#include <linux/fs.h>
#include <linux/seq_file.h>

#include "../core/display.h"
#include "ui.h"

static struct dentry *hpdisp_debugfs_root;

/* debugfs's own guard would also keep an unbind waiting while the reader's page arrives. */
static int hpdisp_counters_show(struct seq_file *file, void *unused)
{
	struct dentry *dentry = file_dentry(file->file);
	int ret;

	ret = debugfs_file_get(dentry);
	if (ret)
		return ret;

	hpdisp_report(file->private, file);
	debugfs_file_put(dentry);
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(hpdisp_counters);

static void hpdisp_debugfs_remove(void *data)
{
	debugfs_remove(data);
}

int devm_hpdisp_debugfs_register(struct device *dev)
{
	struct dentry *file;

	file = debugfs_create_file_unsafe(dev_name(dev), 0444, hpdisp_debugfs_root,
					  dev_get_drvdata(dev), &hpdisp_counters_fops);
	return devm_add_action_or_reset(dev->parent, hpdisp_debugfs_remove, file);
}

void hpdisp_debugfs_init(void)
{
	hpdisp_debugfs_root = debugfs_create_dir("hpdisp", NULL);
}

void hpdisp_debugfs_exit(void)
{
	debugfs_remove(hpdisp_debugfs_root);
}
