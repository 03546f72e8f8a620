// SPDX-License-Identifier: GPL-2.0
/*
 * An I2C adapter with expanders on its bus. As in hardware, a transfer goes on
 * byte by byte whatever becomes of the task that asked for it.
 */

#include <linux/completion.h>
#include <linux/i2c.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/string.h>

#include "rig.h"

#define CLOCKS_A_BYTE	9

struct rig_i2c {
	struct i2c_adapter adapter;
	struct rig_bus lines;
	u32 hz;
	struct hrtimer timer;
	struct completion done;
	int chip;
	struct i2c_msg *message;
	struct i2c_msg *end;
	int byte;		/* -1 is the address */
	int error;
	u64 byte_ns;
	enum rig_kind kind;
};

static enum hrtimer_restart rig_i2c_byte(struct hrtimer *timer)
{
	struct rig_i2c *bus = container_of(timer, struct rig_i2c, timer);
	struct i2c_msg *message = bus->message;

	atomic64_add(bus->byte_ns, &rig_strict_ns);
	if (bus->byte >= 0)
		rig_expander_i2c(bus->chip, bus->byte, &message->buf[bus->byte],
				 message->flags & I2C_M_RD, &bus->kind);

	if (++bus->byte == message->len) {
		bus->byte = -1;
		bus->message++;
	}
	if (bus->error || bus->message == bus->end) {
		complete(&bus->done);
		return HRTIMER_NORESTART;
	}
	hrtimer_forward(timer, hrtimer_get_expires(timer), bus->byte_ns);
	return HRTIMER_RESTART;
}

static int rig_i2c_transfer(struct i2c_adapter *adapter, struct i2c_msg *messages, int count)
{
	struct rig_i2c *bus = container_of(adapter, struct rig_i2c, adapter);

	bus->chip = rig_expander_at(&bus->lines, messages->addr);
	if (bus->chip < 0)
		return bus->chip;

	bus->error = rig_transfer_fails(bus->chip) ? -EIO : 0;
	bus->byte_ns = rig_behaviours[bus->chip].latency_us * NSEC_PER_USEC ?:
		       CLOCKS_A_BYTE * NSEC_PER_SEC / bus->hz;
	bus->message = messages;
	bus->end = messages + count;
	bus->byte = -1;
	bus->kind = RIG_CALL;
	hrtimer_start(&bus->timer, bus->byte_ns, HRTIMER_MODE_REL_HARD);
	wait_for_completion(&bus->done);
	hrtimer_cancel(&bus->timer);
	return bus->error ?: count;
}

static u32 rig_i2c_functionality(struct i2c_adapter *adapter)
{
	return I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
}

static const struct i2c_algorithm rig_i2c_algorithm = {
	.master_xfer = rig_i2c_transfer,
	.functionality = rig_i2c_functionality,
};

static int rig_i2c_probe(struct platform_device *pdev)
{
	struct rig_i2c *bus = devm_kzalloc(&pdev->dev, sizeof(*bus), GFP_KERNEL);

	if (!bus)
		return -ENOMEM;

	rig_timer_setup(&bus->timer, rig_i2c_byte);
	init_completion(&bus->done);
	if (device_property_read_u32(&pdev->dev, "clock-frequency", &bus->hz) || !bus->hz)
		bus->hz = I2C_MAX_FAST_MODE_FREQ;
	if (device_property_read_u8_array(&pdev->dev, "rig-bus", (u8 *)&bus->lines,
					  sizeof(bus->lines)))
		rig_reset_expanders();

	strscpy(bus->adapter.name, "rig", sizeof(bus->adapter.name));
	bus->adapter.owner = THIS_MODULE;
	bus->adapter.algo = &rig_i2c_algorithm;
	bus->adapter.dev.parent = &pdev->dev;
	bus->adapter.dev.of_node = pdev->dev.of_node;
	return devm_i2c_add_adapter(&pdev->dev, &bus->adapter);
}

static const struct of_device_id rig_i2c_of_match[] = {
	{ .compatible = "test,rig-i2c" },
	{ }
};

struct platform_driver rig_i2c_driver = {
	.driver = {
		.name = "rig-i2c",
		.of_match_table = rig_i2c_of_match,
	},
	.probe = rig_i2c_probe,
};
