/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LIB_JSON_H
#define LIB_JSON_H

#include <stdio.h>

/* In quotes. Each byte that is not UTF-8 becomes U+FFFD. */
void json_put_string(FILE *out, const char *string);
/* An object's member that is not its first */
void json_put_text(FILE *out, const char *key, const char *value);

#endif
