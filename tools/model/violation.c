// SPDX-License-Identifier: GPL-2.0
/* The list of broken rules. Only an entry that is kept is put into words. */
#include <limits.h>

#include "chip.h"

const struct rule model_floating = {
	.name = "floating", .what = "data was taken from a pin that nothing drives",
};

static const struct rule unpowered = {
	.name = "unpowered-input", .what = "is high while VDD is off", .lasting = true,
};

static struct model_violation *add(struct model *m, const struct rule *rule)
{
	int index = m->violations;

	if (m->violations < INT_MAX)
		m->violations++;
	if (rule->lasting)
		m->settled = m->violations;
	if (index >= KEPT_VIOLATIONS)
		return NULL;

	m->kept[index].rule = rule->name;
	m->kept[index].ns = m->now;
	return &m->kept[index];
}

static int name_module(struct model_violation *v, int module)
{
	return module == NO_MODULE ? 0 : sprintf(v->text, "module %d: ", module);
}

void model_report(struct model *m, const struct rule *rule, int module)
{
	struct model_violation *v = add(m, rule);
	int used;

	if (!v)
		return;
	used = name_module(v, module);
	snprintf(v->text + used, sizeof(v->text) - used, "%s", rule->what);
}

void model_report_short(struct model *m, const struct rule *rule, int module,
			uint64_t took_ns, uint64_t min_ns)
{
	struct model_violation *v = add(m, rule);
	int used;

	if (!v)
		return;
	used = name_module(v, module);
	snprintf(v->text + used, sizeof(v->text) - used, "%s was %llu ns, needs %llu ns",
		 rule->what, (unsigned long long)took_ns, (unsigned long long)min_ns);
}

void model_check_between(struct model *m, const struct rule *rule, uint64_t since, uint64_t until,
			 int module)
{
	if (since && until - since + m->slack_ns < rule->min_ns)
		model_report_short(m, rule, module, until - since, rule->min_ns);
}

void model_check(struct model *m, const struct rule *rule, uint64_t since, int module)
{
	model_check_between(m, rule, since, m->stamp, module);
}

void model_report_unpowered(struct model *m, int pin)
{
	struct model_violation *v = add(m, &unpowered);
	char name[PIN_NAME_SIZE];

	if (v && model_pin_name(m, pin, name))
		snprintf(v->text, sizeof(v->text), "%s %s", name, unpowered.what);
}

void model_forget_violations(struct model *m)
{
	m->violations = 0;
	m->settled = 0;
}
