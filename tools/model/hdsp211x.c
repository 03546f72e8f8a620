// SPDX-License-Identifier: GPL-2.0
/*
 * The HDSP-211x bus. A step is taken in three parts: what ends sees the old
 * address and data, then those move, and what begins sees the new ones. So a
 * simultaneous move counts as a set-up or hold time of zero.
 */
#include "hdsp211x.h"

#define DATA	0xff
#define ADDRESS	(0x1f << PIN_A0)

static const struct rule t_acc_write = { "t_ACC", "the write cycle", 210, false };
static const struct rule t_acc_read = { "t_ACC", "the read cycle", 230, false };
static const struct rule t_acs = { "t_ACS", "address set-up to CE", 10, false };
static const struct rule t_ce_write = { "t_CE", "CE low", 140, false };
static const struct rule t_ce_read = { "t_CE", "CE low for a read", 160, false };
static const struct rule t_ach = { "t_ACH", "address hold after CE", 20, false };
static const struct rule t_cer = { "t_CER", "CE high", 60, false };
static const struct rule t_ces_write = { "t_CES", "CE low before WR rose", 140, false };
static const struct rule t_ces_read = { "t_CES", "CE low before RD rose", 160, false };
static const struct rule t_ceh = { "t_CEH", "CE rose before WR or RD", 0, false };
static const struct rule t_w = { "t_W", "WR low", 100, false };
static const struct rule t_wsu = { "t_WSU", "data set-up", 50, false };
static const struct rule t_wh = { "t_WH", "data hold", 20, false };
static const struct rule t_r = { "t_R", "CE low before sampling", 160, true };
static const struct rule t_rd = { "t_RD", "RD low before sampling", 75, true };
static const struct rule t_df = { "t_DF", "the wait for the bus after a read", 10, true };
static const struct rule t_rc = { "t_RC", "RST low", 300, false };

static const struct rule address_moved = {
	"address-moved", "an address line or FL moved while CE was low", 0, false
};

static const struct rule ce_held = {
	"ce-held", "CE did not rise between two accesses", 0, false
};

static const struct rule read_write = {
	"read-and-write", "CE, RD and WR are all low", 0, false
};

static const struct rule reset_write = {
	"reset-write", "RST, CE and WR are all low", 0, false
};

static const struct rule host_drives = {
	"contention", "the host drives the data bus during a read", 0, true
};

static const struct rule two_drive = {
	"contention", "another module is driving the data bus", 0, true
};

static const struct rule no_read = {
	"no-read", "the bus was sampled while no module drove it", 0, true
};

static const struct rule in_reset = { "busy-reset", "read while RST is low", 0, false };

static const struct rule busy[] = {
	[TASK_RESET] = { "busy-reset", "the wait after reset", 0, false },
	[TASK_CLEAR] = { "busy-clear", "the wait after clear", 0, false },
	[TASK_SELF_TEST] = { "busy-self-test", "the wait for the self-test", 0, false },
};

static bool low(const struct model *m, int pin)
{
	return !(m->high & BIT(pin));
}

static bool ce_low(const struct model *m, int module)
{
	return !m->own_high[PIN_STROBE + module];
}

static bool wr_low(const struct model *m, int module)
{
	return low(m, PIN_WR) || !m->own_high[PIN_WRITE + module];
}

static bool wr_is_tied(const struct model *m, int module)
{
	return !m->connected[PIN_WR] && !m->connected[PIN_WRITE + module];
}

/* What the strobes ask of a module whose CE is low */
static enum access requested(const struct model *m, int module)
{
	if (wr_low(m, module) || wr_is_tied(m, module))
		return ACCESS_WRITE;
	return low(m, PIN_RD) ? ACCESS_READ : ACCESS_NONE;
}

static bool host_drives_data(const struct model *m)
{
	for (int pin = 0; pin < 8; pin++) {
		if (m->connected[pin] && !(m->floating & BIT(pin)))
			return !m->config.bus_shared;
	}
	return false;
}

static bool selects_control(uint32_t high)
{
	return (high & (BIT(PIN_FL) | BIT(PIN_A4) | BIT(PIN_A3))) == (BIT(PIN_FL) | BIT(PIN_A4));
}

