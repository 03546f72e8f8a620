/* SPDX-License-Identifier: GPL-2.0 */
/* What the kernel has in its headers, and the C library lacks */
#ifndef LIB_MACROS_H
#define LIB_MACROS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdnoreturn.h>

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))
#define COUNT(array)		((int)ARRAY_SIZE(array))
#define BIT(n)			(1U << (n))
#define __always_unused		__attribute((unused))
#define __printf(string, first)	__attribute((format(printf, string, first)))

#endif
