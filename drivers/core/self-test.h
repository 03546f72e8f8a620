/* SPDX-License-Identifier: GPL-2.0 */
/* A part's own self-test, or else a lamp test. Times are in milliseconds. */
#ifndef HPDISP_SELF_TEST_H
#define HPDISP_SELF_TEST_H

#include <linux/types.h>

#include "panel.h"

struct hpdisp_self_test {
	bool running;
	unsigned int finished;		/* how many */
	unsigned int lamp_step;
	u64 due;
	enum hpdisp_verdict verdict;
	int error;
};

unsigned int hpdisp_test_ms(const struct hpdisp_part *part);

int hpdisp_test_start(struct hpdisp_self_test *test, struct hpdisp_panel *panel);

/* Takes a running test one step further, once it is due. */
void hpdisp_test_advance(struct hpdisp_self_test *test, struct hpdisp_panel *panel);

/* Ends a running test now, if the part allows. */
void hpdisp_test_cut_short(struct hpdisp_self_test *test, struct hpdisp_panel *panel);

#endif
