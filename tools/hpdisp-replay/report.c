// SPDX-License-Identifier: GPL-2.0
/* What a replay prints: the display, its picture, its figures and its violations. */
#include "replay.h"

static void print_display(const struct replay *replay)
{
	const struct model_config *config = model_config(replay->model);
	const char *guess = " (guessed)";

	printf("file:        %s\n", replay->path);
	printf("part:        %s%s\n", config->part, replay->guessed_part ? guess : "");
	printf("modules:     %d%s\n", config->modules, replay->guessed_modules ? guess : "");
	if (replay->traits.multiplexed)
		printf("columns:     active %s%s\n", config->columns_active_low ? "low" : "high",
		       replay->guessed_polarity ? guess : "");
	if (config->sample_ns > 1)
		printf("resolution:  %u ns; a time that is short by less can pass\n",
		       config->sample_ns);
}

static void print_text(struct model *model)
{
	fputs("text:        \"", stdout);
	for (const char *p = model_text(model); *p; p++) {
		if (*p == '\n')
			fputs("\"\n             \"", stdout);
		else
			putchar(*p);
	}
	puts("\"");
}

static int permille_of(const struct model *model, int index)
{
	struct model_cell cell;

	model_look(model, index, &cell);
	return cell.permille;
}

static void print_brightness(const struct model *model)
{
	int cells = model_cells(model);

	fputs("brightness: ", stdout);
	for (int first = 0, next; first < cells; first = next) {
		int permille = permille_of(model, first);

		for (next = first; next < cells && permille_of(model, next) == permille;)
			next++;
		printf("%s %g %%", first ? "," : "", permille / 10.0);
		if (next - first == 1 && cells > 1)
			printf(" (cell %d)", first);
		else if (next - first < cells)
			printf(" (cells %d-%d)", first, next - 1);
	}
	putchar('\n');
}

static void print_flashing(const struct model *model)
{
	int count = 0;

	fputs("flashing:    ", stdout);
	for (int i = 0; i < model_cells(model); i++) {
		struct model_cell cell;

		model_look(model, i, &cell);
		if (cell.flashing)
			printf("%s%d", count++ ? "," : "", i);
	}
	puts(count ? "" : "none");
}

static void print_refresh(const struct model_stats *stats)
{
	if (stats->frames)
		printf("refresh:     %.1f Hz, %.1f Hz at the slowest\n",
		       1e9 * stats->frames / stats->frame_sum_ns, 1e9 / stats->frame_max_ns);
	else
		puts("refresh:     no whole frame");
	printf("column lit:  %.3f ms at the longest\n", stats->on_max_ns / 1e6);
}

static void print_figures(const struct model *model, const struct model_traits *traits)
{
	const struct model_stats *stats = model_stats(model);

	print_brightness(model);
	if (traits->flashes)
		print_flashing(model);
	if (traits->multiplexed)
		print_refresh(stats);
	else
		printf("writes:      %lu\n", stats->writes);
	if (traits->rated)
		printf("peak load:   %g %% of the rating\n", stats->peak_load / 10.0);
}

static void print_violations(const struct model *model)
{
	int count = model_violations(model), i;

	printf("violations:  %d\n", count);
	for (i = 0; model_violation(model, i); i++) {
		const struct model_violation *v = model_violation(model, i);

		printf("%8llu.%06llu ms  %s: %s\n", (unsigned long long)v->ns / 1000000,
		       (unsigned long long)v->ns % 1000000, v->rule, v->text);
	}
	if (i < count)
		printf("             and %d more\n", count - i);
}

void report(const struct replay *replay, bool colour)
{
	print_display(replay);
	putchar('\n');
	model_draw(replay->model, stdout, colour, false);
	putchar('\n');
	print_text(replay->model);
	print_figures(replay->model, &replay->traits);
	print_violations(replay->model);
}
