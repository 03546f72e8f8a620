// SPDX-License-Identifier: GPL-2.0
/* The shift registers that stand between the guest's lines and a display */
#include "../../tools/model/shift-register.h"
#include "bench.h"

static struct shift_register chain;
static enum model_level levels[SHIFT_PINS];
static unsigned long long now;

static void start(enum shift_kind kind, enum model_level enable)
{
	memset(levels, 0, sizeof(levels));
	levels[SHIFT_ENABLE] = enable;
	shift_register_init(&chain, kind, 2, levels);
}

static void set(int after_ns, enum shift_pin pin, enum model_level level)
{
	now += after_ns;
	levels[pin] = level;
	shift_register_step(&chain, now, levels);
}

static void pulse(enum shift_pin pin)
{
	set(1000, pin, MODEL_HIGH);
	set(1000, pin, MODEL_LOW);
}

static void send(unsigned int word)
{
	for (int bit = 15; bit >= 0; bit--) {
		set(0, SHIFT_DATA, word >> bit & 1);
		pulse(SHIFT_CLOCK);
	}
}

TEST(a_595_shows_what_it_held_as_the_latch_rose)
{
	unsigned int at_power_on;

	start(SHIFT_595, MODEL_LOW);
	at_power_on = chain.outputs;
	CHECK_IN(at_power_on, 1, 0xfffe);
	send(0x8103);
	CHECK_EQ(chain.outputs, at_power_on);
	set(1000, SHIFT_LATCH, MODEL_HIGH);
	send(0);
	CHECK_EQ(chain.outputs, 0x8103);
	CHECK_EQ(chain.latches, 1);
	CHECK(!chain.broken);
}

TEST(a_164_ripples_and_so_does_an_open_4094)
{
	start(SHIFT_164, MODEL_LOW);
	send(0x0001);
	pulse(SHIFT_CLOCK);
	CHECK_EQ(chain.outputs, 0x0003);

	start(SHIFT_4094, MODEL_HIGH);
	send(0x0001);
	set(1000, SHIFT_LATCH, MODEL_HIGH);
	pulse(SHIFT_CLOCK);
	set(1000, SHIFT_LATCH, MODEL_LOW);
	pulse(SHIFT_CLOCK);
	CHECK_EQ(chain.outputs, 0x0003);
}

TEST(the_enable_is_low_on_a_595_and_high_on_a_4094)
{
	for (enum model_level level = MODEL_LOW; level <= MODEL_FLOAT; level++) {
		start(SHIFT_595, level);
		CHECK_EQ(chain.driven, level == MODEL_LOW ? 0xffff : 0);
		start(SHIFT_4094, level);
		CHECK_EQ(chain.driven, level == MODEL_HIGH ? 0xffff : 0);
	}
}

TEST(each_time_passes_at_its_limit_and_fails_1_ns_short)
{
	/* Pins that toggle in turn, the last after @ns and the others after @first_ns */
	static const struct limit {
		enum shift_kind kind;
		const char *rule;
		const char *pins;
		int first_ns;
		int ns;
	} limits[] = {
		{ SHIFT_595, "data set-up", "dc", 0, 65 },
		{ SHIFT_595, "data hold", "cd", 0, 3 },
		{ SHIFT_595, "clock pulse", "cc", 0, 95 },
		{ SHIFT_595, "clock period", "ccc", 100, 108 },
		{ SHIFT_595, "clock to latch", "cl", 0, 95 },
		{ SHIFT_595, "latch pulse", "ll", 0, 95 },
		{ SHIFT_4094, "data set-up", "dc", 0, 125 },
		{ SHIFT_4094, "clock period", "ccc", 200, 600 },
		{ SHIFT_4094, "latch pulse", "ll", 0, 200 },
		{ SHIFT_164, "clock pulse", "cc", 0, 100 },
	};
	static const char initials[] = "dcl";

	for (const struct limit *l = limits; l < limits + ARRAY_LENGTH(limits); l++) {
		for (int short_ns = 0; short_ns < 2; short_ns++) {
			start(l->kind, MODEL_LOW);
			for (const char *c = l->pins; *c; c++) {
				int pin = strchr(initials, *c) - initials;

				set(c[1] ? l->first_ns : l->ns - short_ns, pin, !levels[pin]);
			}
			CHECK_STR(chain.broken ?: "", short_ns ? l->rule : "");
		}
	}
}
