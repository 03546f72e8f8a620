/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HPDISP_BUS_DECODER_H
#define HPDISP_BUS_DECODER_H

struct hpdisp_bus;

/* Counts the modules, and reads their codes if there is a decoder. Precedes the claims. */
int hpdisp_decoder_read(struct hpdisp_bus *bus);

#endif
