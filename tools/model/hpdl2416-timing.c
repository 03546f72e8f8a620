// SPDX-License-Identifier: GPL-2.0
/* The times of the 2416 family, from each sheet's column for its highest temperature. */
#include "hpdl2416-timing.h"

/* The HPDL-2416's, which are the slowest of the family */
#define SLOW_BUS									\
	.address_delay = { "t_WD", "address and CU set-up to WR falling", 20, false },	\
	.address_setup = { "t_AS", "address and CU set-up to WR rising", 150, false },	\
	.enable_setup = { "t_CES", "CE low before WR rose", 150, false },		\
	.width = { "t_W", "WR low", 130, false },					\
	.data_setup = { "t_DS", "data set-up", 80, false },				\
	.data_hold = { "t_DH", "data hold", 50, false },				\
	.address_hold = { "t_AH", "address and CU hold", 50, false },			\
	.enable_hold = { "t_CEH", "CE low after WR rose", 50, false },			\
	.cycle = { "t_ACC", "the write cycle", 200, false }

static const struct timing hp = {
	SLOW_BUS,
	.clear = { "t_CLR", "CLR low, with BL high and no write,", 4000000, false },
};

/* What the Siemens and Avago sheets agree on */
#define FAST_BUS								\
	.address_delay = { "t_AS", "address and CU set-up to WR falling", 10, false },	\
	.data_setup = { "t_DS", "data set-up", 50, false },			\
	.data_hold = { "t_DH", "data hold", 40, false },			\
	.address_hold = { "t_AH", "address and CU hold", 40, false },		\
	.clear_disable = { "t_CLRD", "CLR high before a write", 1000, false }

static const struct timing dl2416t = {
	FAST_BUS,
	.width = { "t_W", "WR low", 90, false },
	.cycle = { "t_ACC", "the write cycle", 140, false },
	.clear = { "t_CLR", "CLR low", 1000, false },
	.longest_dimming_ns = 400000,
};

/* For CLR, the sheet's table has 1 us and its text 15 ms. */
static const struct timing dl3416 = {
	FAST_BUS,
	.width = { "t_W", "WR low", 90, false },
	.cycle = { "t_ACC", "the write cycle", 140, false },
	.clear = { "t_CLR", "CLR low", 15000000, false },
	.longest_dimming_ns = 400000,
};

static const struct timing hdlx = {
	FAST_BUS,
	.width = { "t_W", "WR low", 75, false },
	.clear = { "t_CLR", "CLR low", 10000, false },
	.longest_dimming_ns = 100000,
};

static const struct timing without_sheet = {
	SLOW_BUS,
	.clear = { "t_CLR", "CLR low", 15000000, false },
	.clear_disable = { "t_CLRD", "CLR high before a write", 1000, false },
	.longest_dimming_ns = 400000,
};

static const struct timing *const timings[] = {
	[PART_HPDL] = &hp,
	[PART_DL2416T] = &dl2416t,
	[PART_DL3416] = &dl3416,
	[PART_HDLX] = &hdlx,
	[PART_HDLU] = &hdlx,
	[PART_DLX] = &without_sheet,
	[PART_SLX] = &without_sheet,
};

const struct timing *model_2416_timing(const struct model *m)
{
	return timings[m->part->kind];
}
