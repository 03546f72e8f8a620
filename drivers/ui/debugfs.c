// SPDX-License-Identifier: GPL-2.0
/* Counters with which a user can judge a board, in debugfs as hpdisp/hpdispN. */

#include <linux/debugfs.h>
#include <linux/device.h>
#include <linux/seq_file.h>

#include "../core/display.h"
#include "ui.h"

static struct dentry *hpdisp_debugfs_root;

static int hpdisp_counters_show(struct seq_file *file, void *unused)
{
	hpdisp_report(file->private, file);
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(hpdisp_counters);

static void hpdisp_debugfs_remove(void *data)
{
	debugfs_remove(data);
}

int devm_hpdisp_debugfs_register(struct device *dev)
{
	struct dentry *file = debugfs_create_file(dev_name(dev), 0444, hpdisp_debugfs_root,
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
