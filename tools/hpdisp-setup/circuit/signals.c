// SPDX-License-Identifier: GPL-2.0
/* Takes each signal of the wiring file to the pins of the displays. */

#include "builder.h"

#define PULL_OHMS	10000
#define DATA_BITS	8

/* A 211x and an HCMS are held in reset, and a BL that blanks when high is held dark. */
static enum rest rest_of(const struct builder *b, const char *signal)
{
	if (has_word("CE WR LE RD DPL DPR ", signal))
		return REST_HIGH;
	if (has_word("VB CUE RST ", signal))
		return REST_LOW;
	if (same(signal, "BL") && part_has(b->w, HEXADECIMAL | CHAINED))
		return REST_HIGH;
	return REST_ANY;
}

static void set_rest(const struct builder *b, struct line *line, const char *signal)
{
	line->rest = rest_of(b, signal);
	line->is_strobe = has_word("CE WR LE RD ", signal);
	line->is_firm = same(signal, "RD");
}

static void add_all(const struct builder *b, struct line *line, const char *signal)
{
	for (int i = 0; i < b->w->modules; i++)
		line_add(line, leg_find(b->modules[i], signal));
}

static const char *name_for(const struct builder *b, const char *signal, int module)
{
	return b->w->modules > 1 ? text("%s_%d", signal, module + 1) : signal;
}

static struct leg *add_terminal(struct builder *b, const char *purpose)
{
	struct component *part = component_add(b->c, ROLE_TERMINAL, "terminal", "terminal", 1);

	part->purpose = purpose;
	return leg_add(part, 0, "1", LEG_PASSIVE);
}

/* A 211x that has no WR of its own takes its CE on that pin too. */
static void wire_strobes(struct builder *b, const struct group *group)
{
	const char *signal = group->signal->name;
	struct leg *decoded[MAX_LIST] = { };

	if (wired(b->w, "SELECT"))
		add_decoder(b, decoded);
	for (int i = 0; i < b->w->modules && (decoded[0] || group->count); i++) {
		struct line line = { name_for(b, signal, i), wiring_group(b->w, "SELECT")->line,
				     decoded[i], .rail = b->logic };

		if (!decoded[0])
			line = line_from(b, group->pins[i], line.name, b->logic);
		set_rest(b, &line, signal);
		line.is_strobe = group->count || b->w->settings[IDLE].line;
		line_add(&line, leg_find(b->modules[i], signal));
		if (part_has(b->w, CE_MUST_RISE) && !wired(b->w, "WR"))
			line_add(&line, leg_find(b->modules[i], "WR"));
		line_end(b, &line);
	}
}

/*
 * A board that drops its 3.3 V pulls RD and every CE low, and the modules would drive
 * their data against each other. This gate lets go of RD when that supply goes.
 */
static void guard_read(struct builder *b, struct line *line)
{
	struct component *gate = device_add(b->c, ROLE_BUFFER, "74ahct126", b->logic);

	gate->purpose = "keeps RD high while the board's 3.3 V is gone";
	for (int i = 0; i < line->count; i++)
		wire(b, "RD", leg_find(gate, "1Y"), line->loads[i])->line = line->number;
	resistor_add(b->c, PULL_OHMS, line->loads[0]->net, b->logic, "holds RD high");
	join(b->v3, leg_find(gate, "1OE"));
	line->name = "RD.in";
	line->count = 0;
	line_add(line, leg_find(gate, "1A"));
}

/* RD turns the transceiver round. A D7 that is tied passes through it too, as it is read. */
static void wire_readable_data(struct builder *b, const struct group *data)
{
	struct component *part = device_add(b->c, ROLE_BUFFER, "74lvc245", b->v3);
	struct line line;

	part->purpose = "keeps the display's 5 V off the data lines";
	for (int bit = 0; bit < DATA_BITS; bit++) {
		const char *name = text("D%d", bit);

		for (int i = 0; i < b->w->modules; i++)
			wire(b, name, gate_leg(part, "B%d", bit + 1),
			     leg_find(b->modules[i], name))->line = data->line;
	}
	for (int bit = 0; bit < data->count; bit++) {
		line = line_from(b, data->pins[bit], text("D%d.in", bit), b->v3);
		line_add(&line, gate_leg(part, "A%d", bit + 1));
		line_end(b, &line);
	}
	if (data->count < DATA_BITS)
		wire(b, "D7.in", leg_find(part, "A8"),
		     resistor_add(b->c, PULL_OHMS, NULL, b->ground, "ties D7 low")->legs);
	if (b->vdd_off)
		join(b->vdd_off, leg_find(part, "OE"));

	line = line_from(b, wiring_group(b->w, "RD")->pins[0], "RD", b->logic);
	set_rest(b, &line, "RD");
	add_all(b, &line, "RD");
	line_add(&line, leg_find(part, "DIR"));
	if (b->w->modules > 1)
		guard_read(b, &line);
	line_end(b, &line);
}

/* The data enters an HDSP-200x at the first module, and an HCMS at the end of the last row. */
static struct leg *wire_chain(struct builder *b)
{
	const struct series *series = b->w->part.series;
	int rows = series->rows ?: 1, count = b->w->modules * rows;
	int across = count / setting_or(b->w, ROWS, rows);
	struct leg *first = NULL, *previous = NULL;

