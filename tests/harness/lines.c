// SPDX-License-Identifier: GPL-2.0
#include <gpiod.h>

#include "harness.h"
#include "lines.h"

#define CONSUMER	"hpdisp-test"
#define MAX_GPIOCHIPS	32

#ifdef GPIOD_LINE_BULK_MAX_LINES

struct line_request {
	struct gpiod_chip *chip;
	struct gpiod_line_bulk bulk;
};

static struct line_info describe(struct gpiod_chip *chip, int offset)
{
	struct gpiod_line *line = gpiod_chip_get_line(chip, offset);
	struct line_info info = {
		.used = gpiod_line_is_used(line),
		.output = gpiod_line_direction(line) == GPIOD_LINE_DIRECTION_OUTPUT,
		.active_low = gpiod_line_active_state(line) == GPIOD_LINE_ACTIVE_STATE_LOW,
	};

	snprintf(info.consumer, sizeof(info.consumer), "%s", gpiod_line_consumer(line) ?: "");
	return info;
}

static bool claim(struct line_request *request, const unsigned int *lines, const int *levels,
		  int count)
{
	return !gpiod_chip_get_lines(request->chip, (unsigned int *)lines, count, &request->bulk) &&
	       !gpiod_line_request_bulk_output(&request->bulk, CONSUMER, levels);
}

bool lines_try_set(struct line_request *request, const int *levels)
{
	return !gpiod_line_set_value_bulk(&request->bulk, levels);
}

static void let_go(struct line_request *request)
{
	gpiod_line_release_bulk(&request->bulk);
}

#else

struct line_request {
	struct gpiod_chip *chip;
	struct gpiod_line_request *lines;
};

static struct line_info describe(struct gpiod_chip *chip, int offset)
{
	struct gpiod_line_info *line = gpiod_chip_get_line_info(chip, offset);
	struct line_info info = {
		.used = gpiod_line_info_is_used(line),
		.output = gpiod_line_info_get_direction(line) == GPIOD_LINE_DIRECTION_OUTPUT,
		.active_low = gpiod_line_info_is_active_low(line),
	};

	snprintf(info.consumer, sizeof(info.consumer), "%s",
		 gpiod_line_info_get_consumer(line) ?: "");
	gpiod_line_info_free(line);
	return info;
}

static bool claim(struct line_request *request, const unsigned int *lines, const int *levels,
		  int count)
{
	struct gpiod_request_config *consumer = gpiod_request_config_new();
	struct gpiod_line_settings *settings = gpiod_line_settings_new();
	struct gpiod_line_config *config = gpiod_line_config_new();

	gpiod_request_config_set_consumer(consumer, CONSUMER);
	gpiod_line_settings_set_direction(settings, GPIOD_LINE_DIRECTION_OUTPUT);
	gpiod_line_config_add_line_settings(config, lines, count, settings);
	gpiod_line_config_set_output_values(config, (const void *)levels, count);
	request->lines = gpiod_chip_request_lines(request->chip, consumer, config);
	return request->lines;
}

bool lines_try_set(struct line_request *request, const int *levels)
{
	return !gpiod_line_request_set_values(request->lines, (const void *)levels);
}

static void let_go(struct line_request *request)
{
	gpiod_line_request_release(request->lines);
}

#endif

static struct gpiod_chip *open_chip(int id)
{
	const char *wanted = format("/sys/firmware/devicetree/base%s", chip_path(id));
	char node[PATH_MAX];

	for (int i = 0; i < MAX_GPIOCHIPS; i++)
		if (realpath(format("/sys/bus/gpio/devices/gpiochip%d/of_node", i), node) &&
		    !strcmp(node, wanted))
			return gpiod_chip_open(format("/dev/gpiochip%d", i));
	FAIL("no controller has the node %s", chip_path(id));
}

struct line_info line_info(int id, int line)
{
	struct gpiod_chip *chip = open_chip(id);
	struct line_info info = describe(chip, line);

	gpiod_chip_close(chip);
	return info;
}

struct line_request *lines_request(int chip, const unsigned int *lines, const int *levels,
				   int count)
{
	struct line_request *request = calloc(1, sizeof(*request));

	request->chip = open_chip(chip);
	return claim(request, lines, levels, count) ? request : NULL;
}

void lines_set(struct line_request *request, const int *levels)
{
	CHECK(lines_try_set(request, levels));
}

void lines_release(struct line_request *request)
{
	let_go(request);
	gpiod_chip_close(request->chip);
	free(request);
}
