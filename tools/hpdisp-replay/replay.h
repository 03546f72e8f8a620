/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A replay goes from a file, through its leads and a guess at the part, to a
 * model. What is particular to a family comes from the models.
 */
#ifndef REPLAY_H
#define REPLAY_H

#include "capture/capture.h"
#include "columns.h"
#include "pins.h"

#define MAX_WIRES	(4 * MODEL_MAX_MODULES + 32)

enum polarity {
	POLARITY_GUESS,
	POLARITY_HIGH,
	POLARITY_LOW,
};

struct mapping {
	char pin[NAME_SIZE];
	char channel[4 * NAME_SIZE];
};

/* A pin's name, and the channel that carries it */
struct lead {
	char pin[NAME_SIZE];
	const struct capture_channel *channel;
	const struct capture_channel *rival;	/* another of the same name */
	bool mapped;
};

/* A lead that the model has a pin for */
struct wire {
	const char *name;
	enum pin_role role;
	int bit;
	int pin;
};

/* A reason why a capture proves nothing */
struct shortfall {
	const char *reason;
	const char *remedy;
	bool distorts;		/* it can also make a host seem to break a rule */
};

struct replay {
	const char *path;

	/* From the command line, where zero is "not given" */
	struct model_config asked;
	int code_count;
	enum polarity polarity;
	double rate_hz;
	int64_t until_ns;
	struct mapping map[MAX_WIRES];
	int map_count;

	struct capture capture;
	struct lead leads[MAX_WIRES];
	int lead_count;

	bool guessed_part;
	bool guessed_modules;
	bool guessed_polarity;
	struct model_traits traits;
	struct model *model;
	struct wire wires[MAX_WIRES];
	int wire_count;

	struct columns columns;
	bool lacks_pins;
	bool strobe_moved;
	bool ends_unseen;	/* the replay ran up to an end that the file does not give */
	bool has_gaps;
	bool undersampled;
};

/* In the order of their use. Those that return false have said why on stderr. */
bool parse_map(struct replay *replay, const char *list);
bool map_channels(struct replay *replay);
bool make_model(struct replay *replay);
bool connect_leads(struct replay *replay);
void note_unprobed(struct replay *replay);
bool play(struct replay *replay);
void report(const struct replay *replay, bool colour);

/* NULL, having said why, unless one family fits the leads best */
const char *guess_part(const struct replay *replay);
/* Adds to @config the ways of wiring its part that the leads' names show. */
void describe_wiring(const struct replay *replay, struct model_config *config);
/* Whether some lead makes @part take a write */
bool has_strobe(const struct replay *replay, const char *part);

/* Each in turn, and NULL past the last */
const struct shortfall *nth_shortfall(const struct replay *replay, int index);
long long count_violations(const struct replay *replay);
bool surely_broke_a_rule(const struct replay *replay);

const struct lead *find_lead(const struct replay *replay, const char *pin);
/* One more than the highest number that follows @stem in a lead's name; 0 if there is none */
int count_numbered(const struct replay *replay, const char *stem);
/* Renames the leads whose numbers start at 1, where @model shows that they do. */
void count_from_zero(struct replay *replay, const struct model *model);

void print_help(void);

#endif
