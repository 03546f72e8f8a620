// SPDX-License-Identifier: GPL-2.0
/*
 * A package is drawn upright, with pin 1 at the upper left. One that lies in its socket
 * is the same drawing, turned anticlockwise.
 */
#include <sys/param.h>

#include "draw-component.h"
#include "lib/word.h"

#define PITCH		20	/* from one leg to the next */
#define NUMBER		22	/* the width of the box that holds a leg's number */
#define STUB		8	/* of wire, between a leg and its label */
#define PAD		4
#define SYMBOL		44	/* the width of a resistor's or a capacitor's symbol */
#define FACE		40	/* the room for a display's characters */
#define TITLE		(2 * SVG_LINE + PAD)

#define BODY		"#eceff1"
#define MARKED		"#ffd54f"

enum side {
	LEFT = -1,
	RIGHT = 1,
};

/* An upright body, and the labels on either side of it */
struct outline {
	int rows;
	int width, height;
	int left, right;
};

/* The rails have colours of their own. Signals take turns, so that neighbours differ. */
static const char *colour(const struct net *net)
{
	static const char *const signals[] = {
		"#bbdefb", "#c8e6c9", "#e1bee7", "#b2ebf2", "#f0f4c3",
	};
	size_t later = 0;

	if (net->kind == NET_GROUND)
		return "#bdbdbd";
	if (net->kind == NET_SUPPLY && net->volts > 4)
		return "#ef9a9a";
	if (net->kind == NET_SUPPLY)
		return same(net->name, "3V3") ? "#ffcc80" : "#f8bbd0";
	while ((net = net->next))
		later++;
	return signals[later % ARRAY_SIZE(signals)];
}

static const char *label(const struct leg *leg)
{
	if (leg->net)
		return leg->net->name;
	return leg->component->role == ROLE_HEADER ? "" : "open";
}

static int label_width(const struct leg *leg)
{
	return STUB + svg_text_width(label(leg)) + 2 * PAD;
}

/* Draws outwards from @x, which is where the leg leaves its body. */
static void draw_label(struct svg *svg, const struct leg *leg, enum side side, int x, int y)
{
	int width = label_width(leg) - STUB;
	int left = side == LEFT ? x - STUB - width : x + STUB;

	if (leg->net) {
		svg_path(svg, "none", text("M%d %dh%d", x, y, side * STUB));
		svg_box(svg, left, y - SVG_LINE / 2, width, SVG_LINE, colour(leg->net));
	}
	svg_text(svg, left + PAD, y, leg->net ? SVG_BOLD : "fill=\"#757575\"", label(leg));
}

/*
 * A header has its odd pins on the left, and a package counts anticlockwise. Where
 * there is neither, inputs are on the left and the rest on the right.
 */
static enum side side_of(const struct leg *leg)
{
	const struct component *part = leg->component;

	if (!part->package.places)
		return leg->direction == LEG_INPUT ? LEFT : RIGHT;
	if (part->role == ROLE_HEADER)
		return leg->number % 2 ? LEFT : RIGHT;
	return leg->number <= part->package.places / 2 ? LEFT : RIGHT;
}

static int row_of(const struct leg *leg)
{
	const struct component *part = leg->component;
	int row = 0;

	if (part->package.places && part->role == ROLE_HEADER)
		return (leg->number - 1) / 2;
	if (part->package.places)
		return MIN(leg->number - 1, part->package.places - leg->number);
	for (const struct leg *earlier = part->legs; earlier < leg; earlier++)
		row += side_of(earlier) == side_of(leg);
	return row;
}

static struct outline measure(const struct component *part)
{
	struct outline outline = { .rows = part->package.places / 2 };
	int names[2] = {};

	for (const struct leg *leg = part->legs; leg->name; leg++) {
		bool right = side_of(leg) == RIGHT;
		int *labels = right ? &outline.right : &outline.left;

		*labels = MAX(*labels, label_width(leg));
		names[right] = MAX(names[right], svg_text_width(leg->name) + NUMBER + PAD);
		outline.rows = MAX(outline.rows, row_of(leg) + 1);
	}
	if (part->package.places)
		outline.width = 2 * MAX(names[0], names[1]) + (part->package.face ? FACE : PITCH);
	else
		outline.width = names[0] + names[1] + PITCH / 2;
	outline.height = (outline.rows + 1) * PITCH;
	return outline;
}

