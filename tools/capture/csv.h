/* SPDX-License-Identifier: GPL-2.0 */
#ifndef CAPTURE_CSV_H
#define CAPTURE_CSV_H

#include "builder.h"

/* Reads a table as Saleae Logic or sigrok exports it. Its first line is in the source's text. */
bool csv_read_file(struct builder *b);

#endif
