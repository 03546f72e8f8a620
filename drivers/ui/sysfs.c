// SPDX-License-Identifier: GPL-2.0
/* Which attributes a display has, and the waking of those who poll them */

#include <linux/device.h>
#include <linux/sysfs.h>

#include "../core/display.h"
#include "sysfs-groups.h"
#include "ui.h"

struct hpdisp_pollable {
	struct hpdisp *disp;
	struct kernfs_node *scroll_passes;
	struct kernfs_node *line_passes;	/* NULL with a single row */
	struct kernfs_node *notice;
};

static int hpdisp_set_groups(struct device *dev, const struct hpdisp_text_groups *text, bool glyphs)
{
	const struct attribute_group *groups[] = {
		&text->whole,
		&text->lines,
		&hpdisp_facts_group,
		&hpdisp_settings_group,
		&hpdisp_passes_group,
		/* Last, since a group that is left out ends the list */
		glyphs ? &hpdisp_udc_group : NULL,
		glyphs ? &hpdisp_dots_group : NULL,
		NULL
	};

	dev->groups = devm_kmemdup(dev->parent, groups, sizeof(groups), GFP_KERNEL);
	return dev->groups ? 0 : -ENOMEM;
}

int devm_hpdisp_sysfs_prepare(struct device *dev)
{
	const struct hpdisp_text_groups *text = devm_hpdisp_text_groups(dev);

	if (!text)
		return -ENOMEM;
	return hpdisp_set_groups(dev, text, hpdisp_shape(dev_get_drvdata(dev))->charset.glyphs);
}

static void hpdisp_notify(void *data, unsigned int events)
{
	struct hpdisp_pollable *files = data;

	if (events & HPDISP_EVENT_PASSES && files->scroll_passes)
		sysfs_notify_dirent(files->scroll_passes);
	if (events & HPDISP_EVENT_PASSES && files->line_passes)
		sysfs_notify_dirent(files->line_passes);
	if (events & HPDISP_EVENT_NOTICE && files->notice)
		sysfs_notify_dirent(files->notice);
}

static void hpdisp_unwatch(void *data)
{
	struct hpdisp_pollable *files = data;

	hpdisp_watch(files->disp, NULL, NULL);
	sysfs_put(files->scroll_passes);
	sysfs_put(files->line_passes);
	sysfs_put(files->notice);
}

int devm_hpdisp_poll_register(struct device *dev)
{
	struct hpdisp_pollable *files = devm_kzalloc(dev->parent, sizeof(*files), GFP_KERNEL);

	if (!files)
		return -ENOMEM;

	files->disp = dev_get_drvdata(dev);
	files->scroll_passes = sysfs_get_dirent(dev->kobj.sd, "scroll_passes");
	files->line_passes = sysfs_get_dirent(dev->kobj.sd, "line_passes");
	files->notice = sysfs_get_dirent(dev->kobj.sd, "notice");
	hpdisp_watch(files->disp, hpdisp_notify, files);
	return devm_add_action_or_reset(dev->parent, hpdisp_unwatch, files);
}
