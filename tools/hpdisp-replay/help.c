// SPDX-License-Identifier: GPL-2.0
/* --help. Its parts and pins are the models' own. */
#include <string.h>

#include "replay.h"

#define PARTS_A_LINE	6

static const char usage[] =
"Usage: hpdisp-replay [--png IMAGE] [--colour WHEN] [OPTION]... FILE [[OPTION]... FILE]...\n"
"Show what a capture of an HP LED display's pins displays, and check it against the\n"
"datasheet. A FILE is VCD, a sigrok session (.sr), or CSV from Saleae Logic, DSView\n"
"or sigrok; - is standard input. These options describe the FILE that follows them:\n"
"\n"
"  -p, --part PART          one of the parts below\n"
"  -n, --modules N          the number of packages\n"
"  -r, --rows N             the number of rows that they form\n"
"  -m, --map PIN=CHANNEL    name a channel; also a list, as in D0..D6=0..6,WR=9\n"
"      --codes N,N,...      each module's code, where a decoder takes SELECT0, SELECT1...\n"
"      --columns low|high   HDSP-200x: the level that lights a column\n"
"      --clock HZ           HDSP-211x: the rate of an external clock\n"
"      --sample-rate RATE   the analyser's, such as 24MHz, if the file does not say\n"
"      --until MS           stop at this time in the capture\n"
"\n"
"      --png IMAGE          also paint all the displays into IMAGE, a .png file\n"
"      --colour WHEN        always, never, or auto\n"
"  -h, --help               print this text\n"
"      --version            print the version\n"
"\n"
"Exit status: 0 if no rule was broken, 1 if one was, 2 for bad input, and 3 if the\n"
"capture proves nothing, for a reason that the report gives.\n"
"\n"
"Parts, and the pins of one package:\n";

/* As "D0-D6 A0-A1 WR0"; empty if memory runs out */
static void list_pins(const char *part, char *list)
{
	struct model_traits traits = model_part_traits(part);
	struct model_config config = {
		.part = part, .modules = traits.package_modules, .rows = traits.package_rows,
	};
	char pin[NAME_SIZE], next[NAME_SIZE], stem[NAME_SIZE];
	struct model *model = model_new(&config);

	*list = '\0';
	for (int i = 0; model && model_nth_pin(model, i, pin); i++) {
		pin_stem(pin, stem);
		if (!pin_number(pin))
			list += sprintf(list, " %s", pin);
		else if (!model_nth_pin(model, i + 1, next) || !pin_has_stem(next, stem))
			list += sprintf(list, "-%s", pin);
	}
	model_free(model);
}

static void print_parts_with(const char *pins)
{
	char others[1024];
	int count = 0;

	for (int i = 0; model_nth_part(i); i++) {
		list_pins(model_nth_part(i), others);
		if (strcmp(others, pins))
			continue;
		if (count && count % PARTS_A_LINE == 0)
			putchar('\n');
		printf("  %s", model_nth_part(i));
		count++;
	}
	printf("\n       %s\n", pins);
}

static bool is_first_with(int index, const char *pins)
{
	char others[1024];

	for (int i = 0; i < index; i++) {
		list_pins(model_nth_part(i), others);
		if (!strcmp(others, pins))
			return false;
	}
	return true;
}

void print_help(void)
{
	char pins[1024];

	fputs(usage, stdout);
	for (int i = 0; model_nth_part(i); i++) {
		list_pins(model_nth_part(i), pins);
		if (is_first_with(i, pins))
			print_parts_with(pins);
	}
}
