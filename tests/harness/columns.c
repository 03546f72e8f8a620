// SPDX-License-Identifier: GPL-2.0
#include "columns.h"

/* Between two cells of one update */
#define STAGE_NS	(2 * MS)

int board_columns(const struct board *b)
{
	CHECK_MAX(5 * board_cells(b), MAX_COLUMNS);
	return 5 * board_cells(b);
}

struct columns columns_seen(struct board *b)
{
	struct columns picture = { };

	for (int i = 0; i < board_columns(b); i += 5) {
		struct model_cell cell = cell_at(b, i / 5);

		for (int x = 0; x < 5; x++)
			for (int y = 0; y < 7; y++)
				picture.dots[i + x] |= (cell.dots[y] >> (4 - x) & 1) << y;
	}
	return picture;
}

struct columns random_columns(const struct board *b, unsigned long long *seed)
{
	struct columns picture = { };

	for (int i = 0; i < board_columns(b); i++)
		picture.dots[i] = random_below(seed, 128);
	return picture;
}

bool same_columns(const struct columns *a, const struct columns *b)
{
	return !memcmp(a->dots, b->dots, sizeof(a->dots));
}

int put_columns(struct board *b, const struct columns *picture)
{
	return try_put_bytes(b, "dots", picture->dots, board_columns(b));
}

static void take_shot(void *data, uint64_t ns)
{
	struct column_film *film = data;
	struct columns shot = columns_seen(film->b);

	shot.ns = ns;
	if (film->count && same_columns(&shot, &film->shots[film->count - 1]))
		return;
	if (film->count && board_is(film->b, MODEL_211X) &&
	    shot.ns - film->shots[film->count - 1].ns < STAGE_NS)
		film->count--;
	CHECK_MAX(film->count, ARRAY_LENGTH(film->shots) - 1);
	film->shots[film->count++] = shot;
}

struct column_film *film_columns(struct board *b)
{
	struct column_film *film = calloc(1, sizeof(*film));

	pump();
	film->b = b;
	model_watch(b->model, take_shot, film);
	return film;
}

void check_columns(const char *file, int line, struct board *b, const struct columns *want)
{
	struct columns got;

	settle(b);
	got = columns_seen(b);
	for (int i = 0; i < board_columns(b); i++)
		check_equal(file, line, format("column %d", i), got.dots[i], want->dots[i]);
}
