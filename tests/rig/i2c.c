// SPDX-License-Identifier: GPL-2.0
/*
 * An I2C adapter with the registers of an MCP23017 and a PCA9555 on its bus, for
 * the kernel's own drivers to bind to. As in hardware, a transfer goes on byte by
 * byte whatever becomes of the task that asked for it, and a port's pins move as
 * its byte is acknowledged.
 */

#include <linux/completion.h>
#include <linux/i2c.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/string.h>

#include "rig.h"

#define FAST_MODE_BYTE_NS	22500	/* nine clocks at 400 kHz */
#define REGISTERS		0x16

/* Each register is a pair, port 0 first. A set direction bit makes an input. */
static struct rig_expander {
	enum rig_chip_id id;
	u16 address;
	u8 direction;
	u8 output;
	u8 input;
	u8 output_at_reset;
	bool stays_in_pair;	/* and does not go on to the next register */
	u8 pointer;
	u8 registers[REGISTERS];
} expanders[] = {
	{ RIG_MCP23017, 0x20, .direction = 0x00, .output = 0x14, .input = 0x12 },
	{ RIG_PCA9555, 0x21, .direction = 0x06, .output = 0x02, .input = 0x00, 0xff, true },
};

static struct {
	struct i2c_adapter adapter;
	struct hrtimer timer;
	struct completion done;
	struct rig_expander *chip;
	struct i2c_msg *message;
	struct i2c_msg *end;
	int byte;		/* -1 is the address */
	int error;
	u64 byte_ns;
	enum rig_kind kind;
} bus;

static void rig_expander_drive(struct rig_expander *chip, unsigned int port, enum rig_kind kind)
{
	unsigned int shift = 8 * port;

	rig_gpio_move(chip->id, kind, 0xff << shift, chip->registers[chip->output + port] << shift,
		      (u8)~chip->registers[chip->direction + port] << shift);
}

static void rig_expander_access(struct rig_expander *chip, u8 *byte, bool read)
{
	unsigned int pair = chip->pointer & ~1, port = chip->pointer & 1;

	if (read && pair == chip->input) {
		*byte = rig_gpio_sample(chip->id, bus.kind == RIG_CALL) >> 8 * port;
	} else if (read) {
		*byte = chip->registers[chip->pointer];
	} else {
		chip->registers[chip->pointer] = *byte;
		if (pair == chip->output || pair == chip->direction)
			rig_expander_drive(chip, port, bus.kind);
	}
	bus.kind = RIG_NEXT_PORT;
	chip->pointer = chip->stays_in_pair ? chip->pointer ^ 1 : (chip->pointer + 1) % REGISTERS;
}

static enum hrtimer_restart rig_i2c_byte(struct hrtimer *timer)
{
	struct i2c_msg *message = bus.message;
	bool read = message->flags & I2C_M_RD;

	atomic64_add(bus.byte_ns, &rig_strict_ns);
	if (bus.byte == 0 && !read)
		bus.chip->pointer = message->buf[0] % REGISTERS;
	else if (bus.byte >= 0)
		rig_expander_access(bus.chip, &message->buf[bus.byte], read);

	if (++bus.byte == message->len) {
		bus.byte = -1;
		bus.message++;
	}
	if (bus.error || bus.message == bus.end) {
		complete(&bus.done);
		return HRTIMER_NORESTART;
	}
	hrtimer_forward(timer, hrtimer_get_expires(timer), bus.byte_ns);
	return HRTIMER_RESTART;
}

static int rig_i2c_transfer(struct i2c_adapter *adapter, struct i2c_msg *messages, int count)
{
	bus.chip = &expanders[messages->addr == expanders[1].address];
	if (messages->addr != bus.chip->address)
		return -ENXIO;

	bus.error = rig_transfer_fails(bus.chip->id) ? -EIO : 0;
	bus.byte_ns = rig_behaviours[bus.chip->id].latency_us * NSEC_PER_USEC ?: FAST_MODE_BYTE_NS;
	bus.message = messages;
	bus.end = messages + count;
	bus.byte = -1;
	bus.kind = RIG_CALL;
	hrtimer_start(&bus.timer, bus.byte_ns, HRTIMER_MODE_REL_HARD);
	wait_for_completion(&bus.done);
	hrtimer_cancel(&bus.timer);
	return bus.error ?: count;
}

static u32 rig_i2c_functionality(struct i2c_adapter *adapter)
{
	return I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
}

static const struct i2c_algorithm rig_i2c_algorithm = {
	.master_xfer = rig_i2c_transfer,
	.functionality = rig_i2c_functionality,
};

/* As at power-on. Their drivers are not told. */
void rig_i2c_reset_expanders(void)
{
	for (unsigned int i = 0; i < ARRAY_SIZE(expanders); i++) {
		struct rig_expander *chip = &expanders[i];

		memset(chip->registers, 0, sizeof(chip->registers));
		for (unsigned int port = 0; port < 2; port++) {
			chip->registers[chip->direction + port] = 0xff;
			chip->registers[chip->output + port] = chip->output_at_reset;
			rig_expander_drive(chip, port, RIG_NEXT_PORT);
		}
	}
}

static int rig_i2c_probe(struct platform_device *pdev)
{
	rig_timer_setup(&bus.timer, rig_i2c_byte);
	init_completion(&bus.done);
	rig_i2c_reset_expanders();

	strscpy(bus.adapter.name, "rig", sizeof(bus.adapter.name));
	bus.adapter.owner = THIS_MODULE;
	bus.adapter.algo = &rig_i2c_algorithm;
	bus.adapter.dev.parent = &pdev->dev;
	bus.adapter.dev.of_node = pdev->dev.of_node;
	return devm_i2c_add_adapter(&pdev->dev, &bus.adapter);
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
