// SPDX-License-Identifier: GPL-2.0

#include <linux/device.h>
#include <linux/export.h>
#include <linux/property.h>

#include "../compat/kernel.h"
#include "../contract/frame.h"
#include "node.h"

int hpdisp_read_u32(struct device *dev, const char *name, u32 min, u32 max, u32 *value)
{
	if (!device_property_present(dev, name))
		return 0;
	if (device_property_count_u32(dev, name) != 1 ||
	    device_property_read_u32(dev, name, value))
		return dev_err_probe(dev, -EINVAL, "%s: expected one number\n", name);
	if (*value < min || *value > max)
		return dev_err_probe(dev, -EINVAL, "%s: expected %u to %u, found %u\n", name, min,
				     max, *value);
	return 0;
}
EXPORT_SYMBOL_NS_GPL(hpdisp_read_u32, HPDISP_NS);

int hpdisp_read_rows(struct device *dev, u32 *rows)
{
	*rows = 1;
	return hpdisp_read_u32(dev, "display-height-chars", 1, HPDISP_MAX_ROWS, rows);
}
EXPORT_SYMBOL_NS_GPL(hpdisp_read_rows, HPDISP_NS);

int hpdisp_read_chain(struct device *dev, u32 package_width, u32 width, u32 *rows)
{
	int ret;

	ret = hpdisp_read_u32(dev, "display-width-chars", package_width, HPDISP_MAX_CELLS, &width);
	if (!ret)
		ret = hpdisp_read_u32(dev, "display-height-chars", 1, HPDISP_MAX_ROWS, rows);
	if (ret)
		return ret;
	if (!width || width % package_width)
		return dev_err_probe(dev, -EINVAL,
				     "display-width-chars: expected a multiple of %u\n",
				     package_width);
	if (width * *rows > HPDISP_MAX_CELLS)
		return dev_err_probe(dev, -EINVAL,
				     "display-height-chars: expected at most %u cells, found %u\n",
				     HPDISP_MAX_CELLS, width * *rows);
	return width * *rows;
}
EXPORT_SYMBOL_NS_GPL(hpdisp_read_chain, HPDISP_NS);
