// SPDX-License-Identifier: GPL-2.0
/* The captures that the tool is run on, recorded from the bench */
#include "../model/bench.h"
#include "tool.h"

static FILE *record(const char *name)
{
	FILE *file = fopen(name, "w");

	CHECK(file);
	model_record(bench.model, file);
	return file;
}

static void finish(FILE *file)
{
	model_record(bench.model, NULL);
	model_forget_violations(bench.model);
	CHECK(!fclose(file));
}

/* "ABCD", with a write pulse of @pulse_ns and the next data @hold_ns after it */
static void record_writes(const char *name, int pulse_ns, int hold_ns)
{
	FILE *file;

	START("D=0 A=0 WR0=1", .part = "hpdl-1414", .modules = 1);
	file = record(name);
	play("+1100");
	for (int i = 0; i < 4; i++)
		play("A=%d,D=%x +2000 WR0=0 +%d WR0=1 +%d", 3 - i, 'A' + i, pulse_ns, hold_ns);
	play("D=0 +1000");
	finish(file);
}

/* Frames of 10 ms, in which COL2 is lit for @lit_us and the others for 1 ms */
static void scan(int frames, int lit_us)
{
	for (int i = 0; i < frames; i++) {
		play("+1000 CLK=0 +1000 CLK=1");
		for (int column = 0; column < 5; column++)
			play("COL%d=1 +%d000 COL%d=0", column, column == 2 ? lit_us : 1000, column);
		play("+%d000", 5998 - lit_us);
	}
}

static FILE *record_scan(const char *name)
{
	START(PINS_200X " VDD=1", .part = "hdsp-2002lp", .modules = 1);
	return record(name);
}

static void record_scans(void)
{
	FILE *file = record_scan("rated.vcd");

	scan(4, 2000);
	finish(file);

	file = record_scan("bright.vcd");
	scan(3, 2020);
	finish(file);

	file = record_scan("burst.vcd");
	scan(20, 500);
	scan(4, 3000);
	scan(20, 500);
	finish(file);

	file = record_scan("late.vcd");
	scan(10, 1000);
	play("COL3=1 +20000000 COL3=0");
	scan(20, 1000);
	finish(file);

	file = record_scan("stuck.vcd");
	scan(2, 1000);
	play("COL3=1 +20001000 COL3=0");
	scan(2, 1000);
	play("COL1=1 +3000000000");
	finish(file);

	file = record_scan("lit.vcd");
	scan(2, 1000);
	play("COL1=1 +30000000");
	finish(file);

	file = record_scan("unlit.vcd");
	play("+1000 VB=0 COL3=1 +50000000 CLK=0 VDD=0 +50000000");
	finish(file);

	file = record_scan("chopped.vcd");
	play("+1000 CLK=0 +1000 CLK=1");
	for (int i = 0; i < 30 * 4; i++)
		play("+50000 COL%d=1 +450000 COL%d=0", i / 4 % 5, i / 4 % 5);
	finish(file);

	file = record_scan("one-column.vcd");
	for (int i = 0; i < 100; i++)
		play("+500000 COL4=1 +500000 COL4=0");
	finish(file);
}

static void shift_hcms(int rs, int bits)
{
	play("+1000 RS=%d +1000 CE=0", rs);
	while (bits--)
		play("+1000 CLK=1 +1000 CLK=0");
	play("+1000 CE=1");
}

/* One character, three ICs' dots, a longer control write, and another chip's traffic */
static void record_chain(void)
{
	FILE *file;

	START("DIN=0 CLK=0 CE=1 RS=0", .part = "hcms-2902", .modules = 3);
	file = record("chain.vcd");
	shift_hcms(0, 40);
	shift_hcms(0, 3 * 160);
	for (int bit = 0; bit < 160; bit++)
		play("+1000 CLK=1 +1000 CLK=0");
	shift_hcms(1, 4 * 160);
	shift_hcms(0, 160);
	finish(file);
}

/* A, B and C to the first cells of three 1414s; @hasty changes the code during a write. */
static void record_decoded(const char *name, bool hasty)
{
	static const struct model_decoder decoder = { 2, { 2, 3, 0 } };
	FILE *file;

	START("D=0 A=3 S=0 WR=1", .part = "hpdl-1414", .modules = 3, .decoder = decoder);
	file = record(name);
	for (int i = 0; i < 3; i++)
		play("+1000 D=%x,S=%d +1000 WR=0 +1000 %s +1000 WR=1", 'A' + i, decoder.codes[i],
		     hasty ? "S=1" : "+0");
	finish(file);
}

