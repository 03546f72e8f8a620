// SPDX-License-Identifier: GPL-2.0
/*
 * Finds where escape sequences end, without acting on them. ESC[L begins one of
 * charlcd's; all others have the shapes of ECMA-48. As in charlcd, a line feed
 * breaks off any sequence.
 */
#include <linux/errno.h>
#include <linux/string.h>
#include <linux/stringify.h>
#include <linux/types.h>

#include "../font/chars.h"
#include "escape.h"

#define BEL	0x07
#define SI	0x0f
#define ESC	0x1b

#define TOO_LONG(what, limit)	what " is longer than " __stringify(limit) " characters"

enum escape_state {
	GROUND,
	AFTER_SGR,	/* where "tput sgr0" adds SI for many terminals */
	PLAIN,
	CSI,
	LCD,
	STRING,
};

static int finish(struct hpdisp_escape *escape, int verdict)
{
	escape->state = GROUND;
	return verdict;
}

static int refuse(struct hpdisp_escape *escape, const char **why, const char *cause)
{
	*why = cause;
	return finish(escape, -EINVAL);
}

static void append(struct hpdisp_escape *escape, u32 ch)
{
	escape->text[escape->len++] = hpdisp_is_printable(ch) ? ch : '?';
	escape->text[escape->len] = '\0';
}

static int feed_lcd(struct hpdisp_escape *escape, u32 ch, const char **why)
{
	bool has_argument;

	append(escape, ch);
	has_argument = strchr("Gxy", escape->text[2]);
	if (strchr("DdCcBb+-*FfNnLlRrkI", escape->text[2]) || (has_argument && ch == ';'))
		return finish(escape, HPDISP_ESCAPE_LCD);
	if (escape->len < HPDISP_ESCAPE_LCD_MAX)
		return HPDISP_ESCAPE_SKIPPED;
	if (has_argument)
		return refuse(escape, why, TOO_LONG("an ESC[L sequence", HPDISP_ESCAPE_LCD_MAX));

	/* This is how much charlcd discards of a command that it does not know. */
	return finish(escape, HPDISP_ESCAPE_SKIPPED);
}

/* The other terminator, ESC \, is skipped as a sequence of its own. */
static int feed_string(struct hpdisp_escape *escape, u32 ch, const char **why)
{
	if (++escape->len > HPDISP_ESCAPE_STRING_MAX)
		return refuse(escape, why, TOO_LONG("an escape string", HPDISP_ESCAPE_STRING_MAX));
	return ch == BEL ? finish(escape, HPDISP_ESCAPE_SKIPPED) : HPDISP_ESCAPE_SKIPPED;
}

static int step_plain(struct hpdisp_escape *escape, char ch)
{
	if (escape->len == 1 && ch == '[')
		escape->state = CSI;
	else if (escape->len == 1 && strchr("]PX^_", ch))
		escape->state = STRING;
	else if (ch >= '0')
		escape->state = GROUND;
	return HPDISP_ESCAPE_SKIPPED;
}

static int step_csi(struct hpdisp_escape *escape, char ch)
{
	if (ch < '@')
		return HPDISP_ESCAPE_SKIPPED;
	if (escape->len == 2 && ch == 'L') {
		escape->state = LCD;
		return HPDISP_ESCAPE_SKIPPED;
	}
	escape->state = ch == 'm' ? AFTER_SGR : GROUND;
	return HPDISP_ESCAPE_CSI;
}

static int feed_short(struct hpdisp_escape *escape, u32 ch, const char **why)
{
	if (!hpdisp_is_printable(ch))
		return finish(escape, HPDISP_ESCAPE_OUTSIDE);
	if (escape->len == HPDISP_ESCAPE_MAX)
		return refuse(escape, why, TOO_LONG("an escape sequence", HPDISP_ESCAPE_MAX));

	append(escape, ch);
	return escape->state == CSI ? step_csi(escape, ch) : step_plain(escape, ch);
}

int hpdisp_escape_feed(struct hpdisp_escape *escape, u32 ch, const char **why)
{
	if (ch == '\n')
		return finish(escape, HPDISP_ESCAPE_OUTSIDE);
	if (ch == ESC && escape->state != LCD) {
		escape->state = PLAIN;
		escape->len = 0;
		return HPDISP_ESCAPE_SKIPPED;
	}

	switch (escape->state) {
	case GROUND:
		return HPDISP_ESCAPE_OUTSIDE;
	case AFTER_SGR:
		return finish(escape, ch == SI ? HPDISP_ESCAPE_SKIPPED : HPDISP_ESCAPE_OUTSIDE);
	case LCD:
		return feed_lcd(escape, ch, why);
	case STRING:
		return feed_string(escape, ch, why);
	default:
		return feed_short(escape, ch, why);
	}
}

int hpdisp_escape_end(const struct hpdisp_escape *escape, const char **why)
{
	if (escape->state != STRING && escape->state != LCD)
		return 0;

	*why = "an escape sequence has no end within the limit of the text";
	return -EINVAL;
}

unsigned int hpdisp_escape_number(const char **text)
{
	unsigned int value = 0;

	for (; hpdisp_is_digit(**text); (*text)++) {
		if (value > HPDISP_ESCAPE_NUMBER_MAX / 10)
			value = HPDISP_ESCAPE_NUMBER_MAX;
		else
			value = value * 10 + (**text - '0');
	}
	return value;
}
