/* SPDX-License-Identifier: GPL-2.0 */
/* Notes and errors, on stderr. @where is a file or an option. */
#ifndef MESSAGE_H
#define MESSAGE_H

#include <stdbool.h>

#ifndef __printf
#define __printf(string, first)	__attribute((format(printf, string, first)))
#endif

__printf(2, 3) void remark(const char *where, const char *fmt, ...);
/* Returns false. */
__printf(2, 3) bool fail(const char *where, const char *fmt, ...);

#endif
