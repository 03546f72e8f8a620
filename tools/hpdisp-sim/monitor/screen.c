// SPDX-License-Identifier: GPL-2.0

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "../reading/reading.h"
#include "host.h"
#include "screen.h"

#define MAX_LINES	256
#define LEAST_ROOM	4	/* lines for the command */
#define NAME_WIDTH	13

#define ERASE_SCREEN	"\033[2J"
/* In origin mode the command counts its lines from the top of its region. */
#define SET_REGION	"\033[%dr\033[?6h"
#define LEAVE_REGION	"\0337\033[?6l\033[?7l\033[0m"
#define ENTER_REGION	"\033[?7h\0338"

static FILE *terminal;
static struct winsize room;
static int drawn_boards;	/* The others have a line of text each. */
static int height;
static char *shown[MAX_LINES];

void screen_draw_board(const struct board *board, FILE *out, bool colour, bool animate)
{
	const char *part = model_config(board->display.model)->part;
	char *picture, *rest, *line, capitals[NAME_WIDTH] = "";
	const char *const margin[] = { "", board->name, capitals };
	size_t size;
	FILE *file = open_memstream(&picture, &size);
	int row = 0;

	model_draw(board->display.model, file, colour, animate);
	fclose(file);
	for (int i = 0; part[i] && i < NAME_WIDTH - 1; i++)
		capitals[i] = toupper(part[i]);

	for (rest = picture; (line = strsep(&rest, "\n")) && rest; row++)
		fprintf(out, "%-*s%s\n", NAME_WIDTH, row < COUNT(margin) ? margin[row] : "", line);
	free(picture);

	/* Seven rows of dots leave half a line free, and segments do not. */
	if (board->display.traits.face == MODEL_SEGMENTS)
		fputc('\n', out);
}

static char *draw(bool *flashes)
{
	static struct reading reading;
	char *picture;
	size_t size;
	FILE *file = open_memstream(&picture, &size);

	for (int i = 0; i < board_count; i++) {
		reading_take(&reading, boards[i].display.model);
		*flashes |= reading.flashes;
		if (i < drawn_boards) {
			screen_draw_board(&boards[i], file, !*(getenv("NO_COLOR") ?: ""), true);
			continue;
		}
		for (char *end = reading.text; (end = strchr(end, '\n'));)
			*end = '|';
		fprintf(file, "%-*s%s\n", NAME_WIDTH, boards[i].name, reading.text);
	}
	fclose(file);
	return picture;
}

static int count_lines(void)
{
	bool flashes = false;
	char *picture = draw(&flashes);
	int lines = 0;

	for (const char *c = picture; *c; c++)
		lines += *c == '\n';
	free(picture);
	return lines;
}

static void forget_picture(void)
{
	for (int row = 0; row < MAX_LINES; row++) {
		free(shown[row]);
		shown[row] = NULL;
	}
}

/* A terminal that does not know its size is taken to be a VT100. */
void screen_lay_out(const struct winsize *size)
{
	int rows = size->ws_row ?: 24, most = rows > LEAST_ROOM ? rows - LEAST_ROOM : 0;

	if (most > MAX_LINES)
		most = MAX_LINES;
	for (drawn_boards = board_count; drawn_boards && count_lines() > most;)
		drawn_boards--;
	height = count_lines() < most ? count_lines() : most;
	room = (struct winsize){ .ws_row = rows - height, .ws_col = size->ws_col ?: 80 };

	if (!terminal)
		terminal = host_stream(STREAM_OUTPUT);
	fprintf(terminal, ERASE_SCREEN SET_REGION, height + 1);
	forget_picture();
	screen_update();
}

struct winsize screen_room(void)
{
	return room;
}

/* Rewrites only the lines that have changed. */
bool screen_update(void)
{
	bool flashes = false, changed = false;
	char *picture = draw(&flashes), *rest = picture, *line;

	for (int row = 0; row < height && (line = strsep(&rest, "\n")); row++) {
		if (shown[row] && !strcmp(shown[row], line))
			continue;
		fprintf(terminal, "%s\033[%dH%s\033[K", changed ? "" : LEAVE_REGION, row + 1, line);
		changed = true;
		free(shown[row]);
		shown[row] = strdup(line);
	}
	if (changed)
		fputs(ENTER_REGION, terminal);
	fflush(terminal);
	free(picture);
	return flashes;
}

void screen_saw(const char *data, size_t size)
{
	if (!memmem(data, size, ERASE_SCREEN, strlen(ERASE_SCREEN)))
		return;
	forget_picture();
	screen_update();
}
