// SPDX-License-Identifier: GPL-2.0
/*
 * Paints displays one above the other. Every LED is a stroke with round ends,
 * of no length if it is a dot, and a lit one spreads a glow over its package.
 */
#include <math.h>
#include <stdlib.h>
#ifdef HAVE_LIBPNG
#include <png.h>
#endif

#include "lib/message.h"
#include "painter.h"

#define MARGIN		24
#define GAP		18
#define PADDING		14
#define CELL_WIDTH	84
#define CELL_HEIGHT	112
#define DOT_PITCH	13
#define GLOW		22
#define BOARD		0x15181c
#define RIM		0x30343a
#define PACKAGE		0x070606
#define UNLIT		0x1d1a19

struct canvas {
	uint8_t *pixels;
	int width;
	int height;
};

struct stroke {
	float x1, y1, x2, y2, radius;
};

/* A cell is painted three times over, so that no LED hides its neighbour's glow. */
enum layer {
	LAYER_UNLIT,
	LAYER_GLOW,
	LAYER_LIT,
};

struct brush {
	struct canvas *canvas;
	enum layer layer;
	float x, y;		/* the centre of the cell */
	uint32_t colour;
};

/* In the order of enum model_segment, from the centre, in half widths and heights */
static const int8_t segments[16][4] = {
	{ -1, -1, 0, -1 }, { 0, -1, 1, -1 }, { 1, -1, 1, 0 }, { 1, 0, 1, 1 },
	{ -1, 1, 0, 1 }, { 0, 1, 1, 1 }, { -1, 0, -1, 1 }, { -1, -1, -1, 0 },
	{ -1, 0, 0, 0 }, { 0, 0, 1, 0 }, { 0, 0, -1, -1 }, { 0, 0, 0, -1 },
	{ 0, 0, 1, -1 }, { 0, 0, 1, 1 }, { 0, 0, 0, 1 }, { 0, 0, -1, 1 },
};

static float clamp(float value)
{
	return fminf(fmaxf(value, 0), 1);
}

/* Covers the pixel by @alpha, or with @add shines on it. */
static void blend(struct canvas *canvas, int x, int y, uint32_t colour, float alpha, bool add)
{
	uint8_t *pixel = canvas->pixels + 3 * ((size_t)y * canvas->width + x);

	for (int i = 0; i < 3; i++) {
		float value = colour >> (16 - 8 * i) & 0xff;

		pixel[i] = fminf(pixel[i] + alpha * (add ? value : value - pixel[i]) + 0.5f, 255);
	}
}

static void fill_box(struct canvas *canvas, int left, int top, int width, int height,
		     float radius, uint32_t colour)
{
	for (int y = 0; y < height; y++) {
		for (int x = 0; x < width; x++) {
			float dx = fmaxf(radius - 0.5f - fminf(x, width - 1 - x), 0);
			float dy = fmaxf(radius - 0.5f - fminf(y, height - 1 - y), 0);

			blend(canvas, left + x, top + y, colour,
			      clamp(radius + 0.5f - hypotf(dx, dy)), false);
		}
	}
}

/* From the stroke's edge, and negative inside it */
static float distance(const struct stroke *s, float x, float y)
{
	float dx = s->x2 - s->x1, dy = s->y2 - s->y1, square = dx * dx + dy * dy;
	float along = square ? clamp(((x - s->x1) * dx + (y - s->y1) * dy) / square) : 0;

	return hypotf(x - s->x1 - along * dx, y - s->y1 - along * dy) - s->radius;
}

static void paint_pixel(const struct brush *brush, int x, int y, float d, float radius)
{
	uint32_t peak = fmaxf(brush->colour >> 16, brush->colour >> 8 & 0xff);

	if (brush->layer == LAYER_GLOW) {
		blend(brush->canvas, x, y, brush->colour,
		      0.26f * powf(clamp(1 - d / GLOW), 4), true);
	} else if (brush->layer == LAYER_UNLIT) {
		blend(brush->canvas, x, y, UNLIT, clamp(0.5f - d), false);
	} else {
		blend(brush->canvas, x, y, brush->colour, clamp(0.5f - d), false);
		blend(brush->canvas, x, y, peak * 0x010101, 0.3f * clamp(-d / radius), true);
	}
}

static void paint_led(const struct brush *brush, struct stroke s, bool lit)
{
	int reach = s.radius + (brush->layer == LAYER_GLOW ? GLOW : 2);
	bool paints_lit = brush->layer != LAYER_UNLIT;

	if (lit != paints_lit)
		return;
	for (int y = fminf(s.y1, s.y2) - reach; y <= fmaxf(s.y1, s.y2) + reach; y++) {
		for (int x = fminf(s.x1, s.x2) - reach; x <= fmaxf(s.x1, s.x2) + reach; x++)
			paint_pixel(brush, brush->x + x, brush->y + y,
				    distance(&s, x, y), s.radius);
	}
}

