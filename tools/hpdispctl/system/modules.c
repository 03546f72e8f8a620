// SPDX-License-Identifier: GPL-2.0
/*
 * Which installed module serves a device-tree node. depmod's lists tell: hpdisp's
 * families are the modules that need its core, and their aliases name their parts.
 */
#include <fnmatch.h>
#include <stdio.h>
#include <string.h>
#include <sys/utsname.h>

#include "system.h"

#define MAX_FAMILIES	64
#define MAX_ALIASES	2048
#define LINE_SIZE	4096

static char families[MAX_FAMILIES][64];
static int family_count;

static struct {
	char pattern[96];
	const char *module;
} aliases[MAX_ALIASES];
static int alias_count;

/* "updates/hpdisp/hpdl1414.ko.xz: updates/hpdisp/hpdisp.ko.xz" */
static void take_dependency(char *line)
{
	char *needs = line, *name = basename(strsep(&needs, ":"));

	if (!needs || !strstr(needs, "/hpdisp.ko") || family_count == MAX_FAMILIES)
		return;
	snprintf(families[family_count++], sizeof(*families), "%.*s", (int)strcspn(name, "."),
		 name);
}

/* "alias of:N*T*Cavago,hpdl-1414 hpdl1414" */
static void take_alias(char *line)
{
	char module[64];

	if (alias_count == MAX_ALIASES ||
	    sscanf(line, "alias of:%95s %63s", aliases[alias_count].pattern, module) != 2)
		return;
	for (int i = 0; i < family_count; i++) {
		if (!strcmp(module, families[i])) {
			aliases[alias_count++].module = families[i];
			return;
		}
	}
}

static void read_list(const char *name, void (*take)(char *line))
{
	char line[LINE_SIZE];
	struct utsname kernel;
	FILE *list;

	uname(&kernel);
	list = fopen(system_path(text("/lib/modules/%s/%s", kernel.release, name)), "r");
	if (!list)
		return;
	while (fgets(line, sizeof(line), list))
		take(line);
	fclose(list);
}

const char *module_for(const char *compatible)
{
	static bool known;
	char modalias[96];

	if (!known) {
		read_list("modules.dep", take_dependency);
		read_list("modules.alias", take_alias);
		known = true;
	}
	snprintf(modalias, sizeof(modalias), "NTC%s", compatible);
	for (int i = 0; i < alias_count; i++)
		if (!fnmatch(aliases[i].pattern, modalias, 0))
			return aliases[i].module;
	return first_release_module(compatible);
}
