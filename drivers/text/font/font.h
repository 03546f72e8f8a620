/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HPDISP_FONT_H
#define HPDISP_FONT_H

#include <linux/types.h>

#include "../../contract/frame.h"

/* The 5x7 glyph for @ch, or NULL */
const struct hpdisp_glyph *hpdisp_font_glyph(u16 ch);

unsigned int hpdisp_glyph_dots(const struct hpdisp_glyph *glyph);

#endif
