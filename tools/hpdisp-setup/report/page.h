/* SPDX-License-Identifier: GPL-2.0 */
/* The steps of the sheet, and the layout that they share */
#ifndef SETUP_REPORT_PAGE_H
#define SETUP_REPORT_PAGE_H

#include <stdio.h>

#include "../circuit/circuit.h"
#include "lib/word.h"

/* Prints @words after @lead, and goes on under their start, within 80 columns. */
void hang(FILE *out, const char *lead, const char *words);
__printf(2, 3) void paragraph(FILE *out, const char *format, ...);
__printf(2, 3) void item(FILE *out, const char *format, ...);
void heading(FILE *out, const char *words);

/* @string, and spaces up to @width columns */
const char *padded(const char *string, int width);

/* "R1, R4 to R7" */
const char *ref_list(const struct strings *refs);

void print_shopping(FILE *out, const struct circuit *c);
void print_wiring(FILE *out, const struct circuit *c);
void print_measuring(FILE *out, const struct circuit *c);
void print_fitting(FILE *out, const struct circuit *c);

/* The number of characters in UTF-8 */
int columns_of(const char *string);

#endif
