// SPDX-License-Identifier: GPL-2.0

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <syslog.h>
#include <unistd.h>

#include "lib/memory.h"
#include "lib/message.h"
#include "lib/word.h"
#include "verdict.h"

#define SLOW_DOWN	"raise settle_ns in the wiring file, or lower its speed"
#define CHECK_PINS	"check the file against the build sheet, and leave its pins to the driver"

/* The first whose name starts that of the rule applies. */
static const char *const cures[][2] = {
	{ "two-columns", "check columns-on in the wiring file, and leave COL to the driver" },
	{ "shift-lit", "check columns-on in the wiring file, and wire VB" },
	{ "floating", "give every input of the display a pin, or tie it high or low" },
	{ "unpowered-input", "take the inverters out, or feed the display without VDD" },
	{ "contention", "tie RD high, and wire it only through the buffer that the sheet gives" },
	{ "cursor-time", "light fewer cursors, or for less than a minute" },
	{ "over-power", "lower the brightness, or light fewer dots" },
	{ "f_BL", "dim with the brightness attribute, and not by pulsing BL" },
	{ "f_VB", "dim with the brightness attribute, and not by pulsing VB" },
	{ "t_", SLOW_DOWN },
	{ "f_", SLOW_DOWN },
	{ "", CHECK_PINS },
};

static int kernel_log;
static bool kernel_warned;
static int64_t start;

int kernel_open_log(void)
{
	kernel_log = open("/dev/kmsg", O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	if (kernel_log < 0)
		die("cannot open the kernel's log: %m");
	return kernel_log;
}

void kernel_print_log(bool all)
{
	char record[2048];
	ssize_t size;

	while ((size = read(kernel_log, record, sizeof(record) - 1)) > 0 || errno == EPIPE) {
		char *line;

		if (size < 0)
			continue;
		record[size] = '\0';
		line = strchr(record, ';') + 1;
		line[strcspn(line, "\n")] = '\0';
		kernel_warned |= !strncmp(line, "WARNING:", 8) || !strncmp(line, "BUG:", 4);
		if (LOG_PRI(atoi(record)) <= LOG_WARNING && (all || kernel_warned))
			fprintf(stderr, "kernel: %s\n", line);
	}
}

static void report(const struct board *board, int64_t ns, const char *what, const char *cure)
{
	const char *when = "before the command";

	if (ns >= start)
		when = text("at %.6f s", (ns - start) / 1e9);
	complain("%s, %s: %s; %s", board->name, when, what, cure);
}

static bool came_before(const struct model *model, int index)
{
	for (int i = 0; i < index; i++)
		if (!strcmp(model_violation(model, i)->rule, model_violation(model, index)->rule))
			return true;
	return false;
}

/* Each rule is told once, at the first time that it was broken. */
static bool judge_display(const struct board *board)
{
	const struct model *model = board->display.model;

	for (int i = 0; model_violation(model, i); i++) {
		const struct model_violation *broken = model_violation(model, i);
		int cure = 0;

		while (!starts_with(broken->rule, cures[cure][0]))
			cure++;
		if (!came_before(model, i))
			report(board, broken->ns,
			       text("the rule %s is broken: %s", broken->rule, broken->text),
			       cures[cure][1]);
	}
	return !model_violations(model);
}

static bool judge_board(const struct board *board)
{
	bool good = judge_display(board) && !board->clash;

	if (board->clash)
		report(board, board->clash_ns,
		       text("two outputs drive %s apart", board->clash->name), CHECK_PINS);
	for (const struct shifter *s = board->shifters; s; s = s->next) {
		if (!s->model.broken)
			continue;
		report(board, s->broken_ns, text("the %s of %s (%s) is too short", s->model.broken,
						 s->part->ref, s->part->kind), SLOW_DOWN);
		good = false;
	}
	return good;
}

bool verdict(int64_t start_ns)
{
	bool good = true;

	start = start_ns;
	kernel_print_log(true);
	if (boards_lost_edges())
		die("the pins moved faster than the models could follow, so nothing is proved");
	for (int i = 0; i < board_count; i++)
		good &= judge_board(&boards[i]);
	if (kernel_warned)
		complain("the kernel warned, as above; please report that as a bug");
	return good && !kernel_warned;
}
