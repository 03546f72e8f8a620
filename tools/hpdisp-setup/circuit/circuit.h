/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Every component and every net of a finished build. The sheet, the picture and
 * the JSON are views of this value, and decide nothing themselves.
 */
#ifndef SETUP_CIRCUIT_H
#define SETUP_CIRCUIT_H

#include "lib/memory.h"

struct chip;
struct device;
struct display;
struct input;
struct plan;
struct wiring;

/* Components are listed in this order, which is roughly that of a signal's way. */
enum component_role {
	ROLE_HEADER,		/* J1, the board */
	ROLE_SUPPLY,		/* PS1 */
	ROLE_EXPANDER,		/* U1 */
	ROLE_REGISTER,
	ROLE_DECODER,
	ROLE_INVERTER,
	ROLE_BUFFER,
	ROLE_GATE,		/* only inside a column driver */
	ROLE_COLUMN_DRIVER,	/* A1, the protective circuit as a whole */
	ROLE_TRANSISTOR,	/* Q1 */
	ROLE_DISPLAY,		/* DS1 on, in reading order; DS0 is an over-range cell. */
	ROLE_TERMINAL,		/* TP1, where the owner's own circuit goes on */
	ROLE_RESISTOR,		/* R1 */
	ROLE_CAPACITOR,		/* C1 */
	ROLES
};

enum direction {
	LEG_UNUSED,		/* It must stay open. */
	LEG_INPUT,
	LEG_OUTPUT,
	LEG_TWO_WAY,		/* of the board, an expander, or a bus that can be read */
	LEG_PASSIVE,		/* of a resistor, a capacitor, a terminal or a bare LED */
	LEG_POWER,		/* It takes a supply. */
	LEG_SOURCE,		/* It gives one. */
	LEG_GROUND,
};

/* What a board's pin does until a driver takes it */
enum pull {
	PULL_UNKNOWN,
	PULL_DOWN,
	PULL_UP,
	PULL_FIXED_UP,		/* by a resistor on the board */
};

/* One pin of a component. A place of the package that has no pin has no leg. */
struct leg {
	struct component *component;
	int number;		/* on the through-hole package; 0 if there is none, or not known */
	const char *name;	/* "GPIO20", "GPA0", "1Y", "D0", "input 2" */
	const char *signal;	/* as a wiring file calls it, such as "CE"; else the name */
	enum direction direction;
	enum pull pull;
	const struct input *input;	/* how it reads a level, if it does */
	const struct leg *follows;	/* the input that a gate or a switch passes to it */
	bool is_strobe;		/* Its edges act, so it must not float. */
	double amps, peak_amps;	/* the most that a supply pin takes, or gives */
	struct net *net;	/* NULL if it stays open */
	struct leg *next;	/* on that net */
};

/* What shows pin 1 of a display. Seen from the front, that pin is at the lower left. */
enum mark {
	MARK_UNKNOWN,
	MARK_CUT_CORNER,	/* of the body */
	MARK_BEVEL,		/* at the end of the ridge under the characters */
	MARK_TRIANGLE,		/* printed on the side, above the pin */
	MARK_KEY,		/* on the back */
};

/* Two rows of places, which count anticlockwise when seen from the front */
struct package {
	int places;		/* 0 if it has no such rows, or they are not known */
	bool upright;		/* The rows run down its sides, from pin 1 at the upper left. */
	enum mark mark;
	const char *mark_text;	/* a display's: sentences on how to find pin 1 */
	const char *face;	/* characters that a display could show */
};

struct component {
	const char *ref;	/* "U1" */
	enum component_role role;
	const char *kind;	/* "hdsp-2112", "74hc595", "resistor" */
	const char *value;	/* what to ask for: "HDSP-2112", "10 kΩ", "5 V, 2 A" */
	const char *purpose;	/* "io", "holds WR high"; it may be "" */
	struct package package;
	struct leg *legs;	/* by rising number, up to one that has no name */
	int leg_count;

	const struct device *device;	/* its datasheet; NULL for what is passive */
	const struct display *display;
	struct net *rail;	/* the supply of its logic */
	double ohms, farads, volts, amps;	/* each 0 where it does not apply */
	const struct leg *beside;	/* the supply pin at which a capacitor sits */
	const struct chip *chip;	/* the wiring file's, for an expander or a register */
	int index;		/* from 1: a module in reading order, or a register in its chain */
	bool switches_supply;
	const struct circuit *inside;	/* a column driver's; its header has this one's legs */
	struct component *next;
};

enum net_kind {
	NET_GROUND,
	NET_SUPPLY,
	NET_SIGNAL,
};

struct net {
	const char *name;	/* No two have the same. */
	enum net_kind kind;
	double volts;		/* of a supply */
	bool switched;		/* The driver turns this supply on. */
	int line;		/* of the wiring file, or 0 */
	struct leg *legs;	/* The first is the one that drives or feeds it. */
	struct net *next;
};

struct circuit {
	const struct wiring *wiring;	/* NULL inside a column driver */
	const char *title;	/* "desk: 4 x HDSP-2112" */
	const char *board;	/* its model, or "" */
	bool is_pi;		/* J1 then has all 40 legs, and otherwise only those in use. */
	struct component *components;
	struct net *nets;	/* ground, the supplies, and then the signals */
	struct strings notes;	/* paragraphs to read before soldering */
};

/* It adds what makes the wiring safe where it can, and rules.h says whether it could. */
struct circuit *circuit_build(const struct plan *plan);

/* The first leg that has this name or signal, or NULL */
struct leg *leg_find(const struct component *part, const char *name);

/* "U1 pin 3 (GPB2)" */
const char *leg_title(const struct leg *leg);

/* "4.7 kΩ", "100 nF", "520 mA" */
const char *quantity(double value, const char *unit);

#endif
