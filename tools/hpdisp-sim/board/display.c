// SPDX-License-Identifier: GPL-2.0

#include <stdlib.h>
#include <string.h>

#include "display.h"
#include "lib/memory.h"
#include "lib/message.h"
#include "lib/word.h"

#define PIN_NAME_SIZE	16

/* A pin of the model, which stands for one or more pins of the packages */
struct input {
	enum {
		JOINED,		/* It floats unless they agree. */
		ENABLES,	/* It is low while all are active. */
		CATHODES,	/* It is high while all are low. */
	} kind;
	struct condition *terms;	/* The level is the active one of an enable. */
	int term_count;
	int pin;
	enum model_level level;
};

static struct net *signal_net(const struct part *part, const char *signal)
{
	for (int i = 0; i < part->pin_count; i++)
		if (same(part->pins[i].signal, signal))
			return part->pins[i].net;
	return NULL;
}

struct net *display_net(const struct display *display, const char *signal)
{
	return signal_net(display->packages[0], signal);
}

static enum model_level input_level(const struct input *input)
{
	enum model_level first = input->terms[0].net->level;
	bool all_active = true, agree = true;

	for (int i = 0; i < input->term_count; i++) {
		all_active &= input->terms[i].net->level == input->terms[i].level;
		agree &= input->terms[i].net->level == first;
	}
	if (input->kind == JOINED)
		return agree ? first : MODEL_FLOAT;
	return all_active == (input->kind == CATHODES) ? MODEL_HIGH : MODEL_LOW;
}

static void add_term(struct input *input, struct net *net, enum model_level active)
{
	if (!net || (input->term_count && input->terms[input->term_count - 1].net == net))
		return;
	input->terms = make_room(input->terms, input->term_count, sizeof(*input->terms));
	input->terms[input->term_count++] = (struct condition){ net, active };
}

static void add_signal(struct input *input, const struct part *part, const char *signal)
{
	for (int i = 0; i < part->pin_count; i++)
		if (same(part->pins[i].signal, signal))
			add_term(input, part->pins[i].net, MODEL_LOW);
}

/* A DL3416 alone has enables that are active high. One on the part's own rail is always so. */
static void add_enables(struct input *input, const struct part *part)
{
	for (const struct pin *pin = part->pins; pin < part->pins + part->pin_count; pin++) {
		bool high = strstr(part->kind, "3416") && (same(pin->name, "CE1") ||
							   same(pin->name, "CE2"));

		if (starts_with(pin->signal, "CE") && !(high && pin->net->is_switched))
			add_term(input, pin->net, high ? MODEL_HIGH : MODEL_LOW);
	}
	if (input->term_count > 1)
		input->kind = ENABLES;
}

static bool is_shared(const struct display *display, const char *signal)
{
	const struct net *first = net_origin(display_net(display, signal));

	for (int i = 1; i < display->package_count; i++)
		if (net_origin(signal_net(display->packages[i], signal)) != first)
			return false;
	return true;
}

static bool write_is_enable(const struct display *display)
{
	for (int i = 0; i < display->package_count; i++)
		if (net_origin(signal_net(display->packages[i], "WR")) !=
		    net_origin(signal_net(display->packages[i], "CE")))
			return false;
	return true;
}

/* The pin at one end of the nth line of characters. A package with two rows has two lines. */
static struct net *chain_net(const struct display *display, int line, const char *signal)
{
	int rows = display->traits.package_rows;
	int across = display->package_count * rows / model_rows(display->model);
	int row = line / across;

	return signal_net(display->packages[row / rows * across + line % across],
			  row % rows ? text("%s2", signal) : signal);
}

/* The models know one order only: a 200x's data enters first on the left, and an HCMS's last. */
static struct net *chain_input(const struct display *display)
{
	int lines = display->package_count * display->traits.package_rows;
	int step = display->traits.multiplexed ? 1 : -1, first = step > 0 ? 0 : lines - 1;

	for (int i = 1, line = first; i < lines; i++, line += step)
		if (net_origin(chain_net(display, line, "DOUT")) !=
		    net_origin(chain_net(display, line + step, "DIN")))
			die("the circuit chains its modules in another order than the driver's");
	return chain_net(display, first, "DIN");
}

static void add_own_pin(struct input *input, const struct display *display, const char *stem,
			int module)
{
	if (same(stem, "CE"))
		add_enables(input, display->packages[module]);
	else if (!same(stem, "BL") || !is_shared(display, stem))
		add_signal(input, display->packages[module], stem);
}

