/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HPDISP_FOLD_H
#define HPDISP_FOLD_H

#include <linux/types.h>

/* All zeros means that no character went before. */
struct hpdisp_fold {
	u16 last;
	u8 emoji;
};

/* What one code point does to the text. Unused members are zero. */
struct hpdisp_folded {
	u16 amended;	/* replaces the last character */
	u16 added[2];
};

/* @ch is not NUL. */
struct hpdisp_folded hpdisp_fold(struct hpdisp_fold *fold, u32 ch);

/* @base with the combining @mark as one character, or 0 */
u16 hpdisp_compose(u16 base, u16 mark);

#define HPDISP_KANA_VOICED	0xff9e
#define HPDISP_KANA_SEMI_VOICED	0xff9f

/* The half-width form of full-width Katakana, or nothing */
struct hpdisp_folded hpdisp_narrow_kana(u32 ch);

#endif
