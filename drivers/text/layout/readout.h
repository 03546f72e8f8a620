/* SPDX-License-Identifier: GPL-2.0 */
/* A state as text again. @buf takes 4096 bytes, and the calls return how many they used. */
#ifndef HPDISP_READOUT_H
#define HPDISP_READOUT_H

#include "state.h"

/* The rows as they are shown, each with its padding and a line end */
size_t hpdisp_print_rows(const struct hpdisp_state *state, char *buf);

/* One row or HPDISP_ALL_ROWS, as written, or else as shown and without padding */
size_t hpdisp_print_text(const struct hpdisp_state *state, int row, char *buf);

/* As written, or an empty line */
size_t hpdisp_print_notice(const struct hpdisp_state *state, char *buf);

#endif
