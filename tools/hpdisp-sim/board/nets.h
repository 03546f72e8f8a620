/* SPDX-License-Identifier: GPL-2.0 */
/* Levels on the nets of a circuit. The logic has no delay, and knows no voltages. */
#ifndef BOARD_NETS_H
#define BOARD_NETS_H

#include "model/model.h"

#define MAX_CONDITIONS	8

struct net {
	const char *name;
	bool is_rail;
	bool is_switched;	/* the rail behind a wiring file's VDD */
	enum model_level level;
	int ohms;		/* between it and what gives it that level */
	bool clashes;		/* Two outputs drive it apart. */
	struct gate *winner;
	struct gate *drivers;
	struct gate **readers;
	int reader_count;
};

/*
 * Anything that drives a net. While all its conditions hold it passes @in on, or gives
 * @when if it has no input. Otherwise it gives @otherwise.
 */
struct gate {
	struct net *in;
	struct net *out;
	bool inverts;
	bool ignores_pulls;	/* It takes @in to float unless an output drives that. */
	enum model_level when;
	enum model_level otherwise;
	struct condition {
		struct net *net;
		enum model_level level;
	} conditions[MAX_CONDITIONS];
	int condition_count;
	int ohms;		/* 0 for an output */
	struct gate *twin;	/* the other direction of a resistor */

	enum model_level level;
	int total_ohms;
	struct gate *next;	/* that drives @out */
};

/* How many nets clash now */
extern int nets_clashing;

/* Floats for a pin that is on no net. */
enum model_level net_level(const struct net *net);
/* Where its level comes from, through any buffers, inverters and resistors */
const struct net *net_origin(const struct net *net);

/* A pin that is on no net sets no condition. */
void gate_require(struct gate *gate, struct net *net, enum model_level level);
/* Puts a copy of @gate into the circuit. */
struct gate *gate_add(const struct gate *gate);
/* A pin that is moved by gate_drive(). Both take NULL for one that is on no net. */
struct gate *source_add(struct net *net, enum model_level level, int ohms);
void gate_drive(struct gate *source, enum model_level level);
void resistor_add(struct net *a, struct net *b, int ohms);

#endif
