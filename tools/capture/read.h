/* SPDX-License-Identifier: GPL-2.0 */
#ifndef CAPTURE_READ_H
#define CAPTURE_READ_H

#include "capture.h"

/*
 * Reads VCD or CSV, whichever @file holds. A @rate_hz other than 0 overrides the
 * file's. On failure, @error and @error_line say why. Call capture_free() either way.
 */
bool capture_read(struct capture *capture, FILE *file, double rate_hz);

#endif
