// SPDX-License-Identifier: GPL-2.0
/*
 * HDSP-211x, 212x and 250x: eight 5x7 characters behind character, flash and
 * UDC RAM and a control word. See HP's data sheet "8 Character 5 mm and 7 mm
 * Smart Alphanumeric Displays". What is known of the HDSP-253x and the PDSP188x
 * agrees with it, but their ROMs are not known.
 *
 * Modules share all lines but CE, and perhaps WR. Boards tie A4, A3, FL or D7 to
 * save lines, which hides part of the chip; the core is told only of what can be
 * reached.
 *
 * Behind a decoder that is always enabled, each change of code may pulse any
 * module's CE. That is harmless while WR is high, the address is steady and no
 * module is busy, so such a board never gets a clear or a self-test.
 */

#include <linux/delay.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/kernel.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/sched.h>
#include <linux/string.h>
#include <linux/time64.h>

#include "../bus/bus.h"
#include "../bus/node.h"
#include "../compat/kernel.h"
#include "../contract/log.h"
#include "../contract/part.h"
#include "glyph-cache.h"
#include "hdsp211x-roms.h"
#include "plain-ascii.h"
#include "write-order.h"

#define T_ACS_NS		10	/* address to CE falling */
#define T_CE_WRITE_NS		140	/* covers t_CES, t_W and t_WSU */
#define T_CE_READ_NS		160	/* covers t_CES, t_R and t_RD */
#define T_CER_NS		60	/* CE high; covers t_ACH, t_WH and t_DF */
#define T_RC_NS			300	/* RST low */
#define T_CLEAR_INTERNAL_US	110
#define F_OSC_MIN_HZ		28000
#define F_OSC_TYP_HZ		57000
#define CLEAR_CLOCKS		3	/* also after a reset */
#define SELF_TEST_CLOCKS	262144

#define CELLS			8
#define RATED_DOTS		20

/* A4 to A0, and FL above them */
#define UDC_ADDRESS		0x00
#define UDC_RAM			0x08
#define CONTROL_WORD		0x10
#define CHARACTER_RAM		0x18
#define FLASH_RAM		0x20

#define CONTROL_DARKEST		7	/* bits 2 to 0 count down from full */
#define CONTROL_FLASH		BIT(3)
#define CONTROL_BLINK		BIT(4)
#define CONTROL_PASSED_BIT	5
#define CONTROL_SELF_TEST	BIT(6)
#define CONTROL_CLEAR		BIT(7)

#define CODE_BLANK		0x20
#define CODE_UDC		BIT(7)
#define UDC_UNKNOWN		0xff

/*
 * The supply returns with a write open, since all lines were low without it.
 * DATA comes to rest before WR and CE, or that write could start a self-test.
 */
enum { ADDRESS, FL, RST, SELECT, CE, WR, DATA, RD };

static const struct hpdisp_pins hdsp211x_pins[] = {
	[ADDRESS]	= { "address", 3, 5, HPDISP_PINS_STROBED },
	[FL]		= { "flash", 1, 1, HPDISP_PINS_OPTIONAL | HPDISP_PINS_STROBED },
	[RST]		= { "reset", 1, 1, HPDISP_PINS_OPTIONAL | HPDISP_PINS_STEADY },
	[SELECT]	= HPDISP_SELECT_PINS,
	[CE]		= { "chip-enable", 1, HPDISP_MAX_LINES,
			    HPDISP_PINS_OPTIONAL | HPDISP_PINS_PER_MODULE },
	[WR]		= { "write", 1, HPDISP_MAX_LINES,
			    HPDISP_PINS_OPTIONAL | HPDISP_PINS_PER_MODULE },
	[DATA]		= { "data", 7, 8, HPDISP_PINS_TWO_WAY | HPDISP_PINS_STROBED },
	[RD]		= { "read", 1, 1, HPDISP_PINS_OPTIONAL | HPDISP_PINS_PER_MODULE },
};

/* What one module holds */
struct hdsp211x_module {
	u8 codes[CELLS];
	u8 lit[CELLS];
	bool flash[CELLS];
	u8 next[CELLS];		/* the codes of the frame that is being shown */
	bool dense;		/* a cell of that frame or the last has over RATED_DOTS */
	u8 udc_address;
	struct hpdisp_glyph_cache udc;
};

