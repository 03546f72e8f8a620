// SPDX-License-Identifier: GPL-2.0
/*
 * Usage: demo [--live] [--colour] COMMAND
 *
 * Binds the displays of displays.dtsi, runs the shell command, and draws
 * what the chip models see: all the while at the top of the terminal with --live,
 * and otherwise on each SIGUSR1, for which the command finds a pid in $DEMO.
 */

#include <ctype.h>
#include <signal.h>
#include <stdatomic.h>
#include <sys/ioctl.h>
#include <sys/wait.h>

#include "../tests/harness/samples.h"

#define REDRAW_MS	40
#define MAX_LINES	32
#define TALL_LINES	36	/* leave room for a shell under all the displays */

#define SAVE_CURSOR	"\0337"
#define RESTORE_CURSOR	"\0338"

static bool colour;
static atomic_bool asked;

static void on_signal(int number)
{
	(void)number;
	asked = true;
}

static void draw_board(struct board *b, FILE *out, bool animate)
{
	char *picture, *rest, *line, part[16];
	size_t size;
	FILE *file = open_memstream(&picture, &size);
	int row = 0;

	model_draw(b->model, file, colour, animate);
	fclose(file);
	for (size_t i = 0; i <= strlen(b->config.part); i++)
		part[i] = toupper(b->config.part[i]);

	for (rest = picture; (line = strsep(&rest, "\n")) && rest; row++)
		fprintf(out, "%-13s%s\n", row == 1 ? b->name : row == 2 ? part : "", line);
	free(picture);

	/* Seven rows of dots leave half a line free, and segments do not. */
	if (has_segments(b))
		fputc('\n', out);
}

static char *draw(bool animate)
{
	char *picture;
	size_t size;
	FILE *file = open_memstream(&picture, &size);

	for (struct board *b = boards; b; b = b->next)
		draw_board(b, file, animate);
	fclose(file);
	return picture;
}

/* Rewrites the lines that changed, in one write. Returns how many there are in all. */
static int redraw(void)
{
	static char *shown[MAX_LINES];
	char *picture = draw(true), *rest = picture, *line;
	int row = 0, changed = 0;

	for (; (line = strsep(&rest, "\n")) && rest && row < MAX_LINES; row++) {
		if (shown[row] && !strcmp(shown[row], line))
			continue;
		printf("%s\033[%dH%s\033[K", changed++ ? "" : SAVE_CURSOR, row + 1, line);
		free(shown[row]);
		shown[row] = strdup(line);
	}
	if (changed)
		printf(RESTORE_CURSOR);
	fflush(stdout);
	free(picture);
	return row;
}

static void print_picture(void)
{
	for (struct board *b = boards; b; b = b->next)
		settle(b);
	printf("%s", draw(false));
	fflush(stdout);
}

/* The model is wired up before the driver loads, so that it sees every edge. */
static void attach(const char *driver, const char *spec)
{
	struct board *b = board_wire(format("%s ~real-clock", spec));

	CHECK_EQ(shell("insmod /modules/%s.ko", driver), 0);
	CHECK(board_bound(b));
	pump();
}

static bool terminal_is_tall(void)
{
	struct winsize size;

	return !ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) && size.ws_row >= TALL_LINES;
}

int main(int argc, char **argv)
{
	static char output[1 << 16];
	bool live;
	int status;
	pid_t pid;

	(void)argc;
	argv++;
	live = option(&argv, "--live");
	colour = option(&argv, "--colour");
	setvbuf(stdout, output, _IOFBF, sizeof(output));

	rig_open();
	attach("hdsp211x", FULL_211X "clock-frequency:57344 ~soc");
	attach("hpdl1414", HPDL_1414 "~soc");
	attach("hdsp200x", FULL_200X "~soc");
	attach("hdsp078x", RIGHT_078X "latch=6 ~soc");
	if (!live || terminal_is_tall()) {
		attach("hpdl2416", FULL_HDLX "~soc2");
		attach("hcms29xx", BARE_HCMS "~soc2");
	}

	if (live) {
		int top;

		printf("\033[2J");
		top = redraw() + 2;
		printf("\033[%dr\033[%dH", top, top);
		fflush(stdout);
	}

	signal(SIGUSR1, on_signal);
	setenv("DEMO", format("%d", getpid()), 1);
	pid = fork();
	if (!pid)
		_exit(shell("%s", *argv));

	while (!waitpid(pid, &status, WNOHANG) || asked) {
		pump_for(REDRAW_MS);
		if (atomic_exchange(&asked, false) && !live)
			print_picture();
		if (live)
			redraw();
	}

	if (live)
		printf("\033[r\033[999H\n");
	fflush(stdout);
	for (struct board *b = boards; b; b = b->next) {
		end_recording(b);
		CLEAN(b);
	}
	return WEXITSTATUS(status);
}