static void paint_dot(const struct brush *brush, float column, int row, bool lit)
{
	float x = column * DOT_PITCH, y = (row - 3) * DOT_PITCH;

	paint_led(brush, (struct stroke){ x, y, x, y, 4.6f }, lit);
}

static void paint_segments(const struct brush *brush, uint32_t lit)
{
	for (int i = 0; i < 16; i++) {
		float x1 = 24 * segments[i][0], y1 = 38 * segments[i][1];
		float x2 = 24 * segments[i][2], y2 = 38 * segments[i][3];
		float trim = (x1 != x2 && y1 != y2 ? 11 : 5) / hypotf(x2 - x1, y2 - y1);
		float dx = trim * (x2 - x1), dy = trim * (y2 - y1);

		paint_led(brush, (struct stroke){ x1 + dx, y1 + dy, x2 - dx, y2 - dy, 2.9f },
			  lit >> i & 1);
	}
	paint_led(brush, (struct stroke){ 8, 29, 8, 29, 3.2f }, lit & SEG_DP);
}

static void paint_cell(const struct brush *brush, const struct model *model, int index)
{
	enum model_face face = model_part_traits(model_config(model)->part).face;
	float left = -2;
	struct model_cell cell;

	model_look(model, index, &cell);
	if (face == MODEL_SEGMENTS) {
		paint_segments(brush, cell.segments);
		return;
	}
	if (face == MODEL_DIGITS)
		left = model_is_over_range(model, index) ? -2.5f : -1.5f;

	for (int row = 0; row < 7; row++) {
		for (int x = 0; x < 5; x++) {
			if (model_fitted_dots(model, index, row) & 0x10 >> x)
				paint_dot(brush, left + x, row, cell.dots[row] & 0x10 >> x);
		}
	}
	if (cell.point_left)
		paint_dot(brush, -3, 6, true);
	if (cell.point_right)
		paint_dot(brush, 3, 6, true);
}

static int width_of(const struct model *model)
{
	return model_cells(model) / model_rows(model) * CELL_WIDTH + 2 * PADDING;
}

static int height_of(const struct model *model)
{
	return model_rows(model) * CELL_HEIGHT + 2 * PADDING;
}

static void paint_display(struct canvas *canvas, const struct model *model, int top)
{
	int columns = model_cells(model) / model_rows(model);
	int width = width_of(model), height = height_of(model);
	int left = (canvas->width - width) / 2;
	struct brush brush = { .canvas = canvas };

	fill_box(canvas, left, top, width, height, 12, RIM);
	fill_box(canvas, left + 2, top + 2, width - 4, height - 4, 10, PACKAGE);

	for (brush.layer = LAYER_UNLIT; brush.layer <= LAYER_LIT; brush.layer++) {
		for (int i = 0; i < model_cells(model); i++) {
			struct model_cell cell;

			model_look(model, i, &cell);
			brush.colour = model_colour(model, cell.permille);
			brush.x = left + PADDING + i % columns * CELL_WIDTH + CELL_WIDTH / 2;
			brush.y = top + PADDING + i / columns * CELL_HEIGHT + CELL_HEIGHT / 2;
			paint_cell(&brush, model, i);
		}
	}
}

#ifdef HAVE_LIBPNG
bool can_write_png(const char *path)
{
	(void)path;
	return true;
}

static bool save(const char *path, const struct canvas *canvas)
{
	png_image image = {
		.version = PNG_IMAGE_VERSION, .format = PNG_FORMAT_RGB,
		.width = canvas->width, .height = canvas->height,
	};

	return png_image_write_to_file(&image, path, 0, canvas->pixels, 0, NULL) ||
	       reject(path, "%s", image.message);
}
#else
bool can_write_png(const char *path)
{
	return reject(path, "this program was built without libpng: %s",
		      "install libpng-dev, and build it again");
}

static bool save(const char *path, const struct canvas *canvas)
{
	(void)canvas;
	return can_write_png(path);
}
#endif

bool write_png(const char *path, struct model *const *models, int count)
{
	struct canvas canvas = { .height = 2 * MARGIN - GAP };
	bool written;

	for (int i = 0; i < count; i++) {
		if (canvas.width < width_of(models[i]) + 2 * MARGIN)
			canvas.width = width_of(models[i]) + 2 * MARGIN;
		canvas.height += height_of(models[i]) + GAP;
	}
	canvas.pixels = calloc(canvas.height, 3 * canvas.width);
	if (!canvas.pixels)
		return reject(path, "out of memory");

	fill_box(&canvas, 0, 0, canvas.width, canvas.height, 0.5f, BOARD);
	for (int i = 0, top = MARGIN; i < count; i++) {
		paint_display(&canvas, models[i], top);
		top += height_of(models[i]) + GAP;
	}

	written = save(path, &canvas);
	free(canvas.pixels);
	return written;
}
