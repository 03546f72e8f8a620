/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Pin-level models of the displays. A model is told each change of a pin's
 * physical level, and says what a person would see and which rules of the
 * datasheet were broken.
 */
#ifndef MODEL_H
#define MODEL_H

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

enum model_family {
#define FAMILY(x) MODEL_##x
#include "families.h"
#undef FAMILY
};

#define MODEL_MAX_MODULES	128
#define MODEL_MAX_SELECT	6

/* A 74HC138 or 74HC42 that makes the modules' strobes, glitches included */
struct model_decoder {
	int lines;		/* that carry the code; 0 if there is no decoder */
	uint8_t codes[MODEL_MAX_MODULES];	/* of each module */
};

struct model_config {
	const char *part;	/* "hdsp-2112", "hpdl-1414", "hdsp-2002lp", "hdsp-0781" */
	int modules;		/* packages (HCMS: ICs), without a leading over-range cell */
	int rows;		/* 0 is 1 */
	bool upside_down;	/* 5x7: it is mounted so, and is seen turned by 180 degrees */
	bool over_range;	/* 078x: a +-1 cell leads the digits */
	bool columns_active_low;	/* 200x: COLn low lights the column */
	struct model_decoder decoder;	/* 211x, 1414, 2416, 078x */
	bool write_per_module;	/* 211x: it has WRn in place of WR */
	bool dimmed;		/* 2416, hexadecimal digits: BL carries PWM */
	uint64_t dp_unwired;	/* 078x: digits whose DP pin is tied high */
	uint32_t clock_hz;	/* 211x: 0 is the internal clock at its slowest */
	uint64_t failing;	/* 211x: modules whose self-test fails */
	int ambient_c;		/* HCMS, HPDL-2416: up to 85; the ratings are level up to 30 */
	uint32_t supply_mv;	/* HCMS: 0 is 5500 */
	/* HCMS: unless RST is low, an IC comes up asleep and otherwise arbitrary, or else */
	bool starts_awake;	/* at full brightness */
	bool starts_simultaneous;
	/* For captures from a logic analyser */
	uint32_t sample_ns;	/* each interval may have been up to this much longer */
	bool starts_blank;	/* RAM holds blanks at first, not garbage; an HCMS is awake */
	bool bus_shared;	/* 211x: D0-D7 show their level whoever drives them */
};

/*
 * Pins are named as below, with modules counted from the left. A pin that is
 * never connected is tied as boards tie it: strobes inactive, A3, A4, FL and VB
 * high, D7 and CUE low, nothing blanked, and the WR of a 211x or 2416 to its CE.
 * A single 2416 that has WR and no CE is always selected.
 *
 * all   VDD
 * 211x  D0-D7 A0-A4 CEn WR RD FL RST
 * 1414  D0-D6 A0-A1 WRn
 * 200x  DIN CLK COL0-COL4 VB
 * 078x  D0-D3 DP LEn, BL for all digits or BLn; PLUS MINUS ONE ODP, which are
 *       high while the over-range cell's transistor conducts
 *       TIL311: DPLn and DPRn, the cathodes of the points, in place of DP
 * HCMS  DIN CLK CE RS RST BL. DIN enters the last module, at the bottom right.
 * 2416  D0-D6 A0-A1 WR CU CUE CLR BL; CEn, which is low while all of the
 *       module's chip enables are active
 *       SLx2016: WRn in place of CEn and WR, and no CU or CUE
 *
 * Behind a decoder, SELECT0-SELECT5 take the place of CEn, WRn or LEn. The same
 * name without a number is then the decoder's enable, which is active low, and
 * tied low unless it is connected.
 */
enum model_level {
	MODEL_LOW,
	MODEL_HIGH,
	MODEL_FLOAT,		/* the host does not drive the pin */
};

/*
 * Set-up, hold and pulse widths are judged on @strict, and all else on @ns. A
 * recording has one clock for both. The suite gives a strict clock that only a
 * delay advances, so that a pin write takes no time on it.
 */
struct model_time {
	uint64_t ns;
	uint64_t strict;
};

struct model_change {
	int pin;
	enum model_level level;
};

