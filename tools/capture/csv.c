// SPDX-License-Identifier: GPL-2.0
/*
 * The rows of a CSV file. A row is taken whole or not at all. A column that holds
 * anything but levels, such as remarks, is an error only if it is taken for a pin.
 */
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "csv-header.h"
#include "csv.h"
#include "lib/memory.h"

/* Eleven days. Up to here, a double holds every ns. */
#define MAX_NS	1e15

struct rows {
	struct csv_header header;
	uint64_t count;
	int flawed;		/* channels */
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

	if (h->time_column != CSV_IGNORED && !parse_time(rows, text, &ns))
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

static bool is_sound(const struct csv_header *h, int column)
{
	return h->bits[column] != CSV_IGNORED &&
	       !h->builder->capture->channels[h->bits[column]].flaw;
}

/* The row is refused if it leaves no channel, or may have been cut off. */
static bool add_flaw(struct rows *rows, int bit, const char *value)
{
	const char *advice = "export only digital channels";
	struct source *s = rows->header.source;
	struct capture_channel *channel = &s->capture->channels[bit];
	char why[160];

	/* Saleae Logic 1 can pack all the channels into one number. */
	if (s->capture->channel_count == 1 && !strpbrk(value, ".,-"))
		advice = "export a column for each channel";
	if (*value)
		sprintf(why, "%.40s is '%.20s', not 0, 1 or X: %s", channel->name, value, advice);
	else
		sprintf(why, "the row has no value for %.40s", channel->name);
	if (source_stops_short(s) || ++rows->flawed == s->capture->channel_count)
		return source_fail(s, "%s", why);

	channel->flaw = resize(NULL, sizeof(why) + 32, 1);
	sprintf(channel->flaw, "line %lu: %s", s->text_line, why);
	return true;
}

static bool read_row(struct rows *rows)
{
	struct csv_header *h = &rows->header;
	struct source *s = h->source;
	char *fields[CSV_MAX_COLUMNS], missing[] = "";
	int count = csv_split(s->text, h->separator, fields);
	bool has_data = false;

	while (count > h->column_count && !*fields[count - 1])
		count--;
	if (count > h->column_count)
		return source_fail(s, "the row has %d values, and the header only %d",
				   count, h->column_count);
	while (count < h->column_count)
		fields[count++] = missing;

	for (int i = 0; i < count; i++) {
		int level = csv_level(fields[i]);

		if (!is_sound(h, i))
			continue;
		if (level < 0 && !add_flaw(rows, h->bits[i], fields[i]))
			return false;
		has_data |= level == MODEL_LOW || level == MODEL_HIGH;
	}

	/* The capture begins with its first data. */
	if (has_data || h->builder->timed) {
		char *time = h->time_column == CSV_IGNORED ? missing : fields[h->time_column];

		if (!set_time(rows, time))
			return false;
		for (int i = 0; i < count; i++) {
			if (is_sound(h, i))
				builder_level(h->builder, h->bits[i], csv_level(fields[i]));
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
		if (csv_is_blank(&rows.header, s->text) || read_row(&rows))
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
