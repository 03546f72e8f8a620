// SPDX-License-Identifier: GPL-2.0
/* From the rig's log to the models' pins. */

#include <linux/spi/spidev.h>
#include <sys/ioctl.h>
#include <sys/wait.h>

#include "spec.h"

#define PUMP_EVENTS	2048
#define PUMP_PERIOD_MS	100
#define EXIT_POLL_MS	5

struct pin_counts pin_counts;

static int rig_fd = -1;
static struct {
	u64 levels;
	u64 driven;
} chips[ALL_CHIPS] = { [TIED] = { 2, 3 } };

void rig_open(void)
{
	if (rig_fd < 0)
		rig_fd = open("/dev/rig", O_RDONLY | O_CLOEXEC);
	CHECK_EQ(rig(RIG_RESET, NULL), 0);
}

int rig(unsigned long command, const void *argument)
{
	int ret = ioctl(rig_fd, command, argument);

	return ret < 0 ? -errno : ret;
}

void rig_behave(struct rig_behaviour behaviour)
{
	CHECK_EQ(rig(RIG_BEHAVE, &behaviour), 0);
}

void rig_instruments(unsigned long instruments)
{
	CHECK_EQ(rig(RIG_INSTRUMENTS, (void *)instruments), 0);
}

struct rig_readings rig_readings(void)
{
	struct rig_readings readings;

	CHECK_EQ(rig(RIG_READINGS, &readings), 0);
	return readings;
}

void needs_reported_failures(void)
{
	if (!rig_readings().sets_can_fail)
		skip("this kernel reports no failed write to a line");
}

void break_while_lit(struct board *b, struct rig_behaviour broken)
{
	int tries = 0;

	do {
		rig_behave((struct rig_behaviour){ .chip = broken.chip });
		/* The same wait each time could meet the refresh in the dark for ever. */
		pump_for(3 + tries++);
		CHECK_MAX(tries, 100);
		rig_behave(broken);
		pump_for(20);
	} while (!model_columns_on(b->model));
}

void rig_count_calls(const char *name)
{
	struct rig_symbol symbol = { };

	snprintf(symbol.name, sizeof(symbol.name), "%s", name);
	CHECK_EQ(rig(RIG_COUNT_CALLS, &symbol), 0);
}

enum model_level wire_level(const struct wire *wire)
{
	if (wire->second_enable && wire_level(wire->second_enable) != MODEL_LOW)
		return MODEL_HIGH;
	if (!(chips[wire->chip].driven >> wire->line & 1))
		return wire->pulled_up ? !wire->inverted : MODEL_FLOAT;
	return (chips[wire->chip].levels >> wire->line & 1) != wire->inverted;
}

static struct model_time time_for(const struct board *b, struct model_time time)
{
	return b->real_clock ? (struct model_time){ time.ns, time.ns } : time;
}

void move_lines(int chip, struct model_time time, u64 levels, u64 driven)
{
	u64 moved = (levels ^ chips[chip].levels) | (driven ^ chips[chip].driven);

	chips[chip].levels = levels;
	chips[chip].driven = driven;

	for (struct board *b = boards; b && moved; b = b->next) {
		const struct wire *wires[MAX_WIRES];
		int count = 0;

		for (const struct wire *w = b->wires; b->model && w < b->wires + b->wire_count; w++)
			if (w->chip == chip && moved >> w->line & 1 && w->pin >= 0)
				wires[count++] = w;
		if (!count)
			continue;

		if ((s64)time.ns < b->last_step_ns)
			FAIL("a line moved during an SPI transfer, at %lld ns",
			     (long long)b->last_step_ns);
		b->last_step_ns = time.ns;
		edges_send(b, time_for(b, time), wires, count);
	}
	if (moved)
		chains_follow(chip, time);
}

/* The events of one transfer all come at its end. The chip select is low for each transfer. */
static void play_spi(const struct rig_event *event)
{
	u64 half = 500000000 / event->driven, halves = event->bytes * 16;
	u64 idle = event->chip & SPI_CPOL ? 1ULL << AUX_SCK : 0;
	u64 active = idle ^ 1ULL << AUX_SCK;
	bool late = event->chip & SPI_CPHA;
	struct model_time time = {
		event->ns - (halves + event->bytes_after * 16) * half,
		event->strict - halves * half,
	};

	pin_counts.spi_hz = event->driven;
	for (int i = 0; i < event->bytes * 8; i++) {
		u64 data = (event->levels >> (i / 8 * 8 + 7 - i % 8) & 1) << AUX_MOSI;

		for (int edge = 0; edge < 2; edge++) {
			move_lines(TIMED_SPI, time, data | (edge == late ? idle : active), ~0ULL);
			time.ns += half;
			time.strict += half;
		}
		move_lines(TIMED_SPI, time, data | idle, ~0ULL);
	}
	if (!event->bytes_after)
		move_lines(TIMED_SPI, time, chips[TIMED_SPI].levels | 1ULL << AUX_CS, ~0ULL);
}

