/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HPDISPCTL_COMMANDS_H
#define HPDISPCTL_COMMANDS_H

#include "../display/display.h"

/* A command's operands and options */
struct request {
	char **args;
	int count;
	const char *display;
	const char *chars;
	const char *file;
	int first, row;		/* -1 if not given */
	char text_attr[ATTR_SIZE];	/* "text", or the row's */
	bool json, bdf, progress, wait;
};

void cmd_list(const struct display *list, int count, bool json);
enum status cmd_text(const struct display *disp, const struct request *req);
enum status cmd_clear(const struct display *disp, const struct request *req);
enum status cmd_number(const struct display *disp, const struct request *req);
enum status cmd_follow(const struct display *disp, const struct request *req);
enum status cmd_brightness(const struct display *disp, const struct request *req);
enum status cmd_flash(const struct display *disp, const struct request *req);
enum status cmd_blink(const struct display *disp, const struct request *req);
enum status cmd_scroll(const struct display *disp, const struct request *req);
enum status cmd_scroll_mode(const struct display *disp, const struct request *req);
enum status cmd_scroll_gap(const struct display *disp, const struct request *req);
enum status cmd_scroll_pause(const struct display *disp, const struct request *req);
enum status cmd_repaint(const struct display *disp, const struct request *req);
enum status cmd_settle(const struct display *disp, const struct request *req);
enum status cmd_self_test(const struct display *disp, const struct request *req);
enum status cmd_load_glyphs(const struct display *disp, const struct request *req);
enum status cmd_dump_glyphs(const struct display *disp, const struct request *req);
enum status cmd_check_wiring(const struct display *disp, const struct request *req);

#endif
