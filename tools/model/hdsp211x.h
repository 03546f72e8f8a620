/* SPDX-License-Identifier: GPL-2.0 */
/* An HDSP-211x is modelled as a bus interface, the memory behind it, and a ROM. */
#ifndef MODEL_HDSP211X_H
#define MODEL_HDSP211X_H

#include "chip.h"

#define CELLS		8

enum {
	PIN_A0 = 8,
	PIN_A3 = 11,
	PIN_A4,
	PIN_FL,
	PIN_WR,
	PIN_RD,
	PIN_RST,
};

enum part_kind {
	PART_PLAIN,
	PART_KATAKANA,
	PART_RELATIVE,		/* no full sheet, so only ASCII is known of its ROM */
};

enum task {
	TASK_NONE,
	TASK_RESET,
	TASK_CLEAR,
	TASK_SELF_TEST,
};

struct memory {
	uint8_t chars[CELLS];
	uint8_t flash;
	uint8_t control;
	uint8_t udc_address;
	uint8_t udc[16][7];
	uint8_t defined;	/* cells that no longer hold power-on garbage */
	int load;
	enum task task;		/* the last one that was begun */
	uint64_t task_start;
	uint64_t task_ns;
	bool testing;
};

enum access {
	ACCESS_NONE,
	ACCESS_WRITE,
	ACCESS_READ,
};

struct port {
	bool judged;		/* false for a cycle that was under way at power-up */
	bool refused;		/* the access in progress has no effect */
	enum access access;	/* in progress */
	enum access last;	/* since CE last fell */
	uint64_t ce_fell;
	uint64_t ce_fell_ns;
	uint64_t wr_fell;
	/* The last cycle that had an access */
	enum access previous;
	uint64_t previous_fell;
	uint64_t previous_rose;
};

struct hdsp211x {
	struct memory memory[MODEL_MAX_MODULES];
	struct port port[MODEL_MAX_MODULES];
	uint8_t selected[MODEL_MAX_MODULES];
	int selected_count;
	int readers;
	int last_reader;
	uint64_t address_moved;
	uint64_t data_moved;
	uint64_t rd_fell;
	uint64_t rst_fell;
	uint64_t cycle_ended;
	uint64_t write_ended;
	uint64_t read_ended;
};

void model_211x_load_rom(struct model *m);
void model_211x_power_up(struct model *m, int module);
void model_211x_scramble(struct model *m, unsigned int seed);
void model_211x_reset(struct model *m, int module);
void model_211x_write(struct model *m, int module, uint32_t pins);
void model_211x_expire(struct model *m);
void model_211x_update_stats(struct model *m);
uint8_t model_211x_control_word(const struct model *m, int module);

#endif
