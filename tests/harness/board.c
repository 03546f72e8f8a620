// SPDX-License-Identifier: GPL-2.0
/* Making, binding and removing boards. */

#include <glob.h>
#include <stdarg.h>
#include <sys/stat.h>

#include "harness.h"

#define BIND_TRIES	500

struct board *boards;

static void start_recording(struct board *b)
{
	const char *prefix = getenv("RECORD");

	if (!prefix)
		return;
	mkdir("/out/pins", 0755);
	b->recording = fopen(format("/out/pins/%s-%s.vcd", prefix, b->node), "w");
	CHECK(b->recording);
	model_record(b->model, b->recording);
}

/* Comes before the board's removal, so that a recording ends on the picture. */
void end_recording(struct board *b)
{
	if (!b->recording)
		return;
	pump();
	if (b->model)
		model_record(b->model, NULL);
	fclose(b->recording);
}

/* A description that no chips could follow gets no model. */
struct board *board_wire(const char *spec)
{
	struct board *b = calloc(1, sizeof(*b)), **last = &boards;
	int index = 0;

	pump();
	for (; *last; last = &(*last)->next)
		index++;

	b->spec = spec;
	b->parent = "/";
	b->node = format("display-%d", index);
	spec_parse(b, spec);

	b->model = model_new(&b->config);
	for (struct wire *w = b->wires; b->model && w < b->wires + b->wire_count; w++)
		w->pin = model_connect(b->model, w->pin_name, wire_level(w));
	if (b->model)
		start_recording(b);

	*last = b;
	return b;
}

void board_apply(struct board *b)
{
	b->overlay = overlay_apply(b);
	CHECK_MIN(b->overlay, 1);
}

static const char *last_part(const char *path)
{
	static char resolved[PATH_MAX];

	return realpath(path, resolved) ? strrchr(resolved, '/') + 1 : "";
}

bool board_bound(struct board *b)
{
	bool found = false;
	glob_t displays;

	if (glob("/sys/class/auxdisplay/*", 0, NULL, &displays))
		return false;

	for (char **path = displays.gl_pathv; *path && !found; path++) {
		found = !strcmp(last_part(format("%s/device/of_node", *path)), b->node);
		if (!found)
			continue;
		b->sysfs = strdup(*path);
		b->name = strrchr(b->sysfs, '/') + 1;
		b->dev = format("/dev/%s", b->name);
		b->device = strdup(last_part(format("%s/device", *path)));
		b->driver = realpath(format("%s/device/driver", *path), NULL);
	}
	globfree(&displays);
	return found;
}

static bool has_lines_on(const struct board *b, int chip, bool only_strobes)
{
	for (const struct wire *w = b->wires; w < b->wires + b->wire_count; w++)
		if (w->chip == chip && (w->active_low || !only_strobes))
			return true;
	return false;
}

struct board *board(const char *format, ...)
{
	struct board *b;
	va_list args;
	char *spec;

	va_start(args, format);
	CHECK(vasprintf(&spec, format, args) > 0);
	va_end(args);

	b = board_wire(spec);
	CHECK(b->model);
	for (int i = 0; i < b->wire_count; i++)
		CHECK_MIN(b->wires[i].pin, 0);

	overlay_save(b, "boards");
	if (has_lines_on(b, CHAIN, false))
		overlay_save_chain(b, "boards");
	board_apply(b);
	for (int tries = 0; !board_bound(b); tries++) {
		if (tries == BIND_TRIES)
			FAIL("not bound: %s", spec);
		pump_for(10);
	}

	/* The kernel's driver starts by latching zeros, which asserts every strobe. */
	if (has_lines_on(b, SHIFTER, true)) {
		board_unbind(b);
		model_forget_violations(b->model);
		CHECK_EQ(board_bind(b), 0);
	}
	pump();
	return b;
}

struct board *lcd_board(const char *spec)
{
	if (access("/sys/module/hpdisp_charlcd", F_OK))
		CHECK_EQ(shell("cd /modules && insmod charlcd.ko && insmod hpdisp-charlcd.ko"), 0);
	return board("%s +linux,charlcd", spec);
}

void board_remove(struct board *b)
{
	if (b->overlay)
		CHECK_EQ(rig(RIG_REMOVE, (void *)(long)b->overlay), 0);
	b->overlay = 0;
	pump();
}

void board_unbind(struct board *b)
{
	CHECK_EQ(write_file(format("%s/unbind", b->driver), b->device, strlen(b->device)), 0);
	pump();
}

int board_bind(struct board *b)
{
	int error = write_file(format("%s/bind", b->driver), b->device, strlen(b->device));

	CHECK_EQ(board_bound(b), !error);
	pump();
	return error;
}

/* The kernel may be binding it already. The write then waits for that, and is refused. */
void board_bring_back(struct board *b)
{
	write_file(format("%s/bind", b->driver), b->device, strlen(b->device));
	CHECK(board_bound(b));
	pump();
}

const struct wire *board_wire_of(const struct board *b, const char *pin)
{
	for (const struct wire *w = b->wires; w < b->wires + b->wire_count; w++)
		if (!strcmp(w->pin_name, pin))
			return w;
	return NULL;
}

int board_cells(const struct board *b)
{
	return model_cells(b->model);
}

bool board_is(const struct board *b, enum model_family family)
{
	return model_family(b->model) == family;
}

bool has_segments(const struct board *b)
{
	return model_part_traits(b->config.part).face == MODEL_SEGMENTS;
}

void check_clean(const char *file, int line, struct board *b)
{
	int count;

	pump();
	count = model_violations(b->model);
	for (int i = 0; i < count && i < 5; i++) {
		const struct model_violation *v = model_violation(b->model, i);

		note("at %llu ns, %s: %s", (unsigned long long)v->ns, v->rule, v->text);
	}
	if (count)
		fail_at(file, line, "%d violations on %s", count, b->spec);
	if (chains_broken())
		fail_at(file, line, "a shift register's %s is too short", chains_broken());
}

/*
 * Hexadecimal digits with no blanking line cannot go dark. A multiplexed display
 * is judged by its columns.
 */
static bool can_go_dark(const struct board *b)
{
	struct model_traits traits = model_part_traits(b->config.part);

	if (traits.multiplexed)
		return false;
	return !traits.hexadecimal || board_wire_of(b, "BL") || board_wire_of(b, "BL0");
}

void boards_finish(void)
{
	for (struct board *b = boards; b; b = b->next) {
		bool bound = b->overlay && board_bound(b);

		end_recording(b);
		board_remove(b);
		if (!b->model)
			continue;
		/* The eye takes a moment to see that PWM has stopped. */
		if (b->config.dimmed)
			pump_for(PWM_STOPS_MS);
		CLEAN(b);
		CHECK_EQ(model_columns_on(b->model), 0);
		/* Lines that have been let go of say nothing. */
		if (bound && can_go_dark(b) && !strstr(b->spec, "vdd@"))
			CHECK(is_dark(b));
	}
}
