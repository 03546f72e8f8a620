// SPDX-License-Identifier: GPL-2.0

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "pins.h"

struct list {
	struct wiring *w;
	int line;
	bool inverted;
	struct pin **pins;
	int count;
};

const char *split_number(const char *word, int *number)
{
	int length = strlen(word);

	while (length && isdigit((unsigned char)word[length - 1]))
		length--;
	*number = decimal(word + length);
	return text("%.*s", length, word);
}

const struct chip *chip_named(const struct wiring *w, const char *name)
{
	const struct chip *chip;

	for (chip = w->chips; chip->name; chip++)
		if (same(chip->name, name))
			return chip;
	return NULL;
}

bool pin_is_driven(const struct pin *pin)
{
	return pin && (pin->kind == BOARD_PIN || pin->kind == CHIP_PIN);
}

static struct pin *add(struct list *list, enum pin_kind kind, const char *name)
{
	struct pin *pin = allocate(sizeof(*pin)), **link = &list->w->pins;

	if (list->count == MAX_LIST)
		mistake(list->line, "a line has at most %d pins; split the display in two",
			MAX_LIST);
	list->pins[list->count++] = pin;
	pin->kind = kind;
	pin->line = list->line;
	pin->name = name;
	pin->inverted = list->inverted;

	/* In the file's order, so that the later of two uses is the one to be reported */
	if (pin_is_driven(pin)) {
		while (*link && (*link)->line <= pin->line)
			link = &(*link)->next;
		pin->next = *link;
		*link = pin;
	}
	return pin;
}

/* The chip before the dot, if there is one, which is then taken off @word */
static const struct chip *take_chip(const struct list *list, const char **word)
{
	const char *dot = strchr(*word, '.');
	const struct chip *chip;

	if (!dot)
		return NULL;
	chip = chip_named(list->w, text("%.*s", (int)(dot - *word), *word));
	if (chip)
		*word = dot + 1;
	return chip;
}

static int chip_offset(const struct list *list, const struct chip *chip, const char *name)
{
	const struct chip_kind *kind = chip->kind;
	int lines = kind->lines * chip->registers;
	int offset = decimal(name) >= 0 ? decimal(name) : chip_line_find(kind, name);

	if (offset < 0 || offset >= lines)
		mistake(list->line, "%s has no pin \"%s\"; use %s to %s, or 0 to %d%s", chip->name,
			name, chip_line_name(kind, 0), chip_line_name(kind, kind->lines - 1),
			lines - 1, kind->flags & SHIFTS ? ", or raise its count=" : "");
	return offset;
}

static void add_chip_pins(struct list *list, const struct chip *chip, const char *first,
			  const char *last)
{
	int from = chip_offset(list, chip, first), to, number;
	const char *stem = split_number(first, &number);

	/* "GPB0..3" ends at GPB3, and not at line 3. */
	if (*stem && decimal(last) >= 0)
		last = text("%s%s", stem, last);
	to = chip_offset(list, chip, last);

	for (int i = 0; i <= abs(to - from); i++) {
		int offset = from < to ? from + i : from - i;
		const char *name = text("%d", offset);
		struct pin *pin;

		if (!(chip->kind->flags & SHIFTS))
			name = chip_line_name(chip->kind, offset);
		pin = add(list, CHIP_PIN, text("%s.%s", chip->name, name));
		pin->chip = chip;
		pin->offset = offset;
		pin->sleeps = true;
	}
}

static void add_board_range(struct list *list, const char *first, const char *last)
{
	int from, to;
	const char *stem = split_number(first, &from), *last_stem = split_number(last, &to);
	int extra = strlen(stem) - strlen(last_stem);

	if (from < 0 || to < 0 || extra < 0 || !same(stem + extra, last_stem))
		mistake(list->line,
			"%s..%s is no range, as its ends differ in more than a number; list the pins one by one",
			first, last);
	for (int i = 0; i <= abs(to - from); i++)
		add(list, BOARD_PIN, text("%s%d", stem, from < to ? from + i : from - i));
}

static void add_word(struct list *list, const char *word)
{
	const char *dots = strstr(word, ".."), *first = word, *last = word;
	const struct chip *chip, *last_chip;

	if (dots) {
		first = text("%.*s", (int)(dots - word), word);
		last = dots + 2;
	}
	chip = take_chip(list, &first);
	last_chip = take_chip(list, &last);
	if (last_chip && last_chip != chip)
		mistake(list->line, "the range %s leaves its chip; write a range for each chip",
			word);

	if (chip)
		add_chip_pins(list, chip, first, last);
	else if (dots)
		add_board_range(list, first, last);
	else if (same(word, "spi"))
		add(list, SPI_PIN, word);
	else if (!same(word, "high") && !same(word, "low"))
		add(list, BOARD_PIN, word);
	else if (list->inverted)
		mistake(list->line, "a level takes no \"!\"; give the level at the display's pin");
	else
		add(list, same(word, "high") ? TIED_HIGH : TIED_LOW, lower_case(word));
}

int pins_parse(struct wiring *w, int line, const char **words, int count, struct pin **pins)
{
	struct list list = { .w = w, .line = line, .pins = pins };

	for (int i = 0; i < count; i++) {
		const char *word = words[i];

		if (i + 1 < count && (same(word, "GPIO") || same(word, "pin")))
			mistake(line, "\"%s %s\" is two words; write %s%s", word, words[i + 1],
				word, words[i + 1]);
		list.inverted = *word == '!';
		add_word(&list, word + list.inverted);
	}
	if (!list.count)
		mistake(line, "this line names no pin; add one, such as GPIO17");
	return list.count;
}
