/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SETUP_FIT_H
#define SETUP_FIT_H

#include "plan.h"

/* Finds the wiring's pins and buses on the board. One that is absent or taken is a mistake. */
struct plan *fit(struct wiring *wiring, const struct board *board);

#endif