enum model_segment {
	SEG_A1 = 1 << 0,	/* top, left half */
	SEG_A2 = 1 << 1,
	SEG_B = 1 << 2,		/* right side, upper half */
	SEG_C = 1 << 3,
	SEG_D2 = 1 << 4,	/* bottom, left half */
	SEG_D1 = 1 << 5,
	SEG_E = 1 << 6,		/* left side, lower half */
	SEG_F = 1 << 7,
	SEG_G1 = 1 << 8,	/* middle, left half */
	SEG_G2 = 1 << 9,
	SEG_NW = 1 << 10,	/* from the centre outwards */
	SEG_N = 1 << 11,
	SEG_NE = 1 << 12,
	SEG_SE = 1 << 13,
	SEG_S = 1 << 14,
	SEG_SW = 1 << 15,
	SEG_DP = 1 << 16,	/* inside the cell, between SEG_S and SEG_SE */
};

struct model_cell {
	uint32_t ch;		/* from the part's ROM; ' ' if dark; 0 if only dots tell */
	int code;		/* the ROM code or digit held, or -1 */
	int udc;		/* 211x: the UDC slot on show, or -1 */
	uint8_t dots[7];	/* dot matrix parts: top row first, bit 4 leftmost */
	uint32_t segments;	/* segment parts: enum model_segment */
	char sign;		/* over-range cell: '+', '-', '|' for a bare pin 1, or 0 */
	bool point_left;
	bool point_right;
	bool cursor;		/* 2416: it shows the cursor, and @ch is U+2588 */
	bool flashing;		/* by the chip's own flash or blink function */
	int permille;		/* brightness; on 200x, 1000 is a duty of 20 % */
};

struct model_violation {
	const char *rule;	/* a fixed name, such as "t_WSU" or "two-columns" */
	uint64_t ns;
	char text[120];
};

/* Since the model was made, or since model_reset_stats() */
struct model_stats {
	unsigned long edges;
	unsigned long writes;		/* write cycles or latch pulses, once a module or chain */
	unsigned long char_writes;	/* of those, to a cell; HCMS: cells shifted in */
	unsigned long control_writes;	/* of those, with an HCMS's RS high or a 2416's CU low */
	unsigned long udc_row_writes;
	unsigned long udc_writes_on_show; /* rows altered in a slot that a cell shows */
	unsigned long reads;
	unsigned long control_reads;	/* of those, of the control word */
	unsigned long resets;		/* RST pulses */
	unsigned long clears;		/* by the control word or CLR, once a module */
	unsigned long self_tests;	/* once a module */
	int peak_load;		/* 5x7: a module's dots x brightness, per mille of its rating */
	int peak_segments;	/* the most that a character lit in one cell */
	int peak_cursors;	/* 2416: the most lit in one module */
	unsigned long random_shown;	/* HCMS: times that the host lit an IC's random dots */
	unsigned long stray_selects;	/* 211x: CE pulses with neither a write nor a read */
	/* Whole cycles of BL, if it is dimmed */
	unsigned long pwm_cycles;
	uint64_t pwm_sum_ns;
	uint64_t pwm_lit_ns;
	/* 200x */
	unsigned long frames;		/* whole sweeps of the five columns */
	uint64_t frame_min_ns;		/* from one COL0 pulse to the next */
	uint64_t frame_max_ns;
	uint64_t frame_sum_ns;
	uint64_t on_min_ns;		/* of single column pulses */
	uint64_t on_max_ns;
	uint64_t on_sum_ns[5];		/* over the whole sweeps */
};

enum model_face {
	MODEL_DOTS,		/* 5x7 */
	MODEL_SEGMENTS,
	MODEL_DIGITS,		/* some dots of 4x7, with a place for a point on either side */
};

/* What a test board, a replay or a painter has to know of a part */
struct model_traits {
	enum model_face face;
	int cells;		/* of a module */
	int package_modules;	/* in one package, and the rows that they form */
	int package_rows;
	const char *strobe;	/* the pin without which nothing is written, less its number */
	const char *essential[12];	/* pins without which the picture is not to be trusted */
	bool chain;		/* the modules form a shift register, and share @strobe */
	bool multiplexed;	/* by the host, so that there are frames and no writes */
	bool flashes;		/* by itself */
	bool rated;		/* peak_load is measured */
	bool hexadecimal;	/* it has no blank code */
	bool over_range;	/* it is a lone +-1 cell */
};

/* How a device tree's NAME-gpios is wired */
struct model_lines {
	const char *name;
	const char *pin;	/* with %d if each line has a pin of its own */
	bool active_low;
	bool counts_modules;	/* there is one line for each */
	const char *lone_pin;	/* if set, takes the place of @pin where there is one line */
};

struct model;

