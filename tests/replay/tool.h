/* SPDX-License-Identifier: GPL-2.0 */
/* Runs hpdisp-replay as a user does, in a folder of captures that the bench has recorded. */
#ifndef TOOL_H
#define TOOL_H

#include <stddef.h>

#include "../lib/check.h"

/* Makes a recording anonymous, as another program's would be */
#define FOREIGN	"sed 1,2d "

/* Samples a recording as an analyser would, every NS, into the session s.sr. */
#define SESSION(file, ns) \
	FOREIGN file " >s.vcd; sigrok-cli -I vcd:downsample=" #ns " -i s.vcd -o s.sr\n"

/* The same, and sigrok exports it as FORMAT. */
#define SAMPLED(file, ns, format)	SESSION(file, ns) "sigrok-cli -i s.sr -O " format

/* A row for each change, with no rate, as Saleae Logic writes */
#define SALEAE(file, ns) \
	SAMPLED(file, ns, "csv") " | awk -F, '" \
	"/^; Channels/ { sub(/.*: /, \"\"); print \"Time [s],\" $0 } /^[01]/ { " \
	"if ($0 != last) printf \"%.9f,%s\\n\", n * " #ns " / 1e9 - 1e-5, $0; last = $0; n++ }'"

struct run {
	const char *name;
	const char *command;
	int status;
	const char *output;	/* a part of it */
};

/* Makes a case of each. */
void add_runs(const char *file, const struct run *runs, size_t count);

/* Runs a shell command, in which "replay" is the tool. All that it prints goes to @output. */
int run(const char *command);
extern char output[];

/* Fills the working directory. */
void record_captures(void);

#endif
