/* SPDX-License-Identifier: GPL-2.0 */
/* Fills the cells of an alphanumeric display, which must be dark to begin with. */
#ifndef HPDISP_DRAW_H
#define HPDISP_DRAW_H

#include "row.h"

void hpdisp_draw_row(const struct hpdisp_viewport *view, struct hpdisp_cell *cells);
void hpdisp_draw_picture(const struct hpdisp_message *picture, struct hpdisp_cell *cells);

#endif
