// SPDX-License-Identifier: GPL-2.0
/*
 * A sigrok session is a zip archive. Its member "metadata" names the channels, and
 * the samples are in numbered members, which are unpacked a block at a time. Each
 * sample is "unitsize" bytes, of which probe 1 is the lowest bit of the first.
 * A probe may be named and lie beyond the sample. It then has no data.
 */
#include <errno.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
#include <zip.h>

#include "foreign.h"
#include "sr.h"

#define BLOCK_SIZE	65536
#define MAX_SAMPLE_SIZE	64
#define MAX_PROBES	(8 * MAX_SAMPLE_SIZE)
#define MAX_PIPED_SIZE	1000000000
/* Deflate, which sigrok uses, packs no tighter than 1032 to 1. */
#define MAX_RATIO	1100

struct session {
	struct builder *builder;
	struct source *source;
	zip_t *zip;
	int64_t allowance;		/* the bytes that may still be unpacked */

	char stem[64];			/* of the members that hold samples */
	int sample_size;
	int probes[MAX_PROBES];		/* each channel's place in a sample */

	uint8_t sample[MAX_SAMPLE_SIZE];
	int filled;
	bool changed;
	uint64_t count;
};

/* An archive's index is at its end, so what comes through a pipe has to be stored first. */
static FILE *store_pipe(struct source *s)
{
	FILE *copy = capture_temporary_file();
	int byte;

	for (int size = 0; copy && (byte = reader_byte(&s->reader)) != EOF; size++) {
		if (size == MAX_PIPED_SIZE)
			errno = EFBIG;
		if (size == MAX_PIPED_SIZE || putc_unlocked(byte, copy) == EOF) {
			fclose(copy);
			return NULL;
		}
	}
	if (copy && fflush(copy)) {
		fclose(copy);
		return NULL;
	}
	return copy;
}

static bool open_archive(struct session *session)
{
	struct source *s = session->source;
	FILE *file = s->regular ? s->reader.file : store_pipe(s);
	int fd;

	if (!file)
		return source_fail(s, "the archive cannot be stored: %s; give it as a file",
				   strerror(errno));
	fd = dup(fileno(file));
	if (!s->regular)
		fclose(file);
	session->allowance = lseek(fd, 0, SEEK_END) * MAX_RATIO;

	session->zip = zip_fdopen(fd, 0, NULL);
	if (session->zip)
		return true;
	close(fd);
	return source_fail(s, "the zip archive is damaged or cut off: save the session again");
}

/* Returns how many bytes it read, or -1 with the error set. */
static int read_member(struct session *session, zip_file_t *member, void *block)
{
	int size = member ? zip_fread(member, block, BLOCK_SIZE) : -1;

	if (size < 0)
		source_fail(session->source, "the session is damaged: %s",
			    member ? zip_file_strerror(member) : zip_strerror(session->zip));
	session->allowance -= size;
	if (session->allowance >= 0)
		return size;
	source_fail(session->source, "the session unpacks to over %d times its size: %s",
		    MAX_RATIO, "save it again with sigrok or PulseView");
	return -1;
}

static bool add_probe(struct session *session, int probe, const char *name)
{
	struct capture *capture = session->builder->capture;

	if (probe < 1 || probe > MAX_PROBES || capture->bit_count == MAX_PROBES)
		return source_fail(session->source, "probe %d is out of range", probe);
	session->probes[capture->bit_count] = probe - 1;
	return builder_channel(session->builder, "", name, capture->bit_count++);
}

static bool parse_setting(struct session *session, const char *line)
{
	struct capture *capture = session->builder->capture;
	char value[256];
	int number;

	if (sscanf(line, "probe%9d = %255[^\n]", &number, value) == 2)
		return add_probe(session, number, value);
	if (sscanf(line, "samplerate = %255[^\n]", value) == 1 && !capture->rate_hz)
		capture->rate_hz = rate_parse(value);
	else if (sscanf(line, "capturefile = %63s", value) == 1)
		memcpy(session->stem, value, sizeof(session->stem));
	else if (sscanf(line, "unitsize = %9d", &number) == 1)
		session->sample_size = number;
	return true;
}

