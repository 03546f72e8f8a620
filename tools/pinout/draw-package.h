/* SPDX-License-Identifier: GPL-2.0 */
#ifndef PINOUT_DRAW_PACKAGE_H
#define PINOUT_DRAW_PACKAGE_H

#include "pinout.h"
#include "svg.h"

/* Draws the title, the package from the front with every pin, and the note. */
void draw_package(struct svg *svg, const struct pinout *pinout);

#endif
