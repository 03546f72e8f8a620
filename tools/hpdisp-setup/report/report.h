/* SPDX-License-Identifier: GPL-2.0 */
/* What is written for people */
#ifndef SETUP_REPORT_H
#define SETUP_REPORT_H

#include "../board/plan.h"
#include "pinout/wires.h"

/* Every wire, of the chips and of the display. The caller gives it to wires_free(). */
struct wire_list list_wires(const struct plan *plan);

void print_wires(FILE *out, const struct plan *plan, const struct wire_list *list);

/* A wiring file to start from */
void print_template(FILE *out, struct part part);

#endif
