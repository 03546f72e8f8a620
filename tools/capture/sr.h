/* SPDX-License-Identifier: GPL-2.0 */
#ifndef CAPTURE_SR_H
#define CAPTURE_SR_H

#include "builder.h"

/* Reads a session of sigrok's or PulseView's. Of any other zip archive, it says what that is. */
bool sr_read_file(struct builder *b);

#endif
