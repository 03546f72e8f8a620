// SPDX-License-Identifier: GPL-2.0
/* The Linux console's fonts, in versions 1 and 2, which FreeType does not read */
#include <string.h>

#include "formats.h"
#include "lib/unicode.h"

#define PSF1_MAGIC	"\x36\x04"
#define PSF1_HEADER	4
#define PSF1_512	0x01
#define PSF1_TABLE	0x06
#define PSF2_MAGIC	"\x72\xb5\x4a\x86"
#define PSF2_HEADER	32
#define PSF2_TABLE	0x01
#define MAX_DOTS	256	/* across or down */
#define MAX_COUNT	65536

/* In a glyph's entry of the Unicode table */
enum { BROKEN = -1, END_OF_ENTRY = -2, SEQUENCES = -3 };

struct psf {
	const uint8_t *glyphs, *table, *end;
	uint32_t count, size, width, height;
	bool version1, has_table;
};

static bool starts_with(const struct file *file, const char *magic)
{
	return !strncmp(file->bytes, magic, strlen(magic));
}

bool psf_detect(const struct file *file)
{
	return starts_with(file, PSF1_MAGIC) || starts_with(file, PSF2_MAGIC);
}

static uint32_t word(const uint8_t *header, int index)
{
	const uint8_t *bytes = header + 4 * index;

	return bytes[0] | bytes[1] << 8 | bytes[2] << 16 | (uint32_t)bytes[3] << 24;
}

static bool read_header(const struct file *file, struct psf *psf)
{
	const uint8_t *header = (const uint8_t *)file->bytes;
	uint64_t start;

	psf->version1 = starts_with(file, PSF1_MAGIC);
	if (psf->version1 && file->size >= PSF1_HEADER) {
		start = PSF1_HEADER;
		psf->has_table = header[2] & PSF1_TABLE;
		psf->count = header[2] & PSF1_512 ? 512 : 256;
		psf->size = header[3];
		psf->height = header[3];
		psf->width = 8;
	} else if (file->size >= PSF2_HEADER) {
		start = word(header, 2);
		psf->has_table = word(header, 3) & PSF2_TABLE;
		psf->count = word(header, 4);
		psf->size = word(header, 5);
		psf->height = word(header, 6);
		psf->width = word(header, 7);
	} else {
		return false;
	}

	if (!psf->count || psf->count > MAX_COUNT || psf->width > MAX_DOTS ||
	    psf->height > MAX_DOTS || psf->size < (psf->width + 7) / 8 * psf->height ||
	    start + (uint64_t)psf->count * psf->size > file->size)
		return false;
	psf->glyphs = header + start;
	psf->table = psf->glyphs + psf->count * psf->size;
	psf->end = header + file->size;
	return true;
}

static int next_code(struct psf *psf)
{
	const char *text = (const char *)psf->table;
	int code;

	if (psf->end - psf->table < (psf->version1 ? 2 : 1))
		return BROKEN;

	if (psf->version1) {
		code = psf->table[0] | psf->table[1] << 8;
		psf->table += 2;
	} else if (*psf->table >= 0xfe) {
		code = 0xff00 | *psf->table++;
	} else {
		code = utf8_get(&text);
		psf->table = (const uint8_t *)text;
	}

	if (code == 0xffff)
		return END_OF_ENTRY;
	return code == 0xfffe ? SEQUENCES : code;
}

/* The first code goes to the glyph, and each further one to an alias that names the glyph. */
static bool read_entry(struct psf *psf, struct font *font, int glyph)
{
	bool in_sequences = false;
	int code;

	font->chars[glyph].code = -1;
	while ((code = next_code(psf)) != END_OF_ENTRY) {
		struct character *ch = &font->chars[glyph];

		in_sequences |= code == SEQUENCES;
		if (code == BROKEN || font->aliases > UNICODE_LAST)
			return false;
		if (in_sequences)
			continue;
		if (ch->code >= 0) {
			ch = font_append(font);
			font->aliases++;
		}
		ch->code = code;
		ch->glyph = glyph;
	}
	return true;
}

/* The format has no baseline. An H stands on it; without one, keep the top seven rows. */
static int rows_below_baseline(const struct psf *psf, const struct font *font, int pitch)
{
	static const uint8_t blank[MAX_DOTS / 8];

	if (psf->height <= GLYPH_ROWS)
		return 0;
	for (int i = 0; i < font->count; i++) {
		const uint8_t *bytes = psf->glyphs + font->chars[i].glyph * psf->size;

		if (font->chars[i].code != 'H')
			continue;
		for (uint32_t below = 0; below < psf->height; below++)
			if (memcmp(bytes + (psf->height - 1 - below) * pitch, blank, pitch))
				return below;
		break;
	}
	return psf->height - GLYPH_ROWS;
}

static bool list_chars(struct psf *psf, struct font *font)
{
	for (uint32_t i = 0; i < psf->count; i++) {
		struct character *ch = font_append(font);

		ch->code = i;
		ch->glyph = i;
	}
	for (uint32_t i = 0; psf->has_table && i < psf->count; i++)
		if (!read_entry(psf, font, i))
			return false;
	return true;
}

enum status psf_read(const struct file *file, struct font *font)
{
	struct bitmap bitmap;
	struct psf psf;

	if (!read_header(file, &psf) || !list_chars(&psf, font))
		return fail(REFUSED, "%s: the console font is cut off or damaged; %s", file->name,
			    "nothing was changed");

	bitmap.pitch = (psf.width + 7) / 8;
	font->last_unicode = psf.has_table ? UNICODE_LAST : ASCII_LAST;
	font->box.width = psf.width;
	font->box.height = psf.height;
	font->box.y = -rows_below_baseline(&psf, font, bitmap.pitch);
	bitmap.box = font->box;

	for (int i = 0; i < font->count; i++) {
		bitmap.bytes = psf.glyphs + font->chars[i].glyph * psf.size;
		if (font_draw(font, &bitmap, &font->chars[i]))
			return REFUSED;
	}
	return OK;
}
