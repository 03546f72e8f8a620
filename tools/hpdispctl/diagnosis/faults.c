// SPDX-License-Identifier: GPL-2.0
/*
 * What can be wrong with a bus. Diagnosis is by elimination: start from every
 * fault and every pair of faults, and drop those that would have looked different.
 */
#include <stdio.h>

#include "../contract/status.h"
#include "faults.h"
#include "lib/memory.h"

/* Of two that behave alike, the earlier one is named. */
enum { REVERSED, INVERTED, SWAPPED, STUCK, SHORTED_LOW, SHORTED_HIGH, SHIFTED };

#define MAX_FAULTS	(4 + 2 * MAX_WIDTH + 3 * MAX_WIDTH * (MAX_WIDTH - 1) / 2)

static void add(struct fault **next, int type, int a, int b)
{
	struct fault *fault = (*next)++;

	fault->type = type;
	fault->a = a;
	fault->b = b;
}

static int list_faults(int width, struct fault *faults)
{
	struct fault *next = faults;

	if (width > 2)
		add(&next, REVERSED, 0, 0);
	add(&next, INVERTED, 0, 0);
	for (int a = 0; a < width; a++) {
		add(&next, STUCK, a, 0);
		add(&next, STUCK, a, 1);
		for (int b = a + 1; b < width; b++) {
			add(&next, SWAPPED, a, b);
			add(&next, SHORTED_LOW, a, b);
			add(&next, SHORTED_HIGH, a, b);
		}
	}
	if (width > 2) {
		add(&next, SHIFTED, 1, 0);
		add(&next, SHIFTED, width - 1, 0);
	}
	return next - faults;
}

void suspects_init(struct suspects *all, const struct bus *bus)
{
	struct fault faults[MAX_FAULTS];
	int count = list_faults(bus->width, faults);

	all->bus = bus;
	all->list = resize(NULL, 1 + count + count * count, sizeof(*all->list));
	all->list[0] = (struct suspect){ };
	all->count = 1;
	for (int i = 0; i < count; i++)
		all->list[all->count++] = (struct suspect){ { faults[i] }, 1 };
	for (int i = 0; i < count; i++)
		for (int j = 0; j < count; j++)
			all->list[all->count++] = (struct suspect){ { faults[i], faults[j] }, 2 };
}

void suspects_keep(struct suspects *all, suspect_test test, const void *context)
{
	int kept = 0;

	for (int i = 0; i < all->count; i++)
		if (test(&all->list[i], context))
			all->list[kept++] = all->list[i];
	all->count = kept;
}

static int apply(const struct fault *fault, int width, int value)
{
	int pair = 1 << fault->a | 1 << fault->b, all = (1 << width) - 1, reversed = 0;
	bool differ = (value >> fault->a ^ value >> fault->b) & 1;

	switch (fault->type) {
	case REVERSED:
		for (int bit = 0; bit < width; bit++)
			reversed = reversed << 1 | (value >> bit & 1);
		return reversed;
	case INVERTED:
		return value ^ all;
	case SWAPPED:
		return differ ? value ^ pair : value;
	case STUCK:
		return (value & ~(1 << fault->a)) | fault->b << fault->a;
	case SHORTED_LOW:
		return differ ? value & ~pair : value;
	case SHORTED_HIGH:
		return differ ? value | pair : value;
	default:
		return (value << fault->a | value >> (width - fault->a)) & all;
	}
}

/* What reaches the part when the driver sends @value */
int suspect_apply(const struct bus *bus, const struct suspect *suspect, int value)
{
	for (int i = 0; i < suspect->count; i++)
		value = apply(&suspect->faults[i], bus->width, value);
	return value;
}

static void print(const struct bus *bus, const struct fault *fault)
{
	const char *a = bus->pins[fault->a], *b = bus->pins[fault->b];

	switch (fault->type) {
	case REVERSED:
		printf("the %s, %s to %s, are in reverse order", bus->what, a,
		       bus->pins[bus->width - 1]);
		break;
	case INVERTED:
		printf("the %s are inverted: check their polarity in the device tree", bus->what);
		break;
	case SWAPPED:
		printf("%s and %s are swapped", a, b);
		break;
	case STUCK:
		printf("%s is stuck %s", a, bus->stuck[fault->b]);
		break;
	case SHIFTED:
		printf("the %s are one pin out: the wire for %s is on %s", bus->what, b, a);
		break;
	default:
		printf("%s and %s are shorted together", a, b);
	}
}

/* A short is named in the same words, whichever level wins. */
bool suspects_read_alike(const struct suspect *a, const struct suspect *b)
{
	for (int i = 0; i < a->count; i++) {
		const struct fault *x = &a->faults[i], *y = &b->faults[i];
		bool are_shorts = (x->type == SHORTED_LOW && y->type == SHORTED_HIGH) ||
				  (x->type == SHORTED_HIGH && y->type == SHORTED_LOW);

		if ((x->type != y->type && !are_shorts) || x->a != y->a || x->b != y->b)
			return false;
	}
	return a->count == b->count;
}

void suspect_print(const struct bus *bus, const struct suspect *suspect)
{
	for (int i = 0; i < suspect->count; i++) {
		fputs(i ? ", and " : "", stdout);
		print(bus, &suspect->faults[i]);
	}
}