/* The part's number as the models spell it, from any case, hyphens or vendor; or NULL */
const char *model_part(const char *name);
enum model_family model_part_family(const char *known_part);
struct model_traits model_part_traits(const char *known_part);
/* NULL if the part's family has no such lines */
const struct model_lines *model_part_lines(const char *known_part, const char *name);

/* Every part in turn, and NULL past the last */
const char *model_nth_part(int index);
/* The same, of those that a capture's pins can tell apart */
const char *model_nth_typical_part(int index);
/* Whether any part has a pin of this name, less its number: "CE", but not "CE0" */
bool model_is_stem(const char *stem);

/* NULL for an unknown part or an impossible size */
struct model *model_new(const struct model_config *config);
void model_free(struct model *model);
enum model_family model_family(const struct model *model);
int model_cells(const struct model *model);
int model_rows(const struct model *model);
bool model_is_over_range(const struct model *model, int cell);
const struct model_config *model_config(const struct model *model);

/* The colour of the LEDs at @permille of full brightness, as 0xrrggbb */
uint32_t model_colour(const struct model *model, int permille);

/* Each pin of this display in turn, into a @name of 16 bytes; false past the last */
bool model_nth_pin(const struct model *model, int index, char *name);

/* Connects a pin, which starts at @level without an edge. Returns it, or -1. */
int model_connect(struct model *model, const char *name, enum model_level level);

/* Pins that move at one instant. A pin given its present level does not move. */
void model_step(struct model *model, struct model_time time,
		const struct model_change *changes, int count);

/* Lets time pass: self-tests end, and a 200x that is not refreshed goes dark. */
void model_advance(struct model *model, uint64_t ns);

/* The host samples the data bus, which is judged against the read cycle. */
void model_sample(struct model *model, struct model_time time);

/*
 * A glitch: all the memory of a chip that refreshes itself takes values that
 * depend on @seed alone, but for a 211x's self-test and clear bits. No pin moves
 * and no rule is broken. As after power-on, a cell's garbage counts towards no peak.
 */
void model_scramble(struct model *model, unsigned int seed);

/*
 * The supply dips and returns with the pins as they are, which breaks no rule.
 * The chip is then as after power-on. A recording shows neither this nor a glitch.
 */
void model_interrupt_power(struct model *model);

/*
 * 211x: what a read of the control word gives, once any self-test is over.
 * HCMS: control word 0. HDLx-2416: the control register, in bits 2 to 6.
 */
uint8_t model_control_word(const struct model *model, int module);

/* HCMS: whether control word 1 has the IC pass control bits straight on */
bool model_is_simultaneous(const struct model *model, int module);

/* Called after each step that changes the picture; on 200x, after each sweep */
void model_watch(struct model *model, void (*changed)(void *data, uint64_t ns), void *data);

void model_look(const struct model *model, int cell, struct model_cell *out);

/* Where a row of a dot matrix cell has LEDs at all, as in @dots */
uint8_t model_fitted_dots(const struct model *model, int cell, int row);

/*
 * The display as UTF-8, with '\n' between rows: one character a cell, U+FFFD
 * where only dots tell, '.' for each lit point, and an over-range cell's sign
 * before its digit. The string lasts until the next call.
 */
const char *model_text(struct model *model);

/* 200x: the columns that are switched on now, as a mask */
unsigned int model_columns_on(const struct model *model);
/* Of those, the ones that give light: the part has power, and VB is high */
unsigned int model_columns_lit(const struct model *model);
/* The dots that those light at this instant */
unsigned int model_dots_lit(const struct model *model);

const struct model_stats *model_stats(const struct model *model);
void model_reset_stats(struct model *model);

/*
 * All are counted; the first 64 are kept, and past those the result is NULL.
 * Lines have to go low before VDD does. If only falling edges lead up to that,
 * what they broke is withdrawn, unless it could do more than corrupt RAM.
 */
int model_violations(const struct model *model);
const struct model_violation *model_violation(const struct model *model, int index);
void model_forget_violations(struct model *model);

/*
 * Writes every later step to @file as VCD, with the configuration in its header.
 * Connect the pins first: model_connect() fails until a NULL @file ends this.
 */
void model_record(struct model *model, FILE *file);

/*
 * Draws dots or segments for a terminal and returns the number of lines. Cells
 * that flash are drawn in their phase at the model's time if @animate is set,
 * and lit otherwise. Brightness is a shade if @colour is set.
 */
int model_draw(const struct model *model, FILE *file, bool colour, bool animate);

#endif