static bool read_metadata(struct session *session)
{
	struct capture *capture = session->builder->capture;
	zip_file_t *member = zip_fopen(session->zip, "metadata", 0);
	char text[BLOCK_SIZE + 1], *rest = text, *line;
	int size = read_member(session, member, text), devices = 0;

	if (member)
		zip_fclose(member);
	if (size < 0)
		return false;
	text[size] = '\0';

	while ((line = strsep(&rest, "\r\n"))) {
		if (!strncmp(line, "[device", strlen("[device")) && devices++)
			return source_fail(session->source, "the session has several devices");
		if (!parse_setting(session, line))
			return false;
	}

	if (capture->bit_count &&
	    (session->sample_size < 1 || session->sample_size > MAX_SAMPLE_SIZE))
		return source_fail(session->source, "unitsize %d is not from 1 to %d",
				   session->sample_size, MAX_SAMPLE_SIZE);
	return capture->rate_hz ||
	       source_fail(session->source, "the session has no sample rate: give --sample-rate");
}

static bool set_time(struct session *session)
{
	struct builder *b = session->builder;

	return builder_time(b, llround(session->count * (1e9 / b->capture->rate_hz)));
}

static void take_byte(struct session *session, uint8_t byte)
{
	struct builder *b = session->builder;

	session->changed |= session->sample[session->filled] != byte;
	session->sample[session->filled++] = byte;
	if (session->filled < session->sample_size)
		return;

	if (session->changed || !session->count) {
		set_time(session);
		for (int i = 0; i < b->capture->bit_count; i++) {
			int probe = session->probes[i];

			if (probe / 8 < session->sample_size)
				builder_level(b, i, session->sample[probe / 8] >> probe % 8 & 1);
		}
	}
	session->changed = false;
	session->filled = 0;
	session->count++;
}

static bool read_chunk(struct session *session, const char *name)
{
	zip_file_t *member = zip_fopen(session->zip, name, 0);
	uint8_t block[BLOCK_SIZE];
	int size;

	while ((size = read_member(session, member, block)) > 0) {
		for (int i = 0; i < size; i++)
			take_byte(session, block[i]);
	}
	if (member)
		zip_fclose(member);
	return !size;
}

/* The chunks count from 1. The format's first version has a single one, with no number. */
static bool read_samples(struct session *session)
{
	char name[sizeof(session->stem) + 16];
	int chunks = 0;

	if (zip_name_locate(session->zip, session->stem, 0) >= 0)
		return read_chunk(session, session->stem);

	sprintf(name, "%s-", session->stem);
	for (zip_int64_t i = 0; i < zip_get_num_entries(session->zip, 0); i++)
		chunks += !strncmp(zip_get_name(session->zip, i, 0) ?: "", name, strlen(name));

	for (int chunk = 1; chunk <= chunks; chunk++) {
		sprintf(name, "%s-%d", session->stem, chunk);
		if (!read_chunk(session, name))
			return false;
	}
	return true;
}

static bool has_member(void *zip, const char *name)
{
	return zip_name_locate(zip, name, 0) >= 0;
}

static bool read_session(struct session *session)
{
	zip_t *zip = session->zip;

	if (!has_member(zip, "metadata"))
		return source_fail(session->source, "%s", foreign_archive(has_member, zip));

	session->builder->capture->sampled = true;
	if (!read_metadata(session) || !builder_begin(session->builder) || !read_samples(session))
		return false;
	/* The last sample lasts as long as any other. */
	return !session->count || set_time(session);
}

bool sr_read_file(struct builder *b)
{
	struct session session = { .builder = b, .source = &b->source };
	bool ok;

	if (!open_archive(&session))
		return false;
	ok = read_session(&session);
	zip_discard(session.zip);
	return ok;
}
