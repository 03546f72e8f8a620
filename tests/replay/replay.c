// SPDX-License-Identifier: GPL-2.0
/* hpdisp-replay as a user runs it */
#include <png.h>
#include <stdio.h>
#include <stdlib.h>

#include "tool.h"

#define NO_LIBPNG	"../without-libpng/hpdisp-replay"
#define NUMBERED(first) \
	"awk '/^.var/ { $5 = \"Channel \" " #first " + n++ } NR > 2' 42.vcd"

static const struct run runs[] = {
	{ "prints its help", "replay --help", 0, "Usage: hpdisp-replay" },
	{ "takes the part from the header", "replay 42.vcd", 0, "hdsp-0981\nmodules:     2\n" },
	{ "prints the text", "replay 42.vcd", 0, "text:        \"4.2\"" },
	{ "stops early", FOREIGN "42.vcd | replay --until 0.002 -", 0, "\"4. \"" },
	{ "says what it guessed", FOREIGN "42.vcd | replay -", 0,
	  "hdsp-0781 (guessed)\nmodules:     2 (guessed)" },
	{ "guesses a chain", FOREIGN "scan.vcd | replay -", 0,
	  "3 (guessed)\ncolumns:     active low (guessed)" },
	{ "counts ICs by the longest dot write", FOREIGN "chain.vcd | replay -", 0,
	  "hcms-2902 (guessed)\nmodules:     3 (guessed)" },
	{ "guesses no less than a package", FOREIGN "chain.vcd | replay -p hcms-2922 -", 0,
	  "modules:     4 (guessed)" },
	{ "obeys --columns", "replay scan.vcd --columns high", 1, "two-columns" },
	{ "prints duty and refresh", "replay scan.vcd", 0, "50 %\nrefresh:     100.0 Hz" },
	{ "gives options to the next file", "replay 42.vcd -p hdsp-0782 42.vcd", 0, "\".42\"" },
	{ "names a violation with its time", "replay hasty.vcd", 1,
	  "0.001000 ms  t_WD: module 0: address set-up to WR falling was 0 ns, needs 20 ns" },
	{ "fails if any file has a violation", "replay hasty.vcd 42.vcd", 1, "\"4.2\"" },
	{ "allows for --sample-rate", "replay --sample-rate 1MHz hasty.vcd", 3,
	  "violations:  unknown" },
	{ "still judges at a high rate", "replay --sample-rate 25M hasty.vcd", 1,
	  "violations:  1\n    " },
	{ "finds contention in a simulation", "replay read.vcd", 1, "contention" },
	{ "assumes none in a capture", FOREIGN "read.vcd | replay -", 0, "violations:  0" },
	{ "knows other spellings", "sed 's/ LE0/ nLE0/; s/ LE1/ le1_n/' 42.vcd | replay -", 0,
	  "\"4.2\"" },
	{ "maps ranges", "replay -m LE0..LE1=LE1..LE0 42.vcd", 0, "\"24.\"" },
	{ "notes a missing pin", "sed 's/ D2 / x /' 42.vcd | replay -", 3,
	  "D2 was not probed, so the characters may be wrong" },
	{ "reads sigrok's export",
	  FOREIGN "hasty.vcd | sed 's/ A0/ D7/; s/ A1/ D8/; s/ WR0/ D9/; s/ WR1/ D10/' >d.vcd\n"
	  "echo '#9000' >>d.vcd; sigrok-cli -I vcd:downsample=250 -i d.vcd -o d.sr\n"
	  "sigrok-cli -i d.sr -O vcd | replay -m A0..A1=D7..D8,WR=D9 -", 3, "\"H   \"" },
	{ "lists parts and their pins", "replay --help", 0,
	  "\n        D0-D6 A0-A1 VDD WR0\n" },

	{ "prints ? for dots", "replay scan.vcd", 0, "text:        \"????????????\"\n" },

	{ "says what a missing DP hides", "sed 's/ DP / x /' 42.vcd | replay -", 0,
	  "DP was not probed, so the decimal points are unknown" },
	{ "names every missing pin", "sed 's/ COL[24] / x /' rated.vcd | replay -", 3,
	  "COL2, COL4 were not probed, so dots are missing" },
	{ "names a missing module", "replay -n 3 42.vcd", 3, "LE2 was not probed" },
	{ "names no pin that was probed", "replay rated.vcd 2>&1 | grep -c probed", 1, "0" },
	{ "names a supply that was not", FOREIGN "42.vcd | replay -", 0, "VDD was not probed" },
	{ "counts columns from 1", "sed 's/ COL4/ COL5/; s/ COL3/ COL4/; s/ COL2/ COL3/;"
	  "s/ COL1/ COL2/; s/ COL0/ COL1/' stuck.vcd | replay -", 1, "COL3 stayed on" },
	{ "counts modules from 1", FOREIGN "42.vcd | sed 's/ LE1/ LE2/; s/ LE0/ LE1/' | replay -",
	  0, "\"4.2\"" },
	{ "tells a missing pin 0 from that", "sed 's/ COL0 / x /' rated.vcd | replay -", 3,
	  "COL0 was not probed" },
	{ "maps numbers from 0", NUMBERED(0) " | replay -m D0..D3=0..3,DP=4,LE0..1=5..6 -", 0,
	  "\"4.2\"" },
	{ "maps numbers from 1", NUMBERED(1) " | replay -m D1..D4=1..4,DP=5,LE1..LE2=6..7 -", 0,
	  "\"4.2\"" },
	{ "lists the channels that a map could name", NUMBERED(1) " | replay -m D0..D3=0..3 -", 2,
	  "no channel '0' for D0; the file has Channel 1, Channel 2," },
	{ "refuses a number that fits two", "replay -m D0=0 42.vcd", 2, "D0 could be" },
	{ "refuses half a range", "replay -m D0..D3=4 42.vcd", 2, "'4' is one name" },
	{ "reports a missing temporary folder", "export TMPDIR=none; replay 42.vcd", 2,
	  "set TMPDIR" },
	{ "wants a file", "replay", 2, "no file" },
	{ "refuses a missing file", "replay none.vcd", 2, "none.vcd: No such file" },
	{ "refuses a directory", "replay .", 2, "Is a directory" },
	{ "refuses damage by line", "sed '20s/.*/oops/' 42.vcd | replay -", 2, "line 20: " },
	{ "refuses an unknown option", "replay --frob 42.vcd", 2, "--frob" },
	{ "refuses an unknown part", "replay -p hd44780 42.vcd", 2, "unknown part" },
	{ "refuses a bad count", "replay -n 2x 42.vcd", 2, "from 1 to 128" },
	{ "refuses rows that do not divide", "replay -r 3 42.vcd", 2, "not a possible display" },
	{ "refuses another family", "replay -p hpdl-1414 42.vcd", 2, "no channel is WR0" },
	{ "refuses nameless channels", FOREIGN "42.vcd | sed 's/ LE/ x/' | replay -", 2, "--map" },
	{ "refuses twin names", "sed 's/ D1 / D0 /' 42.vcd | replay -", 2, "D0 could be" },
	{ "refuses a map to no channel", "replay -m DP=D9 42.vcd", 2, "no channel 'D9'" },
	{ "refuses a map to no pin", "replay -m RST=DP 42.vcd", 2, "has no pin RST" },
	{ "refuses uneven ranges", "replay -m D0..D3=D0..D2 42.vcd", 2,
	  "D0..D3 is 4 pins, but D0..D2 is 3 channels" },
	{ "paints over no capture", "replay --png hasty.vcd 42.vcd", 2, "does not end in .png" },
	{ "works without libpng", "ldd " NO_LIBPNG " | grep png || " NO_LIBPNG " 42.vcd", 0,
	  "\"4.2\"" },
	{ "says that an image needs it", NO_LIBPNG " --png a.png 42.vcd", 2,
	  "a.png: this program was built without libpng: install libpng-dev" },
	{ "reports an unwritable image", "replay --png no/a.png 42.vcd", 2, "no/a.png: " },
};