static void record_wirings(void)
{
	FILE *file;

	record_decoded("decoded.vcd", false);
	record_decoded("glitch.vcd", true);

	START("D=0 A=18 S=3 WR=1", .part = "hdsp-2112", .modules = 2, .decoder = { 2, { 0, 1 } });
	file = record("enabled.vcd");
	for (int i = 0; i < 2; i++)
		play("+1000 D=%x,S=%d +1000 WR=0 +1000 WR=1 +1000 S=3", 'A' + i, i);
	finish(file);

	START("D=0 A=18 CE0=1 CE1=1 WR0=1 WR1=1", .part = "hdsp-2112", .modules = 2,
	      .write_per_module = true);
	file = record("writes.vcd");
	for (int i = 0; i < 2; i++)
		play("+1000 D=%x,CE0=0,CE1=0 +1000 WR%d=0 +1000 WR%d=1 +1000 CE0=1,CE1=1",
		     'A' + i, i, i);
	finish(file);

	for (int dimmed = 0; dimmed < 2; dimmed++) {
		START("D=61 A=3 WR=1 BL=1", .part = "hdlo-2416", .modules = 1);
		file = record(dimmed ? "dimmed.vcd" : "blanked.vcd");
		play("+1000 WR=0 +1000 WR=1");
		for (int i = 0; i < 8 * dimmed; i++)
			play("+25000 BL=0 +75000 BL=1");
		play("+25000 BL=0 +1000");
		finish(file);
	}

	START("D=61 A=3 WR0=1", .part = "hpdl-1414", .modules = 1);
	file = record("lower.vcd");
	play("+1000 WR0=0 +1000 WR0=1");
	finish(file);
}

static void pulse_clock(bool slow, int level)
{
	play("+4200 CLK=%d +%d CLK=%d +3500", level, slow ? 4300 : 300, !level);
}

/* Hosts for an analyser that takes a sample each microsecond */
static void record_losses(void)
{
	FILE *file;

	START("D=0 A=0 WR0=1", .part = "hpdl-1414", .modules = 1);
	file = record("hurried.vcd");
	for (int i = 0; i < 4; i++)
		play("+5100 A=%d,D=%x +4000 WR0=0 +%d WR0=1 +%d", 3 - i, 'A' + i,
		     i == 1 ? 200 : 3200, 700);
	finish(file);

	START("D=0 A=0 WR0=1", .part = "hpdl-1414", .modules = 1);
	file = record("resting.vcd");
	for (int i = 0; i < 4; i++)
		play("+5000 A=%d,D=%x +4000 WR0=0 +4000 WR0=1 +4000 A=0,D=0", 3 - i, 'A' + i);
	finish(file);

	START("D=41 A=0 WR0=1", .part = "hpdl-1414", .modules = 1);
	file = record("merged.vcd");
	play("+5600 WR0=0 +500 WR0=1 +100 A=1 +100 WR0=0 +4000 WR0=1 +4000");
	finish(file);

	/* Where the clock is quick, it falls between the samples. */
	for (int slow = 0; slow < 2; slow++) {
		START(PINS_200X, .part = "hdsp-2002lp", .modules = 1);
		file = record(slow ? "padded.vcd" : "short.vcd");
		for (int i = 0; i < 6; i++) {
			for (int bit = 0; bit < 32; bit++)
				pulse_clock(slow || !bit, 0);
			play("+1000000 COL%d=1 +1000000 COL%d=0", i % 5, i % 5);
		}
		finish(file);
	}

	START("DIN=0 CLK=0 CE=1 RS=0", .part = "hcms-2902", .modules = 1);
	file = record("short-hcms.vcd");
	play("+5000 CE=0");
	for (int bit = 0; bit < 40; bit++)
		pulse_clock(!bit, 1);
	play("+5000 CE=1 +5000");
	finish(file);
}

void record_captures(void)
{
	FILE *file;

	record_writes("slow.vcd", 3000, 2000);
	record_writes("fast.vcd", 300, 2000);
	record_writes("unseen.vcd", 200, 1800);
	record_writes("close.vcd", 3000, 60);
	record_scans();
	record_chain();
	record_wirings();
	record_losses();

	START(PINS_078X, .part = "hdsp-0981", .modules = 2);
	file = record("42.vcd");
	play("+1000 D=4,DP=0,LE0=0 +1000 LE0=1 +1000 D=2,DP=1,LE1=0 +1000 LE1=1");
	finish(file);

	START(PINS_1414, .part = "hpdl-1414", .modules = 2);
	file = record("hasty.vcd");
	play("+1000 A=3,D=48,WR0=0 +1000 WR0=1,D=0");
	finish(file);

	START(PINS_211X, .part = "hdsp-2112", .modules = 2);
	file = record("read.vcd");
	play("+1000 A=18,D=41 +1000 CE0=0,WR=0 +1000 CE0=1,WR=1");
	play("+1000 CE0=0,RD=0 +1000 CE0=1,RD=1");
	finish(file);

	START("DIN=1 CLK=1 COL0=1 COL1=1 COL2=1 COL3=1 COL4=1", .part = "hdsp-2000lp",
	      .modules = 3, .columns_active_low = true);
	file = record("scan.vcd");
	for (int i = 0; i < 6; i++) {
		for (int bit = 0; bit < 84; bit++)
			play("+4000 CLK=0 +6000 CLK=1");
		play("+160000 COL%d=0 +1000000 COL%d=1", i % 5, i % 5);
	}
	finish(file);
}
