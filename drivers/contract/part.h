/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The contract between the core and a family of displays.
 *
 * A family says what its part can do as it is wired, and shows frames. The
 * core owns the user's interfaces and supplies in software what the part lacks.
 */
#ifndef HPDISP_PART_H
#define HPDISP_PART_H

#include <linux/bits.h>
#include <linux/types.h>

#include "frame.h"
#include "rom.h"

struct device;
struct hpdisp_bus;
struct seq_file;

enum hpdisp_verdict {
	HPDISP_TEST_UNVERIFIED,
	HPDISP_TEST_PASS,
	HPDISP_TEST_FAIL,
};

/**
 * struct hpdisp_ops - what a family does
 * @reset: Bring the part from any state to a known one, and forget what it
 *	held. Precedes the first frame, and follows a failure, a self-test and a
 *	resume. The lines are at rest. Optional.
 * @show: Put a frame on the part, moving no pin for what is there already.
 * @repaint: The part's memory may have changed behind our back. Write it again, or
 *	forget it so that the @show that follows does, and let no dot of a healthy
 *	part change. For every part that refreshes itself.
 * @start_test: Start the part's own self-test, during which the core calls
 *	nothing. Optional: without it the core runs a lamp test.
 * @end_test: Returns an enum hpdisp_verdict. Goes with @start_test.
 * @stop: For a part that the host refreshes: stop moving lines. Precedes a reset.
 *	If that fails the family goes on trying, unless told to @give_up. Optional.
 * @report: Print counters for debugfs, at any time. Optional.
 *
 * All may sleep, and are called one at a time. They return a negative errno on
 * failure, and need not pass on the errors of hpdisp_bus_flush(), which the
 * core collects.
 */
struct hpdisp_ops {
	int (*reset)(void *priv);
	int (*show)(void *priv, const struct hpdisp_frame *frame);
	int (*repaint)(void *priv);
	int (*start_test)(void *priv);
	int (*end_test)(void *priv);
	int (*stop)(void *priv, bool give_up);
	void (*report)(void *priv, struct seq_file *file);
};

#define HPDISP_CAN_GLYPHS	BIT(0)	/* any 5x7 glyph, in every cell at once */
#define HPDISP_CAN_FLASH	BIT(1)	/* HPDISP_CELL_FLASH, by itself */
#define HPDISP_CAN_BLINK	BIT(2)	/* the frame's blink, by itself */
#define HPDISP_CAN_BLANK_ALL	BIT(3)	/* digits that only go dark together */
#define HPDISP_CAN_END_TEST	BIT(4)	/* a reset may cut its own self-test short */
#define HPDISP_CAN_TAKE_PHASE	BIT(5)	/* FLASH and BLINK have no timer but the frames */

/**
 * struct hpdisp_part - a display as it is wired
 * @ops: The family's operations.
 * @priv: Their argument.
 * @bus: The display's lines.
 * @modules: The number of packages, or of ICs where each has a rating of its own.
 * @module_cells: The cells in each.
 * @rows: The rows that they form. Optional: the core then reads it from the node.
 * @can: HPDISP_CAN_* flags.
 * @segments: Its characters are made of segments, not of dots.
 * @rom: The character set, if there is one.
 * @digits: For a numeric display, each cell's HPDISP_DIGIT_* flags.
 * @levels: The light of each brightness from 0 to @max_brightness, per mille.
 *	Without it the core turns the display off by sending dark cells.
 * @max_brightness: The last index of @levels.
 * @rated_dots: How many dots a cell may light at full brightness, on average
 *	over a module. The core dims frames that have more. Goes with @levels.
 * @test_ms: The longest that its own self-test takes.
 * @lamp_test: Cells that between them light everything, within the ratings.
 * @lamp_steps: Their number.
 */
struct hpdisp_part {
	const struct hpdisp_ops *ops;
	void *priv;
	struct hpdisp_bus *bus;
	unsigned int modules;
	unsigned int module_cells;
	unsigned int rows;
	unsigned int can;
	bool segments;
	const struct hpdisp_rom *rom;
	const u16 *digits;
	const u16 *levels;
	unsigned int max_brightness;
	unsigned int rated_dots;
	unsigned int test_ms;
	const struct hpdisp_cell *lamp_test;
	unsigned int lamp_steps;
};

/* Copies @part. Comes last in a probe; the display goes dark before it goes away. */
int devm_hpdisp_register(struct device *dev, const struct hpdisp_part *part);

#endif
