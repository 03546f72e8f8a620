/* SPDX-License-Identifier: GPL-2.0 */
#ifndef PAINTER_H
#define PAINTER_H

#include "model/model.h"

/* Each of these says why it returns false. The first does so in a build without libpng. */
bool can_write_png(const char *path);
/* Paints the displays one above the other. */
bool write_png(const char *path, struct model *const *models, int count);

#endif
