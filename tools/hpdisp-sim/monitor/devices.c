// SPDX-License-Identifier: GPL-2.0

#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "devices.h"
#include "lib/file.h"
#include "lib/memory.h"
#include "lib/message.h"
#include "verdict.h"

#define CLASS		"/sys/class/auxdisplay/"
#define BIND_TRIES	100

const char *device_label(const struct board *board)
{
	size_t size;
	char *label = file_read(fopen(text(CLASS "%s/label", board->name), "r"), 256, &size);

	return label ? text("%.*s", (int)strcspn(label, "\n"), label) : "";
}

static void bind_board(const struct board *board)
{
	board_start(board);
	for (int tries = 0; access(text("/dev/%s", board->name), F_OK); tries++) {
		if (tries == BIND_TRIES) {
			kernel_print_log(true);
			die("no driver has taken %s", board->name);
		}
		usleep(10000);
	}
	boards_pump();
}

/* Of two displays that claim a name, the first has it. */
static void make_link(const struct board *board, const char *path)
{
	if (symlink(text("/dev/%s", board->name), path))
		return;
}

void devices_start(void)
{
	mkdir("/dev/hpdisp", 0755);
	mkdir("/dev/hpdisp/by-label", 0755);
	for (const struct board *board = boards; board < boards + board_count; board++) {
		char *label;

		bind_board(board);
		label = text("%s", device_label(board));
		for (char *c = label; (c = strchr(c, ' '));)
			*c = '_';
		make_link(board, text("/dev/hpdisp/by-label/%s", label));
		if (!access(text(CLASS "%s/device/of_node/linux,charlcd", board->name), F_OK))
			make_link(board, "/dev/lcd");
	}
	make_link(boards, "/dev/lcd");
}
