/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HPDISPCTL_CHECK_H
#define HPDISPCTL_CHECK_H

#include "../display/display.h"

/* Changes the text, flash and glyph 0, and leaves it to the caller to put them back. */
enum status check_wiring(const struct display *disp);

#endif
