// SPDX-License-Identifier: GPL-2.0
/*
 * The temporary file is a row of numbers, seven bits to a byte. A step is NEW_STEP
 * and the time since the step before, and each other number is a change.
 */
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "capture.h"

#define NEW_STEP	0
#define LEVELS		3
#define MORE		0x80

FILE *capture_temporary_file(void)
{
	const char *directory = getenv("TMPDIR");
	char path[PATH_MAX];
	FILE *file;
	int fd;

	if (!directory || !*directory)
		directory = P_tmpdir;
	snprintf(path, sizeof(path), "%s/hpdisp-replay.XXXXXX", directory);
	fd = mkstemp(path);
	if (fd < 0)
		return NULL;
	unlink(path);
	file = fdopen(fd, "w+");
	if (!file)
		close(fd);
	return file;
}

static void put_number(FILE *spool, uint64_t number)
{
	for (; number >= MORE; number /= MORE)
		putc_unlocked(MORE | number % MORE, spool);
	putc_unlocked(number, spool);
}

static bool get_number(FILE *spool, uint64_t *number)
{
	int byte;

	*number = 0;
	for (uint64_t weight = 1; (byte = getc_unlocked(spool)) != EOF; weight *= MORE) {
		*number += byte % MORE * weight;
		if (byte < MORE)
			return true;
	}
	return false;
}

void capture_put_step(struct capture *capture, uint64_t ns)
{
	if (capture->change_count)
		put_number(capture->spool, NEW_STEP);
	put_number(capture->spool, ns - capture->now_ns);
	capture->now_ns = ns;
}

void capture_put_change(struct capture *capture, int bit, enum model_level level)
{
	put_number(capture->spool, 1 + (uint64_t)bit * LEVELS + level);
	capture->change_count++;
}

void capture_rewind(struct capture *capture)
{
	rewind(capture->spool);
	memcpy(capture->levels, capture->initial, capture->bit_count);
	capture->now_ns = 0;
	capture->changes_left = capture->change_count;
}

bool capture_step(struct capture *capture)
{
	uint64_t number;

	if (!capture->changes_left)
		return false;
	get_number(capture->spool, &number);
	capture->now_ns += number;

	for (; capture->changes_left; capture->changes_left--) {
		if (!get_number(capture->spool, &number)) {
			snprintf(capture->error, sizeof(capture->error),
				 "the temporary file cannot be read back");
			return false;
		}
		if (number == NEW_STEP)
			break;
		capture->levels[(number - 1) / LEVELS] = (number - 1) % LEVELS;
	}
	return true;
}

void capture_free(struct capture *capture)
{
	for (int i = 0; i < capture->channel_count; i++) {
		free(capture->channels[i].path);
		free(capture->channels[i].flaw);
	}
	free(capture->channels);
	free(capture->initial);
	free(capture->moves);
	free(capture->levels);
	if (capture->spool)
		fclose(capture->spool);
	memset(capture, 0, sizeof(*capture));
}
