// SPDX-License-Identifier: GPL-2.0
/* How hpdisp-replay judges a 200x's columns */
#include "tool.h"

#define HEADS		"Time [s],DIN,CLK,COL0,COL1,COL2,COL3,COL4\\n"
#define SHIFT		"0,0,1,0,0,0,0,0\\n1e-5,0,0,0,0,0,0,0\\n2e-5,0,1,0,0,0,0,0\\n" \
			"2.2e-5,1,1,0,0,0,0,0\\n"
#define ENDS_LIT	HEADS SHIFT "1e-3,1,1,0,1,0,0,0\\n"
#define DSVIEW(count)	"; Sample rate: 50 MHz\\n; Sample count: " count " Samples\\n"
#define UNKNOWN_END	"the capture ends with COL1 on, for a time that is unknown"

static const struct run runs[] = {
	{ "passes the rated duty", "replay rated.vcd", 0, "violations:  0" },
	{ "fails a duty above it", "replay bright.vcd", 1,
	  "duty: COL2 was lit for 20.2 % of 20.000 ms" },
	{ "fails bright frames among dim ones", "replay burst.vcd", 1,
	  "violations:  1\n     202.002000 ms  duty: COL2 was lit for 30.0 %" },
	{ "fails one column that is chopped for ever", "replay one-column.vcd", 1,
	  "duty: COL4 was lit for 50.0 %" },
	{ "passes chopped columns", "replay chopped.vcd", 0, "violations:  0" },
	{ "passes a column on for 20 ms", "replay late.vcd", 0, "20.000 ms at the longest" },
	{ "fails one on for longer", "replay stuck.vcd", 1,
	  "violations:  2\n      20.000000 ms  column-stuck: COL3 stayed on for 20.001 ms;" },
	{ "fails one that is on at the end", "replay stuck.vcd", 1,
	  "COL1 stayed on for 3000.000 ms, up to the end" },
	{ "fails one that is on throughout",
	  "printf 'Time [s],CLK,COL0,COL1,COL2\\n0,0,1,0,1\\n1,0,1,0,1\\n' | replay -", 1,
	  "violations:  1\n       0.000000 ms  column-stuck: COL1 stayed on for 1000.000 ms" },
	{ "judges columns up to --until", "replay --until 39 stuck.vcd", 0, "violations:  0" },
	{ "passes one that gives no light", "replay unlit.vcd", 0, "violations:  0" },

	{ "judges the last column by a stated length",
	  "printf '" DSVIEW("2.5 M") ENDS_LIT "' | replay -", 1,
	  "COL1 stayed on for 49.000 ms, up to the end" },
	{ "passes it if that is short", "printf '" DSVIEW("100 K") ENDS_LIT "' | replay -", 0,
	  "1.000 ms at the longest\npeak load:   0 % of the rating\nviolations:  0" },
	{ "judges it by a session's length", SESSION("lit.vcd", 1000) "replay s.sr", 1,
	  "COL1 stayed on for 30.000 ms, up to the end" },
	{ "says when no length is given", "printf '" ENDS_LIT "' | replay -", 0, UNKNOWN_END },
	{ "says so of a VCD file", "sed '$d' lit.vcd | replay -", 0, UNKNOWN_END },
	{ "takes no length that the rows outlast",
	  "printf '" DSVIEW("1 K") ENDS_LIT "' | replay -", 0, UNKNOWN_END },
	{ "takes none for a file that is cut off",
	  "printf '" DSVIEW("2.5 M") ENDS_LIT "2e-3,0,1' | replay -", 0, UNKNOWN_END },
	{ "takes none for an export that starts late",
	  "printf '" DSVIEW("2.5 M") ENDS_LIT "' | sed 's/^0,/1e-6,/' | replay -", 0, UNKNOWN_END },
	{ "gives a stuck column no more than full brightness",
	  "printf '" HEADS "0,0,1,0,1,0,0,0\\n1,0,1,0,1,0,0,0\\n' | replay -", 1,
	  "brightness:  100 %\n" },

	{ "passes no columns whose polarity is unknown", "printf '" HEADS SHIFT "' | replay -", 3,
	  "no proof:    the columns may be all off or all on; give --columns" },
	{ "passes them once it is given", "printf '" HEADS SHIFT "' | replay --columns high -", 0,
	  "violations:  0" },
	{ "fails them if it is the other",
	  "printf '" HEADS SHIFT "1,0,1,0,0,0,0,0\\n' | replay --columns low -", 1,
	  "column-stuck" },
	{ "passes no scan in which nothing is shifted", "replay chopped.vcd --map CLK=DIN,DIN=CLK",
	  3, "no write was seen" },
};

AT_START(add_cases)
{
	add_runs(__FILE__, runs, ARRAY_LENGTH(runs));
}
