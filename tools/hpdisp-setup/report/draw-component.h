/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SETUP_DRAW_COMPONENT_H
#define SETUP_DRAW_COMPONENT_H

#include "../circuit/circuit.h"
#include "svg.h"

/* Draws its name and its body, with a label on each leg for the net that the leg is on. */
void draw_component(struct svg *svg, const struct component *part);

#endif
