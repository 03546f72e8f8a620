/* SPDX-License-Identifier: GPL-2.0 */
/* A board is a Pi's header with the circuit of one wiring file. The rig moves its lines. */
#ifndef BOARD_BOARD_H
#define BOARD_BOARD_H

#include "controllers.h"
#include "display.h"
#include "registers.h"

#define MS	1000000LL
#define NEVER	INT64_MAX

struct board {
	const char *name;	/* hpdispN */
	struct circuit circuit;
	struct controller *controllers;	/* the header first */
	int controller_count;
	struct shifter *shifters;
	struct display display;
	bool answers_reads;
	const struct net *clash;	/* the first net that two outputs drove apart */
	int64_t clash_ns;
};

extern struct board *boards;
extern int board_count;

/* The clock of the rig and the models */
int64_t now_ns(void);

/*
 * Wires up /sim/0.json and so on. Returns the rig's descriptor, which is ready some time
 * after a line has moved. That is soon if somebody is @watching.
 */
int boards_load(int count, bool watching);
/* Lets the drivers of a board bind. */
void board_start(const struct board *board);
/* Passes all that has happened on the lines to the models. Returns the time that they reach. */
int64_t boards_pump(void);
/* How long the eye needs to see the last write to any of these boards */
int64_t boards_lag_ns(const struct board *first, int count);
/* Waits for that long, and pumps. */
void boards_settle(const struct board *first, int count);
bool boards_lost_edges(void);

#endif
