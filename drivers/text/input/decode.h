/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HPDISP_DECODE_H
#define HPDISP_DECODE_H

#include <linux/types.h>

#define HPDISP_UTF8_MAX		3

/* The length of @bytes without one trailing line end, in its own encoding */
size_t hpdisp_text_trim(const u8 *bytes, size_t len);

/*
 * Decodes a whole message to characters, with '\n' between lines.
 * @out has room for @len characters. Returns their number, or a negative errno
 * with the cause in @why.
 */
int hpdisp_text_decode(const u8 *bytes, size_t len, u16 *out, const char **why);

/* Returns the number of bytes stored, HPDISP_UTF8_MAX at most */
size_t hpdisp_utf8_put(char *out, u16 ch);

#endif
