// SPDX-License-Identifier: GPL-2.0
/* The build sheet, in the order of the work */

#include "page.h"
#include "report.h"

void print_sheet(FILE *out, const struct circuit *c)
{
	hang(out, "", *c->board ? text("%s on %s", c->title, c->board) : c->title);
	paragraph(out,
		  "This circuit follows the datasheets, and has not been built by us. Static can destroy a display, so leave it in its conductive foam until step 4. Whenever you touch a wire or a part, unplug the board and every supply: a board that is only shut down still has 5 V on its header.");

	heading(out, "1. Buy");
	print_shopping(out, c);

	heading(out, "2. Wire");
	fputc('\n', out);
	for (size_t i = 0; i < c->notes.count; i++)
		item(out, "%s", c->notes.at[i]);
	print_wiring(out, c);

	heading(out, "3. Measure, with no display in its socket");
	print_measuring(out, c);

	heading(out, "4. Put the display in");
	print_fitting(out, c);
}
