// SPDX-License-Identifier: GPL-2.0
/* Whether the signals that have pins make a whole display */

#include <string.h>

#include "check.h"
#include "pins.h"

#define MAX_SELECT	6

static void check_bus(const struct wiring *w, const struct group *group)
{
	const struct signal *signal = group->signal;

	for (int bit = 0; bit < signal->bits; bit++) {
		const struct pin *pin = group->pins[bit];
		const char *name = text("%s%d", signal->name, bit);

		if (!pin && bit < signal->required_bits)
			mistake(group->line ?: w->part_line,
				"%s is left out, and the %s needs it; add a line such as \"%s GPIO17\"",
				name, w->part.name, name);
		if (bit < group->count && !pin_is_driven(pin))
			mistake(pin ? pin->line : group->line,
				"%s has no pin, and %s%d has one; give both a pin, or tie both",
				name, signal->name, bit + 1);
		if (!pin)
			caution(group->line, "%s is left out, so it must be tied %s", name,
				signal->flags & TIES_HIGH ? "high" : "low");
	}
}

static void check_from_spi(const struct wiring *w, const struct group *group)
{
	const struct pin *pin = group->pins[0];
	const char *name = group->signal->name;

	if (group->count)
		mistake(pin->line,
			"the SPI controller of line %d drives %s; take out one of the two lines",
			w->spi.line, name);
	if (pin && pin->inverted && same(name, "DIN"))
		mistake(pin->line,
			"SPI cannot invert DIN; take the inverter out, or use pins in place of spi");
}

static void check_present(const struct wiring *w, const struct group *group)
{
	const struct signal *signal = group->signal;

	if (signal->bits)
		check_bus(w, group);
	else if (w->spi.line && signal->flags & FROM_SPI)
		check_from_spi(w, group);
	else if (signal->flags & REQUIRED && !group->count)
		mistake(group->line ?: w->part_line,
			"%s is left out, and the %s needs it; add a line such as \"%s GPIO17\"%s",
			signal->name, w->part.name, signal->name,
			signal->flags & FROM_SPI ? ", or \"spi 0.0\"" : "");
}

static void check_code(const struct setting *setting, int bits)
{
	for (int i = 0; i < setting->count; i++)
		if (setting->values[i] >> bits)
			mistake(setting->line,
				"%d does not fit on the %d pins of SELECT; use 0 to %d, or write a binary code as 0b110",
				setting->values[i], bits, (1 << bits) - 1);
}

/* A 74HC42 has ten outputs, and an input D that is either a fourth line or an enable. */
static void choose_decoder(struct wiring *w, int inputs)
{
	const struct setting *codes = &w->settings[CODES];
	bool fits_42 = inputs <= 4;

	for (int i = 0; i < codes->count; i++)
		fits_42 &= codes->values[i] < 10;
	if (!w->decoder)
		w->decoder = fits_42 && wired(w, "SELECT") == 4 ? "74hc42" : "74hc138";
	if (strstr(w->decoder, "42") && !fits_42)
		mistake(w->decoder_line,
			"that decoder has the codes 0 to 9, and four inputs for SELECT and its enable; write \"decoder 74hc138\"");
}

static void check_decoder(struct wiring *w)
{
	const struct setting *codes = &w->settings[CODES], *idle = &w->settings[IDLE];
	const struct group *enable = wiring_group(w, w->part.series->strobe);
	const struct group *select = wiring_group(w, "SELECT");

	if (select->count > MAX_SELECT)
		mistake(select->line, "SELECT has %d pins; give at most %d", select->count,
			MAX_SELECT);
	if (!codes->line)
		mistake(select->line,
			"a decoder needs the code of each module; add a line such as \"codes 0..3\"");
	if (enable->count > 1)
		mistake(enable->line, "with a decoder, %s is its enable; give it one pin",
			enable->signal->name);
	check_code(codes, select->count);
	check_code(idle, select->count);
	for (int i = 0; idle->line && i < codes->count; i++)
		if (codes->values[i] == idle->values[0])
			mistake(idle->line,
				"%d is the code of module %d; give one that selects no module",
				idle->values[0], i + 1);

	if (idle->line && enable->signal->flags & REQUIRED)
		mistake(idle->line,
			"idle is for a decoder that is always enabled, and %s enables this one; take this line out",
			enable->signal->name);
	if (part_has(w, CE_MUST_RISE) && !enable->count && !(idle->line && wired(w, "WR")))
		mistake(select->line,
			"the address may move only while no module is selected; give the decoder's enable as CE, or else both WR and an idle code");
	choose_decoder(w, select->count + enable->count);
	w->modules = codes->count;
}

