/* SPDX-License-Identifier: GPL-2.0 */
/* What is written for people, and the circuit for programs */
#ifndef SETUP_REPORT_H
#define SETUP_REPORT_H

#include "../board/plan.h"
#include "../circuit/circuit.h"
#include "pinout/wires.h"

/* Every wire, of the chips and of the display. The caller gives it to wires_free(). */
struct wire_list list_wires(const struct plan *plan);

void print_sheet(FILE *out, const struct circuit *c);
void print_json(FILE *out, const struct circuit *c);

/* A wiring file to start from */
void print_template(FILE *out, struct part part);

#endif
