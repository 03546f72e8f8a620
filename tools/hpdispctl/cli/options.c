// SPDX-License-Identifier: GPL-2.0
/* Options, which may stand anywhere before a "--" */
#include <ctype.h>
#include <getopt.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "cli.h"
#include "lib/word.h"

#define MAX_DECIMALS	20
#define MAX_GAP		16
#define DAY_SECONDS	86400
#define MAX_SECONDS	2000000	/* as milliseconds, they fit an int */

const struct cli_option options[OPTIONS] = {
	[OPT_FILE] = { "file", "FILE", "take the text from a file; - is standard input", 0 },
	[OPT_ROW] = { "row", "N", "only that row, counted from 0", 0 },
	[OPT_ALIGN] = { "align", "SIDE", "left, center or right", 0 },
	[OPT_WRAP] = { "wrap", NULL, "break between words, to fill several rows", 0 },
	[OPT_WAIT] = { "wait", NULL, "return when the text has scrolled past once", 0 },
	[OPT_DECIMALS] = { "decimals", "N", "so many digits after the point, if they fit", 0 },
	[OPT_EXPIRE] = { "expire", "SECONDS", "show dashes when no line has come for so long", 0 },
	[OPT_BRIGHTNESS] = { "brightness", "LEVEL", "the brightness while the notice shows", 0 },
	[OPT_EVERY] = { "every", "SECONDS", "how long each format shows; default: 5", 0 },
	[OPT_NIGHT] = { "night", "FROM-TO", "dim then, as in 22:00-07:00, or 22:00-07:00=2", 0 },
	[OPT_DELAY] = { "delay", "MS", "the least time from one frame to the next", 0 },
	[OPT_PREVIEW] = { "preview", NULL, "draw what the file has, and load nothing", 0 },
	[OPT_PICK] = { "pick", "LIST", "which to load, as in bell,heart,4-7", 0 },
	[OPT_CHARS] = { "chars", "TEXT", "the characters to take from a font, as in aU+2192", 0 },
	[OPT_FIRST] = { "first", "N", "the glyph that gets the first of them; default: 0", 0 },
	[OPT_CROP] = { "crop", NULL, "drop what does not fit, even if it has dots", 0 },
	[OPT_ROWS] = { "rows", "7|8", "the rows of each glyph in a flat array or an image", 0 },
	[OPT_COLUMNS] = { "columns", NULL, "each number is a column, with bit 0 at the top", 0 },
	[OPT_GAP] = { "gap", "N", "the columns between the glyphs of an image", 0 },
	[OPT_INVERT] = { "invert", NULL, "light an image's bright pixels, not its dark ones", 0 },
	[OPT_FLIP] = { "flip", NULL, "swap top and bottom", 0 },
	[OPT_MIRROR] = { "mirror", NULL, "swap left and right", 0 },
	[OPT_BDF] = { "bdf", NULL, "as a BDF font", 0 },
	[OPT_JSON] = { "json", NULL, "as a JSON array", 0 },
	[OPT_PROGRESS] = { "progress", NULL, "draw the bar even without a terminal", 0 },
	[OPT_DISPLAY] = { "display", "DISPLAY", "a number, hpdispN, its path or a label", 'd' },
	[OPT_HELP] = { "help", NULL, "print help", 'h' },
	[OPT_VERSION] = { "version", NULL, "print the version", 0 },
};

/* Scripts may use these, although they have come to fit two options. */
static const struct {
	const char *name;
	enum option_id id;
} abbreviations[] = {
	{ "c", OPT_CHARS }, { "d", OPT_DISPLAY }, { "f", OPT_FIRST }, { "fi", OPT_FIRST },
	{ "p", OPT_PROGRESS }, { "pr", OPT_PROGRESS }, { "r", OPT_ROW }, { "ro", OPT_ROW },
	{ "b", OPT_BDF }, { "w", OPT_WAIT },
};

/* What getopt_long() returns for an option */
static int code_of(enum option_id id)
{
	return options[id].letter ? options[id].letter : UCHAR_MAX + 1 + (int)id;
}

static void describe(struct option *entry, const char *name, enum option_id id)
{
	entry->name = name;
	entry->has_arg = options[id].value ? required_argument : no_argument;
	entry->val = code_of(id);
}

static enum status take_align(const char *side, enum align *align)
{
	if (!strcasecmp(side, "left"))
		*align = ALIGN_LEFT;
	else if (!strcasecmp(side, "center") || !strcasecmp(side, "centre"))
		*align = ALIGN_CENTER;
	else if (!strcasecmp(side, "right"))
		*align = ALIGN_RIGHT;
	else
		return fail(USAGE, "--align takes left, center or right, not \"%s\"", side);
	return OK;
}

static enum status take_number(enum option_id id, const char *text, int min, int max, int *number)
{
	if (parse_int(text, min, max, number))
		return OK;
	if (max == INT_MAX)
		return fail(USAGE, "--%s takes a whole number, from %d", options[id].name, min);
	return fail(USAGE, "--%s takes a number from %d to %d", options[id].name, min, max);
}

static enum status take_seconds(enum option_id id, const char *text, int *ms)
{
	char *end;
	double seconds = strtod(text, &end);