struct hdsp211x {
	struct device *dev;
	struct hpdisp_bus *bus;
	u32 clock_hz;		/* the lowest that it may be */
	bool flashes_near_2_hz;
	unsigned int clear_us;
	bool has_control;
	bool has_flash_ram;
	bool always_enabled;	/* there is a decoder, and no CE line */
	u64 batched;		/* the modules whose strobe can fall in the data's transfer */
	u8 control;
	unsigned int count;
	struct hdsp211x_module *modules;
};

static void hdsp211x_address(struct hdsp211x *hdsp, u64 modules, u8 address)
{
	hpdisp_bus_stage(hdsp->bus, FL, !!(address & FLASH_RAM));
	hpdisp_bus_stage(hdsp->bus, ADDRESS, address);
	if (hdsp->always_enabled)
		hpdisp_bus_flush(hdsp->bus, T_ACS_NS);
	hpdisp_bus_stage_select(hdsp->bus, modules);
	hpdisp_bus_flush(hdsp->bus, T_ACS_NS);
}

static void hdsp211x_begin_cycle(struct hdsp211x *hdsp, u64 modules, unsigned int strobe,
				 unsigned int t_ce_ns)
{
	hpdisp_bus_stage(hdsp->bus, CE, modules);
	hpdisp_bus_stage(hdsp->bus, strobe, modules);
	hpdisp_bus_flush(hdsp->bus, t_ce_ns);
}

/* t_CEH is 0: CE may rise with the strobe, but not before it. */
static void hdsp211x_end_cycle(struct hdsp211x *hdsp, unsigned int strobe)
{
	hpdisp_bus_stage(hdsp->bus, strobe, 0);
	hpdisp_bus_stage_after(hdsp->bus, CE, 0);
	hpdisp_bus_flush(hdsp->bus, T_CER_NS);

	if (hdsp->always_enabled) {
		hpdisp_bus_stage_select(hdsp->bus, 0);
		hpdisp_bus_flush(hdsp->bus, T_CER_NS);
	}
}

static void hdsp211x_write(struct hdsp211x *hdsp, u64 modules, u8 address, u8 data)
{
	hpdisp_bus_stage(hdsp->bus, DATA, data);
	hdsp211x_address(hdsp, modules, address);
	hdsp211x_begin_cycle(hdsp, modules, WR, T_CE_WRITE_NS);
	hdsp211x_end_cycle(hdsp, WR);
}

/*
 * The part takes its data as the write ends, so the data may move as it begins.
 * The cell can show anything meanwhile, so this is for one that changes anyway.
 */
static void hdsp211x_write_batched(struct hdsp211x *hdsp, u64 module, u8 address, u8 data)
{
	hdsp211x_address(hdsp, module, address);
	hpdisp_bus_stage(hdsp->bus, DATA, data);
	hdsp211x_begin_cycle(hdsp, module, WR, T_CE_WRITE_NS);
	hdsp211x_end_cycle(hdsp, WR);
}

static void hdsp211x_write_all(struct hdsp211x *hdsp, u8 address, u8 data)
{
	if (!hpdisp_bus_width(hdsp->bus, SELECT)) {
		hdsp211x_write(hdsp, HPDISP_ALL_LINES, address, data);
		return;
	}

	for (unsigned int i = 0; i < hdsp->count; i++)
		hdsp211x_write(hdsp, BIT_ULL(i), address, data);
}

static void hdsp211x_set_control(struct hdsp211x *hdsp, u8 control)
{
	if (hdsp->has_control && control != hdsp->control)
		hdsp211x_write_all(hdsp, CONTROL_WORD, control);
	hdsp->control = control;
}

/* Without RST, where the clear bit cannot be used */
static void hdsp211x_clear_by_hand(struct hdsp211x *hdsp)
{
	for (unsigned int i = 0; i < CELLS; i++) {
		hdsp211x_write_all(hdsp, CHARACTER_RAM | i, CODE_BLANK);
		if (hdsp->has_flash_ram)
			hdsp211x_write_all(hdsp, FLASH_RAM | i, 0);
	}
	if (hdsp->has_control)
		hdsp211x_write_all(hdsp, CONTROL_WORD, 0);
}

