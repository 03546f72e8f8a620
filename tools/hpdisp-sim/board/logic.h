/* SPDX-License-Identifier: GPL-2.0 */
/* The parts between a header and a display that have no memory */
#ifndef BOARD_LOGIC_H
#define BOARD_LOGIC_H

#include "circuit.h"

/* Adds the gates of @part, if it is such a one. */
void logic_add(const struct part *part);

#endif
