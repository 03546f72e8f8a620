// SPDX-License-Identifier: GPL-2.0
/* Reading the live device tree, and the rest of sysfs */
#include <arpa/inet.h>
#include <ftw.h>
#include <glob.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include "system.h"

#define OPEN_DIRECTORIES	16

/* nftw() passes no context. */
static const char *wanted;
static struct strings found;

struct strings paths_like(const char *format, ...)
{
	struct strings paths = { };
	char pattern[PATH_MAX];
	glob_t matches;
	va_list args;

	va_start(args, format);
	vsnprintf(pattern, sizeof(pattern), format, args);
	va_end(args);
	if (glob(pattern, GLOB_BRACE, NULL, &matches))
		return paths;
	for (size_t i = 0; i < matches.gl_pathc; i++)
		strings_add(&paths, text("%s", matches.gl_pathv[i]));
	globfree(&matches);
	return paths;
}

const char *path_behind(const char *folder, const char *link)
{
	char real[PATH_MAX];

	return realpath(text("%s/%s", folder, link), real) ? text("%s", real) : "";
}

const char *first_line(const char *folder, const char *name)
{
	char value[VALUE_SIZE];

	sysfs_read(text("%s/%s", folder, name), value, sizeof(value));
	return text("%.*s", (int)strcspn(value, "\n"), value);
}

static int visit(const char *path, const struct stat *st, int type, struct FTW *where)
{
	(void)st;
	if (type == FTW_F && !strcmp(path + where->base, wanted))
		strings_add(&found, text("%.*s", where->base - 1, path));
	return 0;
}

struct strings tree_nodes_with(const char *property)
{
	wanted = property;
	found = (struct strings){ };
	nftw(path_behind(sysfs_root(), DEVICE_TREE), visit, OPEN_DIRECTORIES, FTW_PHYS);
	return found;
}

int tree_cells(const char *node, const char *property, uint32_t **cells)
{
	int size;

	*cells = allocate(VALUE_SIZE);
	size = sysfs_read(text("%s/%s", node, property), (char *)*cells, VALUE_SIZE);
	if (size < 0)
		return -1;
	for (int i = 0; i < size / 4; i++)
		(*cells)[i] = ntohl((*cells)[i]);
	return size / 4;
}
