// SPDX-License-Identifier: GPL-2.0

#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

#include "../board/board.h"
#include "host.h"
#include "lib/file.h"
#include "lib/memory.h"
#include "lib/message.h"
#include "options.h"
#include "painter/painter.h"
#include "record.h"

#define PICTURE		"/sim/picture.png"
#define MAX_BYTES	(512 << 20)

static bool stopped;
static int go[2];
static pid_t painter;

void record_start(void)
{
	for (int i = 0; options.vcd && i < board_count; i++)
		model_record(boards[i].display.model, host_stream(STREAM_FIRST_VCD + i));
}

/* A child keeps the models as they are now, and waits until the command has gone. */
static noreturn void paint(void)
{
	struct model **models = allocate(board_count * sizeof(*models));
	char byte;

	for (int i = 0; i < board_count; i++)
		models[i] = boards[i].display.model;
	close(go[1]);
	_exit(read(go[0], &byte, 1) || !write_png(PICTURE, models, board_count));
}

void record_stop(void)
{
	if (stopped)
		return;
	stopped = true;
	for (int i = 0; options.vcd && i < board_count; i++)
		model_record(boards[i].display.model, NULL);
	if (!options.png)
		return;

	painter = pipe(go) ? -1 : fork();
	if (painter < 0)
		die("cannot paint the picture: %m");
	if (!painter)
		paint();
}

void record_send(void)
{
	const char *picture;
	size_t size;
	int status;

	if (!options.png)
		return;
	close(go[1]);
	while (!waitpid(painter, &status, WNOHANG)) {
		host_send(LINK_ALIVE, 0, NULL, 0);
		usleep(10000);
	}
	picture = file_read(fopen(PICTURE, "r"), MAX_BYTES, &size);
	if (!picture)
		die("cannot paint the picture");
	host_send(LINK_WRITE, STREAM_PNG, picture, size);
}
