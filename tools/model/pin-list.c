// SPDX-License-Identifier: GPL-2.0
/* The pins that a model has, for those who do not know its family. */
#include "chip.h"

bool model_nth_pin(const struct model *m, int index, char *name)
{
	for (int pin = 0; pin < PIN_COUNT; pin++) {
		if (model_pin_name(m, pin, name) && !index--)
			return true;
	}
	return false;
}
