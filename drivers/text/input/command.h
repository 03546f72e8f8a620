/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HPDISP_COMMAND_H
#define HPDISP_COMMAND_H

#include <linux/types.h>

#include "screen.h"

/*
 * Carries out the @command that followed ESC[L, complete with its ';' if it
 * takes one. Returns 0, or -EINVAL with the cause in @why.
 */
int hpdisp_lcd_command(struct hpdisp_screen *screen, const char *command, const char **why);

#endif
