/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Refresh for parts that the host multiplexes: load one column's bits in the
 * dark, light that column, and go on to the next. All calls may sleep, and the
 * caller serialises those that show and stop.
 */
#ifndef HPDISP_SCAN_H
#define HPDISP_SCAN_H

#include <linux/types.h>

#include "config.h"

struct device;
struct hpdisp_scan;
struct seq_file;

struct hpdisp_scan *devm_hpdisp_scan_create(struct device *dev,
					    const struct hpdisp_scan_config *config);

/*
 * From the next frame on, shows @image, one column after the other, for
 * @permille of the longest on-time. Its densest module has @density per mille of
 * the rated dots. A refresh that is stopped or failing is started anew, and the
 * caller sleeps through its first frame, though not through the darkness after an
 * overrun. If that frame fails, so does the call, and the refresh is left stopped.
 */
int hpdisp_scan_show(struct hpdisp_scan *scan, const u8 *image, unsigned int permille,
		     unsigned int density);

/*
 * Ends the refresh with the current frame, and sleeps until it has. If a column
 * will not go off the call fails, and the tries go on unless told to @give_up.
 */
int hpdisp_scan_stop(struct hpdisp_scan *scan, bool give_up);

/* Prints the counters for debugfs. */
void hpdisp_scan_report(struct hpdisp_scan *scan, struct seq_file *file);

#endif
