// SPDX-License-Identifier: GPL-2.0

#include <ctype.h>
#include <string.h>
#include <sys/param.h>

#include "report.h"

static const char *upper_case(const char *string)
{
	char *copy = text("%s", string);

	for (char *c = copy; *c; c++)
		*c = toupper((unsigned char)*c);
	return copy;
}

static const char *origin(const struct wire_end *end)
{
	const char *name = end->name;

	if (end->pin)
		name = text("%spin %d (%s)", end->device ? "" : "header ", end->pin, name);
	return end->device ? text("%s of %s", name, end->device) : name;
}

/* A tree says which pins a bus has, and only a Pi's manual is known to say which is which. */
static void print_bus_pins(FILE *out, const struct plan *plan)
{
	const struct bus *bus;

	for (bus = plan->buses; bus->name; bus++) {
		if (!bus->taken.count)
			continue;
		fprintf(out, "\n%s takes", bus->name);
		for (int i = 0; i < bus->taken.count; i++)
			fprintf(out, "%s %s", i ? "," : "",
				gpio_name(plan->board->fdt, bus->taken.at[i]));
		fprintf(out, ".\n");
	}
}

void print_wires(FILE *out, const struct plan *plan, const struct wire_list *list)
{
	const struct wiring *w = plan->wiring;
	const char *model = tree_string(plan->board->fdt, 0, "model");
	const char *note = pinout_of_part(list->part)->note;
	int width = 0;

	if (w->settings[LABEL].line)
		fprintf(out, "%s: ", w->settings[LABEL].text);
	fprintf(out, "%d x %s%s%s\n\n", w->modules, upper_case(w->part.name), *model ? " on " : "",
		model);

	for (int i = 0; i < list->count; i++)
		width = MAX(width, (int)strlen(origin(&list->wires[i].from)));
	for (const struct wire *wire = list->wires; wire < list->wires + list->count; wire++) {
		char target[160];

		fprintf(out, "%-*s  ->  %s", width, origin(&wire->from),
			wires_target(list, wire, target, sizeof(target)));
		if (wire->through)
			fprintf(out, ", through: %s", wire->through);
		fputc('\n', out);
	}

	print_bus_pins(out, plan);
	if (note)
		fprintf(out, "\n%s\n", note);
}

void print_template(FILE *out, struct part part)
{
	const struct series *series = part.series;

	fprintf(out, "hpdisp-wiring 1\n"
		"# The default wiring for a Raspberry Pi. Change it to match yours.\n"
		"# GPIO17 is a GPIO's number, and pin11 is a place on the header.\n"
		"# \"hpdisp-setup FILE\" checks this file, and lists the wires to solder.\n\n"
		"part    %s\n", part.name);
	if (series->flags & CHAINED)
		fprintf(out, "columns %-7d # the characters in a row\n", series->columns);
	fprintf(out, "\n%s", series->default_wiring);
}