static void end_write(struct model *m, int module, const struct step *step)
{
	struct hdsp211x *s = m->state;
	struct port *port = &s->port[module];

	/* A write that was open at power-up meets garbage, but could start a self-test. */
	if (!port->judged) {
		if (step->was_floating & DATA && selects_control(step->was_high) &&
		    !low(m, PIN_RST))
			model_report(m, &model_floating, module);
		return;
	}

	if (wr_low(m, module)) {
		model_report(m, &t_ceh, module);
	} else if (!wr_is_tied(m, module)) {
		model_check(m, &t_ces_write, port->ce_fell, module);
		model_check(m, &t_w, port->wr_fell, module);
	}
	model_check(m, &t_wsu, s->data_moved, module);
	if (step->was_floating & (DATA | ADDRESS))
		model_report(m, &model_floating, module);

	s->write_ended = m->stamp;
	m->stats.writes++;
	if (!port->refused)
		model_211x_write(m, module, step->was_high);
}

static void end_read(struct model *m, int module)
{
	struct hdsp211x *s = m->state;

	s->readers--;
	s->read_ended = m->stamp;
	s->last_reader = module;
	if (!s->port[module].judged)
		return;

	if (!low(m, PIN_RD))
		model_check(m, &t_ces_read, s->port[module].ce_fell, module);
	else if (!ce_low(m, module))
		model_report(m, &t_ceh, module);
}

/* Whether a reset, clear or self-test was over at @ns */
static bool was_idle(struct model *m, int module, uint64_t ns)
{
	struct memory *memory = &((struct hdsp211x *)m->state)->memory[module];
	uint64_t waited = ns - memory->task_start;

	if (ns < memory->task_start || waited + m->slack_ns >= memory->task_ns)
		return true;
	model_report_short(m, &busy[memory->task], module, waited, memory->task_ns);
	return false;
}

/* The sheet is silent on CE alone. A decoder's glitch may be short, but must find the chip idle. */
static void end_stray_cycle(struct model *m, int module)
{
	struct port *port = &((struct hdsp211x *)m->state)->port[module];

	m->stats.stray_selects++;
	if (!m->config.decoder.lines)
		model_check(m, &t_ce_write, port->ce_fell, module);
	if (port->ce_fell && !low(m, PIN_RST))
		was_idle(m, module, port->ce_fell_ns);
}

static void end_cycle(struct model *m, int module)
{
	struct hdsp211x *s = m->state;
	struct port *port = &s->port[module];

	if (!port->judged)
		return;

	s->cycle_ended = m->stamp;
	if (port->last == ACCESS_NONE) {
		end_stray_cycle(m, module);
		return;
	}

	model_check(m, port->last == ACCESS_READ ? &t_ce_read : &t_ce_write, port->ce_fell, module);
	port->previous = port->last;
	port->previous_fell = port->ce_fell;
	port->previous_rose = m->stamp;
}

static void end_accesses(struct model *m, const struct step *step)
{
	struct hdsp211x *s = m->state;
	int staying = 0;

	for (int i = 0; i < s->selected_count; i++) {
		int module = s->selected[i];
		struct port *port = &s->port[module];

		if (!ce_low(m, module) || port->access != requested(m, module)) {
			if (port->access == ACCESS_WRITE)
				end_write(m, module, step);
			else if (port->access == ACCESS_READ)
				end_read(m, module);
			port->access = ACCESS_NONE;
		}

		if (ce_low(m, module))
			s->selected[staying++] = module;
		else
			end_cycle(m, module);
	}
	s->selected_count = staying;
}

static void move_address(struct model *m)
{
	struct hdsp211x *s = m->state;

	model_check(m, &t_ach, s->cycle_ended, NO_MODULE);
	s->address_moved = m->stamp;
	for (int i = 0; i < s->selected_count; i++) {
		if (s->port[s->selected[i]].judged)
			model_report(m, &address_moved, s->selected[i]);
	}
}

static void move_data(struct model *m, const struct step *step)
{
	struct hdsp211x *s = m->state;

	model_check(m, &t_wh, s->write_ended, NO_MODULE);
	s->data_moved = m->stamp;

	if (m->config.bus_shared || !(step->was_floating & ~m->floating & DATA))
		return;
	if (s->readers)
		model_report(m, &host_drives, NO_MODULE);
	else
		model_check(m, &t_df, s->read_ended, NO_MODULE);
}

