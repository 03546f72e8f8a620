// SPDX-License-Identifier: GPL-2.0
/*
 * A reading as its digits. It never becomes a double, so 2.675 rounds to 2.68 as
 * it does on paper, and a long counter keeps its last digit.
 */
#include <ctype.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "decimal.h"

#define MINUS_SIGN	"\u2212"
#define FAR_EXPONENT	100000

static bool skip(const char **text, const char *word)
{
	if (strncasecmp(*text, word, strlen(word)))
		return false;
	*text += strlen(word);
	return true;
}

static bool is_end(const char *text)
{
	while (isspace((unsigned char)*text))
		text++;
	return !*text;
}

/* Returns how many there were, leading zeros too. */
static int take_digits(struct decimal *value, const char **text)
{
	size_t size = strlen(value->digits);
	int count = 0;

	for (; isdigit((unsigned char)**text); ++*text, count++)
		if (size || **text != '0')
			value->digits[size++] = **text;
	return count;
}

/*
 * As the driver has it, one comma is a point, "1,234.5" and "1.234,5" are grouped, and
 * dots alone are all points: "1.234.567" is no number.
 */
static bool take_groups(struct decimal *value, const char **text)
{
	char mark = **text;

	if (!mark || !strchr(".,'", mark))
		return true;
	if (mark != '\'' && !strpbrk(*text + 1, mark == '.' ? "," : ".,"))
		return true;
	if (!*value->digits || strlen(value->digits) > 3)
		return false;

	while (**text == mark) {
		++*text;
		if (take_digits(value, text) != 3)
			return false;
	}
	return true;
}

static bool take_exponent(const char **text, long *exponent)
{
	char *end;

	if (!isdigit((unsigned char)(*text)[**text == '+' || **text == '-']))
		return false;
	*exponent = strtol(*text, &end, 10);
	if (*exponent > FAR_EXPONENT)
		*exponent = FAR_EXPONENT;
	if (*exponent < -FAR_EXPONENT)
		*exponent = -FAR_EXPONENT;
	*text = end;
	return true;
}

static bool parse_decimal(struct decimal *value, const char *text)
{
	int whole = take_digits(value, &text);
	long exponent = 0;

	if (!take_groups(value, &text))
		return false;
	if (skip(&text, ".") || skip(&text, ","))
		value->places = take_digits(value, &text);
	if (!whole && !value->places)
		return false;
	if (skip(&text, "e") && !take_exponent(&text, &exponent))
		return false;

	value->places -= exponent;
	if (*value->digits)
		value->point = (int)strlen(value->digits) - value->places;
	if (value->places < 0)
		value->places = 0;
	return is_end(text);
}

static bool parse_hex(struct decimal *value, const char *text)
{
	unsigned long long number;
	char *end;

	errno = 0;
	number = strtoull(text, &end, 16);
	value->finite = !errno;
	if (number)
		value->point = sprintf(value->digits, "%llu", number);
	return is_end(end);
}

bool decimal_parse(struct decimal *value, const char *text)
{
	memset(value, 0, sizeof(*value));
	if (strlen(text) > DECIMAL_DIGITS)
		return false;

	while (isspace((unsigned char)*text))
		text++;
	value->negative = skip(&text, "-") || skip(&text, MINUS_SIGN);
	if (!value->negative)
		skip(&text, "+");
	if (skip(&text, "nan") || skip(&text, "infinity") || skip(&text, "inf"))
		return is_end(text);

	value->finite = true;
	if (!strncasecmp(text, "0x", 2))
		return parse_hex(value, text);
	return parse_decimal(value, text);
}

/* Counts from the first of .digits, with zeros on both sides. */
static char digit_at(const struct decimal *value, int index)
{
	if (index < 0 || index >= (int)strlen(value->digits))
		return '0';
	return value->digits[index];
}

/* Rounds a half away from zero. Returns false if there is no room, or no number. */
bool decimal_print(const struct decimal *value, int places, char *text, size_t size)
{
	int whole = 1 + (value->point > 0 ? value->point : 0);	/* with room for a carry */
	char rounded[DECIMAL_DIGITS + 1] = "", *start = rounded;
	int count = whole + places;
	bool minus;

	if (!value->finite || count > DECIMAL_DIGITS)
		return false;

	for (int i = 0; i < count; i++)
		rounded[i] = digit_at(value, value->point - whole + i);
	if (digit_at(value, value->point + places) >= '5') {
		int i = count - 1;

		for (; rounded[i] == '9'; i--)
			rounded[i] = '0';
		rounded[i]++;
	}

	for (; whole > 1 && *start == '0'; whole--)
		start++;
	minus = value->negative && start[strspn(start, "0")];
	return snprintf(text, size, "%s%.*s%s%s", minus ? "-" : "", whole, start,
			places ? "." : "", start + whole) < (int)size;
}
