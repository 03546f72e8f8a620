/* SPDX-License-Identifier: GPL-2.0 */
/* The part behind a display. The caller serialises all calls, and they may sleep. */
#ifndef HPDISP_PANEL_H
#define HPDISP_PANEL_H

#include <linux/types.h>

#include "../contract/part.h"

struct hpdisp_panel {
	const struct hpdisp_part *part;
	bool ready;		/* the part's state is known */
	bool needs_repaint;	/* with the next frame */
	bool checking;		/* the bus checks its writes, as a dense frame may be on show */
	unsigned long frames;
};

/* Powers and resets a part that is not ready. */
int hpdisp_panel_prepare(struct hpdisp_panel *panel);
int hpdisp_panel_show(struct hpdisp_panel *panel, const struct hpdisp_frame *frame);
void hpdisp_panel_set_settle_ns(struct hpdisp_panel *panel, unsigned int ns);

/* Ends the part's own self-test through RST or the supply. Returns false if neither can. */
bool hpdisp_panel_interrupt(struct hpdisp_panel *panel);

/* Shows the @dark frame, and switches the supply off. */
int hpdisp_panel_sleep(struct hpdisp_panel *panel, const struct hpdisp_frame *dark);

/* Follows that, where the controllers are to sleep too. */
void hpdisp_panel_suspend(struct hpdisp_panel *panel);
void hpdisp_panel_wake(struct hpdisp_panel *panel);

void hpdisp_panel_report(struct hpdisp_panel *panel, struct seq_file *file);

#endif
