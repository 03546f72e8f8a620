// SPDX-License-Identifier: GPL-2.0
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "builder.h"
#include "lib/memory.h"

/* One short line of a VCD file can declare a thousand channels with long names. */
#define MAX_CHANNEL_BYTES	(64 << 20)

/* A name may hold dots, so line ends part the levels of @scope. */
bool builder_channel(struct builder *b, const char *scope, const char *name, int bit)
{
	size_t size = strlen(scope) + strlen(name) + 1;
	struct capture *c = b->capture;
	char *path;

	b->channel_bytes += sizeof(*c->channels) + size;
	if (b->channel_bytes > MAX_CHANNEL_BYTES)
		return source_fail(&b->source, "the list of channels is over %d MB: %s",
				   MAX_CHANNEL_BYTES >> 20, "export only the display's pins");

	path = resize(NULL, size, 1);
	c->channels = make_room(c->channels, c->channel_count, sizeof(*c->channels));
	sprintf(path, "%s%s", scope, name);
	for (char *end = path; (end = strchr(end, '\n'));)
		*end = '.';
	c->channels[c->channel_count++] = (struct capture_channel){
		.path = path, .name = path + strlen(scope), .bit = bit,
	};
	return true;
}

static bool fail_spool(struct builder *b)
{
	return source_fail(&b->source, "no temporary file: %s; set TMPDIR to a folder with room",
			   strerror(errno));
}

bool builder_begin(struct builder *b)
{
	struct capture *c = b->capture;

	if (!c->channel_count)
		return source_fail(&b->source, "the header declares no logic channel");
	c->levels = memset(resize(NULL, c->bit_count, 1), MODEL_FLOAT, c->bit_count);
	c->initial = memset(resize(NULL, c->bit_count, 1), MODEL_FLOAT, c->bit_count);
	c->moves = memset(resize(NULL, c->bit_count, sizeof(bool)), 0, c->bit_count);
	c->spool = capture_temporary_file();
	return c->spool || fail_spool(b);
}

bool builder_time(struct builder *b, uint64_t ns)
{
	struct capture *c = b->capture;

	if (ns < c->end_ns)
		return source_fail(&b->source, "time runs backwards at %.40s", b->source.text);
	if (b->timed)
		b->moving = true;
	else
		c->start_ns = ns;
	c->end_ns = ns;
	b->timed = true;
	b->new_step = true;
	return true;
}

void builder_level(struct builder *b, int bit, enum model_level level)
{
	struct capture *c = b->capture;

	if (c->levels[bit] == level)
		return;
	c->levels[bit] = level;

	/* The first that an analyser knows of a channel is no edge. */
	if (!b->moving || (c->sampled && c->initial[bit] == MODEL_FLOAT)) {
		c->initial[bit] = level;
		return;
	}
	if (b->new_step)
		capture_put_step(c, c->end_ns);
	b->new_step = false;
	capture_put_change(c, bit, level);
	if (level == MODEL_FLOAT)
		return;
	c->moves[bit] = true;
	rate_grid_add(&b->grid, c->end_ns);
}

void builder_keep(struct builder *b)
{
	b->whole_changes = b->capture->change_count;
}

void builder_cut(struct builder *b)
{
	struct capture *c = b->capture;

	*c->error = '\0';
	c->change_count = b->whole_changes;
	c->open_line = b->source.text_line;
	c->cut = true;
}

bool builder_end(struct builder *b)
{
	struct capture *c = b->capture;

	if (!b->timed)
		return source_fail(&b->source, "the file has no samples");
	if (fflush(c->spool) || ferror(c->spool))
		return fail_spool(b);
	if (source_stops_short(&b->source))
		c->open_line = b->source.text_line;

	/* A file ends with its last change, unless it states a later time. */
	if (!c->cut && b->stated_end_ns >= c->end_ns)
		c->end_ns = b->stated_end_ns;
	c->end_known = !c->cut && c->end_ns > (c->change_count ? c->now_ns : c->start_ns);
	c->grid_hz = rate_grid_hz(&b->grid);
	capture_rewind(c);
	return !*c->error;
}
