// SPDX-License-Identifier: GPL-2.0
/* What a builder must know that no list of wires shows: the reasons, and the warnings */

#include <sys/param.h>

#include "builder.h"
#include "displays.h"
#include "load.h"

static __printf(2, 3) void note(struct builder *b, const char *format, ...)
{
	va_list args;

	va_start(args, format);
	strings_add(&b->c->notes, vtext(format, args));
	va_end(args);
}

static const struct component *first_of(const struct builder *b, const char *kind)
{
	for (struct component *part = b->c->components; part; part = part->next)
		if (same(part->kind, kind))
			return part;
	return NULL;
}

static void advise_on_board(struct builder *b)
{
	if (!b->c->is_pi)
		note(b,
		     "This board is not a Raspberry Pi, so we do not know its header, its pulls or its limits. The circuit assumes 3.3 V pins that give 4 mA and may start pulled either way by 20 kΩ. A resistor on the board itself, or a boot loader that drives a pin, can beat that, and only the measurements of step 3 will show it.");

	for (const struct bus *bus = b->plan->buses; bus->name; bus++) {
		const char *pins = "";

		for (int i = 0; i < bus->taken.count; i++)
			pins = text("%s%s %s", pins, i ? "," : "",
				    gpio_name(b->plan->board->fdt, bus->taken.at[i]));
		if (*pins)
			note(b, "%s takes%s.", bus->name, pins);
	}
}

static void advise_on_power(struct builder *b)
{
	const struct component *source = b->v5->legs->component;
	const char *amps = quantity(rail_amps(b->v5, false), "A");
	const char *peak = quantity(rail_amps(b->v5, true), "A");

	if (!same(amps, peak))
		amps = text("%s, in peaks of %s", amps, peak);
	if (source == b->header)
		note(b, "From 5 V the circuit takes at most %s. The header can give that.", amps);
	else
		note(b,
		     "From 5 V the circuit takes at most %s. That is too much for the header, whose 5 V must stay unconnected. Use short wires of 22 AWG or thicker from %s.",
		     amps, source->ref);
	if (source != b->header && b->logic == b->v5)
		note(b,
		     "Turn %s on before the board and off after it, because no input may be driven above its part's supply.",
		     source->ref);
	if (b->vdd->switched && b->logic == b->v3)
		note(b,
		     "VDD switches VLED. VLOGIC stays on, so the lines never drive a dead chip.");
	else if (b->vdd->switched)
		note(b,
		     "The 74AHCT chips share the switched supply, and keep every line off the display while that is off. A 74HCT part will not do there, as its inputs do not stand a high without power.");
}

static void advise_on_levels(struct builder *b)
{
	double lifted = 0;

	for (struct leg *leg = b->header->legs; leg->name; leg++)
		if (leg->net && leg->net->kind == NET_SIGNAL)
			lifted = MAX(lifted, load_on(leg, &running).lifted);
	if (lifted && !wired(b->w, "RD"))
		note(b,
		     "The display pulls some of the board's pins towards 5 V, with up to %s each. That is small, but outside their ratings. For a lasting build, add \"fitted level-shifter\" to the file, and the sheet will have a shifter in every line.",
		     quantity(lifted, "A"));

	if (first_of(b, "74hct245"))
		note(b,
		     "If DIR or OE of a 74HCT245 is open, it can turn round and put 5 V on the board. Take no substitute: a 74HC245 does not reliably read 3.3 V as high, a TXB0108 is too weak, and a TXS0108E or a board with BSS138 transistors can take over a microsecond to rise.");
	if (wired(b->w, "RD"))
		note(b,
		     "While RD is low, the display drives 5 V onto its data lines, and only the 74LVC245 on 3.3 V keeps that from the board. A 74HCT245 must not take its place.");

	for (const struct chip *chip = b->w->chips; chip->name; chip++)
		if (device_find(chip->device)->is_unchecked)
			note(b,
			     "Check the pin numbers of %s against its datasheet, as we could not.",
			     chip->name);
	for (const struct chip *chip = b->w->chips; chip->name; chip++)
		if (chip->kind->flags & SHIFTS && !chip->enable)
			note(b,
			     "The outputs of %s are random until the driver loads, so the display may show stray characters until then.",
			     chip->name);
}

