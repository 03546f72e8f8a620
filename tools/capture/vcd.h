/* SPDX-License-Identifier: GPL-2.0 */
#ifndef CAPTURE_VCD_H
#define CAPTURE_VCD_H

#include "builder.h"

/* Reads a Value Change Dump (IEEE 1364), with its vectors split into bits. */
bool vcd_read_file(struct builder *b);

#endif
