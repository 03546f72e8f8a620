// SPDX-License-Identifier: GPL-2.0
/* What to buy */

#include "../circuit/displays.h"
#include "page.h"

struct purchase {
	const char *what;
	struct strings refs;
	struct purchase *next;
};

static const char *describe(const struct component *part)
{
	const char *what = part->value;

	switch (part->role) {
	case ROLE_SUPPLY:
		return text("regulated supply of %s or more, %s", what, part->purpose);
	case ROLE_RESISTOR:
		return text("%s resistor", what);
	case ROLE_CAPACITOR:
		if (part->farads > UF)
			return text("%s electrolytic capacitor, for 10 V or more", what);
		return text("%s capacitor", what);
	case ROLE_TRANSISTOR:
		break;
	default:
		if (*part->purpose)
			what = text("%s (%s)", what, part->purpose);
	}
	if (part->device && part->device->form)
		return text("%s, %s", what, part->device->form);
	if (part->package.places && !part->display)
		return text("%s, DIP of %d pins", what, part->package.places);
	return what;
}

static void gather(struct purchase **list, const struct circuit *c)
{
	for (struct component *part = c->components; part; part = part->next) {
		const char *what = describe(part);
		struct purchase **link = list;

		if (part->role == ROLE_HEADER)
			continue;
		while (*link && !same((*link)->what, what))
			link = &(*link)->next;
		*link = *link ?: allocate(sizeof(**link));
		(*link)->what = what;
		strings_add(&(*link)->refs, part->ref);
	}
}

static void print_line(FILE *out, int count, const char *what)
{
	hang(out, text("%4d  ", count), what);
}

static void print_sockets(FILE *out, const struct component *part, int count)
{
	const char *spacing = part->display->row_spacing;

	if (!part->package.places)
		print_line(out, count, text("socket for the %s", part->value));
	else
		print_line(out, 2 * count,
			   text("socket strip of %d pins, for the %s%s", part->package.places / 2,
				part->value,
				spacing ? text(", whose rows are %s apart", spacing) : ""));
}

void print_shopping(FILE *out, const struct circuit *c)
{
	const struct component *display = NULL, *driver = NULL;
	struct purchase *list = NULL;
	int count = 0;

	gather(&list, c);
	for (struct component *part = c->components; part; part = part->next) {
		if (part->inside) {
			gather(&list, part->inside);
			driver = part;
		}
	}
	fputc('\n', out);
	for (; list; list = list->next)
		print_line(out, list->refs.count,
			   text("%s: %s", list->what, ref_list(&list->refs)));

	for (struct component *part = c->components; part; part = part->next) {
		if (!part->display)
			continue;
		display = part;
		count++;
		if (part->next && same(part->next->kind, part->kind))
			continue;
		print_sockets(out, part, count);
		count = 0;
	}
	if (leg_find(display, "COL0"))
		print_line(out, 5, "1 kΩ resistor, for step 3 only");
	if (driver)
		print_line(out, 5, "red LED with a 220 Ω resistor, for step 3 only");
	paragraph(out, "You also need a multimeter and a grounded wrist strap.");
}