static void move_reset(struct model *m)
{
	struct hdsp211x *s = m->state;

	if (low(m, PIN_RST)) {
		s->rst_fell = m->stamp;
	} else {
		model_check(m, &t_rc, s->rst_fell, NO_MODULE);
		m->stats.resets++;
	}

	for (int module = 0; module < m->config.modules; module++) {
		struct port *port = &s->port[module];

		if (low(m, PIN_RST) && port->access == ACCESS_WRITE) {
			model_report(m, &reset_write, module);
			port->refused = true;
		}
		model_211x_reset(m, module);
	}
}

static void begin_cycle(struct model *m, int module)
{
	struct hdsp211x *s = m->state;
	struct port *port = &s->port[module];

	model_check(m, &t_acs, s->address_moved, module);
	port->judged = true;
	port->last = ACCESS_NONE;
	port->ce_fell = m->stamp;
	port->ce_fell_ns = m->now;
	s->selected[s->selected_count++] = module;
}

/* These times end as CE falls, and count once it is clear that the cycle is an access. */
static void check_recovery(struct model *m, int module)
{
	struct port *port = &((struct hdsp211x *)m->state)->port[module];
	const struct rule *t_acc = port->previous == ACCESS_READ ? &t_acc_read : &t_acc_write;

	model_check_between(m, &t_cer, port->previous_rose, port->ce_fell, module);
	model_check_between(m, t_acc, port->previous_fell, port->ce_fell, module);
}

static bool is_ready(struct model *m, int module, enum access access)
{
	if (low(m, PIN_RST)) {
		model_report(m, access == ACCESS_WRITE ? &reset_write : &in_reset, module);
		return false;
	}
	return was_idle(m, module, m->now);
}

static void begin_read(struct model *m, int module)
{
	struct hdsp211x *s = m->state;

	m->stats.reads++;
	m->stats.control_reads += selects_control(m->high);
	if (host_drives_data(m))
		model_report(m, &host_drives, module);
	if (s->readers++)
		model_report(m, &two_drive, module);
	else if (module != s->last_reader)
		model_check(m, &t_df, s->read_ended, module);
}

static void begin_accesses(struct model *m, const struct step *step)
{
	struct hdsp211x *s = m->state;

	for (int i = 0; i < s->selected_count; i++) {
		int module = s->selected[i];
		enum access access = requested(m, module);
		struct port *port = &s->port[module];
		bool begins = port->access != access;

		if (access == ACCESS_WRITE && low(m, PIN_RD) &&
		    (begins || step->moved & BIT(PIN_RD)))
			model_report(m, &read_write, module);
		if (!begins)
			continue;

		if (port->last != ACCESS_NONE)
			model_report(m, &ce_held, module);
		else
			check_recovery(m, module);
		port->judged = true;
		port->access = access;
		port->last = access;
		port->refused = !is_ready(m, module, access);
		if (access == ACCESS_READ)
			begin_read(m, module);
	}
}

static void hdsp211x_step(struct model *m, const struct step *step)
{
	uint32_t fell = step->moved & ~m->high;
	struct hdsp211x *s = m->state;

	end_accesses(m, step);

	if (step->moved & (ADDRESS | BIT(PIN_FL)))
		move_address(m);
	if (step->moved & DATA)
		move_data(m, step);
	if (step->moved & BIT(PIN_RST))
		move_reset(m);
	for (int module = 0; fell & BIT(PIN_WR) && module < m->config.modules; module++)
		s->port[module].wr_fell = m->stamp;
	if (fell & BIT(PIN_RD))
		s->rd_fell = m->stamp;

	for (int i = 0; i < step->count; i++) {
		int pin = step->pins[i];

		if (m->own_high[pin])
			continue;
		if (pin >= PIN_WRITE)
			s->port[MODULE_OF(pin)].wr_fell = m->stamp;
		else
			begin_cycle(m, MODULE_OF(pin));
	}
	begin_accesses(m, step);
}

static void hdsp211x_sample(struct model *m)
{
	struct hdsp211x *s = m->state;

	if (!s->readers) {
		model_report(m, &no_read, NO_MODULE);
		return;
	}
	for (int i = 0; i < s->selected_count; i++) {
		model_check(m, &t_r, s->port[s->selected[i]].ce_fell, s->selected[i]);
		model_check(m, &t_rd, s->rd_fell, s->selected[i]);
	}
}

