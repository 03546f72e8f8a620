/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A display's GPIO lines and its supply.
 *
 * Lines come in groups, one for each property. A group's value is a bit mask,
 * first line in bit 0, in which 1 means asserted. Bits for lines that are not
 * wired are ignored. The caller serialises all calls.
 */
#ifndef HPDISP_BUS_H
#define HPDISP_BUS_H

#include <linux/bits.h>
#include <linux/delay.h>
#include <linux/types.h>

#define HPDISP_MAX_LINES	64
#define HPDISP_ALL_LINES	(~0ULL)

#define HPDISP_PINS_OPTIONAL	BIT(0)
#define HPDISP_PINS_IDLE_ON	BIT(1)	/* asserted while nothing is shown */
#define HPDISP_PINS_TWO_WAY	BIT(2)	/* the part may drive them too */
#define HPDISP_PINS_LED_POWER	BIT(3)	/* they switch LED current, not logic */
#define HPDISP_PINS_STROBED	BIT(4)	/* ignored without a strobe, so a repaint moves them */
#define HPDISP_PINS_STEADY	BIT(5)	/* their level shows, as with IDLE_ON and LED_POWER */
#define HPDISP_PINS_HARMFUL	BIT(6)	/* left asserted, they harm the part */
#define HPDISP_PINS_SELECT	BIT(7)	/* the code for a decoder */
/*
 * The value is a mask of modules, and a single line serves them all. The first such
 * group tells how many there are, or is the decoder's enable.
 */
#define HPDISP_PINS_PER_MODULE	BIT(8)

#define HPDISP_SELECT_PINS	{ "select", 1, 6, HPDISP_PINS_OPTIONAL | HPDISP_PINS_SELECT }

#define HPDISP_EVEN_LEVELS	15

struct device;
struct hpdisp_bus;

/**
 * struct hpdisp_pins - one group of lines
 * @name: The property, without "-gpios"; NULL for a group that is not used.
 * @min: The fewest lines that it may have.
 * @max: The most; 0 if this part must not have the property.
 * @flags: HPDISP_PINS_* flags.
 * @child: The child node that has the property, if not the display's own.
 * @pwm_period_ns: The longest period of a PWM that may take the group's place.
 *
 * Lines are claimed, and brought to rest, from the last group to the first, so
 * strobes come after the lines that must not move under them.
 */
struct hpdisp_pins {
	const char *name;
	u8 min;
	u8 max;
	u16 flags;
	const char *child;
	u32 pwm_period_ns;
};

/**
 * struct hpdisp_shifter - two lines that load a shift register
 * @data: The group with the data line.
 * @clock: The group with the clock line. A bit is taken as that is deasserted.
 * @coarse_ns: Private.
 * @spins: Private.
 */
struct hpdisp_shifter {
	unsigned int data;
	unsigned int clock;
	unsigned int coarse_ns;
	unsigned long spins;
};

/* Checks the properties, switches vdd-supply on, and claims the lines at rest. */
struct hpdisp_bus *devm_hpdisp_bus_get(struct device *dev, const struct hpdisp_pins *pins,
				       unsigned int groups);

unsigned int hpdisp_bus_width(const struct hpdisp_bus *bus, unsigned int group);
bool hpdisp_bus_sleeps(const struct hpdisp_bus *bus, unsigned int group);

/* As the decoder's codes or the HPDISP_PINS_PER_MODULE lines tell */
unsigned int hpdisp_bus_modules(const struct hpdisp_bus *bus);

/*
 * The mask of modules whose line of @strobes is on one slow controller with all of
 * @group, so that moving them together saves a transfer. None behind a decoder.
 */
u64 hpdisp_bus_batched(const struct hpdisp_bus *bus, unsigned int group, unsigned int strobes);

/* Those of them for which that transfer also moves all at one instant */
u64 hpdisp_bus_simultaneous(const struct hpdisp_bus *bus, unsigned int group,
			    unsigned int strobes);

/* Notes a value for the next flush. Staging a group twice before that can fail the bus. */
void hpdisp_bus_stage(struct hpdisp_bus *bus, unsigned int group, u64 value);

/* Where there is a decoder, stages the code of the module in the mask, or else its idle code. */
void hpdisp_bus_stage_select(struct hpdisp_bus *bus, u64 module);

/*
 * As hpdisp_bus_stage(), for lines that must move no earlier than those already
 * staged. Flushes those first, unless all are known to change together.
 */
void hpdisp_bus_stage_after(struct hpdisp_bus *bus, unsigned int group, u64 value);

/*
 * Moves the staged lines that differ, in one transfer for each controller, and
 * then waits @hold_ns, the settle time and a decoder's delay. After a failure
 * nothing moves until the next reset. May sleep.
 */
void hpdisp_bus_flush(struct hpdisp_bus *bus, unsigned int hold_ns);

/* Moves one line now, if it differs. Sleeps only if hpdisp_bus_sleeps(). */
int hpdisp_bus_put(struct hpdisp_bus *bus, unsigned int group, unsigned int line, bool value);

/*
 * Each half of the clock's period is to be hpdisp_delay(@coarse_ns), and then
 * @exact_ns with as little over as can be. Call it before each run of bits.
 */
void hpdisp_shifter_set_wait(struct hpdisp_shifter *shifter, unsigned int coarse_ns,
			     unsigned int exact_ns);

/* Sends bits @from to @to - 1, counted from bit 7 of the first byte. Sleeps if the lines do. */
int hpdisp_bus_shift(struct hpdisp_bus *bus, const struct hpdisp_shifter *shifter,
		     const u8 *bits, unsigned int from, unsigned int to);

/* Drives a group to rest, even the lines that are believed to be there. May sleep. */
void hpdisp_bus_force_rest(struct hpdisp_bus *bus, unsigned int group);

/*
 * Has expanders that missed a write, or lost power, sent their registers again. It
 * moves a HPDISP_PINS_STROBED line on each port, so no strobe may be asserted. May sleep.
 */
int hpdisp_bus_resend(struct hpdisp_bus *bus);

/* What slow wiring adds to every wait between edges */
unsigned int hpdisp_bus_settle_ns(const struct hpdisp_bus *bus);

/* Two-way lines stay released until the next reset. These fail as a flush does. */
bool hpdisp_bus_can_read(const struct hpdisp_bus *bus, unsigned int group);
void hpdisp_bus_release(struct hpdisp_bus *bus, unsigned int group);
int hpdisp_bus_read(struct hpdisp_bus *bus, unsigned int group, unsigned int line);

/* The light, per mille, of levels that look evenly spaced: even steps of CIE lightness */
extern const u16 hpdisp_even_levels[HPDISP_EVEN_LEVELS + 1];

/* Whether a PWM drives the blanking input. At rest it is dark. */
bool hpdisp_bus_dims(const struct hpdisp_bus *bus);

/* Gives the PWM, if there is one, one of those levels, and sleeps until the pin has it. */
int hpdisp_bus_dim(struct hpdisp_bus *bus, unsigned int level);

/*
 * ndelay() rounds down to whole ticks of the CPU's counter, and starts anywhere
 * in the first, so it can be two ticks short: 105 ns on a Raspberry Pi 3.
 */
#define HPDISP_NDELAY_ERROR_NS	105

static inline void hpdisp_delay(unsigned int ns)
{
	if (ns)
		ndelay(ns + HPDISP_NDELAY_ERROR_NS);
}

#endif
