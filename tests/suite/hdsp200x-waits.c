// SPDX-License-Identifier: GPL-2.0
/*
 * The HDSP-200x's waits, where no rule of the model bounds them. The strict clock
 * gains the least that each can last, and so adds them up.
 */

#include "../harness/samples.h"

#define HALF_CLOCKS	(2 * 8 * 7)
#define TURN_OFF_NS	2000
#define TICK_NS		52

/* A refresh starts and stops with a whole frame, and the model counts all but the last. */
static s64 waits_of_a_column(struct board *b)
{
	s64 before;

	PUT(b, "text", DIGITS);
	PUT(b, "text", "\n");
	pump();
	before = pin_counts.strict_ns;
	start_counting(b);

	PUT(b, "text", DIGITS);
	SHOWS(b, DIGITS);
	PUT(b, "text", "\n");
	pump();
	return (pin_counts.strict_ns - before) / (5 * (model_stats(b->model)->frames + 1));
}

/* Elsewhere the driver may time some loads anew, and others wait too. */
static long long at_most(long long ns)
{
	return timing_matters() ? ns : LLONG_MAX;
}

TEST_ON(a_200x_waits_no_longer_than_it_must, ONE(FULL_200X "~soc"))
{
	s64 least = HALF_CLOCKS * 100 + TURN_OFF_NS;

	CHECK_IN(waits_of_a_column(b), least, at_most(least + HALF_CLOCKS * 5 + TICK_NS));
}

TEST_ON(a_ceramic_200x_gets_half_as_much_again,
	SAMPLES({ "2000", "avago,hdsp-2000" LINES_200X "blank ~soc" },
		{ "2003", "avago,hdsp-2003" LINES_200X "blank ~soc" }))
{
	CHECK_MIN(waits_of_a_column(b), HALF_CLOCKS * 150 + TURN_OFF_NS);
}
