// SPDX-License-Identifier: GPL-2.0
/*
 * Any bytes are either refused with a reason, or give a capture whose time runs forwards.
 * No random bytes make a sound zip archive, so an input that begins with '[' is packed
 * as a sigrok session: its metadata, a '|', and its samples.
 */
#include <stdlib.h>
#include <string.h>
#include <zip.h>

#include "capture/read.h"

static void require(bool holds)
{
	if (!holds)
		abort();
}

static void add_member(zip_t *zip, const char *name, const char *start, const char *end)
{
	zip_source_t *bytes = zip_source_buffer(zip, start, end - start, 0);
	zip_int64_t index = zip_file_add(zip, name, bytes, 0);

	require(index >= 0 && !zip_set_file_compression(zip, index, ZIP_CM_STORE, 0));
}

static void write_session(FILE *file, const char *data, size_t size)
{
	zip_source_t *archive = zip_source_buffer_create(NULL, 0, 0, NULL);
	const char *end = data + size, *bar = memchr(data, '|', size);
	zip_t *zip = zip_open_from_source(archive, ZIP_TRUNCATE, NULL);
	char block[BUFSIZ];
	int count;

	zip_source_keep(archive);
	add_member(zip, "metadata", data, bar ?: end);
	if (bar)
		add_member(zip, "logic-1-1", bar + 1, end);
	require(!zip_close(zip) && !zip_source_open(archive));
	while ((count = zip_source_read(archive, block, sizeof(block))) > 0)
		fwrite(block, 1, count, file);
	zip_source_free(archive);
}

static void go_through(struct capture *capture)
{
	unsigned long long last_ns = capture->start_ns;

	for (int i = 0; i < capture->channel_count; i++)
		require(capture->channels[i].bit < capture->bit_count);
	while (capture_step(capture)) {
		require(capture->now_ns >= last_ns && capture->now_ns <= capture->end_ns);
		last_ns = capture->now_ns;
	}
	require(!*capture->error);
}

int fuzz_one(const char *data, size_t size) __asm__("LLVMFuzzerTestOneInput");

int fuzz_one(const char *data, size_t size)
{
	struct capture capture;
	FILE *file = tmpfile();

	require(file);
	if (size && *data == '[')
		write_session(file, data, size);
	else
		fwrite(data, 1, size, file);
	rewind(file);

	if (capture_read(&capture, file, 0))
		go_through(&capture);
	else
		require(*capture.error);
	capture_free(&capture);
	fclose(file);
	return 0;
}
