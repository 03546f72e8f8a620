/* SPDX-License-Identifier: GPL-2.0 */
/* What is written for people, and the circuit for programs */
#ifndef SETUP_REPORT_H
#define SETUP_REPORT_H

#include <stdio.h>

#include "../board/plan.h"
#include "../circuit/circuit.h"

void print_sheet(FILE *out, const struct circuit *c);
void print_json(FILE *out, const struct circuit *c);
/* SVG, in the arena */
const char *picture_of(const struct circuit *circuit);

/* A wiring file to start from */
void print_template(FILE *out, struct part part);

#endif
