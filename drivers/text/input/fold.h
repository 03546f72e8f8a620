/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HPDISP_FOLD_H
#define HPDISP_FOLD_H

#include <linux/types.h>

/* All zeros means that no character went before. */
struct hpdisp_fold {
	u16 last;
	u8 emoji;
};

/* What one code point does to the text. At most one member is not zero. */
struct hpdisp_folded {
	u16 amended;	/* replaces the last character */
	u16 added;
};

/* @ch is not NUL. */
struct hpdisp_folded hpdisp_fold(struct hpdisp_fold *fold, u32 ch);

#endif
