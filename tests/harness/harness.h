/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A board is a device-tree node, applied as an overlay, together with a model
 * of the chips wired to the same lines. Cases write to the driver and judge by
 * the model.
 */
#ifndef HARNESS_H
#define HARNESS_H

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/types.h>
#include <unistd.h>

#include "../../tools/hpdisp-sim/reading/font-names.h"
#include "../../tools/model/model.h"
#include "../../tools/rig/rig-api.h"
#include "cases.h"
#include "kernel.h"

/* Lines that are not the rig's own */
enum {
	CHAIN = RIG_CHIPS,	/* shift registers under gpio-shift-register */
	SHIFTER,		/* under the kernel's gpio-74x164 */
	TIMED_SPI,
	TIED,			/* line 0 is low, and line 1 high */
	ALL_CHIPS
};

/* The lines of RIG_AUX */
enum {
	AUX_SHIFTER_SCK, AUX_SHIFTER_MOSI, AUX_SHIFTER_CS, AUX_SCK, AUX_MOSI, AUX_VDD,
	AUX_CS, AUX_SELECTED_SCK, AUX_SELECTED_MOSI,
};

/* After this long, the picture shows what has become of the PWM on BL. */
#define PWM_STOPS_MS	15

#define MAX_WIRES	192
#define MAX_PROPERTIES	24

struct wire {
	int chip;
	int line;
	bool inverted;		/* an inverter sits between line and pin */
	bool pulled_up;
	bool active_low;	/* as the node says */
	const char *group;	/* the property without "-gpios", or NULL */
	int pin;		/* the model's, or -1 */
	char pin_name[8];
	int late_ns;		/* the delay of the logic on its way */
	const struct wire *second_enable;	/* the pin is high unless this is low */
};

struct property {
	const char *name;
	bool in_child;
	size_t size;
	u32 value[3 * 80];
};

struct picture {
	s64 ns;
	char *text;
};

struct board {
	const char *spec;
	const char *node;
	const char *parent;	/* the node's */
	struct property properties[MAX_PROPERTIES];
	int property_count;
	bool has_child;
	struct wire wires[MAX_WIRES];
	int wire_count;
	struct model_config config;
	struct model *model;
	int overlay;		/* 0 while not applied */

	/* Known once it has been bound */
	const char *name;	/* hpdispN */
	const char *sysfs;
	const char *dev;
	const char *device;	/* the name on its bus */
	const char *driver;	/* the driver's directory */

	u8 udc[16][7];	/* as given to define_glyph() */
	struct picture *film;
	int pictures;
	s64 last_step_ns;
	bool real_clock;	/* and not the strict one, for set-up and hold times */
	int rise_ns;
	struct slow_edges *edges;
	bool answered;		/* the rig knows what a read gives */
	FILE *recording;
	struct board *next;
};

/*
 * spec.c: a board is described by words. A later word replaces an earlier one.
 *
 *   avago,hdsp-2112    the compatible, first
 *   data=8  write      8 lines, or one; 0 leaves the property out
 *   data=8@soc.16      on that controller, and from that line on; or @soc.3,2,8 for a list
 *   column=5!          through inverters
 *   write^             open-drain, and pulled up
 *   over-range/plus    in the child node
 *   name:1,2  name:"x" other properties; +name is a flag, and name: leaves one out
 *   vdd@switched       a supply: switched, always, or stubborn
 *   spi@timed          the parent: timed; or spi-gpio, as bits or, with a chip select, selected
 *   select=3           a decoder, with avago,select-codes; the strobe's one line enables it
 *   pwm=100000         pwms of that period, from pwm-gpio on the SoC to BL
 *   A3=high            a pin that is tied
 *   CLR=high@soc       or held by a line; on a CE that has a line, it is the second enable
 *   chain/enable       a word for the node of "chain", which without any is four 74HC595 on
 *                      pins of soc2 whose lines start at rest; also chain/spi@timed
 *   ~soc               the controller for lines that name none
 *   ~inverted          an inverter in every line
 *   ~scrambled         lines in no order
 *   ~split             lines by turns on gpio-sim and the SoC
 *   ~real-clock        for runs with the strict clock off
 *   ~awake             an HCMS is found lit at full brightness
 *   ~simultaneous      or with every IC in simultaneous mode
 *   ~rise=1500         rising edges reach the part that many ns late
 *   ~decoder=225       a decoder's outputs follow that many ns late; or =225,0 for code and enable
 *   ~failing=2         the mask of modules that fail their self-test
 */
void spec_parse(struct board *b, const char *spec);

/* controllers.c */
const char *chip_label(int chip);
const char *chip_path(int chip);

/* providers.c: applies the nodes that the boards so far have brought along */
void providers_apply(void);

/* chain.c: the first time that a shift register's sheet asks and did not get, or NULL */
const char *chains_broken(void);

/* expanders.c */
/* The real expanders and their drivers start as at boot. */
void expanders_restart(void);
/* The same, once a case */
void expanders_start(void);
/* A child that reads a spare line of the expander over and over, as for a button */
pid_t poll_a_button(int chip, int line);