static void advise_on_211x(struct builder *b)
{
	note(b, "Connect both ground pins, because 0.3 V between them can light every dot.");
	if (!wired(b->w, "RD"))
		note(b,
		     "RD must go to 5 V. If it is low, the display drives 5 V onto the data lines, which can destroy the board.");
	if (b->w->settings[CLOCK_HZ].line)
		note(b,
		     "CLS must be grounded, or the module drives CLK against your oscillator. That needs a high of at least 2 V, and must never be above the display's supply.");
	else if (b->w->modules > 1)
		note(b,
		     "Each module flashes by its own oscillator, so they drift apart. To keep them in step, ground CLS on all but the first, and only then join their CLK pins; they also need RST on a line. CLK is a 5 V output, so keep it off the board.");
}

static void advise_on_200x(struct builder *b)
{
	const struct component *driver = first_of(b, "column-driver");

	note(b,
	     "A column that stays on takes five times its rated power, and can destroy the part.");
	note(b,
	     "The columns need 3.3 V at up to %s from a supply of their own. Never feed them from the header or from 5 V, and do not join that supply to the board's 3.3 V. The part regulates its LED current, so it needs no series resistors, and more than 3.5 V only heats it.",
	     quantity(b->w->modules * COLUMN_AMPS, "A"));
	note(b,
	     "Take each display's pin 11, the column supply's ground and the board's ground to %s, each by its own wire, so that the columns' current does not return through the board. With four modules, a wire that carries that current may have 15 mΩ, which is 25 cm of soldered 22 AWG. A breadboard will do for one module.",
	     driver ? text("the negative end of the 470 µF in %s", driver->ref) : "one point");
	note(b,
	     "DOUT is a 5 V output, so keep it off the board. Keep the clock's wire short, as it must rise and fall within 200 ns.");

	if (driver)
		note(b,
		     "The protective column driver turns all columns off when a line stays on for 10 ms. It has been simulated, and never built. One serves four modules, and its lines must be 3.3 V.");
	else
		note(b,
		     "These switches have no time limit, so a board that locks up can leave a column on. Add \"fitted column-driver\" to the file for a circuit that cuts it off. Also keep kernel messages off serial ports, since they delay the end of a column's light.");
	if (!setting_or(b->w, COLUMNS_ON, 1))
		note(b,
		     "A board that halts may drop its 3.3 V, which turns all five of these switches on. Only VB and its resistor then keep the display dark. On a Pi, a line such as gpio=22-26=op,dh in config.txt, with your columns' numbers, has the firmware drive them off.");
	if (b->w->spi.type)
		note(b, "The part has no chip select, so nothing else may use its SPI bus.");
}

static void advise_on_part(struct builder *b)
{
	const struct component *module = b->modules[0];

	if (part_has(b->w, CE_MUST_RISE))
		advise_on_211x(b);
	if (part_has(b->w, MULTIPLEXED))
		advise_on_200x(b);
	if (module->display->ics)
		note(b,
		     "The logic runs on 3.3 V, so no line may be above that. An open BL, SEL or RST can leave the display dark.");
	if (module->display->ics && !wired(b->w, "RST") && !wired(b->w, "BL"))
		note(b,
		     "With neither RST nor BL on a line, the display may show anything, at any brightness, until the driver loads.");
	if (leg_find(module, "CUE"))
		note(b,
		     "CUE must never be open or high. A cursor lights every segment of a cell, which Siemens allows for 60 seconds, and HP only in moderate heat.");
	if (part_has(b->w, DIMS_BY_CU) && !wired(b->w, "CU") && !wired(b->w, "CLR"))
		note(b,
		     "Without CU this part keeps the control bits that it had at power-on. If it stays dark or ignores BL, give CLR a pin.");
	if (leg_find(module, "DPL"))
		note(b,
		     "A point is a bare LED that is fed from 5 V, so never take its pin straight to ground or to the board. The datasheet draws the pins from below, which mirrors them.");
	if (b->cell)
		note(b,
		     "%s is bare LEDs, which stand 10 mA each. Its resistors give the %s about %s at 5.25 V, and may be larger than its datasheet's, which leave no margin. Pins 2 and 3 share a transistor, and never a resistor: pin 3 is one LED, and would take the current of six.",
		     b->cell->ref, b->cell->value, quantity(b->cell->display->led_amps, "A"));
	if (module->display->unconfirmed)
		note(b, "%s", module->display->unconfirmed);
}

void add_advice(struct builder *b)
{
	advise_on_part(b);
	advise_on_power(b);
	advise_on_levels(b);
	advise_on_board(b);
}
