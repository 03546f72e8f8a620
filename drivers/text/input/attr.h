/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HPDISP_ATTR_H
#define HPDISP_ATTR_H

#include <linux/types.h>

#include "../../contract/frame.h"

/* Seven hex rows. Returns 0, or -EINVAL with the cause in @why. */
int hpdisp_parse_glyph(const char *text, size_t len, struct hpdisp_glyph *glyph,
		       const char **why);

#endif
