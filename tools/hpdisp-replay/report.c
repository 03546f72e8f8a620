// SPDX-License-Identifier: GPL-2.0
/* What a replay prints: the display, its picture, its figures and its violations. */
#include <string.h>

#include "replay.h"
#include "sampling.h"

#define UNNAMED	"\ufffd"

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
	if (replay->undersampled)
		printf("sampling:    undersampled; capture at %g MHz or more\n", ENOUGH_HZ / 1e6);
}

static void print_text(const struct replay *replay)
{
	const struct shortfall *shortfall = nth_shortfall(replay, 0);
	bool unnamed = false;

	fputs("text:        \"", stdout);
	for (const char *p = model_text(replay->model); *p; p++) {
		if (*p == '\n') {
			fputs("\"\n             \"", stdout);
		} else if (!strncmp(p, UNNAMED, strlen(UNNAMED))) {
			putchar('?');
			p += strlen(UNNAMED) - 1;
			unnamed = true;
		} else {
			putchar(*p);
		}
	}
	if (shortfall)
		printf("\" (not to be trusted: %s)\n", shortfall->reason);
	else
		puts("\"");
	if (unnamed)
		puts("unnamed:     a cell that the host drew dot by dot is a ?; see the picture");
}

/* A column that is lit beyond its rating is a violation, and no brightness. */
static int permille_of(const struct model *model, int index)
{
	struct model_cell cell;

	model_look(model, index, &cell);
	return cell.permille < 1000 ? cell.permille : 1000;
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
	if (stats->pwm_cycles)
		printf("dimmed at:   %.0f Hz\n", 1e9 * stats->pwm_cycles / stats->pwm_sum_ns);
	if (traits->flashes)
		print_flashing(model);
	if (traits->multiplexed)
		print_refresh(stats);
	else
		printf("writes:      %lu\n", stats->writes);
	if (traits->rated)
		printf("peak load:   %g %% of the rating\n", stats->peak_load / 10.0);
}

static void print_last_columns(const struct replay *replay)
{
	for (int i = 0; replay->ends_unseen && i < COLUMNS; i++) {
		if (replay->columns.lit & 1 << i)
			printf("at the end:  the capture ends with COL%d on, %s\n", i,
			       "for a time that is unknown");
	}
}

static void print_violation(const struct replay *replay, const struct model_violation *v)
{
	printf("%15.6f ms  %s: %s\n", ((int64_t)v->ns + replay->capture.origin_ns) / 1e6,
	       v->rule, v->text);
}

/* The columns' violations are what harms a part, so no flood of the model's crowds them out. */
static void print_violations(const struct replay *replay)
{
	const struct shortfall *shortfall = nth_shortfall(replay, 0);
	long long count = count_violations(replay);
	int of_model = 0, of_columns = 0;

	if (shortfall && !count)
		printf("violations:  unknown (%s)\n", shortfall->reason);
	else if (shortfall && shortfall->distorts)
		printf("violations:  %lld (some may be false: %s)\n", count, shortfall->reason);
	else
		printf("violations:  %lld\n", count);

	for (;;) {
		const struct model_violation *a = model_violation(replay->model, of_model);
		const struct model_violation *b = columns_violation(&replay->columns, of_columns);

		if (a && (!b || a->ns <= b->ns)) {
			print_violation(replay, a);
			of_model++;
		} else if (b) {
			print_violation(replay, b);
			of_columns++;
		} else {
			break;
		}
	}
	if (of_model + of_columns < count)
		printf("             and %lld more\n", count - of_model - of_columns);
}

void report(const struct replay *replay, bool colour)
{
	const struct shortfall *shortfall;

	print_display(replay);
	putchar('\n');
	model_draw(replay->model, stdout, colour, false);
	putchar('\n');
	print_text(replay);
	print_figures(replay->model, &replay->traits);
	print_last_columns(replay);
	print_violations(replay);
	for (int i = 0; (shortfall = nth_shortfall(replay, i)); i++)
		printf("no proof:    %s; %s\n", shortfall->reason, shortfall->remedy);
}