static int hdsp211x_reset(void *priv)
{
	struct hdsp211x *hdsp = priv;

	if (hpdisp_bus_width(hdsp->bus, RST)) {
		hpdisp_bus_stage(hdsp->bus, RST, 1);
		hpdisp_bus_flush(hdsp->bus, T_RC_NS);
		hpdisp_bus_stage(hdsp->bus, RST, 0);
		hpdisp_bus_flush(hdsp->bus, 0);
		fsleep(hdsp->clear_us);
	} else if (hdsp->has_control && hpdisp_bus_width(hdsp->bus, DATA) == 8 &&
		   !hdsp->always_enabled) {
		hdsp211x_write_all(hdsp, CONTROL_WORD, CONTROL_CLEAR);
		fsleep(hdsp->clear_us);
	} else {
		hdsp211x_clear_by_hand(hdsp);
	}

	hdsp->control = 0;
	for (unsigned int i = 0; i < hdsp->count; i++) {
		hdsp->modules[i] = (struct hdsp211x_module){ .udc_address = UDC_UNKNOWN };
		memset(hdsp->modules[i].codes, CODE_BLANK, CELLS);
	}
	return 0;
}

static void hdsp211x_upload(struct hdsp211x *hdsp, unsigned int index,
			    const struct hpdisp_placement *placed,
			    const struct hpdisp_glyph *glyph)
{
	struct hdsp211x_module *module = &hdsp->modules[index];

	if (module->udc_address != placed->slot)
		hdsp211x_write(hdsp, BIT_ULL(index), UDC_ADDRESS, placed->slot);
	module->udc_address = placed->slot;

	for (unsigned int row = 0; row < HPDISP_GLYPH_ROWS; row++)
		if (placed->stale_rows & BIT(row))
			hdsp211x_write(hdsp, BIT_ULL(index), UDC_RAM | row, glyph->rows[row]);
}

static u16 hdsp211x_slots_on_show(const struct hdsp211x_module *module)
{
	u16 slots = 0;

	for (unsigned int i = 0; i < CELLS; i++)
		if (module->codes[i] & CODE_UDC)
			slots |= BIT(module->codes[i] & ~CODE_UDC);
	return slots;
}

/* Gives the cells that are glyphs their codes, and uploads what the module lacks. */
static void hdsp211x_place_glyphs(struct hdsp211x *hdsp, unsigned int index,
				  const struct hpdisp_cell *cells)
{
	struct hdsp211x_module *module = &hdsp->modules[index];
	struct hpdisp_placement placed[CELLS];
	u16 on_show = hdsp211x_slots_on_show(module);

	hpdisp_glyph_cache_place(&module->udc, on_show, cells, CELLS, placed);

	for (unsigned int i = 0; i < CELLS; i++) {
		if (placed[i].stale_rows)
			hdsp211x_upload(hdsp, index, &placed[i], &cells[i].glyph);
		if (cells[i].flags & HPDISP_CELL_GLYPH)
			module->next[i] = CODE_UDC | placed[i].slot;
	}
}

static void hdsp211x_update_code(struct hdsp211x *hdsp, unsigned int index, unsigned int cell)
{
	struct hdsp211x_module *module = &hdsp->modules[index];
	u8 code = module->next[cell];

	if (code == module->codes[cell])
		return;

	module->codes[cell] = code;
	if (hdsp->batched & BIT_ULL(index) && !module->dense)
		hdsp211x_write_batched(hdsp, BIT_ULL(index), CHARACTER_RAM | cell, code);
	else
		hdsp211x_write(hdsp, BIT_ULL(index), CHARACTER_RAM | cell, code);
}

/*
 * Works out a module's codes, and makes the writes whose order matters. Returns the
 * mask of the cells that may still need one.
 */
