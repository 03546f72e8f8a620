// SPDX-License-Identifier: GPL-2.0
#include <fcntl.h>
#include <linux/random.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "common.h"

void finish_booting(void)
{
	int bits = 256;

	/*
	 * A real Pi does this by itself. Until then, randomising the kernel's stack
	 * makes each system call take 10 us, which would be unfair to the baseline.
	 */
	CHECK(!ioctl(open("/dev/urandom", O_WRONLY), RNDADDTOENTCNT, &bits));

	/* The kernel has work left over. */
	sleep(2);
}
