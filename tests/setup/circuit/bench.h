/* SPDX-License-Identifier: GPL-2.0 */
/* What the cases share. A wiring is written on one line here, with "|" between its lines. */
#ifndef CIRCUIT_BENCH_H
#define CIRCUIT_BENCH_H

#include "../../lib/check.h"
#include "hpdisp-setup/circuit/levels.h"
#include "hpdisp-setup/circuit/netlist.h"
#include "hpdisp-setup/circuit/rules.h"
#include "hpdisp-setup/wiring/wiring.h"

#define BUS		"|D0..D6 GPIO20..GPIO26|A0..A1 GPIO12..GPIO13"
#define BUS_211X	"part hdsp-2112|D0..D7 GPIO20..GPIO27|A0..A4 GPIO9..GPIO13|WR GPIO4"
#define BUS_200X	"part hdsp-2002lp|DIN GPIO10|CLK GPIO11|COL0..COL4 GPIO22..GPIO26"
#define NIBBLE		"|D0..D3 GPIO20..GPIO23"

/* NULL if the file is refused. A board that is not a Pi has the same names for its pins. */
struct circuit *try_build(const char *wiring, bool on_pi);

/* For a Pi. The case fails unless the circuit is safe. */
struct circuit *build(const char *wiring);

/* Each fails the case if there is none. @pin is "DS1.WR". */
struct component *part_at(const struct circuit *c, const char *ref);
struct leg *pin_at(const struct circuit *c, const char *pin);
struct net *net_called(const struct circuit *c, const char *name);

int count_of(const struct circuit *c, const char *kind);

/* The resistor from the net of @pin to @rail, or NULL */
struct component *pull_at(const struct circuit *c, const char *pin, const char *rail);

#endif
