// SPDX-License-Identifier: GPL-2.0

#include <stdbool.h>
#include <stdio.h>
#include <termios.h>
#include <unistd.h>

#include "terminal.h"

/* Origin mode off, no scrolling region, plain text, and the cursor shown on the last line */
#define WHOLE_SCREEN	"\033[?6l\033[r\033[0m\033[?25h\033[999H\n"

static struct termios found;
static bool has_screen, has_keys;

void terminal_take(void)
{
	struct termios raw;

	has_screen = isatty(STDOUT_FILENO);
	has_keys = has_screen && !tcgetattr(STDIN_FILENO, &found);
	if (!has_keys)
		return;

	raw = found;
	cfmakeraw(&raw);
	raw.c_oflag = found.c_oflag;
	raw.c_lflag |= ISIG;
	raw.c_cc[VQUIT] = _POSIX_VDISABLE;
	raw.c_cc[VSUSP] = _POSIX_VDISABLE;
	tcsetattr(STDIN_FILENO, TCSADRAIN, &raw);
}

void terminal_restore(void)
{
	if (has_screen)
		dprintf(STDOUT_FILENO, WHOLE_SCREEN);
	if (has_keys)
		tcsetattr(STDIN_FILENO, TCSADRAIN, &found);
	has_screen = false;
	has_keys = false;
}