static u8 hdsp211x_prepare_module(struct hdsp211x *hdsp, unsigned int index,
				  const struct hpdisp_cell *cells)
{
	struct hdsp211x_module *module = &hdsp->modules[index];
	u8 flags = 0, stale = 0, most_lit = 0;

	for (unsigned int i = 0; i < CELLS; i++) {
		u8 code = cells[i].flags & HPDISP_CELL_CODE ? cells[i].code : CODE_BLANK;

		if (code != module->codes[i])
			stale |= BIT(i);
		module->next[i] = code;
		flags |= cells[i].flags;
		most_lit = max3(most_lit, cells[i].lit, module->lit[i]);
	}
	module->dense = most_lit > RATED_DOTS;
	if (flags & HPDISP_CELL_GLYPH)
		hdsp211x_place_glyphs(hdsp, index, cells);

	/* Cells that lose dots go first, where a mix of old and new could exceed the rating. */
	for (unsigned int i = 0; i < CELLS && module->dense; i++)
		if (cells[i].lit < module->lit[i])
			hdsp211x_update_code(hdsp, index, i);

	for (unsigned int i = 0; i < CELLS; i++)
		module->lit[i] = cells[i].lit;
	return flags & HPDISP_CELL_GLYPH ? GENMASK(CELLS - 1, 0) : stale;
}

static void hdsp211x_show_codes(struct hdsp211x *hdsp, const struct hpdisp_cell *cells)
{
	u8 stale = 0;

	for (unsigned int i = 0; i < hdsp->count; i++) {
		stale |= hdsp211x_prepare_module(hdsp, i, &cells[i * CELLS]);
		cond_resched();
	}

	for (unsigned int i = 0; i < hdsp->count * CELLS; i++) {
		unsigned int n = hpdisp_nth_cell(i, hdsp->count, CELLS, hdsp->batched);

		if (stale & BIT(n % CELLS))
			hdsp211x_update_code(hdsp, n / CELLS, n % CELLS);
	}
}

static void hdsp211x_show_flash(struct hdsp211x *hdsp, const struct hpdisp_cell *cells)
{
	for (unsigned int i = 0; i < hdsp->count * CELLS; i++) {
		bool *held = &hdsp->modules[i / CELLS].flash[i % CELLS];
		bool flash = cells[i].flags & HPDISP_CELL_FLASH;

		if (flash != *held)
			hdsp211x_write(hdsp, BIT_ULL(i / CELLS), FLASH_RAM | i % CELLS, flash);
		*held = flash;
	}
}

static int hdsp211x_show(void *priv, const struct hpdisp_frame *frame)
{
	struct hdsp211x *hdsp = priv;
	u8 control = CONTROL_DARKEST - frame->brightness;
	bool dimmer = control > (hdsp->control & CONTROL_DARKEST);
	bool flashed = hdsp->control & CONTROL_FLASH;

	if (frame->blink)
		control |= CONTROL_BLINK;
	for (unsigned int i = 0; i < hdsp->count * CELLS && hdsp->has_flash_ram; i++)
		if (frame->cells[i].flags & HPDISP_CELL_FLASH)
			control |= CONTROL_FLASH;

	/* Dim before the new dots light, and brighten once the old ones are out. */
	if (dimmer)
		hdsp211x_set_control(hdsp, control);
	hdsp211x_show_codes(hdsp, frame->cells);
	if (flashed || control & CONTROL_FLASH)
		hdsp211x_show_flash(hdsp, frame->cells);
	hdsp211x_set_control(hdsp, control);
	return 0;
}

static void hdsp211x_repaint_module(struct hdsp211x *hdsp, unsigned int index)
{
	struct hdsp211x_module *module = &hdsp->modules[index];
	u16 on_show = hdsp211x_slots_on_show(module);

	module->udc_address = UDC_UNKNOWN;
	hpdisp_glyph_cache_keep(&module->udc, on_show);
	for (unsigned int slot = 0; slot < HPDISP_CACHE_SLOTS; slot++) {
		struct hpdisp_placement whole = { slot, GENMASK(HPDISP_GLYPH_ROWS - 1, 0) };

		if (on_show & BIT(slot))
			hdsp211x_upload(hdsp, index, &whole, &module->udc.slots[slot]);
	}

	for (unsigned int i = 0; i < CELLS; i++) {
		hdsp211x_write(hdsp, BIT_ULL(index), CHARACTER_RAM | i, module->codes[i]);
		if (hdsp->has_flash_ram)
			hdsp211x_write(hdsp, BIT_ULL(index), FLASH_RAM | i, module->flash[i]);
	}
}

