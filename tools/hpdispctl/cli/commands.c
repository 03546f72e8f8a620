// SPDX-License-Identifier: GPL-2.0
/* The commands, in the order of the help */
#include <string.h>

#include "cli.h"
#include "lib/word.h"

#define LAYOUT_OPTIONS	(BIT(OPT_ALIGN) | BIT(OPT_WRAP))
#define DOT_OPTIONS	(BIT(OPT_CROP) | BIT(OPT_INVERT) | BIT(OPT_FLIP) | BIT(OPT_MIRROR))

const struct command commands[] = {
	{
		.name = "list", .operands = "", .run_all = cmd_list,
		.summary = "the displays, and what each can do",
		.details = "If a display is missing, it says why.",
		.options = BIT(OPT_JSON),
	}, {
		.name = "text", .operands = "[WORD...]", .run = cmd_text, .max_args = ANY_WORDS,
		.summary = "show text, or print the text on show",
		.details = "A line end starts the next row, and text that is too long scrolls.\n"
			   "Put -- before text that has words such as -h.",
		.options = BIT(OPT_FILE) | BIT(OPT_ROW) | BIT(OPT_WAIT) | LAYOUT_OPTIONS,
	}, {
		.name = "number", .operands = "VALUE", .run = cmd_number,
		.min_args = 1, .max_args = 1,
		.summary = "show a reading, rounded to fit, or else ----",
		.details = "The last reading never stays on show, whatever the value is.",
		.options = BIT(OPT_ROW) | BIT(OPT_DECIMALS),
	}, {
		.name = "clear", .operands = "", .run = cmd_clear,
		.summary = "show nothing",
		.options = BIT(OPT_ROW),
	}, {
		.name = "follow", .operands = "", .run = cmd_follow,
		.summary = "show each line of standard input as it comes",
		.details = "A line that digits cannot show as it is gets the rules of \"number\",\n"
			   "and so does every line with --decimals.",
		.options = BIT(OPT_ROW) | BIT(OPT_DECIMALS) | BIT(OPT_EXPIRE) | LAYOUT_OPTIONS,
	}, {
		.name = "clock", .operands = "[FORMAT...]", .run = cmd_clock,
		.max_args = ANY_WORDS,
		.summary = "show the time until it is stopped",
		.details = "A FORMAT is as for date, such as %H:%M:%S. Several take turns.",
		.options = BIT(OPT_ROW) | BIT(OPT_EVERY) | BIT(OPT_NIGHT) | LAYOUT_OPTIONS,
	}, {
		.name = "notice", .operands = "[WORD...]", .run = cmd_notice, .max_args = ANY_WORDS,
		.summary = "show text once, over whatever is on show",
		.details = "It waits for earlier notices, and returns when its own is over.\n"
			   "An empty text ends the notice that is on show.",
		.options = BIT(OPT_FILE) | BIT(OPT_BRIGHTNESS) | LAYOUT_OPTIONS,
	}, {
		.name = "picture", .operands = "[FILE]", .run = cmd_picture, .max_args = 1,
		.summary = "show a PBM, XBM or PNG image, or a drawing",
		.details = "A cell is 5 x 7 pixels, and a dark pixel is a lit dot. A drawing has\n"
			   "rows of # and . and a stream of PBM or PNG frames is an animation.\n"
			   "A FILE of - is standard input.",
		.options = BIT(OPT_DELAY) | DOT_OPTIONS,
	}, {
		.name = "brightness", .operands = "[LEVEL|max]", .run = cmd_brightness,
		.max_args = 1,
		.summary = "as in 3, 50%, +1 or -10%; 0 is dark",
		.details = "A step moves at least one level, and stops at 0 and at the maximum.",
	}, {
		.name = "flash", .operands = "[CELLS|all|none]", .run = cmd_flash, .max_args = 1,
		.summary = "flash cells, counted from 0, as in 0,2-3",
	}, {
		.name = "blink", .operands = "[on|off]", .run = cmd_blink, .max_args = 1,
		.summary = "blink the whole display",
	}, {
		.name = "scroll", .operands = "[MS]", .run = cmd_scroll, .max_args = 1,
		.summary = "time between scroll steps; 0 stops",
	}, {
		.name = "scroll-mode", .operands = "[MODE]", .run = cmd_scroll_mode, .max_args = 1,
		.summary = "loop, once or bounce",
	}, {
		.name = "scroll-gap", .operands = "[CELLS]", .run = cmd_scroll_gap, .max_args = 1,
		.summary = "blank cells between the end and the start",
	}, {
		.name = "scroll-pause", .operands = "[MS]", .run = cmd_scroll_pause, .max_args = 1,
		.summary = "rest at each end",
	}, {
		.name = "scroll-smooth", .operands = "[on|off]", .run = cmd_scroll_smooth,
		.max_args = 1,
		.summary = "move text a dot at a time",
	}, {
		.name = "notice-time", .operands = "[MS]", .run = cmd_notice_time, .max_args = 1,
		.summary = "the least time for which a notice shows",
	}, {
		.name = "repaint", .operands = "[MS]", .run = cmd_repaint, .max_args = 1,
		.summary = "how often the parts are written again; 0 for never",
	}, {
		.name = "settle", .operands = "[NS]", .run = cmd_settle, .max_args = 1,
		.summary = "extra time for slow wires, up to 5000",
	}, {
		.name = "self-test", .operands = "", .run = cmd_self_test,
		.summary = "run the self-test or lamp test",
		.details = "It prints pass, fail, or unverified if you must judge by eye.",
		.options = BIT(OPT_PROGRESS),
	}, {
		.name = "load-glyphs", .operands = "FILE", .run = cmd_load_glyphs,
		.min_args = 1, .max_args = 1,
		.summary = "load drawings, images, a program's arrays or a font",
		.details = "If it is not certain what the file means, nothing is loaded: look\n"
			   "with --preview, and choose with --pick. A FILE of - is standard input.",
		.options = BIT(OPT_PREVIEW) | BIT(OPT_PICK) | BIT(OPT_CHARS) | BIT(OPT_FIRST) |
			   BIT(OPT_ROWS) | BIT(OPT_COLUMNS) | BIT(OPT_GAP) | DOT_OPTIONS,
	}, {
		.name = "dump-glyphs", .operands = "", .run = cmd_dump_glyphs,
		.summary = "print the 16 user glyphs",
		.options = BIT(OPT_BDF),
	}, {
		.name = "save", .operands = "[FILE]", .run_all = cmd_save, .max_args = 1,
		.summary = "keep the settings and glyphs for the next boot",
		.details = "It saves every display, or that of -d, and keeps the others' entries.\n"
			   "The default FILE is /var/lib/hpdisp/settings; - is standard output.",
	}, {
		.name = "restore", .operands = "[FILE]", .run_all = cmd_restore, .max_args = 1,
		.summary = "go back to the saved settings and glyphs",
		.details = "It restores what it can, and names the rest.",
	}, {
		.name = "report", .operands = "", .run_all = cmd_report,
		.summary = "print all that a bug report needs",
		.details = "It changes nothing, and prints no text that is on show. Use sudo.",
	}, {
		.name = "check-wiring", .operands = "", .run = cmd_check_wiring,
		.summary = "show patterns, and name faults from what you see",
		.details = "What was on show comes back afterwards, also after Ctrl-C.",
	}, { }
};

/* Tells the user if there is none. */
const struct command *command_find(const char *name)
{
	struct nearest nearest = { .typed = name, .only_likely = true };

	for (const struct command *command = commands; command->name; command++) {
		if (!strcmp(name, command->name))
			return command;
		nearest_try(&nearest, command->name);
	}
	nearest_try(&nearest, "help");
	if (nearest.name)
		fail(USAGE, "unknown command \"%s\"; did you mean %s?", name, nearest.name);
	else
		fail(USAGE, "unknown command \"%s\"; see --help", name);
	return NULL;
}
