// SPDX-License-Identifier: GPL-2.0
/* The tool is beside this program, and so is the folder in which the latest case ran. */
#include <libgen.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

#include "tool.h"

char output[32768];

static void enter_folder(void)
{
	static char self[PATH_MAX];
	const char *folder;

	if (*self)
		return;
	CHECK(realpath("/proc/self/exe", self));
	folder = format("%s/replay-case", dirname(self));
	CHECK_EQ(shell("rm -rf '%s' && mkdir '%s'", folder, folder), 0);
	CHECK(!chdir(folder));
	record_captures();
}

int run(const char *command)
{
	FILE *pipe;
	int status;

	enter_folder();
	pipe = popen(format("replay() { ../hpdisp-replay \"$@\"; }; { %s; } 2>&1", command), "r");
	CHECK(pipe);
	output[fread(output, 1, sizeof(output) - 1, pipe)] = '\0';
	status = pclose(pipe);
	context("%s\n%s", command, output);
	CHECK(WIFEXITED(status));
	return WEXITSTATUS(status);
}

static void try_run(const void *data)
{
	const struct run *want = data;

	CHECK_EQ(run(want->command), want->status);
	CHECK_HAS(output, want->output);
}

void add_runs(const char *file, const struct run *runs, size_t count)
{
	for (size_t i = 0; i < count; i++)
		test_add(file, runs[i].name, try_run, &runs[i]);
}
