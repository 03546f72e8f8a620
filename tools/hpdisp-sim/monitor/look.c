// SPDX-License-Identifier: GPL-2.0

#include <string.h>
#include <unistd.h>

#include "../link/look.h"
#include "../reading/reading.h"
#include "devices.h"
#include "lib/message.h"
#include "lib/word.h"
#include "look.h"
#include "screen.h"

int look_listen(void)
{
	struct sockaddr_un address = LOOK_ADDRESS;
	int fd = socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0);

	if (bind(fd, (struct sockaddr *)&address, sizeof(address)) || listen(fd, SOMAXCONN))
		die("cannot listen for hpdisp-look: %m");
	return fd;
}

/* Returns its index, or -1. */
static int find_board(const char *name)
{
	if (decimal(name) >= 0 && decimal(name) < board_count)
		return decimal(name);
	for (int i = 0; i < board_count; i++)
		if (!strcmp(name, boards[i].name) || !strcmp(name, device_label(&boards[i])))
			return i;
	return -1;
}

static void answer(FILE *out, const struct look_request *request)
{
	static struct reading reading;
	int first = *request->display ? find_board(request->display) : 0;
	int end = *request->display ? first + 1 : board_count;

	fputc(first < 0, out);
	if (first < 0)
		return;
	boards_settle(&boards[first], end - first);
	for (int i = first; i < end; i++) {
		reading_take(&reading, boards[i].display.model);
		if (request->draw)
			screen_draw_board(&boards[i], out, request->colour, false);
		else
			fprintf(out, "%s\n", reading.text);
	}
}

/* A client that has been stopped holds the models up for a second at most. */
void look_serve(int listener)
{
	int fd = accept4(listener, NULL, NULL, SOCK_CLOEXEC);
	struct timeval patience = { .tv_sec = 1 };
	struct look_request request;
	FILE *out = fdopen(fd, "w");

	if (!out)
		return;
	setsockopt(fd, SOL_SOCKET, SO_RCVTIMEO, &patience, sizeof(patience));
	setsockopt(fd, SOL_SOCKET, SO_SNDTIMEO, &patience, sizeof(patience));
	if (read(fd, &request, sizeof(request)) == sizeof(request)) {
		request.display[sizeof(request.display) - 1] = '\0';
		answer(out, &request);
	}
	fclose(out);
}
