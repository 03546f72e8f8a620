// SPDX-License-Identifier: GPL-2.0
/* The kernel's log, whose records read "6,339,5140900,-;hpdl1414 display: words" */
#include <errno.h>
#include <fcntl.h>
#include <fnmatch.h>
#include <string.h>

#include "system.h"

#define RECORD_SIZE	8192
#define KERNEL_LEVELS	8	/* higher numbers are programs' */

static bool is_ours(const char *words)
{
	static const char * const patterns[] = {
		"hpdisp*", "auxdisplay hpdisp*", "hdsp[0-9]*", "hpdl[0-9]*", "hcms[0-9]*",
		"gpio?shift?register*", "platform display-*", "platform hpdisp-*",
		"*; cannot claim for *",
	};

	for (int i = 0; i < COUNT(patterns); i++)
		if (!fnmatch(patterns[i], words, 0))
			return true;
	return false;
}

static void take(char *record, struct strings *lines)
{
	char *words = strchr(record, ';'), *quote;
	unsigned long long us;
	unsigned int level;

	if (!words++ || sscanf(record, "%u,%*u,%llu", &level, &us) != 2 ||
	    level >= KERNEL_LEVELS || !is_ours(words))
		return;

	/* A refusal ends with what was written. */
	quote = strstr(words, ": \"");
	if (quote)
		*quote = '\0';
	words[strcspn(words, "\n")] = '\0';
	strings_add(lines, text("[%llu.%03llu] %s", us / 1000000, us / 1000 % 1000, words));
}

int log_read(struct strings *lines)
{
	int fd = open(system_path("/dev/kmsg"), O_RDONLY | O_NONBLOCK);
	FILE *log = fd < 0 ? NULL : fdopen(fd, "r");
	char buffer[RECORD_SIZE], record[RECORD_SIZE];

	*lines = (struct strings){ };
	if (!log)
		return -errno;

	/* Each read() must have room for a record. EPIPE says that some were overwritten. */
	setvbuf(log, buffer, _IOFBF, sizeof(buffer));
	do {
		clearerr(log);
		while (fgets(record, sizeof(record), log))
			take(record, lines);
	} while (ferror(log) && errno == EPIPE);
	fclose(log);
	return 0;
}