static void hdsp211x_power_up(struct model *m)
{
	struct hdsp211x *s = m->state;

	for (int module = 0; module < m->config.modules; module++) {
		model_211x_power_up(m, module);
		if (low(m, PIN_RST))
			model_211x_reset(m, module);
		if (!ce_low(m, module))
			continue;
		s->selected[s->selected_count++] = module;
		s->port[module].access = requested(m, module);
		s->readers += requested(m, module) == ACCESS_READ;
	}
}

static void hdsp211x_init(struct model *m)
{
	model_211x_load_rom(m);
	if (m->config.write_per_module)
		m->absent = BIT(PIN_WR);
	else
		m->absent_banks = BIT(BANK(PIN_WRITE));
}

static const struct part parts[] = {
	{ "hdsp-2107", RED, PART_PLAIN },
	{ "hdsp-2110", ORANGE, PART_PLAIN },
	{ "hdsp-2111", YELLOW, PART_PLAIN },
	{ "hdsp-2112", BRIGHT_RED, PART_PLAIN },
	{ "hdsp-2113", GREEN, PART_PLAIN },
	{ "hdsp-2121", YELLOW, PART_KATAKANA },
	{ "hdsp-2122", BRIGHT_RED, PART_KATAKANA },
	{ "hdsp-2123", GREEN, PART_KATAKANA },
	{ "hdsp-2500", ORANGE, PART_PLAIN },
	{ "hdsp-2501", YELLOW, PART_PLAIN },
	{ "hdsp-2502", BRIGHT_RED, PART_PLAIN },
	{ "hdsp-2503", GREEN, PART_PLAIN },
	{ "hdsp-2504", RED, PART_PLAIN },
	{ "hdsp-2530", ORANGE, PART_RELATIVE },
	{ "hdsp-2531", YELLOW, PART_RELATIVE },
	{ "hdsp-2532", BRIGHT_RED, PART_RELATIVE },
	{ "hdsp-2533", GREEN, PART_RELATIVE },
	{ "hdsp-2534", RED, PART_RELATIVE },
	{ "pdsp1880", RED, PART_RELATIVE },
	{ "pdsp1881", YELLOW, PART_RELATIVE },
	{ "pdsp1882", BRIGHT_RED, PART_RELATIVE },
	{ "pdsp1883", GREEN, PART_RELATIVE },
	{ "pdsp1884", GREEN, PART_RELATIVE },
	{}
};

static const struct model_lines lines[] = {
	{ "data", .pin = "D%d" },
	{ "address", .pin = "A%d" },
	{ "chip-enable", .pin = "CE%d", .active_low = true, .counts_modules = true },
	{ "write", .pin = "WR%d", .active_low = true, .lone_pin = "WR" },
	{ "read", .pin = "RD", .active_low = true },
	{ "flash", .pin = "FL", .active_low = true },
	{ "reset", .pin = "RST", .active_low = true },
	{}
};

const struct family model_family_211X = {
	.id = MODEL_211X,
	.traits = {
		.cells = CELLS,
		.strobe = "CE",
		.essential = { "D0", "D1", "D2", "D3", "D4", "D5", "D6", "A0", "A1", "A2" },
		.flashes = true,
		.rated = true,
	},
	.parts = parts,
	.lines = lines,
	.typical = { "hdsp-2112" },
	.state_size = sizeof(struct hdsp211x),
	.pins = { "D0", "D1", "D2", "D3", "D4", "D5", "D6", "D7",
		  "A0", "A1", "A2", "A3", "A4", "FL", "WR", "RD", "RST" },
	.own_pins = { [BANK(PIN_WRITE)] = "WR" },
	.pulled_high = BIT(PIN_A3) | BIT(PIN_A4) | BIT(PIN_FL) | BIT(PIN_WR) | BIT(PIN_RD) |
		       BIT(PIN_RST),
	.bus = DATA | ADDRESS,
	.init = hdsp211x_init,
	.power_up = hdsp211x_power_up,
	.step = hdsp211x_step,
	.expire = model_211x_expire,
	.sample = hdsp211x_sample,
	.scramble = model_211x_scramble,
	.update_stats = model_211x_update_stats,
	.control_word = model_211x_control_word,
};
