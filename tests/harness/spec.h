/* SPDX-License-Identifier: GPL-2.0 */
/* What the files that turn a description into nodes and wires share */
#ifndef HARNESS_SPEC_H
#define HARNESS_SPEC_H

#include "harness.h"
#include "../../tools/model/shift-register.h"

/*
 * A node that a display depends on and that rig.dtsi lacks: an expander, a shift register or
 * a PWM. Each is an overlay of its own, which stays until the case ends.
 */
struct provider {
	const char *parent;
	const char *name;
	struct property properties[MAX_PROPERTIES];
	int property_count;
	int lines;		/* that it offers */
	u32 placeholder;	/* stands for its phandle, which the kernel chooses */
	u32 phandle;		/* 0 until it is applied */
};

#define OF_CHAIN	"chain/"

struct parser {
	struct board *b;
	int chip;
	bool inverted;
	bool scrambled;
	bool split;
	int width;
	u32 idle_code;
	int select_ns;
	int enable_ns;
	struct chain *chain;
	bool has_initial_states;
};

struct spi_bus {
	const char *name;
	int chip;
	int clock;
	int data;
	int select;
};

/* spec.c */
bool starts(const char *text, const char *prefix);
int count_of(const char *word);
struct property *add_property(struct parser *p, const char *name);
struct wire line_of(int chip, int line);
/* Takes line @index of a word, which is on @chip unless the word says otherwise. */
struct wire place_wire(const struct parser *p, const char *word, int index, int chip,
		       bool active_low);
const struct spi_bus *spi_bus_named(const char *name);

/* spec-chain.c */
/* Returns the words that describe the chain, if there is one, unless the board's own do. */
const char *begin_chain(struct parser *p, const char *spec);
void parse_chain_word(struct parser *p, const char *word);
void finish_chain(struct parser *p);

/* properties.c */
void add_number(struct property *property, u32 number);
void set_string(struct property *property, const char *text);
void add_gpio(struct property *property, const struct wire *wire);

/* providers.c */
struct provider *provider_new(const char *parent, const char *name);
struct property *provider_property(struct provider *provider, const char *name);
const char *provider_path(const struct provider *provider);
u32 phandle_of(const char *path);
/* The phandle for a placeholder, and any other number as it is */
u32 resolve_phandle(u32 number);
void provide_pwm(struct property *pwms, const struct wire *wire, int period_ns);
/* From providers_apply() on, as a hog would */
void hold_line(int chip, int line, bool high);

/* controllers.c */
int chip_named(const char *name);
/* NULL for a controller of rig.dtsi */
struct provider *chip_provider(int chip);
u32 chip_phandle(int chip);
/* A full controller hands over to the next. */
int chip_free_line(int *chip, bool scrambled);
void chip_take_line(int chip, int line);

/* chain.c */
struct chain {
	int chip;		/* CHAIN or SHIFTER */
	enum shift_kind kind;
	int registers;
	struct wire inputs[SHIFT_PINS];
	bool on_spi;
	bool real_clock;	/* and not the strict one */
	struct shift_register model;
};

/* With its inputs tied, so that its outputs are enabled */
struct chain *chain_new(int chip, enum shift_kind kind);
void chain_power_up(struct chain *chain);
void chains_follow(int chip, struct model_time time);

/* overlay.c */
int overlay_apply_provider(const struct provider *provider);

#endif
