/* SPDX-License-Identifier: GPL-2.0 */
#ifndef CAPTURE_READ_H
#define CAPTURE_READ_H

#include "capture.h"

/*
 * Reads VCD, CSV or a sigrok session, whichever @file holds. A @rate_hz other than 0
 * overrides the file's. On failure, @error says why, and @error_line where, if the
 * file has lines. Call capture_free() either way.
 */
bool capture_read(struct capture *capture, FILE *file, double rate_hz);

#endif
