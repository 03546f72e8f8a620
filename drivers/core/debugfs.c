// SPDX-License-Identifier: GPL-2.0
/* Counters with which a user can judge a board, in debugfs as hpdisp/hpdispN. */

#include <linux/debugfs.h>
#include <linux/math64.h>
#include <linux/seq_file.h>
#include <linux/time64.h>

#include "../bus/control.h"
#include "core.h"

static struct dentry *hpdisp_debugfs_root;

static int hpdisp_counters_show(struct seq_file *file, void *unused)
{
	struct hpdisp *disp = file->private;

	seq_printf(file, "transfers: %lu\n", hpdisp_bus_transfers(disp->part.bus));
	if (disp->part.ops->report)
		disp->part.ops->report(disp->part.priv, file);
	else
		seq_printf(file, "frames: %lu\n", READ_ONCE(disp->frames));
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(hpdisp_counters);

static void hpdisp_debugfs_remove(void *data)
{
	debugfs_remove(data);
}

int devm_hpdisp_debugfs_register(struct hpdisp *disp)
{
	struct dentry *file = debugfs_create_file(dev_name(&disp->dev), 0444, hpdisp_debugfs_root,
						  disp, &hpdisp_counters_fops);

	return devm_add_action_or_reset(disp->dev.parent, hpdisp_debugfs_remove, file);
}

void hpdisp_debugfs_init(void)
{
	hpdisp_debugfs_root = debugfs_create_dir("hpdisp", NULL);
}

void hpdisp_debugfs_exit(void)
{
	debugfs_remove(hpdisp_debugfs_root);
}