/* The brightness comes first, since it keeps the glyphs within the rating. */
static int hdsp211x_repaint(void *priv)
{
	struct hdsp211x *hdsp = priv;

	if (hdsp->has_control)
		hdsp211x_write_all(hdsp, CONTROL_WORD, hdsp->control);
	for (unsigned int i = 0; i < hdsp->count; i++)
		hdsp211x_repaint_module(hdsp, i);
	return 0;
}

static int hdsp211x_start_test(void *priv)
{
	struct hdsp211x *hdsp = priv;

	/* At the brightness in effect, or at full if the display is dark */
	u8 dimming = (hdsp->control & CONTROL_DARKEST) % CONTROL_DARKEST;

	hdsp211x_set_control(hdsp, CONTROL_SELF_TEST | dimming);
	return 0;
}

static int hdsp211x_end_test(void *priv)
{
	struct hdsp211x *hdsp = priv;
	int verdict = HPDISP_TEST_PASS;

	if (!hpdisp_bus_width(hdsp->bus, RD) || !hpdisp_bus_can_read(hdsp->bus, DATA))
		return HPDISP_TEST_UNVERIFIED;

	hpdisp_bus_release(hdsp->bus, DATA);
	for (unsigned int i = 0; i < hdsp->count; i++) {
		int passed;

		hdsp211x_address(hdsp, BIT_ULL(i), CONTROL_WORD);
		hdsp211x_begin_cycle(hdsp, BIT_ULL(i), RD, T_CE_READ_NS);
		passed = hpdisp_bus_read(hdsp->bus, DATA, CONTROL_PASSED_BIT);
		hdsp211x_end_cycle(hdsp, RD);
		if (passed < 0)
			return passed;
		if (!passed) {
			hpdisp_log(hdsp->dev, "module %u failed its self-test\n", i);
			verdict = HPDISP_TEST_FAIL;
		}
	}
	return verdict;
}

static const struct hpdisp_ops hdsp211x_ops = {
	.reset = hdsp211x_reset,
	.show = hdsp211x_show,
	.repaint = hdsp211x_repaint,
	.start_test = hdsp211x_start_test,
	.end_test = hdsp211x_end_test,
};

static const struct hpdisp_ops hdsp211x_ops_without_test = {
	.reset = hdsp211x_reset,
	.show = hdsp211x_show,
	.repaint = hdsp211x_repaint,
};

static const u16 hdsp211x_levels[] = { 0, 130, 200, 270, 400, 530, 800, 1000 };

/* For boards that cannot run the self-test */
static const struct hpdisp_cell hdsp211x_lamp_test[] = {
	{ HPDISP_CELL_CODE, 0x7f },
	{ HPDISP_CELL_CODE, '#' },
	{ HPDISP_CELL_CODE, 'H' },
	{ HPDISP_CELL_CODE, 'I' },
};

static const struct hpdisp_cell hdsp212x_lamp_test[] = {
	{ HPDISP_CELL_CODE, KANA_ROM_SIGNS + '#' - ' ' },
	{ HPDISP_CELL_CODE, KANA_ROM_CAPITAL('H') },
	{ HPDISP_CELL_CODE, KANA_ROM_CAPITAL('I') },
};

static void hdsp211x_describe_test(struct hdsp211x *hdsp, struct hpdisp_part *part)
{
	if (hdsp->has_control && !hdsp->always_enabled) {
		part->ops = &hdsp211x_ops;
		part->test_ms = DIV_ROUND_UP(SELF_TEST_CLOCKS * MSEC_PER_SEC, hdsp->clock_hz);
		if (hpdisp_bus_width(hdsp->bus, RST))
			part->can |= HPDISP_CAN_END_TEST;
		return;
	}

	part->ops = &hdsp211x_ops_without_test;
	if (part->rom == &hdsp211x_ascii) {
		part->lamp_test = hdsp211x_lamp_test;
		part->lamp_steps = ARRAY_SIZE(hdsp211x_lamp_test);
	} else if (part->rom == &hdsp211x_katakana) {
		part->lamp_test = hdsp212x_lamp_test;
		part->lamp_steps = ARRAY_SIZE(hdsp212x_lamp_test);
	} else {
		part->lamp_test = hpdisp_dots_lamp_test;
		part->lamp_steps = ARRAY_SIZE(hpdisp_dots_lamp_test);
	}
}

