// SPDX-License-Identifier: GPL-2.0

#include <fcntl.h>
#include <sys/ioctl.h>
#include <time.h>
#include <unistd.h>

#include "board.h"
#include "lib/memory.h"
#include "lib/message.h"
#include "lib/word.h"
#include "logic.h"

#define PUMP_EVENTS	2048
/* From an edge until the models get it. A part that is read needs its answers in time. */
#define PROMPT_MS	20L
#define BATCH_MS	4000L
/* A multiplexed display takes this long to go dark, and a dimmed one less to stop pulsing. */
#define PERSISTENCE_NS	(80 * MS)

struct board *boards;
int board_count;

static int rig;
static struct {
	struct board *board;
	struct controller *controller;
} chips[RIG_MAX_CHIPS];

int64_t now_ns(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000 * MS + now.tv_nsec;
}

static void tell_rig(unsigned long command, const void *argument)
{
	if (ioctl(rig, command, argument))
		die("the rig refuses a request: %m");
}

static struct controller *add_controller(struct board *board, int chip)
{
	struct controller *controller = &board->controllers[board->controller_count++];

	if (chip >= RIG_MAX_CHIPS)
		die("these files have too many expanders for one guest");
	controller->chip = chip;
	chips[chip].board = board;
	chips[chip].controller = controller;
	return controller;
}

/* Each part comes after those that give its pins their first levels. */
static void load_board(struct board *board, int index, int *free_chip)
{
	struct circuit *circuit = &board->circuit;
	struct controller *header;
	const struct part *part, *end;

	board->name = text("hpdisp%d", index);
	circuit_load(circuit, text("/sim/%d.json", index));
	end = circuit->parts + circuit->part_count;
	board->controllers = allocate((circuit->part_count + 1) * sizeof(*board->controllers));
	header = add_controller(board, RIG_FIRST_HEADER + index);

	for (part = circuit->parts; part < end; part++) {
		if (same(part->role, "header"))
			header_add(header, part);
		logic_add(part);
	}
	for (part = circuit->parts; part < end; part++) {
		struct controller *expander;
		struct rig_fitting fitting;

		if (!same(part->role, "expander"))
			continue;
		expander = add_controller(board, (*free_chip)++);
		expander_add(expander, part);
		fitting = expander_fitting(expander, part, header);
		tell_rig(RIG_FIT, &fitting);
	}
	boards_pump();
	for (part = circuit->parts; part < end; part++)
		if (same(part->role, "register"))
			shifter_add(&board->shifters, part);
	display_add(&board->display, circuit);
}

int boards_load(int count, bool watching)
{
	int free_chip = RIG_FIRST_HEADER + count;

	rig = open("/dev/rig", O_RDONLY | O_CLOEXEC);
	if (rig < 0)
		die("cannot open the rig: %m");
	boards = allocate(count * sizeof(*boards));
	for (; board_count < count; board_count++) {
		const struct net *read;

		load_board(&boards[board_count], board_count, &free_chip);
		read = display_net(&boards[board_count].display, "RD");
		watching |= read && !read->is_rail;
	}
	tell_rig(RIG_GATHER, (void *)(watching ? PROMPT_MS : BATCH_MS));
	return rig;
}

void board_start(const struct board *board)
{
	struct rig_symbol node = { };

	snprintf(node.name, sizeof(node.name), "/pi-%d", (int)(board - boards));
	tell_rig(RIG_START, &node);
}

static void note_clash(struct board *board, int64_t ns)
{
	for (int i = 0; !board->clash && i < board->circuit.net_count; i++) {
		if (board->circuit.nets[i].clashes) {
			board->clash = &board->circuit.nets[i];
			board->clash_ns = ns;
		}
	}
}

static void play(const struct rig_event *event)
{
	struct board *board = chips[event->chip].board;
	struct controller *controller = chips[event->chip].controller;
	struct display *display;

	if (!board)
		return;
	display = &board->display;
	if (event->kind == RIG_SAMPLE) {
		if (display->model && net_level(display_net(display, "RD")) == MODEL_LOW &&
		    controller_line(controller, display_net(display, "D5")) >= 0)
			model_sample(display->model, (struct model_time){ event->ns, event->ns });
		return;
	}

	controller_move(controller, event->levels, event->driven);
	shifters_follow(board->shifters, event->ns);
	if (nets_clashing)
		note_clash(board, event->ns);
	if (display->model)
		display_follow(display, event->ns);
}

/*
 * The rig cannot ask a model in the middle of a read. The driver reads only the verdict
 * of a self-test, seconds after it has begun, and every simulated module has the same.
 */
static void prepare_answers(struct board *board)
{
	uint8_t word = model_control_word(board->display.model, 0);

	board->answers_reads = true;
	for (int i = 0; i < board->controller_count; i++) {
		for (int bit = 0; bit < 8; bit++) {
			const struct net *net = display_net(&board->display, text("D%d", bit));
			int line = controller_line(&board->controllers[i], net);
			struct rig_answer answer = { board->controllers[i].chip, .line = line };

			if (line >= 0 && word >> bit & 1)
				tell_rig(RIG_ANSWER, &answer);
		}
	}
}

int64_t boards_pump(void)
{
	static struct rig_event events[PUMP_EVENTS];
	int64_t now = now_ns();
	ssize_t size;

	while ((size = read(rig, events, sizeof(events))) > 0) {
		const struct rig_event *end = events + size / sizeof(*events);

		for (const struct rig_event *event = events; event < end; event++)
			play(event);
		if ((int64_t)end[-1].ns > now)
			break;
	}

	for (struct board *board = boards; board < boards + board_count; board++) {
		model_advance(board->display.model, now);
		if (model_stats(board->display.model)->self_tests && !board->answers_reads)
			prepare_answers(board);
	}
	return now;
}

int64_t boards_lag_ns(const struct board *first, int count)
{
	for (const struct board *board = first; board < first + count; board++)
		if (board->display.traits.multiplexed || model_config(board->display.model)->dimmed)
			return PERSISTENCE_NS;
	return 0;
}

void boards_settle(const struct board *first, int count)
{
	int64_t lag_ns = boards_lag_ns(first, count);

	if (lag_ns)
		usleep(lag_ns / 1000);
	boards_pump();
}

bool boards_lost_edges(void)
{
	struct rig_readings readings;

	tell_rig(RIG_READINGS, &readings);
	return readings.lost_events;
}
