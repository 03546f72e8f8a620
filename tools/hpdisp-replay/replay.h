/* SPDX-License-Identifier: GPL-2.0 */
/* A replay goes from a file, through its wiring and a guess at the part, to a model. */
#ifndef REPLAY_H
#define REPLAY_H

#include "vcd.h"

#define MAX_WIRES	(2 * MODEL_MAX_MODULES + 32)
#define NAME_SIZE	64

enum {
	EXIT_CLEAN,
	EXIT_VIOLATIONS,
	EXIT_BAD_INPUT,
};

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
	const struct vcd_channel *channel;
	const struct vcd_channel *rival;	/* another of the same name */
	bool mapped;
};

struct replay {
	const char *path;

	/* From the command line, where zero is "not given" */
	struct model_config asked;
	enum polarity polarity;
	uint64_t until_ns;
	struct mapping map[MAX_WIRES];
	int map_count;

	struct vcd vcd;
	struct lead leads[MAX_WIRES];
	int lead_count;
	bool guessed_part;
	bool guessed_modules;
	bool guessed_polarity;
	struct model_traits traits;
	struct model *model;
};

/* Those that return false have said why on stderr. */
bool parse_map(struct replay *replay, const char *list);
bool find_leads(struct replay *replay);
const struct lead *find_lead(const struct replay *replay, const char *pin);
bool make_model(struct replay *replay);
bool connect_and_play(struct replay *replay);

void report(const struct replay *replay, bool colour);
bool write_png(const char *path, const struct replay *replays, int count);

#endif
