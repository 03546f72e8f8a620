// SPDX-License-Identifier: GPL-2.0
/* Instruments that watch the drivers from outside, and cost nothing while off. */

#include <linux/kallsyms.h>
#include <linux/kprobes.h>
#include <linux/sched.h>
#include <linux/string.h>
#include <asm/arch_timer.h>

#include "rig.h"

/* Shares no rhythm with a refresh, so it meets every part of one. */
#define LATENCY_PERIOD_NS	37003

#define UNSEEN_DELAY_NS		2000

atomic64_t rig_strict_ns;
static unsigned int instruments;

/*
 * The strict clock gains the least that a delay can last: it counts ticks of
 * the CPU's counter, and may begin just before one.
 */
static int rig_on_delay(struct kprobe *probe, struct pt_regs *regs)
{
	unsigned long ticks = regs->regs[0];

	if (ticks)
		atomic64_add((ticks - 1) * NSEC_PER_SEC / arch_timer_get_cntfrq(), &rig_strict_ns);
	return 0;
}

static struct kprobe delay_probe = {
	.symbol_name = "__delay",
	.pre_handler = rig_on_delay,
	.flags = KPROBE_FLAG_DISABLED,
};

/*
 * No probe runs in an interrupt that comes while the kernel frees a task. The
 * length of such a delay is unknown, so it gets the benefit of the doubt.
 */
u64 rig_strict_now(void)
{
	return atomic64_read(&rig_strict_ns) + READ_ONCE(delay_probe.nmissed) * UNSEEN_DELAY_NS;
}

/* Kernels have some of these each. */
static struct rig_allocator {
	const char *name;
	unsigned int size_argument;
	struct kprobe probe;
	bool found;
} allocators[] = {
	{ "devm_kmalloc", 1 },
	{ "__kmalloc", 0 },
	{ "__kmalloc_noprof", 0 },
	{ "kmalloc_trace", 2 },
	{ "__kmalloc_cache_noprof", 2 },
};

static int rig_on_allocation(struct kprobe *probe, struct pt_regs *regs)
{
	struct rig_allocator *allocator = container_of(probe, struct rig_allocator, probe);
	char caller[KSYM_SYMBOL_LEN];

	sprint_symbol(caller, procedure_link_pointer(regs));
	if (strstr(caller, " [hpd") || strstr(caller, " [hdsp") || in_hardirq() ||
	    str_has_prefix(current->comm, "hpdisp/")) {
		rig_readings.allocations++;
		rig_readings.allocated_bytes += regs->regs[allocator->size_argument];
	}
	return 0;
}

static struct hrtimer latency_timer;

/* A timer is late by as long as interrupts were off. */
static enum hrtimer_restart rig_on_tick(struct hrtimer *timer)
{
	u64 late = ktime_get() - hrtimer_get_expires(timer);

	rig_readings.irq_latency_ns = max(rig_readings.irq_latency_ns, late);
	/* On a slow kernel this must not become the load. */
	hrtimer_forward_now(timer, late > 2 * LATENCY_PERIOD_NS ? 8 * late : LATENCY_PERIOD_NS);
	return HRTIMER_RESTART;
}

static void rig_switch_probe(struct kprobe *probe, bool on)
{
	WARN_ON(on ? enable_kprobe(probe) : disable_kprobe(probe));
}

void rig_set_instruments(unsigned int wanted)
{
	unsigned int changed = wanted ^ instruments;

	instruments = wanted;
	if (changed & RIG_STRICT_CLOCK)
		rig_switch_probe(&delay_probe, wanted & RIG_STRICT_CLOCK);

	for (unsigned int i = 0; changed & RIG_ALLOCATIONS && i < ARRAY_SIZE(allocators); i++)
		if (allocators[i].found)
			rig_switch_probe(&allocators[i].probe, wanted & RIG_ALLOCATIONS);

	if (changed & RIG_COARSE_TIMERS)
		hrtimer_resolution = wanted & RIG_COARSE_TIMERS ? TICK_NSEC : 1;

	hrtimer_cancel(&latency_timer);
	if (wanted & RIG_IRQ_LATENCY) {
		rig_readings.irq_latency_ns = 0;
		hrtimer_start(&latency_timer, LATENCY_PERIOD_NS, HRTIMER_MODE_REL_HARD);
	}
}

static int rig_on_call(struct kprobe *probe, struct pt_regs *regs)
{
	rig_readings.symbol_calls++;
	return 0;
}

/* NULL stops counting. */
int rig_count_calls(const char *symbol)
{
	static struct rig_symbol counted;
	static struct kprobe probe;
	static bool counting;
	int ret;

	if (counting)
		unregister_kprobe(&probe);
	counting = false;
	if (!symbol)
		return 0;

	strscpy(counted.name, symbol, sizeof(counted.name));
	probe = (struct kprobe){ .symbol_name = counted.name, .pre_handler = rig_on_call };
	rig_readings.symbol_calls = 0;
	ret = register_kprobe(&probe);
	counting = !ret;
	return ret;
}

int rig_probes_init(void)
{
	rig_timer_setup(&latency_timer, rig_on_tick);

	for (unsigned int i = 0; i < ARRAY_SIZE(allocators); i++) {
		struct kprobe *probe = &allocators[i].probe;

		probe->symbol_name = allocators[i].name;
		probe->pre_handler = rig_on_allocation;
		probe->flags = KPROBE_FLAG_DISABLED;
		allocators[i].found = !register_kprobe(probe);
	}
	return register_kprobe(&delay_probe);
}
