/* SPDX-License-Identifier: GPL-2.0 */
/* What the schemas, the drivers or the manual would refuse, in the order of the calls */
#ifndef SETUP_CHECK_H
#define SETUP_CHECK_H

#include "wiring.h"

/* Also counts the modules, and gives the columns their polarity. */
void check_signals(struct wiring *w);

/* Also fills in the size of a chain. */
void check_settings(struct wiring *w);

/* Comes once the board has found its pins, and has said which of them sleep. */
void check_safety(const struct wiring *w, bool real_time_kernel);

#endif
