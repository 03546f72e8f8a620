/* SPDX-License-Identifier: GPL-2.0 */
/* A state as text again. @buf takes 4096 bytes, and the calls return how many they used. */
#ifndef HPDISP_READOUT_H
#define HPDISP_READOUT_H

#include "state.h"

/* The rows as they are shown, each with its padding and a line end */
size_t hpdisp_print_rows(const struct hpdisp_state *state, char *buf);

/* The message as it was written, or else the rows without their padding */
size_t hpdisp_print_text(const struct hpdisp_state *state, char *buf);

#endif
