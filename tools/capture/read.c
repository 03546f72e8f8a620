// SPDX-License-Identifier: GPL-2.0
/* Tells the formats apart by how they begin, since a pipe has no name. */
#include <string.h>

#include "csv.h"
#include "read.h"
#include "vcd.h"

static bool read_either(struct builder *b)
{
	struct source *s = &b->source;

	/* sigrok-cli starts with lines of "META ..." when it converts a file. */
	do {
		source_skip_spaces(s);
		if (s->next == '$')
			return vcd_read_file(b);
		if (!source_line(s))
			return source_fail(s, "the file is empty");
	} while (!strncmp(s->text, "META ", strlen("META ")));
	return csv_read_file(b);
}

bool capture_read(struct capture *capture, FILE *file, double rate_hz)
{
	struct builder b = { .capture = capture };

	*capture = (struct capture){ .rate_hz = rate_hz };
	source_open(&b.source, capture, file);
	return read_either(&b) && builder_end(&b);
}
