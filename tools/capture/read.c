// SPDX-License-Identifier: GPL-2.0
/* Tells the formats apart by how they begin, since a pipe has no name. */
#include <string.h>

#include "csv.h"
#include "foreign.h"
#include "read.h"
#include "sr.h"
#include "vcd.h"

static bool read_text(struct builder *b)
{
	struct source *s = &b->source;

	source_start_text(s);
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

static bool read_any(struct builder *b)
{
	struct source *s = &b->source;
	const char *foreign = foreign_file(s->head, s->head_size);

	if (foreign)
		return source_fail(s, "%s", foreign);
	if (!memcmp(s->head, "PK\3\4", strlen("PK\3\4")))
		return sr_read_file(b);
	return read_text(b);
}

bool capture_read(struct capture *capture, FILE *file, double rate_hz)
{
	struct builder b = { .capture = capture };

	*capture = (struct capture){ .rate_hz = rate_hz };
	source_open(&b.source, capture, file);
	return read_any(&b) && builder_end(&b);
}
