// SPDX-License-Identifier: GPL-2.0
#include <errno.h>
#include <linux/minmax.h>
#include <string.h>

#include "../../drivers/bus/bus.h"
#include "world.h"

#define COLUMNS		5
#define VB_LOW		BIT(COLUMNS)	/* the pins, as bits beside the columns' */
#define CLOCK		BIT(COLUMNS + 1)
#define ALL_COLUMNS	(VB_LOW - 1)
#define TRANSFER_NS	(90 * US)	/* four bytes at 400 kHz */
#define HORIZON_NS	(25 * MS)	/* longer than two frames, and than an outage */
#define COOLED_NS	(250 * MS)	/* two outages have been paid for by then */

enum { COLUMN_GROUP, BLANK_GROUP };

static struct {
	const struct wiring *wiring;
	const struct fault *faults;
	int fault_count;
	struct hpdisp_sweep sweep;
	struct outcome outcome;
	s64 now;
	int position;
	s64 calm_from;
	s64 outage_end;
	int to_lose;
	s64 lateness;

	unsigned int believed, unknown;		/* by the bus */
	unsigned int copy;			/* in the expander's driver */
	unsigned int remote;			/* the pins that are the expander's */
	unsigned int pins;
	u8 dots;
	int overlong;				/* the column that overran last */
	s64 dark_until;
	s64 on_since[COLUMNS], lit_since[COLUMNS];
} world;

ktime_t ktime_get(void)
{
	return world.now;
}

void ndelay(unsigned long ns)
{
	world.now += ns;
}

static bool sleeps(enum controller controller)
{
	return controller > SOC;
}

static unsigned int lit_columns(void)
{
	return world.dots && !(world.pins & VB_LOW) ? world.pins & ALL_COLUMNS : 0;
}

/* Returns how long it has held, and starts or ends that time. */
static s64 stopwatch(s64 *since, bool holds)
{
	s64 held = *since ? world.now - *since : 0;

	*since = holds ? *since ?: world.now : 0;
	return held;
}

static void observe_light(int column, bool lit)
{
	struct outcome *seen = &world.outcome;
	s64 light;

	/* A try at a stuck column writes "on" first, so that one may light again. */
	seen->unpaid |= lit && column != world.overlong && world.now < world.dark_until;
	light = stopwatch(&world.lit_since[column], lit);
	seen->longest_light = max(seen->longest_light, light);
	if (!lit && light > ON_NS + TRANSFER_NS) {
		world.overlong = column;
		world.dark_until = world.now + (COLUMNS - 1) * (light - TRANSFER_NS);
	}
}

static void observe(void)
{
	struct outcome *seen = &world.outcome;
	unsigned int on = world.pins & ALL_COLUMNS, lit = lit_columns();

	seen->two_columns |= on & (on - 1);
	for (int i = 0; i < COLUMNS; i++) {
		if (world.on_since[i] && world.on_since[i] < world.outage_end)
			seen->on_after_outage = max(seen->on_after_outage,
						    world.now - world.outage_end);
		stopwatch(&world.on_since[i], on >> i & 1);
		observe_light(i, lit >> i & 1);
	}
}

static void next_position(void)
{
	for (const struct fault *f = world.faults; f < world.faults + world.fault_count; f++) {
		if (f->position != world.position)
			continue;
		if (f->kind == LOST_WRITE)
			world.to_lose++;
		else if (f->kind == OUTAGE)
			world.outage_end = world.now + OUTAGE_NS;
		else if (f->kind == LATE_TIMER)
			world.lateness += LATE_NS;
		else
			world.sweep.order = HPDISP_ORDER_STOP;
		world.outcome.faults_met++;
		world.calm_from = max(world.now, world.outage_end);
	}
	world.position++;
}

/* Says whether the expander's copy reached its pins. */
static bool transfer(void)
{
	bool lost;

	next_position();
	lost = world.to_lose || world.now < world.outage_end;
	world.to_lose -= !!world.to_lose;
	world.now += TRANSFER_NS;
	if (!lost)
		world.pins = (world.pins & ~world.remote) | (world.copy & world.remote);
	return !lost;
}

static int write_pin(enum controller controller, unsigned int pin, bool value)
{
	unsigned int before = world.copy;
	int ret = 0;

	CHECK(!sleeps(controller) || hpdisp_sweep_sleeps(&world.sweep));
	world.copy = value ? world.copy | pin : world.copy & ~pin;
	if (controller == SOC)
		world.pins = (world.pins & ~pin) | (world.copy & pin);
	else if (controller == MUTE)
		transfer();
	else if (world.copy != before && !transfer())
		ret = -EIO;
	observe();
	return ret;
}

static enum controller controller_of(unsigned int group)
{
	return group == COLUMN_GROUP ? world.wiring->columns : world.wiring->vb;
}

/* The functions of bus.h that the machine calls, as they behave in drivers/bus */
unsigned int hpdisp_bus_width(const struct hpdisp_bus *bus, unsigned int group)
{
	return group == COLUMN_GROUP ? COLUMNS : world.wiring->vb != UNWIRED;
}

