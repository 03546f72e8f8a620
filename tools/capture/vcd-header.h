/* SPDX-License-Identifier: GPL-2.0 */
#ifndef CAPTURE_VCD_HEADER_H
#define CAPTURE_VCD_HEADER_H

#include "builder.h"

#define FS_PER_NS		1000000
#define VCD_IDENTIFIER_SIZE	64

struct vcd_variable {
	char identifier[VCD_IDENTIFIER_SIZE];	/* first, so that a variable is its own key */
	int first_bit;		/* its leftmost */
	int width;		/* 0 if it cannot be pins, as with a real */
};

struct vcd_header {
	struct builder *builder;
	struct source *source;
	char scope[4096];
	uint64_t unit_fs;
	bool starts_low;	/* pig2vcd gives no first value for a line that is low */
	void *variables;	/* a tree of tsearch() */
	size_t longest_identifier;
};

bool vcd_read_header(struct vcd_header *h);
void vcd_free_header(struct vcd_header *h);
const struct vcd_variable *vcd_find_variable(const struct vcd_header *h, const char *identifier);

/* Joins the words up to $end with spaces, keeping what fits in @size. */
bool vcd_read_section(struct source *s, char *text, size_t size);

#endif
