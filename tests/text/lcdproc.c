// SPDX-License-Identifier: GPL-2.0
/*
 * LCDproc keeps a copy of the screen and sends only what changed: runs of
 * Latin-1 and glyph numbers, each after a move, and then the glyphs themselves.
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "../lib/check.h"
#include "rig.h"
#include "input/stream.h"

#define RECORDING	"lcdproc-16x2.bin"
#define GLYPHS		8
#define CELLS_MAX	160

struct client {
	struct hpdisp_stream stream;
	struct hpdisp_screen *screen;
	u8 cells[CELLS_MAX];
	struct hpdisp_glyph glyphs[GLYPHS];
	u32 seed;
};

static void send(struct client *client, const void *bytes, size_t len)
{
	const char *why;

	CHECK_EQ(hpdisp_stream_feed(&client->stream, client->screen, bytes, len, &why), 0);
}

/* Words, bars and degree signs. No two of these bytes make UTF-8. */
static void draw_row(struct client *client, unsigned int y)
{
	static const char repertoire[] = "\0\0\0\1\2\3\4\5\6\7    CPU0123456789%:;[L\260\265\377";
	unsigned int columns = client->screen->columns;
	bool in_run = false;
	char move[32];

	for (unsigned int x = 0; x < columns; x++) {
		u8 *cell = &client->cells[y * columns + x];
		bool changes = roll(&client->seed, 3);

		if (changes && !in_run)
			send(client, move, sprintf(move, "\e[Lx%uy%u;", x, y));
		if (changes) {
			*cell = repertoire[roll(&client->seed, sizeof(repertoire) - 1)];
			send(client, cell, 1);
		}
		in_run = changes;
	}
}

static void draw_glyph(struct client *client, unsigned int n)
{
	char text[32];
	int len = sprintf(text, "\e[LG%u", n);

	for (int row = 0; row < HPDISP_GLYPH_ROWS; row++) {
		client->glyphs[n].rows[row] = roll(&client->seed, 32);
		len += sprintf(text + len, "%02x", client->glyphs[n].rows[row]);
	}
	send(client, text, len + sprintf(text + len, "00;"));
}

static void check_screen(struct client *client)
{
	struct hpdisp_screen *screen = client->screen;

	for (unsigned int i = 0; i < screen->columns * screen->rows; i++) {
		u16 shown = hpdisp_screen_at(screen, i % screen->columns, i / screen->columns)->ch;
		u8 byte = client->cells[i];

		CHECK_EQ(shown, byte < GLYPHS ? HPDISP_CHAR_UDC + byte : byte);
	}
	CHECK(!memcmp(screen->udc, client->glyphs, sizeof(client->glyphs)));
}

TEST(screens_of_many_sizes_follow_the_client)
{
	static const char greeting[] = "\e[LI\e[Lc\e[Lb\e[2J\e[H\e[LD\e[L+";
	static const u8 sizes[][2] = {
		{ 4, 1 }, { 8, 1 }, { 8, 2 }, { 16, 2 }, { 20, 4 }, { 40, 2 }, { 40, 4 }, { 64, 2 },
	};

	for (size_t i = 0; i < sizeof(sizes) / sizeof(*sizes); i++) {
		struct client client = { .screen = new_screen(sizes[i][0], sizes[i][1], false) };

		memset(client.cells, ' ', sizeof(client.cells));
		send(&client, greeting, strlen(greeting));
		check_screen(&client);
		for (int frame = 0; frame < 100; frame++) {
			for (unsigned int y = 0; y < client.screen->rows; y++)
				draw_row(&client, y);
			draw_glyph(&client, roll(&client.seed, GLYPHS));
			check_screen(&client);
		}
		free(client.screen);
	}
}

/* The recording is not part of the project. */
TEST(a_real_recording)
{
	struct client client = { .screen = new_screen(16, 2, false) };
	FILE *file = fopen(format("%s/" RECORDING, getenv("TRACES") ?: "."), "rb");
	u8 bytes[4096];

	if (!file)
		skip("$TRACES names no folder with " RECORDING);

	send(&client, bytes, fread(bytes, 1, sizeof(bytes), file));
	CHECK_STR(read_screen(client.screen),
		  "CPU 47°C        |\ue000\ue000\ue000\ue000\ue003           ");
	for (int row = 0; row < HPDISP_GLYPH_ROWS; row++) {
		CHECK_EQ(client.screen->udc[0].rows[row], 0x1f);
		CHECK_EQ(client.screen->udc[3].rows[row], 0x1c);
	}
	fclose(file);
	free(client.screen);
}
