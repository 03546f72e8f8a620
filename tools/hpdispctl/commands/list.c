// SPDX-License-Identifier: GPL-2.0
/* The displays and what each can do, for people and as JSON */
#include <stdio.h>
#include <string.h>

#include "commands.h"
#include "lib/json.h"
#include "lib/unicode.h"

static const struct {
	const char *name, *attr;
} features[] = {
	{ "brightness", "brightness" },
	{ "blink", "blink" },
	{ "flash", "flash" },
	{ "glyphs", "udc" },
	{ "self-test", "self_test" },
	{ "rows", "line" },
	{ "scroll-modes", "scroll_mode" },
	{ "wait", "scroll_passes" },
	{ "repaint", "repaint_ms" },
	{ "settle", "settle_ns" },
	{ "notice", "notice" },
	{ "picture", "dots" },
	{ "scroll-smooth", "scroll_smooth" },
};

static void print_features(const struct display *disp, const char *quote)
{
	const char *comma = "";

	for (int i = 0; i < COUNT(features); i++) {
		if (!attr_exists(disp, features[i].attr))
			continue;
		printf("%s%s%s%s", comma, quote, features[i].name, quote);
		comma = ", ";
	}
}

static bool read_mode(const struct display *disp, char *mode, size_t size)
{
	int ret = attr_read(disp, "scroll_mode", mode, size);

	mode[strcspn(mode, "\n")] = '\0';
	return ret > 0;
}

static void print_plain(const struct display *disp)
{
	int level = attr_number(disp, "brightness");
	int actual = attr_number(disp, "actual_brightness");
	char mode[16];

	printf("%s \"%s\": %s, %d x %d, %s\n  can: ", disp->name, disp->label,
	       *disp->compatible ? disp->compatible : "unknown part", disp->columns, disp->rows,
	       part_shows(&disp->part));
	print_features(disp, "");
	if (level >= 0)
		printf("\n  brightness: %d of %d", level, attr_number(disp, "max_brightness"));
	if (actual >= 0 && actual < level)
		printf(", now held at %d", actual);
	if (read_mode(disp, mode, sizeof(mode)))
		printf("\n  scrolling: %s, %d ms a step, gap %d, pause %d ms", mode,
		       attr_number(disp, "scroll_step_ms"), attr_number(disp, "scroll_gap"),
		       attr_number(disp, "scroll_pause_ms"));
	putchar('\n');
}

/* Without its line end, or null */
static void json_attr(const struct display *disp, const char *attr)
{
	char value[VALUE_SIZE], string[2 * VALUE_SIZE];
	int size = attr_read(disp, attr, value, sizeof(value));

	if (size < 0) {
		printf(", \"%s\": null", attr);
		return;
	}
	text_to_string(value, size - (size && value[size - 1] == '\n'), string);
	json_put_text(stdout, attr, string);
}

static void json_switch(const struct display *disp, const char *attr)
{
	int value = attr_number(disp, attr);

	if (value < 0)
		printf(", \"%s\": null", attr);
	else
		printf(", \"%s\": %s", attr, value ? "true" : "false");
}

static void print_json(const struct display *disp)
{
	static const char * const numbers[] = {
		"scroll_step_ms", "scroll_gap", "scroll_pause_ms", "repaint_ms", "settle_ns",
		"notice_ms", "columns", "rows", "brightness", "actual_brightness", "max_brightness",
	};

	printf("  {\"number\": %d", disp->number);
	json_put_text(stdout, "name", disp->name);
	json_put_text(stdout, "label", disp->label);
	json_put_text(stdout, "compatible", disp->compatible);
	json_put_text(stdout, "shows", part_shows(&disp->part));
	json_attr(disp, "text");
	json_attr(disp, "flash");
	json_switch(disp, "blink");
	json_switch(disp, "scroll_smooth");
	json_attr(disp, "scroll_mode");
	for (int i = 0; i < COUNT(numbers); i++) {
		int value = attr_number(disp, numbers[i]);

		if (value < 0)
			printf(", \"%s\": null", numbers[i]);
		else
			printf(", \"%s\": %d", numbers[i], value);
	}
	printf(", \"can\": [");
	print_features(disp, "\"");
	printf("]}");
}

enum status cmd_list(const struct display *list, int count, const struct request *req)
{
	if (!req->json) {
		for (int i = 0; i < count; i++)
			print_plain(&list[i]);
		return OK;
	}

	putchar('[');
	for (int i = 0; i < count; i++) {
		puts(i ? "," : "");
		print_json(&list[i]);
	}
	puts(count ? "\n]" : "]");
	return OK;
}
