// SPDX-License-Identifier: GPL-2.0
/*
 * GPIO controllers that log their lines. A node either is a controller, or
 * names one of gpio-sim's in "tap-gpios", whose operations then pass through
 * here. Tracepoints would not do for that: they miss some array writes, and do
 * not tell which lines moved together.
 *
 * A line keeps its level when it is freed, so that one left on is seen.
 */

#include <linux/bitops.h>
#include <linux/delay.h>
#include <linux/gpio.h>
#include <linux/gpio/consumer.h>
#include <linux/gpio/driver.h>
#include <linux/mod_devicetable.h>
#include <linux/property.h>

#include "rig.h"

#define MAX_ANSWERS	512

#ifdef RIG_HAS_SET_RV
#define SET		set_rv
#define SET_MULTIPLE	set_multiple_rv
#else
#define SET		set
#define SET_MULTIPLE	set_multiple
#endif

#if defined(RIG_HAS_SET_RV) || defined(RIG_HAS_SET_STATUS)
#define SETS_CAN_FAIL	1
#define SET_RESULT	int
#else
#define SETS_CAN_FAIL	0
#define SET_RESULT	void
#endif

struct rig_chip {
	struct gpio_chip *gc;
	struct gpio_chip *tapped;	/* a copy, with its own operations */
	bool by_port;
	u64 levels;
	u64 driven;
};

static struct rig_chip chips[RIG_MAX_CHIPS];
static struct rig_answer answers[MAX_ANSWERS];
static unsigned int answer_count;

static struct rig_chip *rig_chip_of(struct gpio_chip *gc)
{
	struct rig_chip *chip = chips;

	while (chip->gc != gc)
		chip++;
	return chip;
}

bool rig_transfer_fails(unsigned int chip)
{
	struct rig_behaviour *behaviour = &rig_behaviours[chip];
	unsigned long flags;
	bool fails = false;

	if (!READ_ONCE(behaviour->failures))
		return false;

	raw_spin_lock_irqsave(&rig_lock, flags);
	if (behaviour->fail_after) {
		behaviour->fail_after--;
	} else if (behaviour->failures) {
		behaviour->failures--;
		rig_readings.failures++;
		fails = true;
	}
	raw_spin_unlock_irqrestore(&rig_lock, flags);
	return fails;
}

static int rig_begin_transfer(struct rig_chip *chip)
{
	unsigned int us = READ_ONCE(rig_behaviours[chip - chips].latency_us);

	might_sleep_if(chip->gc->can_sleep);
	if (us)
		usleep_range(us, us);
	return rig_transfer_fails(chip - chips) ? -EIO : 0;
}

static void rig_log_lines(unsigned int id, enum rig_kind kind)
{
	struct rig_event event = {
		.levels = chips[id].levels, .driven = chips[id].driven, .chip = id, .kind = kind,
	};

	rig_log(&event);
}

void rig_gpio_move(unsigned int id, enum rig_kind kind, u64 mask, u64 levels, u64 driven)
{
	struct rig_chip *chip = &chips[id];
	unsigned long flags;

	raw_spin_lock_irqsave(&rig_lock, flags);
	chip->levels = (chip->levels & ~mask) | (levels & mask);
	chip->driven = (chip->driven & ~mask) | (driven & mask);
	if (!mask || mask & ~rig_behaviours[id].unlogged)
		rig_log_lines(id, kind);
	raw_spin_unlock_irqrestore(&rig_lock, flags);
}

static int rig_write(struct rig_chip *chip, u64 mask, u64 levels)
{
	enum rig_kind kind = RIG_CALL;
	bool downwards = rig_behaviours[chip - chips].high_port_first;
	u64 port = downwards ? 0xffULL << 56 : 0xff;
	int ret;

	if (READ_ONCE(rig_behaviours[chip - chips].lose_writes))
		return 0;

	ret = rig_begin_transfer(chip);
	if (!chip->by_port)
		port = ~0ULL;
	for (; !ret && mask; mask &= ~port, port = downwards ? port >> 8 : port << 8) {
		if (!(mask & port))
			continue;
		rig_gpio_move(chip - chips, kind, mask & port, levels, chip->driven);
		kind = RIG_NEXT_PORT;
	}
	return ret;
}

