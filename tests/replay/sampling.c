// SPDX-License-Identifier: GPL-2.0
/* How hpdisp-replay tells that an analyser was too slow */
#include "tool.h"

/* A VCD file with no rate, whose times are all N times as long */
#define SLOWED(file, n)	FOREIGN file " | awk '/^#/ { $0 = \"#\" substr($0, 2) * " #n " } 1'"
#define AT_1_MHZ(file)	SAMPLED(file, 1000, "vcd") " | replay -"

static const struct run runs[] = {
	{ "trusts a slow analyser with a slow host", SAMPLED("slow.vcd", 1000, "vcd") " | replay -",
	  0, "\"ABCD\"\n" },
	{ "doubts it with a fast host", SAMPLED("fast.vcd", 1000, "vcd") " | replay -", 3,
	  "undersampled at 1 MHz: a pulse of WR0 is one sample long" },
	{ "doubts it when it caught no pulse", SAMPLED("unseen.vcd", 1000, "vcd") " | replay -", 3,
	  "no pulse of WR was caught" },
	{ "doubts it when order matters", SAMPLED("close.vcd", 1000, "vcd") " | replay -", 3,
	  "their order matters. Capture again at 20 MHz" },
	{ "doubts data that comes and goes", AT_1_MHZ("hurried.vcd"), 3,
	  "D0 comes and goes with no strobe at 0.028000 ms" },
	{ "trusts a bus that goes back to rest", AT_1_MHZ("resting.vcd"), 0, "\"ABCD\"\n" },
	{ "doubts a rule that two writes seem to break", AT_1_MHZ("merged.vcd"), 3,
	  "violations:  1 (some may be false" },
	{ "doubts too few clocks for a column", AT_1_MHZ("short.vcd"), 3,
	  "CLK has 1 of the 28 pulses that a module takes, for the column at" },
	{ "trusts a column that is padded", AT_1_MHZ("padded.vcd"), 0, "violations:  0" },
	{ "doubts clocks that make no whole byte", AT_1_MHZ("short-hcms.vcd"), 3,
	  "CLK has 1 of the 8 pulses of a byte" },
	{ "fails a stuck column at any rate", AT_1_MHZ("lit.vcd"), 1,
	  "sampling:    undersampled" },
	{ "does not vouch for such a text", SAMPLED("fast.vcd", 1000, "csv") " | replay -", 3,
	  "\" (not to be trusted: the capture is undersampled)" },
	{ "trusts the rate that it asks for", SAMPLED("close.vcd", 50, "vcd") " | replay -", 0,
	  "\"ABCD\"\n" },
	{ "finds a slow rate that is not stated", SALEAE("close.vcd", 1000) " | replay -", 3,
	  "undersampled at 1 MHz" },
	{ "takes round times in a simulation as exact", FOREIGN "42.vcd | replay -", 0,
	  "violations:  0" },
	{ "takes a coarser grid for an analyser's", SLOWED("42.vcd", 5) " | replay -", 3,
	  "undersampled at 0.2 MHz: a pulse of LE1 is one sample long" },
	{ "does so under a coarse timescale too",
	  SLOWED("42.vcd", 0.005) " | sed 's/1ns/1us/' | replay -", 3, "undersampled at 0.2 MHz" },
	{ "takes a grid of 1 us there as exact",
	  SLOWED("42.vcd", 0.001) " | sed 's/1ns/1us/' | replay -", 0, "violations:  0" },
	{ "believes --sample-rate over the grid",
	  SLOWED("42.vcd", 5) " | replay --sample-rate 24M -", 0, "violations:  0" },
	{ "trusts a coarse grid with long pulses", SLOWED("slow.vcd", 5) " | replay -", 0,
	  "\"ABCD\"\n" },
	{ "takes no CSV file for a simulation", SALEAE("fast.vcd", 1000) " | replay -", 3,
	  "a pulse of WR0 is one sample long" },
	{ "takes DSView's rate", "echo '; Sample rate: 2 MHz' >d.csv\n"
	  SALEAE("slow.vcd", 20) " >>d.csv; replay d.csv", 0, "resolution:  500 ns" },
	{ "takes a session's rate", SESSION("fast.vcd", 1000) "replay s.sr", 3,
	  "undersampled at 1 MHz" },
};

AT_START(add_cases)
{
	add_runs(__FILE__, runs, ARRAY_LENGTH(runs));
}
