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

static bool name_decoder_pin(const struct model *m, int pin, char *name)
{
	int lines = m->config.decoder.lines;

	if (pin == PIN_ENABLE) {
		snprintf(name, PIN_NAME_SIZE, "%s", m->traits.strobe);
		return lines;
	}
	snprintf(name, PIN_NAME_SIZE, "SELECT%c", '0' + pin - PIN_SELECT);
	return pin - PIN_SELECT < lines;
}

static const char *stem_of_bank(const struct model *m, int bank)
{
	if (m->absent_banks & BIT(bank))
		return NULL;
	if (bank != BANK(PIN_STROBE))
		return m->family->own_pins[bank];
	return m->traits.chain || m->config.decoder.lines ? NULL : m->traits.strobe;
}

/* False if this display has no such pin */
bool model_pin_name(const struct model *m, int pin, char *name)
{
	const char *stem;

	if (pin >= PIN_SELECT && pin <= PIN_ENABLE)
		return name_decoder_pin(m, pin, name);
	if (pin < PIN_STROBE) {
		stem = pin == PIN_VDD ? "VDD" : m->family->pins[pin];
		if (!stem || m->absent & BIT(pin))
			return false;
		snprintf(name, PIN_NAME_SIZE, "%s", stem);
		return true;
	}

	stem = stem_of_bank(m, BANK(pin));
	if (!stem || MODULE_OF(pin) >= m->config.modules)
		return false;
	snprintf(name, PIN_NAME_SIZE, "%s%d", stem, MODULE_OF(pin));
	return true;
}