static void hdsp211x_describe(struct hdsp211x *hdsp, struct hpdisp_part *part)
{
	/* Only a common reset puts the modules' flash counters in step. */
	bool in_step = hdsp->count == 1 || hpdisp_bus_width(hdsp->bus, RST);
	bool blinks = in_step && hdsp->flashes_near_2_hz;

	part->priv = hdsp;
	part->bus = hdsp->bus;
	part->modules = hdsp->count;
	part->module_cells = CELLS;
	hdsp211x_describe_test(hdsp, part);
	if (!hdsp->has_control)
		return;

	part->levels = hdsp211x_levels;
	part->max_brightness = ARRAY_SIZE(hdsp211x_levels) - 1;
	part->rated_dots = RATED_DOTS;
	if (blinks)
		part->can |= HPDISP_CAN_BLINK;
	if (blinks && hdsp->has_flash_ram)
		part->can |= HPDISP_CAN_FLASH;
	if (hpdisp_bus_width(hdsp->bus, ADDRESS) == 5 && hpdisp_bus_width(hdsp->bus, DATA) == 8)
		part->can |= HPDISP_CAN_GLYPHS;
}

static int hdsp211x_read_clock(struct hdsp211x *hdsp)
{
	u32 external = 0;
	int ret;

	ret = hpdisp_read_u32(hdsp->dev, "clock-frequency", 1000, 10000000, &external);
	if (ret)
		return ret;

	/* An external clock may run a sixteenth below its nominal rate. */
	hdsp->clock_hz = external ? external - external / 16 : F_OSC_MIN_HZ;
	hdsp->flashes_near_2_hz = !external ||
				  (external >= F_OSC_MIN_HZ && external <= 2 * F_OSC_TYP_HZ);
	hdsp->clear_us = max_t(unsigned int, T_CLEAR_INTERNAL_US,
			       DIV_ROUND_UP(CLEAR_CLOCKS * USEC_PER_SEC, hdsp->clock_hz));
	return 0;
}

/* Comes before the claims, which move the address and so need every module deselected. */
static int hdsp211x_check_enable(struct hdsp211x *hdsp)
{
	struct device *dev = hdsp->dev;

	hdsp->always_enabled = !device_property_present(dev, "chip-enable-gpios");
	if (hdsp->always_enabled && !device_property_present(dev, "avago,select-idle"))
		return dev_err_probe(dev, -EINVAL,
				     "chip-enable-gpios: expected, or a decoder with avago,select-idle\n");
	if (hdsp->always_enabled && !device_property_present(dev, "write-gpios"))
		return dev_err_probe(dev, -EINVAL,
				     "write-gpios: expected with a decoder that is always enabled\n");
	return 0;
}

static int hdsp211x_check_strobes(struct hdsp211x *hdsp)
{
	unsigned int writes = hpdisp_bus_width(hdsp->bus, WR);
	struct device *dev = hdsp->dev;

	if (hpdisp_bus_width(hdsp->bus, RD) && !writes)
		return dev_err_probe(dev, -EINVAL,
				     "read-gpios: needs write-gpios, or every read would write\n");
	if (writes > 1 && writes != hdsp->count)
		return dev_err_probe(dev, -EINVAL,
				     "write-gpios: expected 1 line, or one for each of %u modules, found %u\n",
				     hdsp->count, writes);
	return 0;
}

