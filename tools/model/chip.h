/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What a family's model gets from the common code. Pins that all modules share
 * are bits of one word, and each module may have a few of its own. A family
 * keeps the picture up to date through model_show(). A new one is a file that
 * defines a struct family, and a line in families.h.
 */
#ifndef MODEL_CHIP_H
#define MODEL_CHIP_H

#include "lib/macros.h"
#include "model.h"

#define NSEC_PER_SEC	UINT64_C(1000000000)
#define NO_DEADLINE	UINT64_MAX
#define NO_MODULE	(-1)
#define KEPT_VIOLATIONS	64
#define RATED_DOTS	20
#define SLOWEST_CLOCK_HZ 28000	/* of a 211x */
#define PIN_NAME_SIZE	16

enum {
	PIN_SELECT = 24,	/* a family's shared pins come before this */
	PIN_ENABLE = PIN_SELECT + MODEL_MAX_SELECT,
	PIN_VDD,
	PIN_STROBE,
	PIN_BLANK = PIN_STROBE + MODEL_MAX_MODULES,
	PIN_WRITE = PIN_BLANK + MODEL_MAX_MODULES,
	PIN_LEFT_POINT = PIN_WRITE + MODEL_MAX_MODULES,
	PIN_RIGHT_POINT = PIN_LEFT_POINT + MODEL_MAX_MODULES,
	PIN_COUNT = PIN_RIGHT_POINT + MODEL_MAX_MODULES,
};

/* A bank is one of the modules' own pins, for all the modules. */
#define BANK(pin)	(((pin) - PIN_STROBE) / MODEL_MAX_MODULES)
#define MODULE_OF(pin)	(((pin) - PIN_STROBE) % MODEL_MAX_MODULES)

#define RED		0xff2a1e
#define BRIGHT_RED	0xff4620
#define ORANGE		0xff8c1a
#define YELLOW		0xffd21e
#define GREEN		0x7dff32

struct part {
	const char *name;
	uint32_t colour;
	int kind;		/* the family's own way to tell its parts apart */
};

struct rule {
	const char *name;
	const char *what;
	uint32_t min_ns;
	bool lasting;		/* does more than corrupt RAM */
};

struct step {
	uint32_t moved;		/* shared pins */
	uint32_t was_high;
	uint32_t was_floating;
	int count;
	uint16_t *pins;		/* the modules' own pins that moved */
};

struct family {
	enum model_family id;
	struct model_traits traits;
	/* Each of these lists ends with an empty entry. */
	const struct part *parts;
	const struct model_lines *lines;
	const char *typical[5];	/* a part for each set of pins, the likeliest first */

	size_t state_size;
	const char *pins[PIN_SELECT];
	const char *own_pins[BANK(PIN_COUNT)];	/* by bank; the strobe is in @traits */
	uint32_t pulled_high;	/* when floating or not connected */
	uint32_t bus;		/* taking or releasing these is a move */
	uint32_t kept;		/* these hold their level while they float */
	uint32_t external;	/* these drive transistors, not the chip */
	int blank_pin;		/* where there is @show */
	bool blanks_when_high;

	/* Optional: what sets a part apart from the family's @traits and @lines */
	void (*describe)(const struct part *part, struct model_traits *traits);
	const struct model_lines *(*own_lines)(const struct part *part);
	/* Optional: adapts a new model to its part and configuration */
	void (*init)(struct model *m);
	/* Starts from a zeroed state and the pins' present levels */
	void (*power_up)(struct model *m);
	/* Only while powered. The first step after power_up() moves nothing. */
	void (*step)(struct model *m, const struct step *step);
	/* The rest are optional. */
	void (*power_down)(struct model *m);
	void (*expire)(struct model *m);	/* @now has reached @deadline */
	void (*show)(struct model *m);		/* anew, as PWM on @blank_pin has stopped */
	void (*sample)(struct model *m);
	void (*scramble)(struct model *m, unsigned int seed);	/* may use @seed and up */
	void (*update_stats)(struct model *m);	/* with what is lit now */
	uint8_t (*control_word)(const struct model *m, int module);
};

struct pwm {
	uint64_t stops_at;	/* unless another edge comes; 0 while the pin is still */
	bool in_cycle;
	uint64_t lit_at;
	uint64_t blanked_at;
	int permille;
};

struct model {
	struct model_config config;
	const struct part *part;
	const struct family *family;
	struct model_traits traits;
	void *state;

	uint64_t now;
	uint64_t stamp;		/* the strict clock plus 1, so that 0 means never */
	uint64_t deadline;
	uint32_t slack_ns;
	bool started;
	bool powered;

	uint32_t absent;	/* shared pins that this part lacks */
	uint32_t absent_banks;
	uint32_t pulled_high;
	uint32_t high;		/* as the chip takes them */
	uint32_t floating;
	bool own_high[PIN_COUNT];
	bool connected[PIN_COUNT];
	uint8_t level[PIN_COUNT];
	uint8_t next_level[PIN_COUNT];
	struct pwm pwm;

	int cell_count;
	struct model_cell *cells;
	char *text;
	uint8_t rom[128][7];
	uint16_t rom_chars[128];
	bool changed;
	void (*watcher)(void *data, uint64_t ns);
	void *watcher_data;

	struct model_stats stats;
	uint64_t stats_since;
	int violations;
	int settled;		/* violations that a loss of power leaves standing */
	struct model_violation kept[KEPT_VIOLATIONS];
	FILE *vcd;
};

extern const struct model_cell model_dark_cell;
extern const struct rule model_floating;

const struct part *model_find_part(const char *name, const struct family **family);
bool model_pin_name(const struct model *m, int pin, char *name);

void model_show(struct model *m, int index, const struct model_cell *cell);
int model_count_dots(const uint8_t *dots);
/* Reads glyph @index of a sheet that has @across glyphs in each band of 7 lines. */
void model_read_glyph(const char *const *sheet, int across, int width, int index, uint8_t *dots);
uint8_t model_garbage(unsigned int seed);

void model_report(struct model *m, const struct rule *rule, int module);
void model_report_short(struct model *m, const struct rule *rule, int module,
			uint64_t took_ns, uint64_t min_ns);
void model_report_unpowered(struct model *m, int pin);
/* Judges the strict time that has passed since the stamp @since, if there is one. */
void model_check(struct model *m, const struct rule *rule, uint64_t since, int module);
void model_check_between(struct model *m, const struct rule *rule, uint64_t since, uint64_t until,
			 int module);

void model_decoder_power_up(struct model *m);
/* In place of the family's step. @step has to have room for the strobes. */
void model_decoder_step(struct model *m, struct step *step);

/* The share of the light that the shared blanking pin lets through */
int model_unblanked_permille(const struct model *m);
void model_pwm_edge(struct model *m);
void model_pwm_stop(struct model *m);

void model_record_time(struct model *m);
void model_record_pin(struct model *m, int pin);

static inline void model_peak(int *peak, int value)
{
	if (value > *peak)
		*peak = value;
}

#endif