AT_START(add_cases)
{
	add_runs(__FILE__, runs, ARRAY_LENGTH(runs));
}

TEST(paints_each_display_in_its_colour)
{
	png_image image = { .version = PNG_IMAGE_VERSION };
	size_t green[2] = {}, red[2] = {}, size;
	png_bytep pixels;

	CHECK_EQ(run("replay --png two.png 42.vcd hasty.vcd"), 1);
	CHECK(png_image_begin_read_from_file(&image, "two.png"));
	image.format = PNG_FORMAT_RGB;
	size = PNG_IMAGE_SIZE(image);
	pixels = calloc(1, size);
	CHECK(png_image_finish_read(&image, NULL, pixels, 0, NULL));

	for (size_t i = 0; i < size; i += 3) {
		green[i >= size / 2] += pixels[i + 1] > 240 && pixels[i] < 200;
		red[i >= size / 2] += pixels[i] > 240 && pixels[i + 1] < 120;
	}
	CHECK(green[0] > 500 && !green[1]);
	CHECK(red[1] > 500 && !red[0]);
	free(pixels);
}

TEST(prints_the_version_of_the_changelog)
{
	FILE *file = fopen("debian/changelog", "r");
	char version[32], want[64];

	CHECK(file);
	CHECK_EQ(fscanf(file, "hpdisp (%31[^)]", version), 1);
	fclose(file);
	sprintf(want, "hpdisp-replay %s\n", version);
	CHECK_EQ(run("replay --version"), 0);
	CHECK_STR(output, want);
}

/* A pipe is the hard case, since it cannot be read twice. */
static void stream(const char *header, const char *write)
{
	char command[512];

	snprintf(command, sizeof(command),
		 "{ %s; awk 'BEGIN { for (i = 1; i <= 1e6; i++) printf \"%s\", %s }'; } | %s",
		 header, write, "i, i % 2, i, i % 2, i, i % 2", "(ulimit -v 39062; replay -)");
	CHECK_EQ(run(command), 0);
}

/* Each of a million writes is three edges. */
TEST(fits_three_million_edges_in_40_megabytes)
{
	stream("echo 'Time [us],D0,D1,D2,D3,LE'; echo 0,0,0,0,0,1",
	       "%d1,%d,0,0,0,1\\n%d3,%d,0,0,0,0\\n%d6,%d,0,0,0,1\\n");
	CHECK_HAS(output, "writes:      1000000\n");

	stream(FOREIGN "42.vcd", "#%d1000 %dAa\\n#%d3000 %dAa 0Bg\\n#%d5000 %dAa 1Bg\\n");
	CHECK_HAS(output, "writes:      1000002\n");
}
