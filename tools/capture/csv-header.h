/* SPDX-License-Identifier: GPL-2.0 */
#ifndef CAPTURE_CSV_HEADER_H
#define CAPTURE_CSV_HEADER_H

#include "builder.h"

#define CSV_MAX_COLUMNS	512
#define CSV_IGNORED	(-1)

struct csv_header {
	struct builder *builder;
	struct source *source;
	char separator;
	int column_count;
	int time_column;	/* or CSV_IGNORED, if each row is a sample */
	double unit_ns;		/* of the time column, or of a row */
	int bits[CSV_MAX_COLUMNS];	/* of each column, or CSV_IGNORED */

	/* From sigrok's comments */
	char names[SOURCE_TEXT_SIZE];
	double rate_hz;
	bool cuts_period;

	/* From DSView's */
	double dsview_rate_hz;
	double dsview_samples;
};

/* Leaves the first row of samples in the source's text. */
bool csv_read_header(struct csv_header *h);

/* Whether @line is empty or a comment */
bool csv_is_blank(const struct csv_header *h, const char *line);
/* Of a field that is 0, 1 or X, and else -1 */
int csv_level(const char *field);
/* Cuts @line into fields without spaces or quotes around them. Those past the most are left out. */
int csv_split(char *line, char separator, char *fields[CSV_MAX_COLUMNS]);

#endif
