// SPDX-License-Identifier: GPL-2.0
/* How many pictures a second "dots" takes to the pins, if every cell is new in each */

#include "../harness/columns.h"
#include "pictures.h"

#define PICTURES	200

/* A write to a multiplexed part does not wait for the frame, so these are counted at the pins. */
static double frames_a_second(struct board *b, const struct columns *pictures)
{
	struct column_film *film = film_columns(b);

	for (int i = 0; i < PICTURES; i++) {
		PUT_DOTS(b, &pictures[i]);
		pump_for(2);
	}
	return 1e9 * (film->count - 2) / (film->shots[film->count - 1].ns - film->shots[1].ns);
}

double pictures_a_second(struct subject *s)
{
	int fd = open(format("%s/dots", s->b->sysfs), O_WRONLY), size = board_columns(s->b);
	struct columns pictures[PICTURES];
	unsigned long long seed = 1;
	s64 start;

	for (int i = 0; i < PICTURES; i++)
		pictures[i] = random_columns(s->b, &seed);
	PUT_DOTS(s->b, &pictures[PICTURES - 1]);
	SHOWS_DOTS(s->b, &pictures[PICTURES - 1]);
	CLEAN(s->b);
	if (board_is(s->b, MODEL_200X))
		return frames_a_second(s->b, pictures);

	rig_behave((struct rig_behaviour){ RIG_SOC, .unlogged = ~0ULL });
	start = now_ns();
	for (int i = 0; i < PICTURES; i++)
		CHECK_EQ(write(fd, pictures[i].dots, size), size);
	return 1e9 * PICTURES / (now_ns() - start);
}
