// SPDX-License-Identifier: GPL-2.0

#include <setjmp.h>
#include <string.h>

#include "bench.h"
#include "hpdisp-setup/board/fit.h"
#include "hpdisp-setup/board/load.h"
#include "hpdisp-setup/wiring/check.h"
#include "hpdisp-setup/wiring/parse.h"

#define TREE_BYTES	4096
#define BOARD_LINES	28

static jmp_buf refused;
static const char *refusal;

void mistake(int line, const char *words, ...)
{
	va_list args;

	va_start(args, words);
	refusal = text("line %d: %s", line, vtext(words, args));
	va_end(args);
	longjmp(refused, 1);
}

void caution(int line, const char *words, ...)
{
	CHECK(line >= 0 && *words);
}

static void *tree_of(bool is_pi)
{
	void *fdt = allocate(TREE_BYTES);
	int gpio;

	CHECK_EQ(fdt_open_into(tree_of_any_pi(), fdt, TREE_BYTES), 0);
	if (is_pi)
		return fdt;
	gpio = header_controller(fdt);
	CHECK_EQ(fdt_setprop_string(fdt, gpio, "compatible", "acme,gpio"), 0);
	for (int i = 0; i < BOARD_LINES; i++)
		CHECK_EQ(fdt_appendprop_string(fdt, gpio, "gpio-line-names", text("GPIO%d", i)), 0);
	return fdt;
}

static struct circuit *build_file(const char *file, bool on_pi)
{
	struct wiring *wiring = wiring_parse(file, strlen(file));
	const struct plan *plan = fit(wiring, board_new(tree_of(on_pi)));

	check_safety(wiring, false);
	return circuit_build(plan);
}

struct circuit *try_build(const char *wiring, bool on_pi)
{
	char *file = text("%s", wiring);

	context("%s", wiring);
	for (char *bar = file; (bar = strchr(bar, '|'));)
		*bar = '\n';
	if (setjmp(refused))
		return NULL;
	return build_file(file, on_pi);
}

struct circuit *build(const char *wiring)
{
	struct circuit *c = try_build(wiring, true);

	if (!c)
		FAIL("%s", refusal);
	CHECK_STR(circuit_judge(c).text ?: "safe", "safe");
	return c;
}

struct component *part_at(const struct circuit *c, const char *ref)
{
	for (struct component *part = c->components; part; part = part->next)
		if (same(part->ref, ref))
			return part;
	FAIL("there is no %s", ref);
}

struct leg *pin_at(const struct circuit *c, const char *pin)
{
	const char *dot = strchr(pin, '.');
	struct leg *leg = leg_find(part_at(c, text("%.*s", (int)(dot - pin), pin)), dot + 1);

	if (!leg)
		FAIL("there is no %s", pin);
	return leg;
}

struct net *net_called(const struct circuit *c, const char *name)
{
	for (struct net *net = c->nets; net; net = net->next)
		if (same(net->name, name))
			return net;
	FAIL("there is no net %s", name);
}

int count_of(const struct circuit *c, const char *kind)
{
	int count = 0;

	for (struct component *part = c->components; part; part = part->next)
		count += same(part->kind, kind);
	return count;
}

struct component *pull_at(const struct circuit *c, const char *pin, const char *rail)
{
	for (struct leg *leg = pin_at(c, pin)->net->legs; leg; leg = leg->next)
		if (leg->component->ohms && far_leg(leg)->net == net_called(c, rail))
			return leg->component;
	return NULL;
}