static void sample(const struct rig_event *event, struct model_time time)
{
	pin_counts.samples++;
	for (struct board *b = boards; b; b = b->next)
		if (b->model && board_wire_of(b, "RD") &&
		    board_wire_of(b, "D5")->chip == event->chip &&
		    wire_level(board_wire_of(b, "RD")) == MODEL_LOW)
			model_sample(b->model, edges_arrive(b, time_for(b, time)));
}

static void count_call(const struct rig_event *event)
{
	static u64 last_ns;
	s64 quiet = event->ns - last_ns;

	if (pin_counts.calls++ && quiet > pin_counts.longest_quiet_ns && quiet > 100 * MS &&
	    boards && boards->model) {
		edges_rest(boards, event->ns);
		model_advance(boards->model, event->ns);
		pin_counts.longest_quiet_ns = quiet;
		pin_counts.lit_while_quiet = !is_dark(boards);
	}
	last_ns = event->ns;
	pin_counts.strict_ns = event->strict;
	pin_counts.idle_calls += chips[event->chip].levels == event->levels &&
				 chips[event->chip].driven == event->driven;
}

static void play(const struct rig_event *event)
{
	struct model_time time = { event->ns, event->strict };
	u64 before;

	if (event->kind == RIG_SAMPLE) {
		sample(event, time);
		return;
	}
	if (event->kind == RIG_SPI) {
		play_spi(event);
		return;
	}

	before = chips[event->chip].levels;
	if (event->chip != RIG_AUX && event->kind == RIG_CALL)
		count_call(event);
	if (event->chip == RIG_AUX && (before & ~event->levels) >> AUX_VDD & 1) {
		pin_counts.power_cuts++;
		pin_counts.calls_at_cut = pin_counts.calls;
	}
	move_lines(event->chip, time, event->levels, event->driven);
}

static void add_condition(struct rig_answer *answer, const struct wire *wire, bool high)
{
	CHECK(!answer->select_lines || answer->select_chip == wire->chip);
	answer->select_chip = wire->chip;
	answer->select_lines |= 1ULL << wire->line;
	answer->select_levels |= (u64)(high != wire->inverted) << wire->line;
}

static void answer_high(struct board *b, const struct wire *data, int module)
{
	const struct model_decoder *decoder = &b->config.decoder;
	const char *enable_pin = decoder->lines ? "CE" : format("CE%d", module);
	const struct wire *enable = board_wire_of(b, enable_pin);
	struct rig_answer answer = { .chip = data->chip, .line = data->line };

	if (enable)
		add_condition(&answer, enable, false);
	for (int bit = 0; bit < decoder->lines; bit++)
		add_condition(&answer, board_wire_of(b, format("SELECT%d", bit)),
			      decoder->codes[module] >> bit & 1);
	CHECK_EQ(rig(RIG_ANSWER, &answer), 0);
}

/* The rig cannot ask a model in the middle of a read, so it is told beforehand. */
static void prepare_answers(struct board *b)
{
	for (int module = 0; module < b->config.modules; module++) {
		u8 word = model_control_word(b->model, module);

		for (int bit = 0; bit < 8; bit++) {
			const struct wire *data = board_wire_of(b, format("D%d", bit));

			if (data && (word >> bit & 1) != data->inverted)
				answer_high(b, data, module);
		}
	}
}

void pump(void)
{
	static struct rig_event events[PUMP_EVENTS];
	s64 now = now_ns();
	ssize_t size;

	while ((size = read(rig_fd, events, sizeof(events))) > 0) {
		struct rig_event *end = events + size / sizeof(*events);

		for (struct rig_event *event = events; event < end; event++)
			play(event);
		if ((s64)end[-1].ns > now)
			break;
	}

	for (struct board *b = boards; b; b = b->next) {
		if (!b->model)
			continue;
		edges_rest(b, now);
		/* A transfer under way is logged later, and begins earlier. */
		if (!board_wire_of(b, "CLK") || board_wire_of(b, "CLK")->chip != TIMED_SPI)
			model_advance(b->model, now > b->last_step_ns ? now : b->last_step_ns);
		else if (now - b->last_step_ns > 20 * MS)
			model_advance(b->model, now - 10 * MS);

		if (model_stats(b->model)->self_tests && !b->answered && board_wire_of(b, "RD")) {
			b->answered = true;
			prepare_answers(b);
		}
	}
}

void pump_for(int ms)
{
	s64 end = now_ns() + ms * MS, left;

	while ((left = end - now_ns()) > 0) {
		usleep((left < PUMP_PERIOD_MS * MS ? left : PUMP_PERIOD_MS * MS) / US + 1);
		pump();
	}
}

int pump_until_exit(pid_t pid)
{
	int status;

	while (!waitpid(pid, &status, WNOHANG))
		pump_for(EXIT_POLL_MS);
	pump();
	return WIFEXITED(status) ? WEXITSTATUS(status) : -1;
}

void start_counting(struct board *b)
{
	pump();
	pin_counts = (struct pin_counts){ };
	model_reset_stats(b->model);
}
