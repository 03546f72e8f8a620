/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HPDISPCTL_COMMANDS_H
#define HPDISPCTL_COMMANDS_H

#include "../display/display.h"
#include "../glyphs/glyphs.h"

enum align { ALIGN_NONE, ALIGN_LEFT, ALIGN_CENTER, ALIGN_RIGHT };

/* A command's operands and options */
struct request {
	char **args;
	int count;
	const char *display;
	const char *file;
	int row, decimals;		/* -1 if not given */
	char text_attr[ATTR_SIZE];	/* "text", or the row's */
	enum align align;
	int delay_ms, expire_ms, every;	/* 0 if not given */
	const char *brightness, *night;
	struct choice glyphs;
	bool json, bdf, progress, wait, wrap;
};

/* number.c, for follow too */
bool number_would_be_refused(const struct display *disp, const char *text);
enum status number_show(const struct display *disp, const struct request *req, const char *given);

/* text.c */
void tell_if_hidden(const struct display *disp);

/* settings.c: takes all that the command "brightness" does. */
enum status brightness_parse(const struct display *disp, const char *given, int *level);

enum status cmd_list(const struct display *list, int count, const struct request *req);
enum status cmd_save(const struct display *list, int count, const struct request *req);
enum status cmd_restore(const struct display *list, int count, const struct request *req);
enum status cmd_report(const struct display *list, int count, const struct request *req);
enum status cmd_clock(const struct display *disp, const struct request *req);
enum status cmd_text(const struct display *disp, const struct request *req);
enum status cmd_clear(const struct display *disp, const struct request *req);
enum status cmd_number(const struct display *disp, const struct request *req);
enum status cmd_follow(const struct display *disp, const struct request *req);
enum status cmd_notice(const struct display *disp, const struct request *req);
enum status cmd_picture(const struct display *disp, const struct request *req);
enum status cmd_brightness(const struct display *disp, const struct request *req);
enum status cmd_flash(const struct display *disp, const struct request *req);
enum status cmd_blink(const struct display *disp, const struct request *req);
enum status cmd_scroll(const struct display *disp, const struct request *req);
enum status cmd_scroll_mode(const struct display *disp, const struct request *req);
enum status cmd_scroll_gap(const struct display *disp, const struct request *req);
enum status cmd_scroll_pause(const struct display *disp, const struct request *req);
enum status cmd_scroll_smooth(const struct display *disp, const struct request *req);
enum status cmd_notice_time(const struct display *disp, const struct request *req);
enum status cmd_repaint(const struct display *disp, const struct request *req);
enum status cmd_settle(const struct display *disp, const struct request *req);
enum status cmd_self_test(const struct display *disp, const struct request *req);
enum status cmd_load_glyphs(const struct display *disp, const struct request *req);
enum status cmd_preview_glyphs(const struct request *req);
enum status cmd_dump_glyphs(const struct display *disp, const struct request *req);
enum status cmd_check_wiring(const struct display *disp, const struct request *req);

#endif