static void count_modules(struct wiring *w)
{
	const struct group *strobe = wiring_group(w, w->part.series->strobe);
	int line = w->settings[CODES].line ?: w->settings[IDLE].line ?: w->decoder_line;

	if (wired(w, "SELECT")) {
		check_decoder(w);
		return;
	}
	if (line)
		mistake(line,
			"there is no decoder; give its inputs as SELECT, or take this line out");
	if (part_has(w, CE_MUST_RISE) && !strobe->count)
		mistake(strobe->line ?: w->part_line,
			"CE is %s, and the datasheet forbids moving the address while it is low; give it a pin, as in \"CE GPIO17\"",
			strobe->line ? "tied" : "left out");
	if (strobe->signal && !strobe->line)
		caution(w->part_line, "%s is left out, so it must be tied low",
			strobe->signal->name);
	w->modules = strobe->count ?: 1;
}

static void check_one_or_each(const struct wiring *w, const char *signal)
{
	const struct group *group = wiring_group(w, signal);

	if (group->count > 1 && group->count != w->modules)
		mistake(group->line,
			"%s has %d pins for %d module%s; give one pin for all, or one for each",
			signal, group->count, w->modules, w->modules == 1 ? "" : "s");
}

static void check_not_both(const struct wiring *w, const char *a, const char *b, const char *cure)
{
	if (wiring_group(w, a)->line && wiring_group(w, b)->line)
		mistake(wiring_group(w, a)->line, "%s and %s exclude each other; %s", a, b, cure);
}

static void set_columns(struct wiring *w)
{
	const struct group *columns = wiring_group(w, "COL");

	for (int i = 0; i < columns->count; i++) {
		if (columns->pins[i]->inverted)
			mistake(columns->pins[i]->line,
				"a column takes no \"!\"; say which level turns its switch on, with \"columns-on high\" or \"columns-on low\"");
		columns->pins[i]->active_low = !setting_or(w, COLUMNS_ON, 1);
	}
	if (columns->count && !w->settings[COLUMNS_ON].line)
		mistake(columns->line,
			"the wrong polarity lights all the columns at once, and can destroy the part; say which level turns a switch on, with \"columns-on high\" or \"columns-on low\"");
}

void check_signals(struct wiring *w)
{
	const struct group *group;
	const struct chip *chip;
	bool driven = false;

	for (group = w->groups; group->signal; group++) {
		check_present(w, group);
		driven |= group->count && group->signal->property;
	}
	if (!driven)
		mistake(w->part_line,
			"no signal has a pin; give at least one of MINUS, ONE and ODP");
	if (wired(w, "PLUS") && !wired(w, "MINUS"))
		mistake(wiring_group(w, "PLUS")->line,
			"PLUS lights only the upright of the sign; give MINUS a pin too");
	if (wired(w, "RD") && !wired(w, "WR"))
		mistake(wiring_group(w, "RD")->line,
			"with WR tied to CE, every read would write; give WR a pin, or tie RD high");
	if (part_has(w, CE_MUST_RISE) && !wired(w, "WR"))
		caution(w->part_line,
			"WR is left out, so each module's WR must be joined to its CE");

	count_modules(w);
	check_one_or_each(w, "WR");
	check_one_or_each(w, "BL");
	check_not_both(w, "BL", "PWM", "the PWM drives the BL pin, so leave BL out");
	check_not_both(w, "DPL", "DPR", "wire the points of one side only");
	set_columns(w);

	for (chip = w->chips; chip->name; chip++)
		if (chip->bus.type == SPI && chip->straps)
			caution(chip->line,
				"after a reset the %s answers only at address 0; ground A0 to A2 if it is not found",
				chip->kind->name);
}
