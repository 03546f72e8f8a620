/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HPDISPCTL_DECIMAL_H
#define HPDISPCTL_DECIMAL_H

#include <stdbool.h>
#include <stddef.h>

#define DECIMAL_DIGITS	1024

struct decimal {
	bool negative;
	bool finite;
	char digits[DECIMAL_DIGITS + 1];	/* without leading zeros */
	int point;				/* how many of them are before it; may be any */
	int places;				/* after the point, as it was written */
};

bool decimal_parse(struct decimal *value, const char *text);
bool decimal_print(const struct decimal *value, int places, char *text, size_t size);

#endif