static void add_shared_pin(struct input *input, const struct display *display, const char *name)
{
	uint64_t left_out = same(name, "DP") ? model_config(display->model)->dp_unwired : 0;

	if (same(name, "BL") && display->traits.hexadecimal && !is_shared(display, name))
		return;
	if (same(name, "WR") && write_is_enable(display))
		return;
	for (int i = 0; i < display->package_count; i++)
		if (i >= 64 || !(left_out >> i & 1))
			add_signal(input, display->packages[i], name);
}

static bool is_one_of(const char *word, const char *list)
{
	return strstr(list, text(" %s ", word));
}

static void connect_pin(struct display *display, const char *name)
{
	const char *stem = text("%.*s", (int)strcspn(name, "0123456789"), name);
	struct input input = { .kind = JOINED };

	if (is_one_of(name, " PLUS MINUS ONE ODP ")) {
		input.kind = CATHODES;
		add_signal(&input, display->over_range, name);
	} else if (same(name, "VDD")) {
		add_term(&input, switched_rail(display->packages[0]), MODEL_LOW);
	} else if (same(name, "DIN")) {
		add_term(&input, chain_input(display), MODEL_LOW);
	} else if (!same(name, stem) && is_one_of(stem, " CE WR LE BL DPL DPR ")) {
		add_own_pin(&input, display, stem, atoi(name + strlen(stem)));
	} else {
		add_shared_pin(&input, display, name);
	}
	if (!input.term_count)
		return;

	input.level = input_level(&input);
	input.pin = model_connect(display->model, name, input.level);
	display->inputs = make_room(display->inputs, display->input_count, sizeof(input));
	display->inputs[display->input_count++] = input;
}

static void find_packages(struct display *display, const struct circuit *circuit)
{
	display->packages = allocate(circuit->part_count * sizeof(*display->packages));
	for (int i = 0; i < circuit->part_count; i++) {
		const struct part *part = &circuit->parts[i];

		if (!same(part->role, "display"))
			continue;
		if (!model_part(part->kind))
			die("there is no model of the %s", part->kind);
		if (model_part_traits(model_part(part->kind)).over_range)
			display->over_range = part;
		if (!same(part->ref, "DS0"))
			display->packages[display->package_count++] = part;
	}
	if (!display->package_count)
		die("the circuit has no display");
}

static struct model *make_model(struct display *display, const json_t *facts)
{
	struct model_config config = {
		.part = model_part(display->packages[0]->kind),
		.rows = number_at(facts, "rows"),
		.upside_down = number_at(facts, "rotation"),
		.clock_hz = number_at(facts, "clock_hz"),
		.dimmed = json_is_true(json_object_get(facts, "dimmed")),
	};

	display->traits = model_part_traits(config.part);
	config.modules = display->package_count * display->traits.package_modules;
	config.over_range = display->over_range && !display->traits.over_range;
	config.write_per_module = model_part_family(config.part) == MODEL_211X &&
				  !is_shared(display, "WR") && !write_is_enable(display);
	for (int i = 0; i < display->package_count && i < 64; i++) {
		const struct net *point = signal_net(display->packages[i], "DP");

		if (point && point->is_rail)
			config.dp_unwired |= 1ULL << i;
	}
	return model_new(&config);
}

void display_add(struct display *display, const struct circuit *circuit)
{
	char name[PIN_NAME_SIZE];

	find_packages(display, circuit);
	display->model = make_model(display, json_object_get(circuit->json, "display"));
	if (!display->model)
		die("no model has that many %s in such rows", display->packages[0]->kind);
	for (int i = 0; model_nth_pin(display->model, i, name); i++)
		connect_pin(display, name);
	connect_pin(display, "VDD");

	/* A shift register powers up with any columns on, which is harmless while VB is low. */
	model_advance(display->model, 0);
	if (display->traits.multiplexed && !model_columns_lit(display->model))
		model_forget_violations(display->model);
}

void display_follow(struct display *display, uint64_t ns)
{
	struct model_change changes[display->input_count + 1];
	int count = 0;

	for (int i = 0; i < display->input_count; i++) {
		struct input *input = &display->inputs[i];
		enum model_level level = input_level(input);

		if (level != input->level)
			changes[count++] = (struct model_change){ input->pin, level };
		input->level = level;
	}
	if (count)
		model_step(display->model, (struct model_time){ ns, ns }, changes, count);
}
