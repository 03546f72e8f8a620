// SPDX-License-Identifier: GPL-2.0
/* The kernel's drivers for the MCP23017 and the PCA9555, on the rig's I2C bus */

#include <glob.h>
#include <linux/gpio.h>
#include <sys/ioctl.h>

#include "harness.h"

static const char *address_of(int chip)
{
	return chip == RIG_MCP23017 ? "0-0020" : "0-0021";
}

static void tell_drivers(const char *file)
{
	for (int chip = RIG_MCP23017; chip <= RIG_PCA9555; chip++) {
		const char *driver = chip == RIG_MCP23017 ? "mcp230xx" : "pca953x";

		CHECK_EQ(write_file(format("/sys/bus/i2c/drivers/%s/%s", driver, file),
				    address_of(chip), strlen(address_of(chip))), 0);
	}
}

void expanders_restart(void)
{
	tell_drivers("unbind");
	CHECK_EQ(rig(RIG_RESET_EXPANDERS, NULL), 0);
	tell_drivers("bind");
	pump();
}

void expanders_start(void)
{
	static bool started;

	if (!started)
		expanders_restart();
	started = true;
}

pid_t poll_a_button(int chip, int line)
{
	struct gpio_v2_line_request request = {
		.offsets = { line }, .num_lines = 1, .config.flags = GPIO_V2_LINE_FLAG_INPUT,
	};
	struct gpio_v2_line_values values = { .mask = 1 };
	const char *pattern = format("/sys/bus/i2c/devices/%s/gpiochip*", address_of(chip));
	pid_t pid = fork();
	glob_t found;

	if (pid)
		return pid;

	CHECK(!glob(pattern, 0, NULL, &found));
	CHECK(!ioctl(open(format("/dev%s", strrchr(*found.gl_pathv, '/')), O_RDWR),
		     GPIO_V2_GET_LINE_IOCTL, &request));
	for (;; usleep(100))
		ioctl(request.fd, GPIO_V2_LINE_GET_VALUES_IOCTL, &values);
}
