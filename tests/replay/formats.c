// SPDX-License-Identifier: GPL-2.0
/* The files that hpdisp-replay reads, and those that it only names */
#include "tool.h"

#define SLOW_SESSION	SESSION("slow.vcd", 40)

/* Unpacks the session, runs a command on its members, and packs them as t.sr. */
#define ALTERED(command) \
	SLOW_SESSION "mkdir t; cd t; unzip -q ../s.sr; " command "; zip -q ../t.sr *; cd ..\n"
#define ARCHIVE(member)	"mkdir -p z/xl; echo >z/" member "; (cd z; zip -qr ../a *); replay a.zip"

/* Leaves out each first value that is low, and names the program. */
#define FIRST_HIGHS(program) \
	"{ echo '$version " program " $end'; sed '1,2d; /dumpvars/,/end/ { /^0/d }' slow.vcd; }"

static const struct run runs[] = {
	{ "reads sigrok's CSV", SAMPLED("slow.vcd", 250, "csv") " | replay -", 0, "\"ABCD\"\n" },
	{ "reads it with times",
	  SAMPLED("slow.vcd", 250, "csv:time=true:dedup=true:label=channel") " | replay -", 0,
	  "\"ABCD\"\n" },
	{ "reads it bare, given the rate",
	  SAMPLED("slow.vcd", 250, "csv:header=false:label=channel") " | replay --sample-rate 4M -",
	  0, "\"ABCD\"\n" },
	{ "reads Saleae's CSV", SALEAE("fast.vcd", 20) " | replay -", 0, "\"ABCD\"\n" },
	{ "gives times as the file does",
	  "printf 'Time [s],CLK,COL0,COL1,COL2\\n-2,0,0,0,0\\n-1,0,1,0,0\\n0,X,X,X,X\\n' | replay -",
	  1, " -1000.000000 ms  column-stuck" },
	{ "blames no column for a gap",
	  "printf 'Time [s],CLK,COL0,COL1,COL2\\n0,0,0,0,0\\n1,0,1,0,0\\n1.001,0,X,0,0\\n"
	  "2,0,0,0,0\\n' | replay -", 3, "COL0 has no data from 1001.000000 ms" },
	{ "takes a channel with no data as not probed",
	  "printf 'Time [s],D0,DP,LE\\n0,0,X,1\\n' | replay -", 3, "DP was not probed" },
	{ "reads a spreadsheet's copy", "echo 'Bench 2' >t.csv\n" SALEAE("fast.vcd", 20)
	  " | sed -E 's/([^,]*),(.*)/\\2,\\1,a remark/' >>t.csv; replay t.csv", 0, "\"ABCD\"\n" },
	{ "refuses a pin in volts", SALEAE("fast.vcd", 20) " | sed '5s/.$/3.3/' | replay -",
	  2, "line 5: WR0 is '3.3', not 0, 1 or X: export only digital channels" },
	{ "refuses a row that lacks a pin", SALEAE("fast.vcd", 20) " | sed '5s/,.$//' | replay -",
	  2, "line 5: the row has no value for WR0" },
	{ "notes a cut", "head -c -2 42.vcd | replay -", 0, "note: cut off in line" },

	{ "reads a session", SLOW_SESSION "replay s.sr", 0, "\"ABCD\"\n" },
	{ "reads it from a pipe", SLOW_SESSION "cat s.sr | replay -", 0, "\"ABCD\"\n" },
	{ "reads it as sigrok does", SESSION("close.vcd", 1) "replay - <s.sr >a\n"
	  "sigrok-cli -i s.sr -O vcd | replay - | diff a - && cat a", 0, "\"ABCD\"\n" },
	{ "reads many chunks in little memory",
	  SESSION("rated.vcd", 2) "unzip -l s.sr | grep -q logic-1-10 || exit\n"
	  "ulimit -v 20000 && replay s.sr", 0, "2.000 ms at the longest" },
	{ "reads one with a channel switched off", ALTERED("sed -i /=D0/d metadata") "replay t.sr",
	  3, "\"@BBD\"" },
	{ "reads one with analogue channels",
	  "sigrok-cli -d demo --samples 5000 -C D0=DIN,D1=CLK,D2=CE,A0 -o s.sr\n"
	  "sigrok-cli -i s.sr -O vcd | grep -v ^A0 | replay - >a\n"
	  "replay - <s.sr | diff a - && cat a", 0, "resolution:  5000 ns" },
	{ "reads the first version of a session", ALTERED("mv logic-1-1 logic-1") "replay t.sr", 0,
	  "\"ABCD\"\n" },
	{ "reads a sample that is split between chunks",
	  ALTERED("tail -c +302 logic-1-1 >logic-1-2; truncate -s 301 logic-1-1") "replay t.sr", 0,
	  "\"ABCD\"\n" },
	{ "refuses a session that lacks a chunk", ALTERED("cp logic-1-1 logic-1-3") "replay t.sr",
	  2, "t.sr: the session is damaged" },
	{ "refuses one whose samples are damaged",
	  ALTERED("export ZIPOPT=-0; printf mark >>logic-1-1")
	  "LC_ALL=C sed -i s/mark/dark/ t.sr; replay t.sr", 2, "damaged: CRC error" },
	{ "refuses one that is cut off", SLOW_SESSION "head -c 300 s.sr | replay -", 2,
	  "damaged or cut off" },
	{ "refuses one with no rate", ALTERED("sed -i /samplerate/d metadata") "replay t.sr", 2,
	  "give --sample-rate" },
	{ "reads one that names more probes than it stores",
	  ALTERED("echo probe17=D15 >>metadata") "replay t.sr", 0, "\"ABCD\"\n" },
	{ "takes such a probe for none",
	  ALTERED("sed -i s/probe3=/probe17=/ metadata") "replay t.sr", 3, "D2 was not probed" },
	{ "refuses samples of no size",
	  ALTERED("sed -i s/unitsize=2/unitsize=0/ metadata") "replay t.sr", 2,
	  "unitsize 0 is not from 1 to 64" },
	{ "reads one that is idle for long",
	  ALTERED("export ZIPOPT=-9; truncate -s 20M logic-1-1") "replay t.sr", 0, "\"ABC" },
	{ "refuses one that unpacks out of all proportion",
	  ALTERED("export ZIPOPT=-Zbzip2; truncate -s 4M logic-1-1") "replay t.sr", 2,
	  "unpacks to over 1100 times its size" },

	{ "starts pig2vcd's lines low", FIRST_HIGHS("pig2vcd V1") " | replay -", 0, "\"ABCD\"\n" },
	{ "lets another program's float", FIRST_HIGHS("Icarus") " | replay -", 1, "floating" },

	{ "names Saleae's own format", ARCHIVE("meta.json"), 2, "Saleae Logic's own format" },
	{ "names DSView's", ARCHIVE("header"), 2, "DSView's own format" },
	{ "names a spreadsheet", ARCHIVE("xl/workbook.xml"), 2, "save it as CSV" },
	{ "names any other archive", ARCHIVE("a.csv"), 2, "no sigrok session: unpack it" },
	{ "names a compressed file", "gzip <42.vcd | replay -", 2, "unpack it with gunzip" },
	{ "names a picture", "replay --png a.png 42.vcd >a; replay a.png", 2, "this is a picture" },

	{ "refuses endless channels", "yes '$var wire 1024 ! D $end' | replay -", 2,
	  "the list of channels is over 64 MB" },
	{ "refuses endless titles", "yes Title | replay -", 2, "line 1: expected a VCD" },
	{ "refuses endless zeros", "replay /dev/zero", 2, "no line end" },
	{ "refuses them after a capture", "cat 42.vcd /dev/zero | replay -", 2, "no line end" },
	{ "refuses endless spaces", "tr '\\0' ' ' </dev/zero | replay -", 2, "no line end" },
	{ "refuses an endless word", "tr '\\0' '$' </dev/zero | replay -", 2, "no line end" },
	{ "reads a file with any number of zeros after it", "truncate -s 9M 42.vcd; replay 42.vcd",
	  0, "\"4.2\"" },
};

AT_START(add_cases)
{
	add_runs(__FILE__, runs, ARRAY_LENGTH(runs));
}
