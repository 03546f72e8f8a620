// SPDX-License-Identifier: GPL-2.0
/* The rows of a CSV file. A row is taken whole or not at all. */
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "csv-header.h"
#include "csv.h"

/* Eleven days. Up to here, a double holds every ns. */
#define MAX_NS	1e15

struct rows {
	struct csv_header header;
	uint64_t count;
	time_t first_minute;	/* where times are dates */
	double first_seconds;
};

/* Saleae's other form, "2026-01-31T12:00:00.000001000+00:00", counts from its first row. */
static bool parse_date(struct rows *rows, const char *text, double *ns)
{
	struct tm tm = {};
	double seconds;

	if (sscanf(text, "%4d-%2d-%2dT%2d:%2d:%lf", &tm.tm_year, &tm.tm_mon, &tm.tm_mday,
		   &tm.tm_hour, &tm.tm_min, &seconds) != 6)
		return false;
	tm.tm_year -= 1900;
	tm.tm_mon--;
	if (!rows->header.builder->timed) {
		rows->first_minute = timegm(&tm);
		rows->first_seconds = seconds;
	}
	*ns = (difftime(timegm(&tm), rows->first_minute) + seconds - rows->first_seconds) * 1e9;
	return true;
}

static bool parse_time(struct rows *rows, char *text, double *ns)
{
	char *end, *comma = strchr(text, ',');

	if (comma)
		*comma = '.';
	*ns = strtod(text, &end) * rows->header.unit_ns;
	return (*text && !*end) || parse_date(rows, text, ns);
}

static bool set_time(struct rows *rows, char *text)
{
	struct csv_header *h = &rows->header;
	struct capture *capture = h->builder->capture;
	double ns = rows->count * h->unit_ns;

	if (h->timed && !parse_time(rows, text, &ns))
		return source_fail(h->source, "'%.40s' is not a time", text);
	if (!(fabs(ns) < MAX_NS))
		return source_fail(h->source, "the time %.40s is too large", text);

	/* Times before a trigger are negative. */
	if (!h->builder->timed && ns < 0)
		capture->origin_ns = llround(ns);
	if (llround(ns) < capture->origin_ns)
		return source_fail(h->source, "time runs backwards at %.40s", text);
	return builder_time(h->builder, llround(ns) - capture->origin_ns);
}

static int level_of(const char *text)
{
	if (!*text || text[1])
		return -1;
	if (*text == '0')
		return MODEL_LOW;
	if (*text == '1')
		return MODEL_HIGH;
	return *text == 'X' || *text == 'x' ? MODEL_FLOAT : -1;
}

static bool fail_value(struct source *s, int bit, const char *text)
{
	const char *advice = "export only digital channels";

	/* Saleae Logic 1 can pack all the channels into one number. */
	if (s->capture->channel_count == 1 && !strpbrk(text, ".,-"))
		advice = "export a column for each channel";
	return source_fail(s, "%.40s is '%.20s', not 0, 1 or X: %s",
			   s->capture->channels[bit].name, text, advice);
}

static bool read_row(struct rows *rows)
{
	struct csv_header *h = &rows->header;
	struct source *s = h->source;
	char *fields[CSV_MAX_COLUMNS];
	int count = csv_split(s->text, h->separator, fields);
	bool has_data = false;

	while (count > h->column_count && !*fields[count - 1])
		count--;
	if (count > h->column_count)
		return source_fail(s, "the row has %d values, and the header only %d",
				   count, h->column_count);

	for (int i = 0; i < h->column_count; i++) {
		if (h->bits[i] == CSV_IGNORED)
			continue;
		if (i >= count)
			return source_fail(s, "the row has only %d values", count);
		if (level_of(fields[i]) < 0)
			return fail_value(s, h->bits[i], fields[i]);
		has_data |= level_of(fields[i]) != MODEL_FLOAT;
	}

	/* The capture begins with its first data. */
	if (has_data || h->builder->timed) {
		if (!set_time(rows, fields[0]))
			return false;
		for (int i = 0; i < h->column_count; i++) {
			if (h->bits[i] != CSV_IGNORED)
				builder_level(h->builder, h->bits[i], level_of(fields[i]));
		}
	}
	rows->count++;
	builder_keep(h->builder);
	return true;
}

bool csv_read_file(struct builder *b)
{
	struct rows rows = { .header = { .builder = b, .source = &b->source } };
	struct source *s = &b->source;

	b->capture->sampled = true;
	if (!csv_read_header(&rows.header) || !builder_begin(b))
		return false;

	do {
		if (csv_is_blank(s->text) || read_row(&rows))
			continue;
		if (!source_stops_short(s))
			return false;
		builder_cut(b);
	} while (source_line(s));

	/* The count is of the whole recording, and an export of a part starts later than 0. */
	if (rows.header.dsview_rate_hz && !b->capture->start_ns && !b->capture->origin_ns)
		b->stated_end_ns = fmin(1e9 * rows.header.dsview_samples /
					rows.header.dsview_rate_hz, MAX_NS);

	/* sigrok 0.5 writes such a column when it converts a file that is not a session. */
	if (b->capture->change_count && b->capture->end_ns == b->capture->start_ns)
		return source_fail(s, "every row has the same time: export without that column");
	return !*b->capture->error;
}
