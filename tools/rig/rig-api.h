/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The rig is a kernel module that stands where a logic analyser would, for the
 * simulator and for the tests. It provides GPIO, I2C and SPI controllers of several
 * kinds, taps gpio-sim, and logs all that happens on their lines. read() on /dev/rig
 * drains the log. poll() returns the time of RIG_GATHER after a line has moved.
 */
#ifndef RIG_API_H
#define RIG_API_H

#include <linux/ioctl.h>
#include <linux/types.h>

#define RIG_LINES	64

/* The tests' chips, as their tree numbers them with "rig-id" */
enum rig_chip_id {
	RIG_SIM,	/* gpio-sim */
	RIG_SIM2,
	RIG_SOC,	/* as on a Raspberry Pi: no sleep, no set_multiple */
	RIG_SOC2,
	RIG_EXPANDER,	/* sleeps; sets eight lines at a time, lowest port first */
	RIG_PLAIN,	/* sleeps; one line a transfer */
	RIG_WIDE,	/* does not sleep; sets all lines at once */
	RIG_MCP23017,	/* the kernel's own drivers, on the rig's I2C bus */
	RIG_PCA9555,
	RIG_PCF8575,
	RIG_MCP23S17,	/* and on an SPI bus, one for each chip select */
	RIG_MCP23S17_B,
	RIG_AUX,	/* carries spi-gpio and the supplies' switches */
	RIG_CHIPS
};

/* The simulator's headers, and then its expanders, have the numbers from here on. */
#define RIG_FIRST_HEADER	16
#define RIG_MAX_CHIPS		256
#define RIG_HEADER_LINES	28

#define RIG_FIRST_EXPANDER	RIG_MCP23017
#define RIG_LAST_EXPANDER	RIG_MCP23S17_B

/* 6.1 has numbers for 512 lines in all, which leaves 32 for the nodes that a board brings. */
#define RIG_GPIO_NUMBERS	480

static inline int rig_lines_of(int chip)
{
	if (chip >= RIG_FIRST_HEADER)
		return RIG_HEADER_LINES;
	if (chip >= RIG_FIRST_EXPANDER && chip <= RIG_AUX)
		return 16;
	return chip == RIG_PLAIN ? 48 : RIG_LINES;
}

enum rig_kind {
	RIG_CALL,	/* a call that sets levels or directions */
	RIG_NEXT_PORT,	/* the same call reaches its next port */
	RIG_SAMPLE,	/* a line was read */
	RIG_SPI,	/* .levels holds up to 8 bytes, the first in the low bits */
};

struct rig_event {
	__u64 ns;
	__u64 strict;	/* on a clock that only delays advance */
	__u64 levels;	/* of the chip's lines afterwards; for SPI, the data */
	__u64 driven;	/* which of them are outputs; for SPI, the clock rate */
	__u8 chip;	/* for SPI, the mode */
	__u8 kind;
	__u8 bytes;
	__u8 padding;
	__u32 bytes_after;	/* SPI: of the same transfer, in later events */
};

struct rig_overlay {
	__u64 blob;
	__u64 size;
};

#define RIG_LOSE_ALL	2	/* as .lose_writes: those that set a direction too */

struct rig_behaviour {
	__u32 chip;		/* RIG_CHIPS: the SPI controller; RIG_AUX: the supply */
	__u32 latency_us;	/* of each transfer, on a chip that sleeps; I2C: of a byte */
	__u32 fail_after;	/* good transfers before the failing ones */
	__u32 failures;
	__u32 fail_request;	/* if not 0, which line request fails */
	__u32 lose_writes;	/* if not 0, writes report success and move nothing */
	__u64 high_port_first;	/* as on an SX1509 */
	__u64 unlogged;		/* lines whose movement alone makes no event */
};

/* An input reads high while the select lines are at the levels given. */
struct rig_answer {
	__u8 chip;
	__u8 line;
	__u8 select_chip;
	__u64 select_lines;
	__u64 select_levels;
};

/* What the lines must be when the machine stops. The verdict goes to the console. */
struct rig_last_levels {
	__u64 chip;
	__u64 mask;
	__u64 levels;
	__u64 by_ns;		/* if not 0, the latest time for that */
};

enum rig_registers {
	RIG_AS_MCP23X17 = 1,
	RIG_AS_MCP23008,
	RIG_AS_PCA9555,
	RIG_AS_PCF8575,
	RIG_AS_PCF8574,
	RIG_REGISTER_KINDS
};

/* The lines of a bus. A controller's node has them in "rig-bus", a byte each. */
struct rig_bus {
	__u8 header;
	__u8 clock;
	__u8 data;
};

/* An expander answers the controller that has the same lines. */
struct rig_fitting {
	__u8 chip;
	__u8 registers;		/* enum rig_registers */
	__u8 address;		/* of seven bits, on SPI too */
	__u8 on_spi;
	__u8 select;		/* SPI: the header's line */
	struct rig_bus bus;
};

struct rig_symbol {
	char name[64];
};

#define RIG_STRICT_CLOCK	1
#define RIG_IRQ_LATENCY		2
#define RIG_ALLOCATIONS		4
#define RIG_COARSE_TIMERS	8	/* the kernel claims a resolution of one tick */

struct rig_readings {
	__u64 lost_events;
	__u64 failures;		/* injected so far */
	__u64 irq_latency_ns;	/* the worst since the instrument was switched on */
	__u64 allocations;	/* by the drivers, or in their timer or thread */
	__u64 allocated_bytes;
	__u64 symbol_calls;
	__u64 sets_can_fail;	/* whether this kernel reports a failed write */
	__u64 gpio_numbers;	/* how many it has, or 0 for no fixed limit */
};

#define RIG_RESET		_IO('r', 0)	/* no overlays, all lines floating */
#define RIG_APPLY		_IOW('r', 1, struct rig_overlay)	/* returns an id */
#define RIG_REMOVE		_IO('r', 2)	/* takes the id */
#define RIG_BEHAVE		_IOW('r', 3, struct rig_behaviour)
#define RIG_ANSWER		_IOW('r', 4, struct rig_answer)
#define RIG_LAST_LEVELS		_IOW('r', 5, struct rig_last_levels)
#define RIG_INSTRUMENTS		_IO('r', 6)	/* takes those to have on */
#define RIG_COUNT_CALLS		_IOW('r', 7, struct rig_symbol)
#define RIG_READINGS		_IOR('r', 8, struct rig_readings)
#define RIG_RESET_EXPANDERS	_IO('r', 9)	/* the real ones, behind their drivers */
#define RIG_UNBIND_IN_SUSPEND	_IOW('r', 10, struct rig_symbol)	/* a platform device */
#define RIG_FIT			_IOW('r', 11, struct rig_fitting)
#define RIG_START		_IOW('r', 12, struct rig_symbol)	/* probes below that path */
#define RIG_GATHER		_IO('r', 13)	/* takes milliseconds */

#endif
