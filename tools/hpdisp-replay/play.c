// SPDX-License-Identifier: GPL-2.0
/* Steps the model, and the checks of sampling and of column times, through the capture. */
#include "lib/message.h"
#include "replay.h"
#include "sampling.h"

static uint64_t end_of(const struct replay *replay)
{
	const struct capture *capture = &replay->capture;
	uint64_t until_ns = replay->until_ns - capture->origin_ns;

	if (!replay->until_ns || until_ns > capture->end_ns)
		return capture->end_ns;
	return until_ns < capture->start_ns ? capture->start_ns : until_ns;
}

/* Where an analyser has no data, a pin keeps its level, but a column is not blamed for it. */
static void take_level(struct replay *replay, const struct wire *wire, struct model_change *change)
{
	const struct capture *capture = &replay->capture;
	enum model_level level = capture->levels[wire->bit];
	bool no_data = capture->sampled && level == MODEL_FLOAT;

	if (no_data && capture->now_ns < capture->end_ns && !replay->has_gaps) {
		remark(replay->path, "%s has no data from %.6f ms, so changes may be missing",
		       wire->name, ((int64_t)capture->now_ns + capture->origin_ns) / 1e6);
		replay->has_gaps = true;
	}
	if (no_data && wire->role != ROLE_COLUMN)
		return;
	replay->strobe_moved |= wire->role == ROLE_STROBE && change->level != level;
	change->level = level;
}

static void watch_columns(struct replay *replay, uint64_t ns)
{
	columns_step(&replay->columns, ns, model_columns_on(replay->model),
		     model_columns_lit(replay->model));
}

bool play(struct replay *replay)
{
	struct capture *capture = &replay->capture;
	struct model_change levels[MAX_WIRES];
	uint64_t end_ns = end_of(replay);
	struct sampling sampling;

	if (!sampling_begin(&sampling, replay))
		return reject(replay->path, "out of memory");
	if (capture->rate_hz)
		replay->columns.slack_ns = 1e9 / capture->rate_hz;
	for (int i = 0; i < replay->wire_count; i++) {
		levels[i].pin = replay->wires[i].pin;
		levels[i].level = capture->initial[replay->wires[i].bit];
	}
	model_advance(replay->model, capture->start_ns);
	watch_columns(replay, capture->start_ns);

	/* Each step hands over every wire; the model finds those that moved. */
	capture_rewind(capture);
	while (capture_step(capture) && capture->now_ns <= end_ns) {
		struct model_time time = { capture->now_ns, capture->now_ns };

		for (int i = 0; i < replay->wire_count; i++)
			take_level(replay, &replay->wires[i], &levels[i]);
		model_step(replay->model, time, levels, replay->wire_count);
		watch_columns(replay, time.ns);
		sampling_step(&sampling, replay, time.ns, levels);
	}

	model_advance(replay->model, end_ns);
	columns_end(&replay->columns, end_ns);
	replay->ends_unseen = end_ns == capture->end_ns && !capture->end_known;
	replay->undersampled = sampling_end(&sampling, replay, end_ns);
	return !*capture->error || reject(replay->path, "%s", capture->error);
}
