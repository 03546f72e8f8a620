/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A test bench for one model at a time. Waveforms are written as words:
 *
 *   WR=0 D=4f A=1b	a step each; D, A and S (for SELECT) are buses in hex; z floats
 *   WR=1,CE0=1		one step
 *   +50 ~50		time passes on both clocks, or on the ns clock alone
 *   +50! ~50!		the same, less bench.short_ns
 *   ?			the host samples the bus
 */
#ifndef BENCH_H
#define BENCH_H

#include <string.h>

#include "../../tools/model/model.h"
#include "../lib/check.h"

#define PINS_211X	"D=0 A=0 CE0=1 CE1=1 WR=1 RD=1 FL=1 RST=1"
#define PINS_1414	"D=0 A=0 WR0=1 WR1=1"
#define PINS_200X	"DIN=0 CLK=1 COL0=0 COL1=0 COL2=0 COL3=0 COL4=0 VB=1"
#define PINS_078X	"D=0 DP=1 LE0=1 LE1=1"
#define PINS_HCMS	"DIN=0 CLK=0 CE=1 RS=0 RST=1 BL=0"
#define PINS_2416	"D=0 A=0 CE0=1 CE1=1 WR=1 CU=1 CUE=0 CLR=1 BL=1"
#define PINS_2016	"D=0 A=0 WR0=1 WR1=1 CLR=1 BL=1"

struct bench {
	struct model *model;
	struct model_time time;
	int short_ns;
	int changes;		/* calls of the watcher */
};

extern struct bench bench;

/* Replaces the model, and connects the pins that @pins sets. */
#define START(pins, ...) bench_start(pins, &(struct model_config){ __VA_ARGS__ })
void bench_start(const char *pins, const struct model_config *config);
PRINTF(1, 2) void play(const char *fmt, ...);

struct model_cell cell(int index);
const char *seen(void);
const struct model_stats *stats(void);
/* A cell's rows as "1f 10 10 1e 10 10 10" */
const char *dots(int index);
/* The broken rules' names in order, parted by spaces. They are then forgotten. */
const char *broken(void);

/* A case that also fails on a violation that broken() did not collect */
#define MODEL_TEST(id) \
	static void on_bench_##id(void); \
	TEST(id) { on_bench_##id(); CHECK_STR(broken(), ""); } \
	static void on_bench_##id(void)

#endif
