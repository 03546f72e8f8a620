// SPDX-License-Identifier: GPL-2.0
/* Measures the drivers and the baseline on the same boards, and prints a table. */

#include <signal.h>
#include <sys/wait.h>

#include "../harness/samples.h"
#include "measures.h"
#include "pictures.h"

#define B_211X		"avago,hdsp-2112 data=8 address=5 write chip-enable "
#define B_200X		"infineon,hdsp-2002lp data clock column=5@soc2 ~soc "
#define ONE_200X	B_200X "display-width-chars:4 "
#define EIGHT_200X	B_200X "display-width-chars:32 "
#define EIGHT_ON_SPI	SPI_200X "column=5@soc2 spi@timed display-width-chars:32 "
#define BLANK		"        "
#define PANGRAM		"The quick brown fox jumps over the lazy dog, 1234567890 times :)"
#define CAPITALS	"ABCDEFGHIJKLMNOPQRSTUVWXYZ"
#define REVERSED	"ZYXWVUTSRQPONMLKJIHGFEDCBA"

static const struct row {
	const char *work;
	const char *format;
	double (*measure)(struct subject *s);
	const char *spec;
	const char *target;
	const char *limit;
	const char *first;
	const char *second;
	bool ours_only;
	double (*rival)(struct subject *s);	/* a baseline that uses the driver too */
} rows[] = {
	{ "The same text again, controller calls", "%.0f", calls, B_211X "~soc", "0",
	  .first = "Left 2 R", "Left 2 R" },
	{ "8 characters on 1414, pin writes", "%.0f", calls, HPDL_1414 "~soc", "66",
	  .first = BLANK, "HP-1414?" },
	{ "8 characters on 211x, pin writes", "%.0f", calls, B_211X "~soc", "90",
	  .first = "--------", "Left 2 R" },
	{ "`-4.27` on numeric, pin writes", "%.0f", calls, RIGHT_078X "~soc", "21",
	  .first = "8888", "-4.27" },
	{ "4 characters on HCMS, pin writes", "%.0f", calls, "avago,hcms-2902" LINES_HCMS "~soc",
	  "about 380", .first = "8888", "Rq7L", true },
	{ "64 characters on HCMS, pin writes an IC", "%.0f", calls_a_module,
	  BARE_HCMS "display-width-chars:64 ~soc", "about 380", .first = BLANK, PANGRAM, true },
	{ "64 characters on HCMS on SPI, transfers", "%.0f", write_cycles,
	  SPI_HCMS "display-width-chars:64 spi@timed ~soc", "1", .first = BLANK, PANGRAM, true },
	{ "One cell of a 1414 on an expander, transfers", "%.0f", calls, HPDL_1414 "~expander",
	  "3", .first = "12345678", "17345678" },
	{ "One cell of a 211x on an expander, transfers", "%.0f", calls, B_211X "~expander", "3",
	  .first = "12345678", "17345678" },
	{ "One digit on an expander, transfers", "%.0f", calls, RIGHT_078X "~expander", "2",
	  .first = "1234", "1734" },
	{ "40 cells of 1414 on an expander, transfers", "%.0f", calls,
	  HPDL_1414 "write=10 ~expander", "84", .first = CAPITALS "01234567890123",
	  REVERSED "32109876543210" },
	{ "32 cells of 211x on an expander, transfers", "%.0f", calls,
	  B_211X "write@expander.16 chip-enable=4@expander.17 ~expander", "72",
	  .first = CAPITALS "012345", REVERSED "543210" },
	{ "28 cells of 1414 on an MCP23017 at 100 kHz", "%.1f ms", update_ms_at_100_khz,
	  HPDL_1414 "write=7 ~mcp23017", "below baseline", .first = CAPITALS "01",
	  REVERSED "10" },
	{ "`write()` to pins, 8 characters on 1414", "%.1f µs", update_us, HPDL_1414 "~soc",
	  "below baseline", "1.6 µs", "WORLD 42", "HP-1414?", .ours_only = false },
	{ "`write()` to pins, 8 characters on 211x", "%.1f µs", update_us, B_211X "~soc",
	  "below baseline", "1.7 µs", "World42!", "Left 2 R", .ours_only = false },
	{ "`write()` to pins, 4 digits", "%.1f µs", update_us, RIGHT_078X "~soc",
	  "below baseline", "0.6 µs", "1358", "-4.27", .ours_only = false },
	{ "`write()` to pins, one cell on 211x", "%.1f µs", update_us, B_211X "~soc",
	  "below baseline", "0.2 µs", "12345678", "17345678", .ours_only = false },
	{ "Pictures a second, 8 cells on 211x", "%.0f", pictures_a_second, B_211X "~soc",
	  .ours_only = true },
	{ "Pictures a second, 8 cells on HCMS", "%.0f", pictures_a_second, BARE_HCMS "~soc",
	  .ours_only = true },
	{ "Pictures a second, 8 cells on 200x", "%.0f", pictures_a_second,
	  B_200X "display-width-chars:8", .ours_only = true },
	{ "200x, slowest frame with the CPU busy", "%.1f Hz", slowest_hz, EIGHT_200X, "100 Hz",
	  .limit = "100 Hz" },
	{ "200x, spread of the columns with the CPU busy", "%.2f %%", unevenness, EIGHT_200X,
	  .target = "2 %" },
	{ "200x duty, 8 modules on SPI", "%.1f %%", duty, EIGHT_ON_SPI, "19 %", "19.6 %",
	  .ours_only = true },
	{ "200x, longest on-time under a priority 99 task", "%.2f ms", on_ms_under_real_time,
	  ONE_200X, .limit = "2 ms" },
	{ "The same with the columns on gpio-sim", "%.2f ms", on_ms_under_real_time,
	  ONE_200X "column=5@sim", .limit = "2 ms" },
	{ "200x, longest on-time on a 300 µs expander", "%.2f ms", on_ms_behind_i2c,
	  ONE_200X "column=5 ~expander", NULL, "2 ms", .first = "SLOW" },
	{ "Interrupts off, 1 module", "%.1f µs", irq_off_us, ONE_200X, "50 µs",
	  .ours_only = true },
	{ "Interrupts off, 32 modules", "%.1f µs", irq_off_us, B_200X "display-width-chars:128",
	  "50 µs", .ours_only = true },
	{ "A clock with seconds on 1414, CPU", "%.3f %%", clock_cpu, HPDL_1414 "~soc", "0.02 %",
	  .rival = shell_clock_cpu },
	{ "Memory, 8 cells on 211x with 2048 bytes of text", "%.1f KiB", kib, FULL_211X "~soc",
	  "16 KiB", .ours_only = true },
	{ "Ten times the modules, time", "%.1f ×", time_for_modules, B_211X "~soc", "10 ×",
	  .ours_only = true },
	{ "Ten times the modules, memory", "%.1f ×", memory_for_modules, B_211X "~soc", "10 ×",
	  .ours_only = true },
	{ "Ten times the text, time", "%.1f ×", time_for_text, B_211X "~soc", "10 ×",
	  .ours_only = true },
	{ "Ten times the text, memory", "%.1f ×", memory_for_text, B_211X "~soc", "10 ×",
	  .ours_only = true },
};

