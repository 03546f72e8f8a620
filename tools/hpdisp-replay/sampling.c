// SPDX-License-Identifier: GPL-2.0
/*
 * A slow analyser does for a slow host, so the rate alone proves nothing. Besides
 * the signs in signs.c there are two. Data moves and no strobe ever does. Or data
 * and a strobe move in one sample and their order matters: a twin of the model,
 * which takes the data first, then ends on another picture.
 */
#include <string.h>

#include "capture/rate.h"
#include "lib/message.h"
#include "sampling.h"

/* In a VCD file with no rate, times on a grid as fine as this count as exact. */
#define EXACT_HZ	1e6

/* A rate that the file does not state is read from its times, or from its timescale. */
static double likely_rate_hz(const struct capture *capture)
{
	if (capture->rate_hz)
		return capture->rate_hz;
	if (capture->unit_ns > 1 && !(capture->grid_hz && capture->grid_hz < EXACT_HZ))
		return 1e9 / capture->unit_ns;
	return capture->grid_hz;
}

/* A VCD file may be a simulation, whose times are exact however round they are. */
uint32_t sampling_resolution_ns(const struct capture *capture)
{
	double hz = capture->sampled ? likely_rate_hz(capture) : capture->rate_hz;

	if (!hz || rate_period_ns(hz) < capture->unit_ns)
		return capture->unit_ns;
	return rate_period_ns(hz);
}

bool sampling_begin(struct sampling *s, const struct replay *replay)
{
	struct model_config config = *model_config(replay->model);
	const struct capture *capture = &replay->capture;
	bool exact = capture->config.part && !capture->rate_hz;

	*s = (struct sampling){ .rate_hz = likely_rate_hz(capture) };
	if (exact || !s->rate_hz || s->rate_hz >= ENOUGH_HZ)
		return true;

	signs_begin(&s->signs, replay, rate_period_ns(s->rate_hz));
	config.sample_ns = 0;
	s->twin = model_new(&config);
	if (!s->twin)
		return false;
	for (int i = 0; i < replay->wire_count; i++)
		model_connect(s->twin, replay->wires[i].name, s->signs.wires[i].level);
	model_advance(s->twin, capture->start_ns);
	return true;
}

void sampling_step(struct sampling *s, const struct replay *replay, uint64_t ns,
		   const struct model_change *levels)
{
	struct model_time time = { ns, ns };
	struct model_change data[MAX_WIRES];
	int count = 0;

	if (!s->twin)
		return;

	for (int i = 0; i < replay->wire_count; i++) {
		if (replay->wires[i].role == ROLE_DATA)
			data[count++] = levels[i];
	}
	model_step(s->twin, time, data, count);
	model_step(s->twin, time, levels, replay->wire_count);
	signs_step(&s->signs, replay, ns, levels);
}

static bool same_picture(const struct model *a, const struct model *b)
{
	for (int i = 0; i < model_cells(a); i++) {
		struct model_cell x, y;

		model_look(a, i, &x);
		model_look(b, i, &y);
		if (x.code != y.code || memcmp(x.dots, y.dots, sizeof(x.dots)) ||
		    x.point_left != y.point_left || x.point_right != y.point_right ||
		    x.flashing != y.flashing || x.permille != y.permille)
			return false;
	}
	return true;
}

static bool find_sign(const struct sampling *s, const struct replay *replay, bool whole,
		      char *sign)
{
	if (s->signs.thin)
		sprintf(sign, "a pulse of %.16s is one sample long, so others may be missing",
			s->signs.thin);
	else if (whole && s->signs.data_moved && !replay->strobe_moved)
		sprintf(sign, "the data moves, and no pulse of %s was caught",
			replay->traits.strobe);
	else if (*s->signs.found)
		memcpy(sign, s->signs.found, SIGN_SIZE);
	else if (!same_picture(replay->model, s->twin))
		sprintf(sign, "data and a strobe move in one sample, and their order matters");
	else
		return false;
	return true;
}

/*
 * A VCD file with fine times may be a simulation, whose round times are the host's
 * own. There it also takes a coarse timescale, and an interval that seems too short,
 * which the twin, allowing for nothing, reports.
 */
static bool judge(const struct sampling *s, const struct replay *replay, const char *sign)
{
	const struct capture *capture = &replay->capture;
	bool analyser = capture->rate_hz || capture->sampled || s->rate_hz < EXACT_HZ;
	bool crowded = model_violations(s->twin) || !replay->strobe_moved;

	if (analyser || (crowded && capture->unit_ns > 1)) {
		remark(replay->path,
		       "undersampled at %g MHz: %s. Capture again at %g MHz or more%s",
		       s->rate_hz / 1e6, sign, ENOUGH_HZ / 1e6,
		       capture->rate_hz ? "" : ", or give --sample-rate if it was that fast");
		return true;
	}
	if (crowded || capture->unit_ns > 1)
		remark(replay->path,
		       "the file gives no sample rate. If it was %g MHz, %s: give --sample-rate",
		       s->rate_hz / 1e6, sign);
	return false;
}

bool sampling_end(struct sampling *s, const struct replay *replay, uint64_t ns)
{
	bool undersampled = false;
	char sign[SIGN_SIZE];

	if (!s->twin)
		return false;
	model_advance(s->twin, ns);
	if (find_sign(s, replay, ns == replay->capture.end_ns, sign))
		undersampled = judge(s, replay, sign);
	model_free(s->twin);
	return undersampled;
}