	if (*end || !(seconds >= 0.001 && seconds <= MAX_SECONDS))
		return fail(USAGE, "--%s takes seconds, as in 90 or 0.5, up to %d",
			    options[id].name, MAX_SECONDS);
	*ms = seconds * 1000 + 0.5;
	return OK;
}

static enum status take_value(enum option_id id, const char *value, struct request *req)
{
	switch (id) {
	case OPT_FILE:
		req->file = value;
		break;
	case OPT_ROW:
		return take_number(id, value, 0, INT_MAX, &req->row);
	case OPT_ALIGN:
		return take_align(value, &req->align);
	case OPT_WRAP:
		req->wrap = true;
		break;
	case OPT_WAIT:
		req->wait = true;
		break;
	case OPT_DECIMALS:
		return take_number(id, value, 0, MAX_DECIMALS, &req->decimals);
	case OPT_EXPIRE:
		return take_seconds(id, value, &req->expire_ms);
	case OPT_BRIGHTNESS:
		req->brightness = value;
		break;
	case OPT_EVERY:
		return take_number(id, value, 1, DAY_SECONDS, &req->every);
	case OPT_NIGHT:
		req->night = value;
		break;
	case OPT_DELAY:
		return take_number(id, value, 0, INT_MAX, &req->delay_ms);
	case OPT_PICK:
		req->glyphs.pick = value;
		break;
	case OPT_CHARS:
		req->glyphs.chars = value;
		break;
	case OPT_FIRST:
		return take_number(id, value, 0, GLYPHS - 1, &req->glyphs.first);
	case OPT_CROP:
		req->glyphs.crop = true;
		break;
	case OPT_ROWS:
		return take_number(id, value, GLYPH_ROWS, LCD_ROWS, &req->glyphs.rows);
	case OPT_COLUMNS:
		req->glyphs.columns = true;
		break;
	case OPT_GAP:
		return take_number(id, value, 0, MAX_GAP, &req->glyphs.gap);
	case OPT_INVERT:
		req->glyphs.invert = true;
		break;
	case OPT_FLIP:
		req->glyphs.flip = true;
		break;
	case OPT_MIRROR:
		req->glyphs.mirror = true;
		break;
	case OPT_BDF:
		req->bdf = true;
		break;
	case OPT_JSON:
		req->json = true;
		break;
	case OPT_PROGRESS:
		req->progress = true;
		break;
	case OPT_DISPLAY:
		req->display = value;
		break;
	case OPT_PREVIEW:
	case OPT_HELP:
	case OPT_VERSION:
	case OPTIONS:
		break;
	}
	return OK;
}

static enum status refuse_option(const char *arg)
{
	struct nearest nearest = { .typed = arg + strspn(arg, "-"), .only_likely = true };

	for (int id = 0; id < OPTIONS; id++)
		nearest_try(&nearest, options[id].name);
	if (nearest.name)
		return fail(USAGE, "unknown option %s; did you mean --%s? Put -- before text", arg,
			    nearest.name);
	return fail(USAGE, "unknown option %s; see --help, or put -- before text", arg);
}

static enum status take_option(int argc, char **argv, struct request *req, unsigned int *given)
{
	struct option known[OPTIONS + COUNT(abbreviations) + 1] = { };
	const char *arg = argv[optind];
	int code;

	for (int id = 0; id < OPTIONS; id++)
		describe(&known[id], options[id].name, id);
	for (int i = 0; i < COUNT(abbreviations); i++)
		describe(&known[OPTIONS + i], abbreviations[i].name, abbreviations[i].id);

	code = getopt_long(argc, argv, "+:d:h", known, NULL);
	if (code == ':')
		return fail(USAGE, "%s needs a value", arg);
	for (int id = 0; id < OPTIONS; id++) {
		if (code == code_of(id)) {
			*given |= BIT(id);
			return take_value(id, optarg, req);
		}
	}
	return refuse_option(arg);
}

/* "-12.5", "-inf" and "--:--" are not. */
static bool is_option(const char *arg)
{
	if (!strcasecmp(arg, "-inf") || !strcasecmp(arg, "-infinity") || !strcasecmp(arg, "-nan"))
		return false;
	return arg[0] == '-' && isalpha((unsigned char)arg[1 + (arg[1] == '-')]);
}

/* Gathers the operands at the start of argv. @given gets a bit for each option. */
enum status options_parse(int argc, char **argv, struct request *req, unsigned int *given)
{
	bool literal = false;

	*req = (struct request){ .args = argv + 1, .row = -1, .decimals = -1, .glyphs.first = -1 };
	req->glyphs.gap = -1;
	*given = 0;
	while (optind < argc) {
		if (!literal && !strcmp(argv[optind], "--")) {
			literal = true;
			optind++;
		} else if (literal || !is_option(argv[optind])) {
			req->args[req->count++] = argv[optind++];
		} else if (take_option(argc, argv, req, given)) {
			return USAGE;
		}
	}

	if (req->row < 0)
		snprintf(req->text_attr, sizeof(req->text_attr), "text");
	else
		snprintf(req->text_attr, sizeof(req->text_attr), "line/%d", req->row);
	return OK;
}
