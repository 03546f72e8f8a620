// SPDX-License-Identifier: GPL-2.0
/* The part and the chips are read first, so the order of the lines does not matter. */

#include "check.h"
#include "parse.h"
#include "statements.h"

#define VERSION_LINE	"hpdisp-wiring"
#define VERSION		1

static void parse_version(const struct line *line)
{
	const char *word = value_of_line(line, "1");

	if (decimal(word) != VERSION)
		mistake(line->number,
			"this program reads version %d of the format, and not \"%s\"; update hpdisp",
			VERSION, word);
}

/* "HDSP 2112" and "avago,hdsp-2112" come as two words. */
static void parse_part(struct wiring *w, const struct line *line)
{
	const char *name = line->values[0];

	if (w->part_line)
		mistake(line->number,
			"line %d already names a part; give each display a file of its own",
			w->part_line);
	if (line->count == 2)
		name = text("%s-%s", name, line->values[1]);
	else
		value_of_line(line, "hdsp-2112");
	w->part = part_find(line->number, name);
	w->part_line = line->number;

	for (int i = 0; i < MAX_SIGNALS; i++)
		w->groups[i].signal = w->part.series->signals[i];
}

static void parse_spi(struct wiring *w, const struct line *line)
{
	if (!part_has(w, CHAINED))
		mistake(line->number,
			"the %s has no serial input; put a chip on the bus, as in \"chip sr 74hc595 spi=0.0\"",
			w->part.name);
	if (w->spi.line)
		mistake(line->number, "spi is already on line %d; keep one of them", w->spi.line);
	w->spi = parse_spi_address(line, value_of_line(line, "0.0"));
}

static void parse_decoder(struct wiring *w, const struct line *line)
{
	static const char *const kinds[] = { "74hc138", "74hct138", "74hc42", "74hct42" };
	const char *word = value_of_line(line, kinds[0]);

	if (w->decoder_line)
		mistake(line->number, "decoder is already on line %d; keep one of them",
			w->decoder_line);
	w->decoder_line = line->number;
	for (int i = 0; i < COUNT(kinds); i++)
		if (same(kinds[i], word))
			w->decoder = kinds[i];
	if (!w->decoder)
		mistake(line->number,
			"there is no decoder \"%s\"; give 74hc138, 74hct138, 74hc42 or 74hct42",
			word);
}

static noreturn void unknown_line(const struct wiring *w, const struct line *line,
				  struct nearest *spelling)
{
	static const char *const others[] = { "part", "chip", "spi", "hold", "fitted", "decoder" };
	const struct group *group;
	const char *signals = "";

	if (same(line->name, "modules"))
		mistake(line->number, "there is no setting \"modules\"; %s",
			w->part.series->strobe ?
			text("give %s a pin for each module", w->part.series->strobe) :
			"give the characters of a row as \"columns\"");
	if (same(line->name, "PWM"))
		mistake(line->number, "the %s must not be dimmed by a PWM; take this line out",
			w->part.name);

	for (size_t i = 0; i < ARRAY_SIZE(others); i++)
		nearest_try(spelling, others[i]);
	for (group = w->groups; group->signal; group++) {
		const char *name = group->signal->name;

		signals = text("%s %s", signals, name);
		if (group->signal->bits)
			signals = text("%s0..%s%d", signals, name, group->signal->bits - 1);
	}
	mistake(line->number,
		"\"%s\" is no setting or signal of the %s; the nearest is %s, and its signals are%s",
		line->name, w->part.name, spelling->name, signals);
}

static void parse_line(struct wiring *w, const struct line *line)
{
	struct nearest spelling = { .typed = line->name };

	if (same(line->name, VERSION_LINE) || same(line->name, "part") || same(line->name, "chip"))
		return;
	if (same(line->name, "spi"))
		parse_spi(w, line);
	else if (same(line->name, "decoder"))
		parse_decoder(w, line);
	else if (same(line->name, "hold"))
		parse_hold(w, line);
	else if (!parse_signal(w, line, &spelling) && !parse_setting(w, line, &spelling))
		unknown_line(w, line, &spelling);
}

struct wiring *wiring_parse(const char *data, size_t size)
{
	struct wiring *w = allocate(sizeof(*w));
	const struct line *lines, *line;

	if (size > MAX_WIRING_BYTES)
		mistake(0,
			"a wiring file has at most %d bytes, and this has more; is it the right file?",
			MAX_WIRING_BYTES);
	lines = lines_split(data, size);

	for (line = lines; line; line = line->next) {
		if (same(line->name, VERSION_LINE))
			parse_version(line);
		else if (same(line->name, "part"))
			parse_part(w, line);
		else if (same(line->name, "chip"))
			parse_chip(w, line);
	}
	if (!w->part_line)
		mistake(lines ? lines->number : 1,
			"no line names the display; add one such as \"part hdsp-2112\"");

	for (line = lines; line; line = line->next)
		parse_line(w, line);
	check_signals(w);
	check_settings(w);
	return w;
}