static noinline int rig_set_logged(struct gpio_chip *gc, unsigned int offset, int value)
{
	struct rig_chip *chip = rig_chip_of(gc);

	if (chip->tapped && chip->tapped->set)
		chip->tapped->set(gc, offset, value);
	else if (chip->tapped)
		chip->tapped->SET(gc, offset, value);
	return rig_write(chip, BIT_ULL(offset), value ? ~0ULL : 0);
}

/* While time is measured, a write must cost no more than a SoC's: a dozen or two instructions. */
static SET_RESULT rig_set(struct gpio_chip *gc, unsigned int offset, int value)
{
	if (gc != chips[RIG_SOC].gc || rig_behaviours[RIG_SOC].unlogged != ~0ULL)
		return (SET_RESULT)rig_set_logged(gc, offset, value);

	chips[RIG_SOC].levels &= ~BIT_ULL(offset);
	chips[RIG_SOC].levels |= (u64)!!value << offset;
	return (SET_RESULT)0;
}

static SET_RESULT rig_set_multiple(struct gpio_chip *gc, unsigned long *mask, unsigned long *bits)
{
	struct rig_chip *chip = rig_chip_of(gc);

	if (chip->tapped && chip->tapped->set_multiple)
		chip->tapped->set_multiple(gc, mask, bits);
	else if (chip->tapped)
		chip->tapped->SET_MULTIPLE(gc, mask, bits);
	return (SET_RESULT)rig_write(chip, *mask, *bits);
}

static int rig_direction_output(struct gpio_chip *gc, unsigned int offset, int value)
{
	struct rig_chip *chip = rig_chip_of(gc);
	int ret;

	if (READ_ONCE(rig_behaviours[chip - chips].lose_writes) == RIG_LOSE_ALL)
		return 0;

	ret = rig_begin_transfer(chip);
	if (!ret && chip->tapped)
		ret = chip->tapped->direction_output(gc, offset, value);
	if (!ret)
		rig_gpio_move(chip - chips, RIG_CALL, BIT_ULL(offset), value ? ~0ULL : 0, ~0ULL);
	return ret;
}

static int rig_direction_input(struct gpio_chip *gc, unsigned int offset)
{
	struct rig_chip *chip = rig_chip_of(gc);
	int ret = rig_begin_transfer(chip);

	/* Most controllers go through pinctrl here, which takes a mutex. */
	WARN_ON_ONCE(!in_task());
	if (!ret && chip->tapped)
		ret = chip->tapped->direction_input(gc, offset);
	if (!ret)
		rig_gpio_move(chip - chips, RIG_CALL, BIT_ULL(offset), chip->levels, 0);
	return ret;
}

static int rig_get_direction(struct gpio_chip *gc, unsigned int offset)
{
	return rig_chip_of(gc)->driven & BIT_ULL(offset) ? GPIO_LINE_DIRECTION_OUT :
							   GPIO_LINE_DIRECTION_IN;
}

u64 rig_gpio_sample(unsigned int id, bool logged)
{
	u64 high = 0;

	if (logged)
		rig_gpio_move(id, RIG_SAMPLE, 0, 0, 0);
	for (struct rig_answer *a = answers; a < &answers[answer_count]; a++)
		if (a->chip == id &&
		    (chips[a->select_chip].levels & a->select_lines) == a->select_levels)
			high |= BIT_ULL(a->line);
	return (chips[id].levels & chips[id].driven) | (high & ~chips[id].driven);
}

static int rig_get(struct gpio_chip *gc, unsigned int offset)
{
	struct rig_chip *chip = rig_chip_of(gc);

	return rig_begin_transfer(chip) ?: rig_gpio_sample(chip - chips, true) >> offset & 1;
}