/* In a process of its own, so that each starts from a clean rig */
static void print_figure(const struct row *row, bool baseline)
{
	int status;

	fflush(stdout);
	if (!fork()) {
		struct subject s = { .first = row->first, .second = row->second };
		const char *spec = format("%s ~real-clock", row->spec);
		bool bare = baseline && !row->rival;

		s.b = bare ? board_wire(spec) : board("%s", spec);
		if (bare)
			s.baseline = baseline_open(s.b);
		else
			s.text = open(format("%s/text", s.b->sysfs), O_WRONLY);

		printf(row->format, baseline && row->rival ? row->rival(&s) : row->measure(&s));
		fflush(stdout);
		if (s.refresh && !kill(s.refresh, SIGKILL))
			waitpid(s.refresh, NULL, 0);
		_exit(0);
	}
	wait(&status);
	CHECK_EQ(status, 0);
	rig_open();
}

/* For the table that scripts/bench makes of these and the Pi boards' figures */
static void print_multiplexer(int modules, bool baseline)
{
	struct row row = { .format = "%.2f " };

	row.spec = format(B_200X "display-width-chars:%d", 4 * modules);
	printf("%d %s ", modules, baseline ? "baseline" : "driver");
	row.measure = cpu;
	print_figure(&row, baseline);
	row.measure = duty;
	print_figure(&row, baseline);
	putchar('\n');
}

/* Usage: bench [WORDS | MODULES driver|baseline], where WORDS are in the rows that are wanted */
int main(int argc, char **argv)
{
	CHECK(at_full_speed());
	font_names_init();
	rig_open();

	if (argc == 3) {
		print_multiplexer(atoi(argv[1]), !strcmp(argv[2], "baseline"));
		return 0;
	}

	puts("| Work | hpdisp | Baseline | Target | Datasheet |\n|---|---|---|---|---|");
	for (const struct row *row = rows; row < rows + ARRAY_LENGTH(rows); row++) {
		if (argc == 2 && !strstr(row->work, argv[1]))
			continue;
		printf("| %s | ", row->work);
		print_figure(row, false);
		printf(" | ");
		if (!row->ours_only)
			print_figure(row, true);
		printf(" | %s | %s |\n", row->target ?: "", row->limit ?: "");
	}
	return 0;
}
