// SPDX-License-Identifier: GPL-2.0
/* Images on a display whose every dot can be drawn. The cells lie edge to edge. */
#include <errno.h>
#include <sys/param.h>
#include <time.h>

#include "../image/image.h"
#include "commands.h"

#define NS_PER_MS	1000000LL
#define NS_PER_S	1000000000LL
#define PIPE		"ffmpeg -v error -i FILE -vf fps=20 -f image2pipe -c:v png - | " \
			"hpdispctl picture - --delay 50"

struct player {
	const struct display *disp;
	const char *name;
	const struct request *req;
	long long due_ns;	/* of the next frame */
};

/* Frames keep their pace, but those after a late one do not hurry. */
static void wait_for_frame(struct player *player)
{
	struct timespec time;
	long long now_ns;

	clock_gettime(CLOCK_MONOTONIC, &time);
	now_ns = time.tv_sec * NS_PER_S + time.tv_nsec;
	if (player->due_ns < now_ns)
		player->due_ns = now_ns;

	time.tv_sec = player->due_ns / NS_PER_S;
	time.tv_nsec = player->due_ns % NS_PER_S;
	clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &time, NULL);
	player->due_ns += player->req->delay_ms * NS_PER_MS;
}

/* What --flip and --mirror turn is the part that is left after --crop. */
static enum status show_image(const struct image *image, void *context)
{
	struct player *player = context;
	const struct display *disp = player->disp;
	const struct choice *choice = &player->req->glyphs;
	int width = disp->columns * GLYPH_COLUMNS, height = disp->rows * GLYPH_ROWS;
	int right = MIN(image->width, width) - 1, bottom = MIN(image->height, height) - 1;
	char bytes[MAX_CELLS * GLYPH_COLUMNS] = { };

	if ((image->width > width || image->height > height) && !choice->crop)
		return fail(REFUSED, "%s: the picture is %d x %d dots, and %s has %d x %d; %s",
			    player->name, image->width, image->height, disp->name, width, height,
			    "--crop shows its top left");

	for (int y = 0; y <= bottom; y++) {
		char *row = bytes + y / GLYPH_ROWS * width;

		for (int x = 0; x <= right; x++)
			row[x] |= image_dot(image, choice->mirror ? right - x : x,
					    choice->flip ? bottom - y : y) << y % GLYPH_ROWS;
	}
	wait_for_frame(player);
	return explain(disp, "dots", attr_write(disp, "dots", bytes, width * disp->rows));
}

/* As a drawing, with a space between the cells */
static enum status print_picture(const struct display *disp)
{
	int width = disp->columns * GLYPH_COLUMNS;
	char bytes[VALUE_SIZE] = { };
	int size = attr_read(disp, "dots", bytes, sizeof(bytes));

	if (size <= 0)
		return explain(disp, "dots", size);
	for (int y = 0; y < disp->rows * GLYPH_ROWS; y++) {
		const char *row = bytes + y / GLYPH_ROWS * width;

		if (y && y % GLYPH_ROWS == 0)
			putchar('\n');
		for (int x = 0; x < width; x++) {
			if (x && x % GLYPH_COLUMNS == 0)
				putchar(' ');
			putchar(row[x] >> y % GLYPH_ROWS & 1 ? '#' : '.');
		}
		putchar('\n');
	}
	return OK;
}

enum status cmd_picture(const struct display *disp, const struct request *req)
{
	struct player player = { .disp = disp, .req = req };
	struct image_sink sink = { NULL, req->glyphs.invert, show_image, &player, PIPE };
	enum status status;
	struct file file;
	FILE *stream;

	if (!attr_exists(disp, "dots"))
		return explain(disp, "dots", -ENOENT);
	if (!req->count)
		return print_picture(disp);

	status = file_open(&file, req->args[0], &stream);
	if (status)
		return status;
	player.name = file.name;
	sink.name = file.name;
	status = pictures_read(stream, &sink);
	fclose(stream);
	return status;
}
