// SPDX-License-Identifier: GPL-2.0
/*
 * Which pixels of an image in shades or colours are lit dots. Nothing says which colour
 * is the ground, so a rule is taken only if it keeps every colour apart from it.
 */
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "image.h"

#define HALF		128
#define DISTINCT	48	/* in red, green or blue; less is noise, or a tint */
#define BINS		4096

struct survey {
	const struct pixel *pixels;
	int count;
	const struct pixel *commonest;
	bool has_colour;
};

/* A dark pixel is lit, and a transparent one never is. */
struct rule {
	bool invert;
	bool any_colour;	/* is lit too, whatever its shade */
};

static bool is_transparent(const struct pixel *pixel)
{
	return pixel->alpha < HALF;
}

static bool is_coloured(const struct pixel *pixel)
{
	int most = MAX(pixel->red, MAX(pixel->green, pixel->blue));
	int least = MIN(pixel->red, MIN(pixel->green, pixel->blue));

	return !is_transparent(pixel) && most - least >= DISTINCT;
}

/* By the weights of ITU-R BT.601 */
static bool is_dark(const struct pixel *pixel)
{
	return 299 * pixel->red + 587 * pixel->green + 114 * pixel->blue < 1000 * HALF;
}

static bool is_lit(const struct pixel *pixel, const struct rule *rule)
{
	if (rule->any_colour && is_coloured(pixel))
		return true;
	return !is_transparent(pixel) && is_dark(pixel) != rule->invert;
}

static bool are_distinct(const struct pixel *a, const struct pixel *b)
{
	if (is_transparent(a) || is_transparent(b))
		return is_transparent(a) != is_transparent(b);
	return abs(a->red - b->red) >= DISTINCT || abs(a->green - b->green) >= DISTINCT ||
	       abs(a->blue - b->blue) >= DISTINCT;
}

static int bin_of(const struct pixel *pixel)
{
	if (is_transparent(pixel))
		return BINS;
	return pixel->red >> 4 << 8 | pixel->green >> 4 << 4 | pixel->blue >> 4;
}

static void take_survey(struct survey *survey)
{
	int counts[BINS + 1] = { }, most = 0;

	for (const struct pixel *p = survey->pixels; p < survey->pixels + survey->count; p++) {
		survey->has_colour |= is_coloured(p);
		if (++counts[bin_of(p)] > most) {
			survey->commonest = p;
			most++;
		}
	}
}

/* Greys are the edges of a shape, so it is enough that a shape is left. */
static bool keeps_shape(const struct survey *survey, const struct rule *rule)
{
	const struct pixel *first = survey->pixels;
	bool is_plain = true;

	for (const struct pixel *p = first; p < first + survey->count; p++) {
		if (is_lit(p, rule) != is_lit(first, rule))
			return true;
		is_plain &= (!p->alpha && !first->alpha) || !memcmp(p, first, sizeof(*p));
	}
	return is_plain;
}

/* Just one colour is left dark, and the commonest, if it is lit, is lit alone. */
static bool keeps_colours(const struct survey *survey, const struct rule *rule)
{
	const struct pixel *commonest = survey->commonest, *dark = NULL;
	bool mostly_lit = is_lit(commonest, rule);

	/* Green on black is not meant as a negative. */
	if (mostly_lit && !rule->invert && !is_coloured(commonest))
		return false;

	for (const struct pixel *p = survey->pixels; p < survey->pixels + survey->count; p++) {
		if (is_lit(p, rule)) {
			if (mostly_lit && are_distinct(p, commonest))
				return false;
		} else if (!dark) {
			dark = p;
		} else if (are_distinct(p, dark)) {
			return false;
		}
	}
	return true;
}

/* Sets .any_colour. Returns false if no rule will do. */
static bool find_rule(const struct survey *survey, struct rule *rule)
{
	if (!survey->has_colour)
		return keeps_shape(survey, rule);
	if (keeps_colours(survey, rule))
		return true;
	rule->any_colour = true;
	return keeps_colours(survey, rule);
}

enum status colours_to_dots(const struct pixel *pixels, const struct image_sink *sink,
			    struct image *image)
{
	struct survey survey = { .pixels = pixels, .count = image->width * image->height };
	struct rule rule = { .invert = sink->invert }, opposite = { .invert = !sink->invert };
	const char *hint;

	take_survey(&survey);
	if (find_rule(&survey, &rule)) {
		for (int i = 0; i < survey.count; i++)
			image->dots[i] = is_lit(&pixels[i], &rule);
		return OK;
	}

	if (!find_rule(&survey, &opposite))
		hint = "";
	else if (sink->invert)
		hint = "if the ground is white or transparent, try without --invert; or else ";
	else
		hint = "if the ground is black or the dots are white, try with --invert; or else ";
	return fail(REFUSED, "%s: its dots cannot be told from its ground; %s%s", sink->name, hint,
		    "draw it in black on white");
}