bool hpdisp_bus_sleeps(const struct hpdisp_bus *bus, unsigned int group)
{
	return sleeps(controller_of(group));
}

unsigned int hpdisp_bus_settle_ns(const struct hpdisp_bus *bus)
{
	return 0;
}

int hpdisp_bus_put(struct hpdisp_bus *bus, unsigned int group, unsigned int line, bool value)
{
	unsigned int pin = group == COLUMN_GROUP ? BIT(line) : VB_LOW;
	enum controller controller = controller_of(group);
	int ret;

	if (controller == UNWIRED || (!(world.unknown & pin) && !!(world.believed & pin) == value))
		return 0;

	if (pin == VB_LOW && world.unknown & pin)
		write_pin(controller, pin, !value);
	ret = write_pin(controller, pin, value);
	world.believed = value ? world.believed | pin : world.believed & ~pin;
	world.unknown = ret ? world.unknown | pin : world.unknown & ~pin;
	return ret;
}

void hpdisp_bus_force_rest(struct hpdisp_bus *bus, unsigned int group)
{
	world.unknown |= ALL_COLUMNS;
	for (int i = 0; i < COLUMNS; i++)
		hpdisp_bus_put(bus, group, i, false);
}

int hpdisp_bus_resend(struct hpdisp_bus *bus)
{
	bool low = world.believed & VB_LOW;

	if (!sleeps(world.wiring->vb))
		return 0;
	return hpdisp_bus_put(bus, BLANK_GROUP, 0, !low) ?:
	       hpdisp_bus_put(bus, BLANK_GROUP, 0, low);
}

/* The register is one byte long, and takes a bit as the clock falls. */
static int shift(void *priv, const u8 *bits, unsigned int from, unsigned int to,
		 unsigned int settle_ns)
{
	enum controller controller = world.wiring->data;

	CHECK(!sleeps(controller) || hpdisp_sweep_sleeps(&world.sweep));
	for (unsigned int i = from; i < to; i++) {
		bool bit = *bits >> (7 - i) & 1, was_high = true;
		int ret = 0;

		if (controller == CACHED || controller == MUTE) {
			ret = write_pin(controller, CLOCK, true);
			was_high = world.pins & CLOCK;
			ret = ret ?: write_pin(controller, CLOCK, false);
		}
		if (ret)
			return ret;
		if (!was_high || world.pins & CLOCK)
			continue;

		world.now += US;
		world.dots = world.dots << 1 | bit;
		world.outcome.smeared |= bit && lit_columns();
		if (world.pins & ALL_COLUMNS)
			observe();
	}
	return 0;
}

static void start(void)
{
	static u8 image[COLUMNS] = { 0xff, 0xff, 0xff, 0xff, 0xff };
	static const u8 slowest = 0x55, zeros;
	const struct wiring *wiring = world.wiring;
	const struct hpdisp_scan_config config = {
		.columns = COLUMN_GROUP, .blank = BLANK_GROUP, .bytes = 1, .rate_hz = 100,
		.shift = shift, .shift_sleeps = sleeps(wiring->data),
		.whole_columns = wiring->data == SPI,
	};

	world.remote = sleeps(wiring->columns) * ALL_COLUMNS | sleeps(wiring->vb) * VB_LOW | CLOCK;
	world.pins = wiring->vb ? VB_LOW : 0;
	world.copy = world.pins;
	world.believed = world.pins;
	world.now = 1;

	hpdisp_sweep_init(&world.sweep, &config);
	world.sweep.image = image;
	world.sweep.slowest = &slowest;
	world.sweep.zeros = &zeros;
	world.sweep.permille = 1000;
}

struct outcome live_through(const struct wiring *wiring, const struct fault *faults, int count)
{
	struct hpdisp_sweep_status *status = &world.sweep.status;
	struct outcome *outcome = &world.outcome;
	s64 due;

	memset(&world, 0, sizeof(world));
	world.wiring = wiring;
	world.faults = faults;
	world.fault_count = count;
	start();

	due = hpdisp_sweep_start(&world.sweep, world.now);
	while (!hpdisp_sweep_is_idle(status->state) &&
	       world.now < world.calm_from + 2 * HORIZON_NS) {
		next_position();
		world.now = max(world.now, due) + world.lateness;
		world.lateness = 0;
		due = hpdisp_sweep_step(&world.sweep, world.now);

		if (status->state == HPDISP_SWEEP_COOL && world.now < COOLED_NS)
			world.calm_from = max(world.calm_from, world.now);
		if (!status->proven)
			outcome->positions = world.position;
		outcome->ends_refreshing = status->proven && !status->error;
		if (outcome->ends_refreshing && world.now > world.calm_from + HORIZON_NS)
			break;
	}

	/* What a stop leaves lit stays so. */
	if (hpdisp_sweep_is_idle(status->state))
		world.now += 1000 * MS;
	observe();
	outcome->ends_on = world.pins & ALL_COLUMNS;
	outcome->ends_lit = lit_columns();
	outcome->status = *status;
	return *outcome;
}
