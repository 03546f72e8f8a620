// SPDX-License-Identifier: GPL-2.0
/*
 * Reading a model's picture. Dots that come from no ROM are named by finding
 * them in the driver's font; the cases on orientation use literal dots instead.
 */

#include "../../drivers/text/font/chars.h"
#include "../../drivers/text/input/decode.h"
#include "../../drivers/text/font/font.h"
#include "harness.h"

#define PATIENCE_MS	30000
#define MAX_PICTURES	4096
#define TEXT_SIZE	4096

static u16 first_alike(u16 ch)
{
	const struct hpdisp_glyph *glyph = ch > '~' ? hpdisp_font_glyph(ch) : NULL;

	return glyph ? font_name(glyph->rows) : ch;
}

static u16 read_cell(struct board *b, int index)
{
	struct model_cell cell = cell_at(b, index);

	if (cell.ch)
		return first_alike(cell.ch);
	for (int i = 0; i < HPDISP_UDCS; i++)
		if (!memcmp(b->udc[i], cell.dots, 7) && memcmp(cell.dots, "\0\0\0\0\0\0", 7))
			return HPDISP_CHAR_UDC + i;
	return font_name(cell.dots);
}

static const char *without_padding(const char *text)
{
	char *copy = strdup(text), *out = copy;

	for (;; text++) {
		while ((!*text || *text == '\n') && out > copy && out[-1] == ' ')
			out--;
		if (!*text)
			break;
		*out++ = *text;
	}
	while (out > copy && out[-1] == '\n')
		out--;
	*out = '\0';
	return copy;
}

const char *seen(struct board *b)
{
	int cells = board_cells(b), columns = cells / model_rows(b->model);
	char text[TEXT_SIZE], *out = text;

	if (board_is(b, MODEL_078X))
		return without_padding(model_text(b->model));

	for (int i = 0; i < cells; i++) {
		out += hpdisp_utf8_put(out, read_cell(b, i));
		if ((i + 1) % columns == 0)
			*out++ = '\n';
	}
	*out = '\0';
	return without_padding(text);
}

const char *spelt(const char *text)
{
	char result[TEXT_SIZE], *out = result;

	while (*text) {
		u8 lead = *text++;
		int more = lead >= 0xe0 ? 2 : lead >= 0xc0;
		u16 ch = more ? lead & 0x3f >> more : lead;

		while (more--)
			ch = ch << 6 | (*text++ & 0x3f);
		out += hpdisp_utf8_put(out, first_alike(ch));
	}
	*out = '\0';
	return without_padding(result);
}

struct model_cell cell_at(struct board *b, int index)
{
	struct model_cell cell;

	model_look(b->model, index, &cell);
	return cell;
}

bool is_dark(struct board *b)
{
	const char *text = seen(b);

	return !text[strspn(text, "\n")];
}

void settle(struct board *b)
{
	const struct model_stats *stats = model_stats(b->model);
	s64 quiet = (at_full_speed() ? 200 : 1000) * MS, start = now_ns();
	unsigned long frames;

	if (b->config.dimmed)
		pump_for(PWM_STOPS_MS);
	pump();
	frames = model_stats(b->model)->frames;
	while (board_is(b, MODEL_200X) && stats->frames < frames + 3) {
		s64 now = now_ns();

		if (now - start > quiet && now - b->last_step_ns > quiet)
			break;
		if (now - start > PATIENCE_MS * MS)
			FAIL("the lines move, and no frame comes");
		pump_for(2);
		stats = model_stats(b->model);
	}
}

void check_shows(const char *file, int line, struct board *b, const char *want)
{
	settle(b);
	/* A host that stalls the guest makes a multiplexed display go dark for a moment. */
	for (int tries = 0; tries < 5 && !at_full_speed() && *want && is_dark(b); tries++)
		settle(b);
	check_string(file, line, "the display", seen(b), spelt(want));
}

static void take_picture(void *data, uint64_t ns)
{
	struct board *b = data;
	char *text = (char *)seen(b);

	if (b->pictures && !strcmp(text, b->film[b->pictures - 1].text)) {
		free(text);
		return;
	}
	CHECK_MAX(b->pictures, MAX_PICTURES - 1);
	b->film[b->pictures++] = (struct picture){ ns, text };
}

void start_filming(struct board *b)
{
	pump();
	b->film = calloc(MAX_PICTURES, sizeof(*b->film));
	b->pictures = 0;
	take_picture(b, now_ns());
	model_watch(b->model, take_picture, b);
}

void film_until(struct board *b, int pictures)
{
	for (int ms = 0; b->pictures < pictures; ms += 10) {
		if (ms > PATIENCE_MS)
			FAIL("%d pictures came, of %d", b->pictures, pictures);
		pump_for(10);
	}
}

u64 flashing_cells(struct board *b)
{
	u64 lit = 0, dark = 0, by_chip = 0;

	settle(b);
	for (int ms = 0; ms < (at_full_speed() ? 700 : 2500); ms += 10) {
		for (int i = 0; i < board_cells(b); i++) {
			struct model_cell cell = cell_at(b, i);

			*(cell.ch == ' ' ? &dark : &lit) |= 1ULL << i;
			by_chip |= (u64)cell.flashing << i;
		}
		pump_for(10);
	}
	return lit & (dark | by_chip);
}

void fill_every_cell(struct board *b)
{
	int cells = board_cells(b), columns = cells / model_rows(b->model);

	for (int round = 0; round < 2; round++) {
		char *text = calloc(2, cells + 1), *out = text;
		const char *symbols = board_is(b, MODEL_078X) ? "0123456789" : "A1Z_8M*J5 K?U";

		for (int i = 0; i < cells; i++) {
			*out++ = symbols[(i * 7 + i / 13 + round * 3 + 1) % strlen(symbols)];
			if ((i + 1) % columns == 0 && i + 1 < cells)
				*out++ = '\n';
		}
		PUT(b, "text", text);
		SHOWS(b, text);
	}
	CLEAN(b);
}
