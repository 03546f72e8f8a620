/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SETUP_PARSE_H
#define SETUP_PARSE_H

#include "wiring.h"

/* Reads a wiring file, and makes every check that needs no board. */
struct wiring *wiring_parse(const char *data, size_t size);

#endif
