// SPDX-License-Identifier: GPL-2.0
/*
 * A wrong node fails to probe with one line that names the property. Those that
 * a schema can tell are also saved, for "make check-test-boards" to see refused.
 */

#include "../harness/lines.h"
#include "../harness/samples.h"

/* For a list that the part has no pin for */
#define A_LINE		":1,50,0"

#define SLO_2016	"siemens,slo2016" LINES_1414
#define DECODER		" select=2 avago,select-codes:0,1 "
#define DECODED_1414	HPDL_1414 "write" DECODER
#define DECODED_211X	FULL_211X "chip-enable=0" DECODER

static const struct wrong_node {
	const char *name;
	const char *property;
	bool schema_can_tell;
	const char *spec;
} wrong_nodes[] = {
	{ "211x-no-data", "data-gpios", true, FULL_211X "data=0" },
	{ "211x-six-data", "data-gpios", true, FULL_211X "data=6" },
	{ "211x-nine-data", "data-gpios", true, FULL_211X "data=9" },
	{ "211x-no-address", "address-gpios", true, FULL_211X "address=0" },
	{ "211x-two-address", "address-gpios", true, FULL_211X "address=2" },
	{ "211x-six-address", "address-gpios", true, FULL_211X "address=6" },
	{ "211x-no-ce", "chip-enable-gpios", true, FULL_211X "chip-enable=0" },
	{ "211x-65-ce", "chip-enable-gpios", true, FULL_211X "chip-enable=65" },
	{ "211x-two-wr-for-one", "write-gpios", false, FULL_211X "write=2" },
	{ "211x-two-wr-for-three", "write-gpios", false, FULL_211X "chip-enable=3 write=2" },
	{ "211x-two-rst", "reset-gpios", true, FULL_211X "reset=2" },
	{ "211x-rd-without-wr", "read-gpios", true, FULL_211X "write=0" },
	{ "211x-zero-clock", "clock-frequency", true, FULL_211X "clock-frequency:0" },
	{ "211x-huge-clock", "clock-frequency", true, FULL_211X "clock-frequency:4000000000" },
	{ "211x-zero-rows", "display-height-chars", true, FULL_211X "display-height-chars:0" },
	{ "211x-huge-rows", "display-height-chars", true, FULL_211X "display-height-chars:65536" },
	{ "211x-two-heights", "display-height-chars", true, FULL_211X "display-height-chars:1,1" },
	{ "211x-rows-do-not-divide", "display-height-chars", false,
	  FULL_211X "chip-enable=3 display-height-chars:2" },
	{ "211x-wrong-width", "display-width-chars", false, FULL_211X "display-width-chars:16" },
	{ "211x-one-line-twice", "reset-gpios", false, FULL_211X "write@sim.40 reset@sim.40" },
	{ "211x-empty-label", "label", true, FULL_211X "+label" },
	{ "211x-sideways", "rotation", true, FULL_211X "rotation:90" },
	{ "211x-turned-without-udc", "rotation", true, BARE_211X "rotation:180" },
	{ "211x-empty-boot-message", "linux,boot-message", true, FULL_211X "+linux,boot-message" },
	{ "211x-long-settle-time", "avago,settle-time-ns", true,
	  FULL_211X "avago,settle-time-ns:5001" },
	{ "1414-turned", "rotation", true, HPDL_1414 "rotation:180" },
	{ "200x-retained", "retain-state-shutdown", true, FULL_200X "+retain-state-shutdown" },
	{ "078x-turned", "rotation", true, RIGHT_078X "rotation:180" },
	{ "078x-boot-message-of-letters", "linux,boot-message", false,
	  RIGHT_078X "linux,boot-message:\"HI\"" },
	{ "1414-eight-data", "data-gpios", true, HPDL_1414 "data=8" },
	{ "1414-one-address", "address-gpios", true, HPDL_1414 "address=1" },
	{ "1414-no-wr", "write-gpios", true, HPDL_1414 "write=0" },
	{ "1414-empty-wr", "write-gpios", false, HPDL_1414 "write=0 +write-gpios" },
	{ "1414-more-rows-than-modules", "display-height-chars", false,
	  HPDL_1414 "display-height-chars:4" },
	{ "200x-no-data", "data-gpios", true, FULL_200X "data=0" },
	{ "200x-no-clock", "clock-gpios", true, FULL_200X "clock=0" },
	{ "200x-four-columns", "column-gpios", true, FULL_200X "column=4" },
	{ "200x-six-columns", "column-gpios", true, FULL_200X "column=6" },
	{ "200x-two-vb", "blank-gpios", true, FULL_200X "blank=2" },
	{ "200x-no-width", "display-width-chars", true, "avago,hdsp-2000 data clock column=5" },
	{ "200x-zero-width", "display-width-chars", true, FULL_200X "display-width-chars:0" },
	{ "200x-half-a-module", "display-width-chars", true, FULL_200X "display-width-chars:6" },
	{ "200x-huge-width", "display-width-chars", true,
	  FULL_200X "display-width-chars:0x40000000" },
	{ "200x-too-many-cells", "display-height-chars", false,
	  FULL_200X "display-width-chars:512 display-height-chars:2" },
	{ "200x-slow-refresh", "refresh-rate-hz", true, FULL_200X "refresh-rate-hz:99" },
	{ "200x-fast-refresh", "refresh-rate-hz", true, FULL_200X "refresh-rate-hz:100000" },
	{ "200x-spi-with-clock", "clock-gpios", true, SPI_200X "spi@timed clock" },
	{ "078x-three-data", "data-gpios", true, RIGHT_078X "data=3" },
	{ "078x-no-latch", "latch-gpios", true, RIGHT_078X "latch=0" },
	{ "078x-two-dp", "dp-gpios", true, RIGHT_078X "dp=2" },
	{ "078x-blank-on-numeric", "blank-gpios", true, RIGHT_078X "blank" },
	{ "078x-dp-on-hex", "dp-gpios", true, HEX_078X "dp" },
	{ "078x-three-blanks-of-four", "blank-gpios", false, HEX_078X "blank=3" },
	{ "078x-dp-digits-without-dp", "avago,dp-digits", true, BARE_078X "avago,dp-digits:1" },
	{ "078x-dp-on-a-fifth-digit", "avago,dp-digits", false, RIGHT_078X "avago,dp-digits:4" },
	{ "078x-too-many-dp-digits", "avago,dp-digits", false,
	  RIGHT_078X "avago,dp-digits:0,1,2,3,4" },
	{ "078x-empty-over-range", "over-range", true, RIGHT_078X "over-range/one=0" },
	{ "078x-two-ones", "one-gpios", true, RIGHT_078X "over-range/one=2" },
	{ "078x-over-range-on-two-rows", "display-height-chars", true,
	  RIGHT_078X "latch=3 display-height-chars:2" OVER_RANGE },
	{ "0783-with-latches", "latch-gpios", true, ALONE_0783 "latch=2" },
	{ "0783-without-lines", "one-gpios", true, "avago,hdsp-0783" },
	{ "til311-three-points-of-four", "dp-gpios", false, TIL311 "dp=3" },
	{ "til311-points-on-both-sides", "left-dp-gpios", true, TIL311 "dp=4 left-dp=4" },
	{ "til311-points-out-of-order", "avago,dp-digits", false,
	  TIL311 "dp=2 avago,dp-digits:2,1" },
	{ "2416-eight-data", "data-gpios", true, FULL_2416 "data=8" },
	{ "2416-two-wr", "write-gpios", true, FULL_2416 "write=2" },
	{ "2016-with-ce", "chip-enable-gpios", true, SLO_2016 "chip-enable-gpios" A_LINE },
	{ "2016-with-cu", "cursor-select-gpios", true, SLO_2016 "cursor-select-gpios" A_LINE },
	{ "2416-no-wr", "write-gpios", true, FULL_2416 "write=0" },
	{ "2416-two-bl", "blank-gpios", true, FULL_2416 "blank=2" },
	{ "2416-turned", "rotation", true, FULL_HDLX "rotation:180" },
	{ "hcms-no-rs", "register-select-gpios", true, FULL_HCMS "register-select=0" },
	{ "hcms-no-ce", "chip-enable-gpios", true, FULL_HCMS "chip-enable=0" },
	{ "hcms-two-ce", "chip-enable-gpios", true, FULL_HCMS "chip-enable=2" },
	{ "hcms-half-a-package", "display-width-chars", true, FULL_HCMS "display-width-chars:12" },
	{ "hcms-spi-with-ce", "chip-enable-gpios", true, SPI_HCMS "spi@timed chip-enable" },
	{ "decoder-on-hcms", "select-gpios", true, FULL_HCMS "select-gpios" A_LINE },
	{ "decoder-seven-lines", "select-gpios", true, DECODED_1414 "select=7" },
	{ "decoder-no-codes", "avago,select-codes", true, DECODED_1414 "avago,select-codes:" },
	{ "decoder-only-codes", "avago,select-codes", true, DECODED_1414 "select=0" },
	{ "decoder-only-idle", "avago,select-idle", true, FULL_2416 "avago,select-idle:3" },
	{ "decoder-code-too-high", "avago,select-codes", false,
	  DECODED_1414 "avago,select-codes:0,4" },
	{ "decoder-code-twice", "avago,select-codes", false,
	  DECODED_1414 "avago,select-codes:1,2,1" },
	{ "decoder-five-codes", "avago,select-codes", false,
	  DECODED_1414 "avago,select-codes:0,1,2,3,0" },
	{ "decoder-two-enables", "write-gpios", true, DECODED_1414 "write=2" },
	{ "decoder-1414-no-enable", "write-gpios", true, DECODED_1414 "write=0" },
	{ "decoder-1414-idle", "avago,select-idle", true, DECODED_1414 "avago,select-idle:3" },
	{ "decoder-078x-no-enable", "latch-gpios", true, BARE_078X DECODER "latch=0" },
	{ "decoder-211x-no-idle", "avago,select-idle", true, DECODED_211X },
	{ "decoder-211x-no-wr", "write-gpios", true,
	  DECODED_211X "avago,select-idle:3 write=0 read=0" },
	{ "decoder-idle-is-a-module", "avago,select-idle", false,
	  DECODED_211X "avago,select-idle:1" },
	{ "decoder-idle-too-high", "avago,select-idle", false, DECODED_211X "avago,select-idle:4" },
	{ "pwm-on-hpdl-2416", "pwms", true, FULL_2416 "blank=0 pwm=100000" },
	{ "pwm-on-numeric", "pwms", true, RIGHT_078X "pwm=100000" },
	{ "pwm-on-1414", "pwms", false, HPDL_1414 "+pwms" },
	{ "pwm-with-bl", "pwms", true, FULL_HDLX "pwm=100000" },
};

static void try_wrong_node(const void *data)
{
	const struct wrong_node *node = data;
	struct board *b = board_wire(node->spec);

	if (node->schema_can_tell)
		overlay_save(b, "wrong-boards");
	board_apply(b);
	pump_for(50);

	CHECK_EQ(count_lines_with(kernel_log(), node->property), 1);
	CHECK(!board_bound(b));
	for (const struct wire *w = b->wires; w < b->wires + b->wire_count; w++)
		CHECK(!w->group || !line_info(w->chip, w->line).used);
}

static void __attribute__((__constructor__)) add_wrong_nodes(void)
{
	for (size_t i = 0; i < ARRAY_LENGTH(wrong_nodes); i++)
		test_add(__FILE__, wrong_nodes[i].name, try_wrong_node, &wrong_nodes[i]);
}
