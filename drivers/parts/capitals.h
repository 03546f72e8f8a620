/* SPDX-License-Identifier: GPL-2.0 */
/* For ROMs that end where ASCII's lower case begins. */
#ifndef HPDISP_CAPITALS_H
#define HPDISP_CAPITALS_H

#include <linux/ctype.h>
#include <linux/types.h>

static inline u16 hpdisp_nearest_capital(char ascii)
{
	switch (ascii) {
	case '`':
		return '\'';
	case '{':
		return '[';
	case '|':
		return 'I';
	case '}':
		return ']';
	case '~':
		return '-';
	default:
		return toupper(ascii);
	}
}

#endif
