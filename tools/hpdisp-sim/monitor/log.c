// SPDX-License-Identifier: GPL-2.0

#include <stdlib.h>
#include <string.h>

#include "../reading/reading.h"
#include "host.h"
#include "lib/memory.h"
#include "log.h"

/* The light of a display that is multiplexed or dimmed wavers by this part of itself. */
#define WAVER		20

static struct track {
	const struct board *board;
	struct reading logged;
	struct reading shown;
	int64_t since;		/* NEVER once @shown has been judged */
} *tracks;

static FILE *file;
static int64_t start;

static bool look_alike(const struct track *track, const struct reading *a, const struct reading *b)
{
	const struct display *display = &track->board->display;
	int slack = 0;

	if (display->traits.multiplexed || model_config(display->model)->dimmed)
		slack = 1 + a->permille / WAVER;
	return abs(a->permille - b->permille) <= slack && !strcmp(a->text, b->text);
}

static void copy_reading(struct reading *to, const struct reading *from)
{
	to->permille = from->permille;
	memcpy(to->text, from->text, strlen(from->text) + 1);
}

static void write_line(struct track *track)
{
	long long ms = (track->since - start) / MS;
	int permille = track->shown.permille;

	fprintf(file, "{\"seconds\": %lld.%03lld, \"display\": \"%s\", \"text\": \"", ms / 1000,
		ms % 1000, track->board->name);
	for (const char *c = track->shown.text; *c; c++) {
		if (strchr("\"\\\n", *c))
			fputc('\\', file);
		fputc(*c == '\n' ? 'n' : *c, file);
	}
	fprintf(file, "\", \"light\": %d}\n", (permille + 5) / 10 ?: !!permille);
	copy_reading(&track->logged, &track->shown);
}

/* The oldest picture comes first, so that the lines are in the order of their times. */
static int64_t write_lasting(int64_t ns)
{
	for (;;) {
		struct track *oldest = tracks;

		for (struct track *track = tracks; track < tracks + board_count; track++)
			if (track->since < oldest->since)
				oldest = track;
		if (oldest->since == NEVER)
			return NEVER;
		if (oldest->since + LOG_LASTS_NS > ns)
			return oldest->since + LOG_LASTS_NS;

		if (!look_alike(oldest, &oldest->logged, &oldest->shown))
			write_line(oldest);
		oldest->since = NEVER;
	}
}

static void on_change(void *data, uint64_t ns)
{
	static struct reading reading;
	struct track *track = data;

	reading_take(&reading, track->board->display.model);
	if (look_alike(track, &track->shown, &reading))
		return;
	write_lasting(ns);
	copy_reading(&track->shown, &reading);
	track->since = (int64_t)ns > start ? (int64_t)ns : start;
}

/* What is lit already counts as a change at the start. */
void log_start(int64_t start_ns)
{
	file = host_stream(STREAM_LOG);
	start = start_ns;
	tracks = allocate(board_count * sizeof(*tracks));
	for (int i = 0; i < board_count; i++) {
		struct track *track = &tracks[i];

		track->board = &boards[i];
		track->since = start;
		reading_take(&track->shown, boards[i].display.model);
		if (!track->shown.permille)
			copy_reading(&track->logged, &track->shown);
		model_watch(boards[i].display.model, on_change, track);
	}
}

int64_t log_update(int64_t ns)
{
	int64_t next = write_lasting(ns);

	fflush(file);
	return next;
}