/* overlay.c */
int overlay_apply(const struct board *b);
void overlay_save(const struct board *b, const char *folder);
void overlay_save_chain(const struct board *b, const char *folder);

/* board.c */
extern struct board *boards;
PRINTF(1, 2) struct board *board(const char *format, ...);
/* Marked linux,charlcd, with the adapter loaded */
struct board *lcd_board(const char *spec);
/* The steps of board(): wire it up; apply the overlay; see whether it is bound */
struct board *board_wire(const char *spec);
void board_apply(struct board *b);
bool board_bound(struct board *b);
void board_remove(struct board *b);
void board_unbind(struct board *b);
int board_bind(struct board *b);
void board_bring_back(struct board *b);
const struct wire *board_wire_of(const struct board *b, const char *pin);
int board_cells(const struct board *b);
bool board_is(const struct board *b, enum model_family family);
bool has_segments(const struct board *b);
void end_recording(struct board *b);
/* Removes every board, and checks that each went dark and broke no rule */
void boards_finish(void);
void check_clean(const char *file, int line, struct board *b);

#define CLEAN(b)	check_clean(__FILE__, __LINE__, b)

/* pins.c */
struct pin_counts {
	long calls;		/* to a controller, to set lines or their direction */
	long idle_calls;	/* those that changed nothing */
	long latches;		/* of shift registers */
	long samples;
	long power_cuts;
	long calls_at_cut;	/* .calls at the last of those */
	s64 longest_quiet_ns;	/* between two calls */
	bool lit_while_quiet;	/* whether the first board was, at the end of that */
	s64 strict_ns;		/* the strict clock at the last call */
	long spi_hz;		/* of the last timed transfer */
};

extern struct pin_counts pin_counts;
void rig_open(void);
int rig(unsigned long command, const void *argument);
void rig_behave(struct rig_behaviour behaviour);

/* Skips the case on a kernel whose gpiolib reports no failed write. */
void needs_reported_failures(void);

/* Breaks the columns' controller anew until that leaves a column on. */
void break_while_lit(struct board *b, struct rig_behaviour broken);

void rig_instruments(unsigned long instruments);
struct rig_readings rig_readings(void);
/* Counts the calls of a kernel function, from now on, in the readings */
void rig_count_calls(const char *symbol);
enum model_level wire_level(const struct wire *wire);
/* Gives a controller's lines new levels, and passes those on */
void move_lines(int chip, struct model_time time, u64 levels, u64 driven);
/* Passes all that has happened on the lines to the models */
void pump(void);
void pump_for(int ms);
/* Pumps until a child has ended, and returns its exit status */
int pump_until_exit(pid_t pid);
/* Pumps, and starts the counts and the model's statistics anew */
void start_counting(struct board *b);

/* edges.c: the wires between a board's lines and its model */
void edges_send(struct board *b, struct model_time time, const struct wire *const *wires,
		int count);
/* Lets the edges arrive that are due, and returns @time as the model is to be told it */
struct model_time edges_arrive(struct board *b, struct model_time time);
/* The driver has left the lines alone until @ns. */
void edges_rest(struct board *b, u64 ns);

/* files.c: writes return 0 or an errno; reads drop the last line end */
int write_file(const char *path, const void *data, size_t size);
const char *read_file(const char *path);
int try_put(struct board *b, const char *attribute, const char *value);
int try_put_bytes(struct board *b, const char *attribute, const void *data, size_t size);
/* As try_put(), in a child whose exit status is the errno */
pid_t put_in_background(struct board *b, const char *attribute, const char *value);
const char *get(struct board *b, const char *attribute);
int get_int(struct board *b, const char *attribute);
bool has(struct board *b, const char *attribute);
/* The rig wakes the guest after a second. */
void suspend(void);
/* From debugfs */
double counter(struct board *b, const char *name);
int open_dev(struct board *b);
int try_send(int fd, const char *text);
/* Opens the node, writes once and closes it */
int try_dev(struct board *b, const char *text);
void define_glyph(struct board *b, int index, const u8 *rows);

#define PUT(b, attribute, value)	CHECK_EQ(try_put(b, attribute, value), 0)
#define SEND(fd, text)			CHECK_EQ(try_send(fd, text), 0)
#define DEV(b, text)			CHECK_EQ(try_dev(b, text), 0)

/* look.c */
/* Pumps, and lets a multiplexed display finish a whole new frame or go dark */
void settle(struct board *b);
/* What a person would read, each row without its trailing blanks */
const char *seen(struct board *b);
struct model_cell cell_at(struct board *b, int cell);
bool is_dark(struct board *b);
/* Text in the spelling of seen(), in which characters that look alike are one */
const char *spelt(const char *text);
void check_shows(const char *file, int line, struct board *b, const char *want);
/* Writes and checks every cell, twice over, so that each data line has to move */
void fill_every_cell(struct board *b);
/* Keeps each different picture from now on in .film, the present one first */
void start_filming(struct board *b);
/* Pumps until there are that many pictures */
void film_until(struct board *b, int pictures);
/* The cells that go on and off, by the chip's doing or the driver's, as a mask */
u64 flashing_cells(struct board *b);

#define SHOWS(b, want)	check_shows(__FILE__, __LINE__, b, want)

#endif
