// SPDX-License-Identifier: GPL-2.0
/* Turns signals into wires, and adds those that every display needs. */
#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "wires.h"

#define OVER_RANGE_PART "hdsp-0783"

static const char over_range_cell[] = "the over-range cell";
static const char each_module[] = "each module";

static void *allocated(void *memory)
{
	if (!memory)
		err(EXIT_FAILURE, "cannot list the wires");
	return memory;
}

void wires_add(struct wire_list *list, struct wire wire)
{
	if (!wire.from.device && !list->board)
		wire.from.pin = header_find(wire.from.name);
	if (wire.through)
		wire.through = allocated(strdup(wire.through));

	list->wires = allocated(realloc(list->wires, (list->count + 1) * sizeof(wire)));
	list->wires[list->count++] = wire;
}

/* Returns whether the package has such a pin. */
static bool add_signal(struct wire_list *list, struct wire wire, const struct pinout *pinout,
		       const char *signal)
{
	const char *through = wire.through;
	char both[128];

	for (int pin = 0; (pin = pinout_find(pinout, signal, pin));) {
		const char *needed = pinout->pins[pin].through;

		wire.to.name = pinout->pins[pin].label;
		wire.to.pin = pin;
		wire.through = through ?: needed;
		if (through && needed) {
			snprintf(both, sizeof(both), "%s, %s", through, needed);
			wire.through = both;
		}
		wires_add(list, wire);
	}
	return pinout_find(pinout, signal, 0);
}

void wires_to_display(struct wire_list *list, struct wire_end from, const char *signal,
		      int module, const char *through)
{
	const struct pinout *pinout = pinout_of_part(list->part);
	struct wire wire = { from, { .name = signal, .module = module }, through };
	struct wire beside = { from, { .device = over_range_cell }, through };

	if (!strcmp(signal, "DIN") && pinout->chain != CHAIN_NONE)
		wire.to.module = pinout->chain == CHAIN_FROM_FIRST ? 1 : list->modules;

	if (add_signal(list, wire, pinout, signal))
		return;
	/* A point with no other name is the right-hand one. */
	if (!strcmp(signal, "DP") &&
	    (add_signal(list, wire, pinout, "DPR") || add_signal(list, wire, pinout, "ODP")))
		return;
	if (!add_signal(list, beside, pinout_of_part(OVER_RANGE_PART), signal))
		wires_add(list, wire);
}

static bool reaches(const struct wire_list *list, const char *device, int pin, int module)
{
	for (const struct wire *w = list->wires; w < list->wires + list->count; w++) {
		if (w->to.device == device && w->to.pin == pin &&
		    (!module || !w->to.module || w->to.module == module))
			return true;
	}
	return false;
}

static void tie(struct wire_list *list, struct wire_end to, enum pin_rest rest)
{
	static const struct wire_end sources[] = {
		[PIN_GROUND] = { .name = "ground" },
		[PIN_3V3] = { .name = "3.3 V" },
		[PIN_5V] = { .name = "5 V" },
		[PIN_COLUMN_GROUND] = { .device = "the column supply", .name = "ground" },
	};

	if (!sources[rest].name)
		return;
	wires_add(list, (struct wire){ .from = sources[rest], .to = to });
	if (rest == PIN_COLUMN_GROUND)
		wires_add(list, (struct wire){ .from = WIRE_GROUND, .to = sources[rest] });
}

/* A pin that only some modules have wired, such as one digit's point, is tied on the others. */
static void tie_package(struct wire_list *list, const struct pinout *pinout, const char *device)
{
	for (int pin = 1; pin <= pinout->places; pin++) {
		struct wire_end to = { device, pinout->pins[pin].label, pin, 0 };

		if (!reaches(list, device, pin, 0))
			tie(list, to, pinout->pins[pin].rest);
		for (to.module = 1; !device && to.module <= list->modules; to.module++)
			if (!reaches(list, device, pin, to.module))
				tie(list, to, pinout->pins[pin].rest);
	}
}

static void add_chain(struct wire_list *list, const struct pinout *pinout)
{
	struct wire wire = {
		.from = { .device = each_module, .name = "DOUT" },
		.to = { .name = "DIN", .pin = pinout_find(pinout, "DIN", 0) },
	};

	for (int pin = 1; pin <= pinout->places; pin++)
		if (pinout->pins[pin].label && !strcmp(pinout->pins[pin].label, "DOUT"))
			wire.from.pin = pin;
	if (pinout->chain == CHAIN_FROM_FIRST)
		wire.to.device = "the module after it";
	else
		wire.to.device = "the module before it";
	wires_add(list, wire);
}

void wires_complete(struct wire_list *list)
{
	static const struct wire_end emitters = { .device = "each NPN", .name = "the emitter" };
	const struct pinout *pinout = pinout_of_part(list->part);

	tie_package(list, pinout, NULL);
	if (wires_over_range(list))
		tie_package(list, wires_over_range(list), over_range_cell);
	if (wires_over_range(list) || pinout == pinout_of_part(OVER_RANGE_PART))
		wires_add(list, (struct wire){ .from = WIRE_GROUND, .to = emitters });
	if (pinout->chain != CHAIN_NONE && list->modules > 1)
		add_chain(list, pinout);
}

bool wires_reach(const struct wire_list *list, int pin)
{
	for (const struct wire *w = list->wires; w < list->wires + list->count; w++)
		if (w->from.device == each_module && w->from.pin == pin)
			return true;
	return reaches(list, NULL, pin, 0);
}

const struct pinout *wires_over_range(const struct wire_list *list)
{
	for (const struct wire *w = list->wires; w < list->wires + list->count; w++)
		if (w->to.device == over_range_cell)
			return pinout_of_part(OVER_RANGE_PART);
	return NULL;
}

const char *wires_target(const struct wire_list *list, const struct wire *wire,
			 char *text, size_t size)
{
	const struct wire_end *to = &wire->to;
	const char *owner = to->device;
	char module[32];

	if (!owner && list->modules > 1) {
		snprintf(module, sizeof(module), "module %d", to->module);
		owner = to->module ? module : "every module";
	}
	if (to->pin)
		snprintf(text, size, "pin %d (%s)", to->pin, to->name);
	else
		snprintf(text, size, "%s", to->name);
	if (owner)
		snprintf(text + strlen(text), size - strlen(text), " of %s", owner);
	return text;
}

void wires_free(struct wire_list *list)
{
	for (int i = 0; i < list->count; i++)
		free((char *)list->wires[i].through);
	free(list->wires);
	list->wires = NULL;
	list->count = 0;
}
