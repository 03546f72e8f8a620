/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HPDISP_ROM_H
#define HPDISP_ROM_H

#include <linux/types.h>

/**
 * struct hpdisp_rom - a part's own character set
 * @name: For the attribute "rom".
 * @codes: How many codes there are.
 * @find: The code that shows exactly this character, or a negative value.
 * @nearest: For any printable ASCII, a character that @find knows. Optional.
 * @dots: How many dots a code lights, or more if that is not known. For the power
 *	guard, which without it counts every dot of the cell.
 */
struct hpdisp_rom {
	const char *name;
	unsigned int codes;
	int (*find)(u16 ch);
	u16 (*nearest)(char ascii);
	unsigned int (*dots)(u8 code);
};

#endif
