// SPDX-License-Identifier: GPL-2.0
#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "pins.h"

#define DIGITS	"0123456789"

struct meaning {
	const char *stem;
	enum pin_role role;
	const char *hides;
};

/* A pin that is not listed still works. Its note is only less exact. */
static const struct meaning meanings[] = {
	{ "D", ROLE_DATA, "the characters may be wrong" },
	{ "A", ROLE_DATA, "a write may be shown in the wrong cell or register" },
	{ "DIN", ROLE_DATA, "the dots are unknown" },
	{ "DP", ROLE_DATA, "the decimal points are unknown" },
	{ "FL", ROLE_DATA, "a write to the flash RAM would be taken for another" },
	{ "RS", ROLE_DATA, "control words are taken for dots" },
	{ "CU", ROLE_DATA, "a write to the cursor would be taken for a character" },
	{ "SELECT", ROLE_DATA, "a write may be shown in the wrong module" },
	{ "CE", ROLE_STROBE, "nothing is written" },
	{ "WR", ROLE_STROBE, "every access is taken for a write, and WR's timing is not checked" },
	{ "RD", ROLE_STROBE, "reads are not checked" },
	{ "COL", ROLE_COLUMN, "dots are missing, and a column that stays on may go unseen" },
	{ "VB", ROLE_OTHER, "blanking is unknown, and a column counts as lit whenever it is on" },
	{ "BL", ROLE_OTHER, "blanking is unknown" },
	{ "RST", ROLE_OTHER, "resets are unknown" },
	{ "PLUS", ROLE_OTHER, "the sign is unknown" },
	{ "MINUS", ROLE_OTHER, "the sign is unknown" },
	{ "ONE", ROLE_OTHER, "the leading 1 is unknown" },
	{ "ODP", ROLE_OTHER, "the point after the leading 1 is unknown" },
	{ "VDD", ROLE_OTHER, "inputs that are high while the supply is off go unseen" },
};

static const struct {
	const char *word;
	const char *stem;
} synonyms[] = {
	{ "ADDR", "A" }, { "BLANK", "BL" }, { "CLEAR", "CLR" }, { "CLOCK", "CLK" }, { "CS", "CE" },
	{ "DATA", "D" }, { "LATCH", "LE" }, { "MOSI", "DIN" }, { "RESET", "RST" }, { "SCK", "CLK" },
	{ "SCLK", "CLK" }, { "SEL", "SELECT" }, { "WRITE", "WR" },
};

static const struct meaning main_strobe = { NULL, ROLE_STROBE, "a module's writes are missing" };
static const struct meaning unlisted = { NULL, ROLE_OTHER, "the picture may be wrong" };

void pin_stem(const char *pin, char stem[NAME_SIZE])
{
	snprintf(stem, NAME_SIZE, "%.*s", (int)strcspn(pin, DIGITS), pin);
}

bool pin_has_stem(const char *pin, const char *stem)
{
	return strcspn(pin, DIGITS) == strlen(stem) && !strncmp(pin, stem, strlen(stem));
}

int pin_number(const char *pin)
{
	return atoi(pin + strcspn(pin, DIGITS));
}

/* In capitals, and without the marks of an active-low pin or of a vector's bit */
static void strip(const char *name, char pin[NAME_SIZE])
{
	size_t length = 0;

	if (*name == 'n' && isupper((unsigned char)name[1]))
		name++;
	for (; *name && length < NAME_SIZE - 1; name++) {
		if (!strncasecmp(name, "_n", 2) && !isalpha((unsigned char)name[2]))
			name++;
		else if (!strchr("/~!#[]_ ", *name))
			pin[length++] = toupper((unsigned char)*name);
	}
	pin[length] = '\0';
}

bool to_pin_name(const char *name, char pin[NAME_SIZE])
{
	char stem[NAME_SIZE];
	const char *number;

	strip(name, pin);
	pin_stem(pin, stem);
	number = pin + strlen(stem);
	return strlen(number) <= 3 && !number[strspn(number, DIGITS)] && model_is_stem(stem);
}

bool synonym_to_pin_name(const char *name, char pin[NAME_SIZE])
{
	char word[NAME_SIZE], plain[2 * NAME_SIZE];

	strip(name, word);
	if (!strcmp(word, "DATA"))
		return to_pin_name("DIN", pin);
	for (size_t i = 0; i < sizeof(synonyms) / sizeof(*synonyms); i++) {
		if (pin_has_stem(word, synonyms[i].word)) {
			sprintf(plain, "%s%s", synonyms[i].stem, word + strlen(synonyms[i].word));
			return to_pin_name(plain, pin);
		}
	}
	return false;
}

bool pin_exists(const struct model *model, const char *pin)
{
	char name[NAME_SIZE];

	for (int i = 0; model_nth_pin(model, i, name); i++) {
		if (!strcmp(name, pin))
			return true;
	}
	return false;
}

static const struct meaning *meaning_of(const char *pin, const struct model_traits *traits)
{
	if (pin_has_stem(pin, traits->strobe))
		return &main_strobe;
	for (size_t i = 0; i < sizeof(meanings) / sizeof(*meanings); i++) {
		if (pin_has_stem(pin, meanings[i].stem))
			return &meanings[i];
	}
	return &unlisted;
}

enum pin_role pin_role(const char *pin, const struct model_traits *traits)
{
	return meaning_of(pin, traits)->role;
}

const char *pin_hides(const char *pin, const struct model_traits *traits)
{
	return meaning_of(pin, traits)->hides;
}
