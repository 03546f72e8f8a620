// SPDX-License-Identifier: GPL-2.0
/* What can be asked of a model without changing it. */
#include "chip.h"

enum model_family model_family(const struct model *m)
{
	return m->family->id;
}

int model_cells(const struct model *m)
{
	return m->cell_count;
}

int model_rows(const struct model *m)
{
	return m->config.rows;
}

const struct model_config *model_config(const struct model *m)
{
	return &m->config;
}

const struct model_stats *model_stats(const struct model *m)
{
	return &m->stats;
}

int model_violations(const struct model *m)
{
	return m->violations;
}

const struct model_violation *model_violation(const struct model *m, int index)
{
	if (index < 0 || index >= m->violations || index >= KEPT_VIOLATIONS)
		return NULL;
	return &m->kept[index];
}

uint8_t model_control_word(const struct model *m, int module)
{
	if (!m->family->control_word || !m->powered || module < 0 || module >= m->config.modules)
		return 0;
	return m->family->control_word(m, module);
}

/* False if this display has no such pin */
bool model_pin_name(const struct model *m, int pin, char *name)
{
	const char *stem;

	if (pin < PIN_STROBE) {
		stem = pin == PIN_VDD ? "VDD" : m->family->pins[pin];
		if (!stem || m->absent & BIT(pin))
			return false;
		snprintf(name, PIN_NAME_SIZE, "%s", stem);
		return true;
	}

	stem = m->family->own_pins[BANK(pin)];
	if (!stem || m->absent_banks & BIT(BANK(pin)) || MODULE_OF(pin) >= m->config.modules)
		return false;
	snprintf(name, PIN_NAME_SIZE, "%s%d", stem, MODULE_OF(pin));
	return true;
}
