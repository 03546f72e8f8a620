// SPDX-License-Identifier: GPL-2.0
/*
 * Choosing a module through a decoder, such as a 74HC138 or a 74HC42. While its
 * code changes, an enabled decoder may pulse any of its outputs.
 */

#include <linux/bitops.h>
#include <linux/device.h>
#include <linux/export.h>
#include <linux/property.h>

#include "../compat/kernel.h"
#include "decoder.h"
#include "lines.h"
#include "node.h"

#define CODES	"avago,select-codes"
#define IDLE	"avago,select-idle"

/* Covers any input to any output of a 74HC138, even at 2 V */
#define T_PD_NS	250

unsigned int hpdisp_bus_modules(const struct hpdisp_bus *bus)
{
	return bus->modules;
}
EXPORT_SYMBOL_NS_GPL(hpdisp_bus_modules, HPDISP_NS);

void hpdisp_bus_stage_select(struct hpdisp_bus *bus, u64 module)
{
	const struct hpdisp_decoder *decoder = bus->decoder;

	if (!decoder)
		return;
	if (module)
		hpdisp_bus_stage(bus, decoder->group, decoder->codes[__ffs64(module)]);
	else if (decoder->has_idle)
		hpdisp_bus_stage(bus, decoder->group, bus->groups[decoder->group].rest);
}
EXPORT_SYMBOL_NS_GPL(hpdisp_bus_stage_select, HPDISP_NS);

/* The first group with @flag that this part may have */
static struct hpdisp_group *hpdisp_find_group(struct hpdisp_bus *bus, unsigned int flag)
{
	for (unsigned int g = 0; g < bus->group_count; g++)
		if (bus->groups[g].pins.flags & flag && bus->groups[g].pins.max)
			return &bus->groups[g];
	return NULL;
}

static int hpdisp_decoder_read_codes(struct hpdisp_bus *bus, u32 highest)
{
	int count = device_property_count_u32(bus->dev, CODES);
	u32 codes[HPDISP_MAX_LINES];
	u64 taken = 0;

	if (count < 1 || count > highest + 1 ||
	    device_property_read_u32_array(bus->dev, CODES, codes, count))
		return dev_err_probe(bus->dev, -EINVAL, CODES ": expected 1 to %u codes\n",
				     highest + 1);

	for (int i = 0; i < count; i++) {
		if (codes[i] > highest)
			return dev_err_probe(bus->dev, -EINVAL,
					     CODES ": expected 0 to %u, found %u\n", highest,
					     codes[i]);
		if (taken & BIT_ULL(codes[i]))
			return dev_err_probe(bus->dev, -EINVAL,
					     CODES ": expected different codes, found %u twice\n",
					     codes[i]);
		taken |= BIT_ULL(codes[i]);
		bus->decoder->codes[i] = codes[i];
	}
	bus->modules = count;
	return 0;
}

static int hpdisp_decoder_read_idle(struct hpdisp_bus *bus, struct hpdisp_group *select)
{
	u32 idle;
	int ret;

	ret = hpdisp_read_u32(bus->dev, IDLE, 0, select->wired, &idle);
	if (ret)
		return ret;

	for (unsigned int i = 0; i < bus->modules; i++)
		if (bus->decoder->codes[i] == idle)
			return dev_err_probe(bus->dev, -EINVAL,
					     IDLE ": expected an unused code, found %u\n",
					     idle);

	bus->decoder->has_idle = true;
	select->rest = idle;
	return 0;
}

static int hpdisp_decoder_refuse(struct device *dev, const char *name, const char *why)
{
	if (device_property_present(dev, name))
		return dev_err_probe(dev, -EINVAL, "%s: %s\n", name, why);
	return 0;
}

int hpdisp_decoder_read(struct hpdisp_bus *bus)
{
	struct hpdisp_group *strobes = hpdisp_find_group(bus, HPDISP_PINS_PER_MODULE);
	struct hpdisp_group *select = hpdisp_find_group(bus, HPDISP_PINS_SELECT);
	struct device *dev = bus->dev;
	int ret;

	if (!select || !select->width) {
		bus->modules = strobes ? max(strobes->width, 1U) : 0;
		return hpdisp_decoder_refuse(dev, "select-gpios", "not expected on this part") ?:
		       hpdisp_decoder_refuse(dev, CODES, "needs select-gpios") ?:
		       hpdisp_decoder_refuse(dev, IDLE, "needs select-gpios");
	}

	if (strobes->width > 1)
		return dev_err_probe(dev, -EINVAL,
				     "%s-gpios: expected 1 line, the decoder's enable, found %u\n",
				     strobes->pins.name, strobes->width);

	bus->decoder = devm_kzalloc(dev, sizeof(*bus->decoder), GFP_KERNEL);
	if (!bus->decoder)
		return -ENOMEM;

	bus->decoder->group = select - bus->groups;
	bus->decoder_ns = T_PD_NS;
	ret = hpdisp_decoder_read_codes(bus, select->wired);
	if (ret || !device_property_present(dev, IDLE))
		return ret;
	if (!(strobes->pins.flags & HPDISP_PINS_OPTIONAL))
		return hpdisp_decoder_refuse(dev, IDLE, "not expected on this part");
	return hpdisp_decoder_read_idle(bus, select);
}
