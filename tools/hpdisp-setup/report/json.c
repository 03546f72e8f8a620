// SPDX-License-Identifier: GPL-2.0
/* The circuit for programs. The man page describes its keys. */

#include "../circuit/devices.h"
#include "../wiring/wiring.h"
#include "lib/json.h"
#include "report.h"

#define JSON_VERSION	1

static const char *const roles[ROLES] = {
	"header", "supply", "expander", "register", "decoder", "inverter", "buffer", "gate",
	"column-driver", "transistor", "display", "terminal", "resistor", "capacitor",
};

static void put_number(FILE *out, const char *key, double value)
{
	if (value)
		fprintf(out, ", \"%s\": %g", key, value);
}

static const char *truth(bool value)
{
	return value ? "true" : "false";
}

static void put_chip(FILE *out, const struct chip *chip)
{
	json_put_text(out, "chip", chip->name);
	if (chip->bus.type == I2C)
		fprintf(out, ", \"bus\": {\"type\": \"i2c\", \"number\": %d, \"address\": %d}",
			chip->bus.number, chip->bus.unit);
	if (chip->bus.type == SPI)
		fprintf(out,
			", \"bus\": {\"type\": \"spi\", \"number\": %d, \"chip_select\": %d, \"address\": %d}",
			chip->bus.number, chip->bus.unit, chip->straps);
}

static void put_paths(FILE *out, const struct component *part)
{
	const char *before = ", \"paths\": [";

	for (struct leg *leg = part->legs; leg->name; leg++) {
		if (!leg->follows)
			continue;
		fprintf(out, "%s{\"from\": \"%s\", \"to\": \"%s\", \"inverts\": %s}", before,
			leg->follows->name, leg->name, truth(part->device->inverts));
		before = ", ";
	}
	fputc(']', out);
}

static void put_lists(FILE *out, const struct circuit *c);

static void put_part(FILE *out, const struct component *part)
{
	fprintf(out, "\n  {\"ref\": \"%s\"", part->ref);
	json_put_text(out, "kind", part->kind);
	json_put_text(out, "role", roles[part->role]);
	json_put_text(out, "value", part->value);
	json_put_text(out, "purpose", part->purpose);
	put_number(out, "ohms", part->ohms);
	put_number(out, "farads", part->farads);
	put_number(out, "volts", part->volts);
	put_number(out, "amps", part->amps);
	put_number(out, "index", part->index);
	if (part->chip)
		put_chip(out, part->chip);
	if (part->device && part->device->gates)
		put_paths(out, part);
	if (part->inside) {
		fputs(", \"inside\": {", out);
		put_lists(out, part->inside);
		fputc('}', out);
	}
	fputc('}', out);
}

static void put_pin(FILE *out, const struct leg *leg)
{
	const struct component *part = leg->component;

	fprintf(out, "\n    {\"ref\": \"%s\", \"number\": %s", part->ref,
		leg->number ? text("%d", leg->number) : "null");
	json_put_text(out, "name", leg->name);
	if (part->display)
		json_put_text(out, "signal", leg->signal);
	if (part->display && starts_with(leg->name, "CE"))
		json_put_text(out, "active",
			      leg_find(part, "CE4") && leg->number <= 2 ? "high" : "low");
	fputc('}', out);
}

static void put_net(FILE *out, const struct net *net)
{
	static const char *const kinds[] = { "ground", "supply", "signal" };

	fputs("\n  {\"name\": ", out);
	json_put_string(out, net->name);
	json_put_text(out, "kind", kinds[net->kind]);
	put_number(out, "volts", net->volts);
	fprintf(out, "%s, \"pins\": [", net->switched ? ", \"switched\": true" : "");
	for (struct leg *leg = net->legs; leg; leg = leg->next) {
		put_pin(out, leg);
		fputs(leg->next ? "," : "]}", out);
	}
}

static void put_lists(FILE *out, const struct circuit *c)
{
	fputs("\"parts\": [", out);
	for (struct component *part = c->components; part; part = part->next) {
		put_part(out, part);
		fputs(part->next ? "," : "],\n \"nets\": [", out);
	}
	for (struct net *net = c->nets; net; net = net->next) {
		put_net(out, net);
		fputs(net->next ? "," : "]", out);
	}
}

void print_json(FILE *out, const struct circuit *c)
{
	const struct wiring *w = c->wiring;

	fprintf(out, "{\"hpdisp-circuit\": %d", JSON_VERSION);
	json_put_text(out, "title", c->title);
	json_put_text(out, "board", c->board);
	fprintf(out,
		",\n \"display\": {\"rows\": %d, \"rotation\": %d, \"clock_hz\": %d, \"dimmed\": %s},\n ",
		setting_or(w, ROWS, w->part.series->rows ?: 1), setting_or(w, ROTATION, 0),
		setting_or(w, CLOCK_HZ, 0), truth(wired(w, "PWM")));
	put_lists(out, c);

	fputs(",\n \"notes\": [", out);
	for (size_t i = 0; i < c->notes.count; i++) {
		fputs(i ? ",\n  " : "\n  ", out);
		json_put_string(out, c->notes.at[i]);
	}
	fputs("]}\n", out);
}