static int rig_request(struct gpio_chip *gc, unsigned int offset)
{
	struct rig_behaviour *behaviour = &rig_behaviours[rig_chip_of(gc) - chips];

	if (!behaviour->fail_request || --behaviour->fail_request)
		return 0;

	rig_readings.failures++;
	return -EIO;
}

int rig_gpio_answer(const struct rig_answer *answer)
{
	if (answer_count == MAX_ANSWERS || answer->select_chip >= RIG_CHIPS)
		return -EINVAL;

	answers[answer_count++] = *answer;
	return 0;
}

u64 rig_gpio_levels(unsigned int chip)
{
	return chips[chip].levels;
}

/* Needs rig_lock. The auxiliary lines have consumers that stay. */
void rig_gpio_reset(void)
{
	answer_count = 0;
	rig_readings.sets_can_fail = SETS_CAN_FAIL;
#ifdef ARCH_NR_GPIOS
	rig_readings.gpio_numbers = ARCH_NR_GPIOS;
#endif
	for (unsigned int i = 0; i < RIG_AUX; i++) {
		chips[i].levels = 0;
		chips[i].driven = 0;
	}
	rig_log_lines(RIG_AUX, RIG_CALL);
}

/* 7.x keeps a hog's line taken after its overlay has gone. */
void rig_gpio_free_hogs(void)
{
	struct gpio_chip *gc = chips[RIG_SOC].gc;
	const char *label;
	unsigned int i;

	for_each_requested_gpio(gc, i, label)
		if (strstr(label, "-hog"))
			gpiochip_free_own_desc(gpio_to_desc(gc->base + i));
}

static void rig_take_over(struct gpio_chip *gc, bool sets_multiple)
{
	gc->direction_input = rig_direction_input;
	gc->direction_output = rig_direction_output;
	gc->get = rig_get;
	gc->set = NULL;
	gc->set_multiple = NULL;
	gc->SET = rig_set;
	gc->SET_MULTIPLE = sets_multiple ? rig_set_multiple : NULL;
}

static int rig_tap(struct device *dev, struct rig_chip *chip)
{
	struct gpio_desc *desc = gpiod_get(dev, "tap", GPIOD_ASIS);

	if (IS_ERR(desc))
		return PTR_ERR(desc);
	chip->gc = gpiod_to_chip(desc);
	gpiod_put(desc);

	chip->tapped = devm_kmemdup(dev, chip->gc, sizeof(*chip->gc), GFP_KERNEL);
	if (!chip->tapped)
		return -ENOMEM;

	rig_take_over(chip->gc, true);
	return 0;
}

static void rig_forget(void *data)
{
	struct rig_chip *chip = data;

	chip->gc = NULL;
}

static int rig_gpio_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct gpio_chip *gc;
	u32 id;

	if (device_property_read_u32(dev, "rig-id", &id) || id >= RIG_MAX_CHIPS)
		return -EINVAL;
	if (device_property_present(dev, "tap-gpios"))
		return rig_tap(dev, &chips[id]);

	gc = devm_kzalloc(dev, sizeof(*gc), GFP_KERNEL);
	if (!gc)
		return -ENOMEM;

	gc->label = dev_name(dev);
	gc->parent = dev;
	gc->base = -1;
	gc->ngpio = rig_lines_of(id);
	gc->can_sleep = device_property_read_bool(dev, "sleeps");
	gc->request = rig_request;
	gc->get_direction = rig_get_direction;
	rig_take_over(gc, device_property_read_bool(dev, "sets-multiple"));
	chips[id].by_port = device_property_read_bool(dev, "port-by-port");
	chips[id].gc = gc;

	return devm_add_action_or_reset(dev, rig_forget, &chips[id]) ?:
	       devm_gpiochip_add_data(dev, gc, NULL);
}

static const struct of_device_id rig_gpio_of_match[] = {
	{ .compatible = "test,rig-gpio" },
	{ }
};

struct platform_driver rig_gpio_driver = {
	.driver = {
		.name = "rig-gpio",
		.of_match_table = rig_gpio_of_match,
	},
	.probe = rig_gpio_probe,
};