static void draw_leg(struct svg *svg, const struct leg *leg, const struct outline *outline)
{
	enum side side = side_of(leg);
	int x = side == LEFT ? 0 : outline->width;
	int y = (row_of(leg) + 1) * PITCH;

	if (leg->number) {
		svg_box(svg, side == LEFT ? x : x - NUMBER, y - SVG_LINE / 2, NUMBER, SVG_LINE,
			leg->number == 1 ? MARKED : "white");
		svg_text(svg, x - side * NUMBER / 2, y, SVG_CENTRED, text("%d", leg->number));
	}
	svg_text(svg, x - side * (PAD + (leg->number ? NUMBER : 0)), y,
		 side == LEFT ? "" : SVG_RIGHT, leg->name);
	draw_label(svg, leg, side, x, y);
	fputc('\n', svg->body);
}

/* What shows pin 1. A chip has a notch, and each display its maker's own mark. */
static void draw_mark(struct svg *svg, const struct component *part, int width)
{
	static const char *const marks[] = {
		[MARK_CUT_CORNER] = "M0 0h11l-11 11z",
		[MARK_BEVEL] = "M0 0h22l-22 11z",
		[MARK_TRIANGLE] = "M6 1l10 5l-10 5z",
		[MARK_KEY] = "M2 2h18v8h-18z",
	};

	if (part->role != ROLE_DISPLAY && part->role != ROLE_HEADER)
		svg_path(svg, MARKED, text("M%d 0a8 8 0 0 0 16 0z", width / 2 - 8));
	else if (part->package.mark != MARK_UNKNOWN)
		svg_path(svg, MARKED, marks[part->package.mark]);
}

static void enter(struct svg *svg, const struct component *part, int width, int height)
{
	const char *title = text("%s  %s", part->ref, part->value);

	if (part->beside)
		title = text("%s, at %s", title, part->beside->component->ref);
	width = MAX(width, MAX(svg_text_width(title), svg_text_width(part->purpose)));
	svg_enter(svg, part->ref, width, TITLE + height);
	svg_text(svg, 0, SVG_LINE / 2, SVG_BOLD, title);
	svg_text(svg, 0, SVG_LINE * 3 / 2, "", part->purpose);
}

static void draw_package(struct svg *svg, const struct component *part)
{
	struct outline outline = measure(part);
	bool lies = part->role == ROLE_DISPLAY && part->package.places && !part->package.upright;
	int across = outline.left + outline.width + outline.right;
	int middle = outline.width / 2;

	if (lies) {
		enter(svg, part, outline.height, across);
		svg_move(svg, 0, TITLE + outline.right + outline.width, 90);
	} else {
		enter(svg, part, across, outline.height);
		svg_move(svg, outline.left, TITLE, 0);
	}
	svg_box(svg, 0, 0, outline.width, outline.height, BODY);
	if (part->package.places)
		draw_mark(svg, part, outline.width);
	for (const struct leg *leg = part->legs; leg->name; leg++)
		draw_leg(svg, leg, &outline);
	if (part->package.places && part->package.face) {
		svg_move(svg, middle, outline.height / 2, lies ? -90 : 0);
		svg_text(svg, 0, PAD, "class=\"f\"", part->package.face);
		svg_leave(svg);
	}
	svg_leave(svg);
	svg_leave(svg);
}

/* A resistor or a capacitor, between the labels of its two legs */
static void draw_symbol(struct svg *svg, const struct component *part)
{
	const struct leg *first = &part->legs[0], *second = &part->legs[1];

	enter(svg, part, label_width(first) + SYMBOL + label_width(second), PITCH);
	svg_move(svg, label_width(first), TITLE + PITCH / 2, 0);
	if (part->role == ROLE_RESISTOR)
		svg_path(svg, "white", "M0 0h6m0-6h32v12h-32zm32 6h6");
	else
		svg_path(svg, "none", "M0 0h19m0-9v18m6-18v18m0-9h19");
	if (first->name[0] == '+')
		svg_text(svg, PAD, -PITCH / 3, SVG_BOLD, "+");
	draw_label(svg, first, LEFT, 0, 0);
	draw_label(svg, second, RIGHT, SYMBOL, 0);
	svg_leave(svg);
	svg_leave(svg);
}

void draw_component(struct svg *svg, const struct component *part)
{
	if (part->role == ROLE_RESISTOR || part->role == ROLE_CAPACITOR)
		draw_symbol(svg, part);
	else
		draw_package(svg, part);
}