static int hdsp211x_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct hpdisp_part part = { .rom = device_get_match_data(dev) };
	struct hdsp211x *hdsp;
	int ret;

	if (!part.rom)
		return -ENODEV;

	hdsp = devm_kzalloc(dev, sizeof(*hdsp), GFP_KERNEL);
	if (!hdsp)
		return -ENOMEM;
	hdsp->dev = dev;

	ret = hdsp211x_read_clock(hdsp) ?: hdsp211x_check_enable(hdsp);
	if (ret)
		return ret;

	hdsp->bus = devm_hpdisp_bus_get(dev, hdsp211x_pins, ARRAY_SIZE(hdsp211x_pins));
	if (IS_ERR(hdsp->bus))
		return PTR_ERR(hdsp->bus);

	hdsp->count = hpdisp_bus_modules(hdsp->bus);
	ret = hdsp211x_check_strobes(hdsp);
	if (ret)
		return ret;

	/* With A4 high, A3 still tells the control word from the character RAM. */
	hdsp->has_control = hpdisp_bus_width(hdsp->bus, ADDRESS) >= 4;
	hdsp->has_flash_ram = hdsp->has_control && hpdisp_bus_width(hdsp->bus, FL);
	hdsp->batched = hpdisp_bus_batched(hdsp->bus, DATA, CE) |
			hpdisp_bus_batched(hdsp->bus, DATA, WR);
	hdsp->modules = devm_kcalloc(dev, hdsp->count, sizeof(*hdsp->modules), GFP_KERNEL);
	if (!hdsp->modules)
		return -ENOMEM;

	hdsp211x_describe(hdsp, &part);
	return devm_hpdisp_register(dev, &part);
}

static const struct of_device_id hdsp211x_of_match[] = {
	{ .compatible = "avago,hdsp-2107", .data = &hdsp211x_ascii },
	{ .compatible = "avago,hdsp-2110", .data = &hdsp211x_ascii },
	{ .compatible = "avago,hdsp-2111", .data = &hdsp211x_ascii },
	{ .compatible = "avago,hdsp-2112", .data = &hdsp211x_ascii },
	{ .compatible = "avago,hdsp-2113", .data = &hdsp211x_ascii },
	{ .compatible = "avago,hdsp-2121", .data = &hdsp211x_katakana },
	{ .compatible = "avago,hdsp-2122", .data = &hdsp211x_katakana },
	{ .compatible = "avago,hdsp-2123", .data = &hdsp211x_katakana },
	{ .compatible = "avago,hdsp-2500", .data = &hdsp211x_ascii },
	{ .compatible = "avago,hdsp-2501", .data = &hdsp211x_ascii },
	{ .compatible = "avago,hdsp-2502", .data = &hdsp211x_ascii },
	{ .compatible = "avago,hdsp-2503", .data = &hdsp211x_ascii },
	{ .compatible = "avago,hdsp-2504", .data = &hdsp211x_ascii },
	{ .compatible = "avago,hdsp-2530", .data = &hpdisp_plain_ascii_rom },
	{ .compatible = "avago,hdsp-2531", .data = &hpdisp_plain_ascii_rom },
	{ .compatible = "avago,hdsp-2532", .data = &hpdisp_plain_ascii_rom },
	{ .compatible = "avago,hdsp-2533", .data = &hpdisp_plain_ascii_rom },
	{ .compatible = "avago,hdsp-2534", .data = &hpdisp_plain_ascii_rom },
	{ .compatible = "siemens,pdsp1880", .data = &hpdisp_plain_ascii_rom },
	{ .compatible = "siemens,pdsp1881", .data = &hpdisp_plain_ascii_rom },
	{ .compatible = "siemens,pdsp1882", .data = &hpdisp_plain_ascii_rom },
	{ .compatible = "siemens,pdsp1883", .data = &hpdisp_plain_ascii_rom },
	{ .compatible = "siemens,pdsp1884", .data = &hpdisp_plain_ascii_rom },
	{ }
};
MODULE_DEVICE_TABLE(of, hdsp211x_of_match);

static struct platform_driver hdsp211x_driver = {
	.driver = {
		.name = "hdsp211x",
		.of_match_table = hdsp211x_of_match,
	},
	.probe = hdsp211x_probe,
};
module_platform_driver(hdsp211x_driver);

MODULE_DESCRIPTION("HDSP-211x, HDSP-212x and HDSP-250x LED display driver");
MODULE_LICENSE("GPL");
MODULE_IMPORT_NS(HPDISP_NS);
