/* SPDX-License-Identifier: GPL-2.0 */
/* The electrical rules. They look at the finished circuit, and not at how it was made. */
#ifndef SETUP_CIRCUIT_RULES_H
#define SETUP_CIRCUIT_RULES_H

#include "circuit.h"

enum rule {
	NO_RULE,
	RULE_ONE_NET,		/* No pin is on two nets. */
	RULE_SUPPLY,		/* No GPIO or output meets a supply, and no supply another. */
	RULE_OPEN,		/* No input is left open. */
	RULE_RATING,
	RULE_LEVEL,
	RULE_PIN_CURRENT,
	RULE_PACKAGE_CURRENT,
	RULE_SUPPLY_CURRENT,
	RULE_DARK,		/* The last four hold with no driver. */
	RULE_CUE,
	RULE_FIGHT,
	RULE_STROBE,
};

struct hazard {
	enum rule rule;
	int line;		/* of the wiring file */
	const char *text;	/* its cause, and then its cure */
};

/* The first rule that is broken, which is NO_RULE for a safe circuit */
struct hazard circuit_judge(const struct circuit *c);

#endif