	for (int step = 0; step < count; step++) {
		int place = part_has(b->w, MULTIPLEXED) ? step : count - 1 - step;
		int row = place / across;
		const struct component *part = b->modules[row / rows * across + place % across];
		struct leg *input = leg_find(part, row % rows ? "DIN2" : "DIN");

		if (previous)
			wire(b, "CHAIN", previous, input);
		first = first ?: input;
		previous = leg_find(part, row % rows ? "DOUT2" : "DOUT");
	}
	return first;
}

static void wire_serial(struct builder *b, const struct group *group)
{
	const char *signal = group->signal->name, *role = same(signal, "CE") ? "CS" : "SCLK";
	const struct pin *pin = group->pins[0];
	struct line line;

	if (b->w->spi.type)
		line = line_from_bus(b, &b->w->spi, same(signal, "DIN") ? "MOSI" : role, b->logic);
	else
		line = line_from(b, pin, signal, b->logic);
	line.name = signal;
	line.inverted = pin && pin->inverted;
	set_rest(b, &line, signal);
	if (same(signal, "DIN"))
		line_add(&line, wire_chain(b));
	else
		add_all(b, &line, signal);
	line_end(b, &line);
}

/* A TIL311's point is a bare LED. */
static struct leg *through_resistor(struct builder *b, struct leg *leg)
{
	struct component *resistor;

	if (!leg->input->led_ohms)
		return leg;
	resistor =
		resistor_add(b->c, leg->input->led_ohms, NULL, NULL, "limits the point's current");
	wire(b, text("%s.led", leg->signal), &resistor->legs[1], leg);
	return resistor->legs;
}

static void wire_group(struct builder *b, const struct group *group)
{
	const struct setting *points = &b->w->settings[DP_DIGIT];
	const struct signal *signal = group->signal;
	const char *stem = same(signal->name, "PWM") ? "BL" : signal->name;
	bool is_point = starts_with(stem, "DP");
	bool is_each = signal->flags & LIST && (group->count > 1 || is_point);

	for (int i = 0; i < group->count; i++) {
		const char *name = signal->bits ? text("%s%d", stem, i) : stem;
		int module = is_point && points->count ? points->values[i] : i;
		struct line line = line_from(b, group->pins[i],
					     is_each ? name_for(b, name, module) : name, b->logic);

		set_rest(b, &line, name);
		if (is_each)
			line_add(&line, through_resistor(b, leg_find(b->modules[module], name)));
		else if (is_point && points->count)
			for (int j = 0; j < points->count; j++)
				line_add(&line, leg_find(b->modules[points->values[j]], name));
		else
			add_all(b, &line, name);
		line_end(b, &line);
	}
}

static bool is_held_high(const struct pin *pin)
{
	return pin->active_low != pin->inverted;
}

/* The chip enables that such a module needs at that level, and that no signal drives */
static int find_spares(const struct component *part, bool high, const char **names)
{
	if (leg_find(part, "CE4") && high) {
		names[0] = "CE2";
		names[1] = "CE1";
		return 2;
	}
	names[0] = leg_find(part, "CE4") ? "CE4" : "CE2";
	return !high && leg_find(part, names[0]);
}

static void wire_holds(struct builder *b, bool high)
{
	const struct wiring *w = b->w;
	const char *names[2];
	int spares = find_spares(b->modules[0], high, names), count = 0, done = 0;

	for (int i = 0; i < w->hold_count; i++)
		count += is_held_high(w->holds[i]) == high;

	for (int i = 0; i < w->hold_count; i++) {
		struct line line = line_from(b, w->holds[i], "HOLD", b->logic);

		if (is_held_high(w->holds[i]) != high)
			continue;
		if (spares && count == 1) {
			add_all(b, &line, names[0]);
		} else if (spares && count == w->modules) {
			line_add(&line, leg_find(b->modules[done], names[0]));
		} else if (spares == 2 && count == 2 * w->modules) {
			line_add(&line, leg_find(b->modules[done / 2], names[!(done % 2)]));
		} else {
			line.rail = b->v3;
			line_add(&line, add_terminal(b, text("to your input that line %d holds %s",
							     line.number, high ? "high" : "low")));
		}
		line_end(b, &line);
		done++;
	}
}

static void wire_clock(struct builder *b)
{
	const char *rate = quantity(setting_or(b->w, CLOCK_HZ, 0), "Hz");
	struct leg *terminal = add_terminal(b, text("from your oscillator of %s", rate));

	for (int i = 0; i < b->w->modules; i++) {
		wire(b, "CLK", terminal, leg_find(b->modules[i], "CLK"));
		join(b->ground, leg_find(b->modules[i], "CLS"));
	}
}

void wire_signals(struct builder *b)
{
	const struct wiring *w = b->w;

	for (const struct group *group = w->groups; group->signal; group++) {
		const char *name = group->signal->name;

		if (has_word("SELECT VDD RD ", name))
			continue;
		if (group == wiring_group(w, w->part.series->strobe))
			wire_strobes(b, group);
		else if (group->signal->flags & FROM_SPI)
			wire_serial(b, group);
		else if (same(name, "COL"))
			wire_columns(b);
		else if (has_word("PLUS MINUS ONE ODP ", name))
			wire_over_range(b, group);
		else if (same(name, "D") && wired(w, "RD"))
			wire_readable_data(b, group);
		else
			wire_group(b, group);
	}
	wire_holds(b, true);
	wire_holds(b, false);
	if (w->settings[CLOCK_HZ].line)
		wire_clock(b);
}
