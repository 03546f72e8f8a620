// SPDX-License-Identifier: GPL-2.0
#include <string.h>

#include "foreign.h"

#define SPREADSHEET	"this is a spreadsheet: save it as CSV"
#define PICTURE		"this is a picture: export the capture itself, as VCD or CSV"

struct signature {
	const char *mark;
	const char *advice;
};

static const struct signature files[] = {
	{ "<SALEAE>", "this is Saleae Logic's binary export: export the raw data as CSV instead" },
	{ "#piscope", "this is piscope's own format: restore it in piscope, and save it as VCD" },
	{ "GHDLwave", "this is GHDL's own format: simulate again with --vcd=FILE" },
	{ "\x1f\x8b", "this is compressed with gzip: unpack it with gunzip" },
	{ "\3757zXZ", "this is compressed with xz: unpack it with unxz" },
	{ "\x28\xb5\x2f\xfd", "this is compressed with zstd: unpack it with unzstd" },
	{ "BZh", "this is compressed with bzip2: unpack it with bunzip2" },
	{ "\xd0\xcf\x11\xe0", SPREADSHEET },
	{ "\x89PNG", PICTURE },
	{ "\xff\xd8\xff", PICTURE },
	{ }
};

static const struct signature archives[] = {
	{ "meta.json", "this is Saleae Logic's own format: open it there, and export CSV" },
	{ "header", "this is DSView's own format: open it there, and export VCD" },
	{ "xl/workbook.xml", SPREADSHEET },
	{ "content.xml", SPREADSHEET },
	{ NULL, "this is a zip archive, but no sigrok session: unpack it" }
};

const char *foreign_file(const void *head, size_t size)
{
	const struct signature *s = files;

	while (s->mark && (size < strlen(s->mark) || memcmp(head, s->mark, strlen(s->mark))))
		s++;
	return s->advice;
}

const char *foreign_archive(bool (*has_member)(void *zip, const char *name), void *zip)
{
	const struct signature *s = archives;

	while (s->mark && !has_member(zip, s->mark))
		s++;
	return s->advice;
}
