// SPDX-License-Identifier: GPL-2.0
/*
 * Any bytes are either refused, at a line that the file has, or give an overlay that
 * applies to a Pi's tree, and a circuit that can be drawn.
 */

#include <setjmp.h>
#include <stdlib.h>

#include "hpdisp-setup/board/fit.h"
#include "hpdisp-setup/board/load.h"
#include "hpdisp-setup/circuit/rules.h"
#include "hpdisp-setup/overlay/overlay.h"
#include "hpdisp-setup/report/report.h"
#include "hpdisp-setup/wiring/check.h"
#include "hpdisp-setup/wiring/parse.h"

static jmp_buf refused;
static size_t most_lines;
static bool accepted;

void mistake(int line, const char *format, ...)
{
	if (accepted || !*format || line < 0 || (size_t)line > most_lines)
		abort();
	longjmp(refused, 1);
}

void caution(int line, const char *format, ...)
{
	if (!*format || line < 0 || (size_t)line > most_lines)
		abort();
}

static void run(const char *data, size_t size)
{
	struct wiring *wiring = wiring_parse(data, size);
	const struct plan *plan = fit(wiring, board_new(tree_of_any_pi()));
	const struct circuit *circuit;
	FILE *out;

	check_safety(wiring, false);
	accepted = true;
	overlay_build(plan);

	out = fopen("/dev/null", "w");
	circuit = circuit_build(plan);
	circuit_judge(circuit);
	print_sheet(out, circuit);
	print_json(out, circuit);
	picture_of(circuit);
	fclose(out);
}

int fuzz_one(const char *data, size_t size) __asm__("LLVMFuzzerTestOneInput");

int fuzz_one(const char *data, size_t size)
{
	most_lines = 1;
	for (size_t i = 0; i < size; i++)
		most_lines += data[i] == '\n' || data[i] == '\r';
	accepted = false;

	if (!setjmp(refused))
		run(data, size);
	release_all();
	return 0;
}
