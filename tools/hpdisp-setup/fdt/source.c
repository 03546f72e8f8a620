// SPDX-License-Identifier: GPL-2.0

#include <libfdt.h>
#include <stdio.h>
#include <stdlib.h>

#include "lib/memory.h"
#include "lib/message.h"
#include "source.h"

static void indent(FILE *out, int depth)
{
	while (depth--)
		fputc('\t', out);
}

/* A list has an entry on each line, under the first. */
static void next_entry(FILE *out, const struct property *p, int depth)
{
	fputs(",\n", out);
	indent(out, depth);
	fprintf(out, "%*s", (int)strlen(p->name) + 3, "");
}

static void print_strings(FILE *out, const struct property *p, int depth)
{
	fputc('"', out);
	for (size_t i = 0; i + 1 < p->size; i++) {
		unsigned char c = p->data[i];

		if (!c) {
			fputc('"', out);
			next_entry(out, p, depth);
			fputc('"', out);
		} else if (c == '"' || c == '\\') {
			fprintf(out, "\\%c", c);
		} else if (c < ' ' || c == 0x7f) {
			fprintf(out, "\\%03o", c);
		} else {
			fputc(c, out);
		}
	}
	fputc('"', out);
}

static void print_cells(FILE *out, const struct property *p, int depth)
{
	const struct reference *reference = p->references;

	fputc('<', out);
	for (size_t at = 0; at < p->size; at += sizeof(fdt32_t)) {
		uint32_t value = fdt32_ld((const fdt32_t *)(p->data + at));
		bool refers = reference && reference->offset == at;

		if (at && refers) {
			fputc('>', out);
			next_entry(out, p, depth);
			fputc('<', out);
		} else if (at) {
			fputc(' ', out);
		}

		if (refers && reference->label)
			fprintf(out, "&%s", reference->label);
		else if (refers || !strcmp(p->name, "reg") || strstr(p->name, "states"))
			fprintf(out, "0x%x", value);
		else
			fprintf(out, "%u", value);
		if (refers)
			reference = reference->next;
	}
	fputc('>', out);
}

static void print_bytes(FILE *out, const struct property *p)
{
	fputs("/bits/ 8 <", out);
	for (size_t i = 0; i < p->size; i++)
		fprintf(out, "%s0x%02x", i ? " " : "", (unsigned char)p->data[i]);
	fputc('>', out);
}

static void print_property(FILE *out, const struct property *p, int depth)
{
	indent(out, depth);
	fprintf(out, p->size ? "%s = " : "%s", p->name);
	if (p->type == STRINGS)
		print_strings(out, p, depth);
	else if (p->type == CELLS)
		print_cells(out, p, depth);
	else if (p->size)
		print_bytes(out, p);
	fputs(";\n", out);
}

static void print_node(FILE *out, const struct node *node, const char *title, int depth)
{
	indent(out, depth);
	if (node->label)
		fprintf(out, "%s: ", node->label);
	fprintf(out, "%s {\n", title);
	for (const struct property *p = node->properties; p; p = p->next)
		if (strcmp(p->name, "phandle"))
			print_property(out, p, depth + 1);
	for (const struct node *child = node->children; child; child = child->next) {
		if (node->properties || child != node->children)
			fputc('\n', out);
		print_node(out, child, child->name, depth + 1);
	}
	indent(out, depth);
	fputs("};\n", out);
}

const char *node_source(const struct node *node, const char *title)
{
	char *source, *kept;
	size_t size;
	FILE *out = open_memstream(&source, &size);

	if (out)
		print_node(out, node, title, 0);
	if (!out || fclose(out))
		die("cannot write the source: %m");
	kept = text("%s", source);
	free(source);
	return kept;
}
