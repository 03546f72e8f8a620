// SPDX-License-Identifier: GPL-2.0
/*
 * Raspberry Pi overlay parameters, as "Device Trees, overlays, and parameters"
 * in the Raspberry Pi documentation defines them. A parameter is a list of
 * targets, each a phandle and a declaration. Only the forms that our overlays
 * use are known, and any other is an error:
 *
 *   property          a string, with C's escapes; "name" renames the node
 *   property:offset   a cell; "reg" also changes the unit address
 *   property?         a flag
 *   ...{key=value}    any of these through a lookup table
 *   +n -n =n !n       with phandle 0, turn fragment n on or off
 */
#include <err.h>
#include <libfdt.h>
#include <limits.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "parameter.h"

/* The size of the real tools' buffers, which they overrun */
#define VALUE_BYTES	256

int must(int result, const char *what)
{
	if (result < 0)
		errx(1, "%s: %s", what, fdt_strerror(result));
	return result;
}

static uint32_t to_number(const char *value)
{
	static const char * const words[] = { "off", "on", "no", "yes", "n", "y", "false", "true" };
	unsigned long number;
	char *end;

	for (size_t i = 0; i < sizeof(words) / sizeof(*words); i++)
		if (!strcmp(value, words[i]))
			return i % 2;
	number = strtoul(value, &end, 0);
	if (end == value || *end || number > UINT32_MAX)
		errx(1, "'%s' is not a number", value);
	return number;
}

/* Cuts up @table, which starts after the opening brace. The default comes last. */
static const char *look_up(char *table, const char *key)
{
	while (*table && *table != '}') {
		const char *entry = strsep(&table, "=");
		const char *value;

		if (table && *table == '\'') {
			table++;
			value = strsep(&table, "'");
			strsep(&table, ",}");
		} else {
			value = strsep(&table, ",}");
		}
		if (!table)
			errx(1, "malformed lookup table at '%s'", entry);
		if (!*entry || !strcmp(entry, key))
			return value;
	}
	errx(1, "'%s' is not one of the parameter's values", key);
}

/* libfdt finds the overlay's own references through a mirror of its nodes. */
static void rename_node(void *overlay, int node, const char *name)
{
	char path[PATH_MAX] = "/__local_fixups__";
	size_t prefix = strlen(path);
	int mirror;

	must(fdt_get_path(overlay, node, path + prefix, sizeof(path) - prefix), name);
	must(fdt_set_name(overlay, node, name), name);
	mirror = fdt_path_offset(overlay, path);
	if (mirror >= 0)
		must(fdt_set_name(overlay, mirror, name), name);
}

static void switch_fragments(void *overlay, char *operations, bool value)
{
	while (*operations) {
		char operation = *operations++;
		unsigned long number = strtoul(operations, &operations, 10);
		bool on = operation == '+' || operation == (value ? '=' : '!');
		char path[32];
		int fragment;

		if (!strchr("+-=!", operation))
			errx(1, "unknown fragment operation '%c'", operation);
		snprintf(path, sizeof(path), "/fragment@%lu", number);
		fragment = must(fdt_path_offset(overlay, path), path);
		rename_node(overlay, must(fdt_first_subnode(overlay, fragment), path),
			    on ? "__overlay__" : "__dormant__");
	}
}

static void set_unit_address(void *overlay, int node, uint32_t address)
{
	const char *old = fdt_get_name(overlay, node, NULL);
	char name[NAME_MAX];

	snprintf(name, sizeof(name), "%.*s@%x", (int)strcspn(old, "@"), old, address);
	rename_node(overlay, node, name);
}

/* Stricter than the firmware, which would pad a list that is too short. */
static void set_cell(void *overlay, int node, const char *property, uint32_t offset,
		     uint32_t value)
{
	fdt32_t cell = cpu_to_fdt32(value);

	if (!offset && !fdt_getprop(overlay, node, property, NULL))
		must(fdt_setprop_u32(overlay, node, property, 0), property);
	must(fdt_setprop_inplace_namelen_partial(overlay, node, property, strlen(property),
						 offset, &cell, sizeof(cell)), property);
	if (!strcmp(property, "reg"))
		set_unit_address(overlay, node, value);
}

static void set_flag(void *overlay, int node, const char *property, bool value)
{
	if (value)
		must(fdt_setprop_empty(overlay, node, property), property);
	else if (fdt_getprop(overlay, node, property, NULL))
		must(fdt_delprop(overlay, node, property), property);
}

static char read_escape(const char **text)
{
	static const char letters[] = "abfnrtv\\'\"", meanings[] = "\a\b\f\n\r\t\v\\'\"";
	const char *letter = **text ? strchr(letters, **text) : NULL;
	size_t octal_digits = strspn(*text, "01234567");
	unsigned int code = UINT_MAX;
	int length = 1;

	if (letter)
		code = meanings[letter - letters];
	else if (octal_digits)
		sscanf(*text, "%3o%n", &code, &length);
	else if (**text == 'x' && strspn(*text + 1, "0123456789abcdefABCDEF") >= 2)
		sscanf(*text, "x%2x%n", &code, &length);
	if (code > UCHAR_MAX)
		errx(1, "invalid escape '\\%s'", *text);
	*text += length;
	return code;
}

static void set_string(void *overlay, int node, const char *property, const char *value)
{
	char text[VALUE_BYTES];
	int size = 0;

	while (*value) {
		char ch = *value++;

		text[size++] = ch == '\\' ? read_escape(&value) : ch;
	}
	text[size++] = '\0';
	must(fdt_setprop(overlay, node, property, text, size), property);
}

static void set_property(void *overlay, int node, char *declaration, const char *value)
{
	char *property = strsep(&declaration, "{");
	char *mark = property + strcspn(property, ":?.;#![=");
	char type = *mark;

	if (declaration)
		value = look_up(declaration, value);
	*mark = '\0';
	if (type == ':')
		set_cell(overlay, node, property, to_number(mark + 1), to_number(value));
	else if (type == '?')
		set_flag(overlay, node, property, to_number(value));
	else if (type)
		errx(1, "%s: declarations with '%c' are not supported", property, type);
	else if (!strcmp(property, "name"))
		rename_node(overlay, node, value);
	else
		set_string(overlay, node, property, value);
}

void apply_parameter(void *overlay, const char *name, const char *value)
{
	int overrides = must(fdt_path_offset(overlay, "/__overrides__"), "__overrides__");
	const void *original;
	char *targets, *at;
	int size;

	original = fdt_getprop(overlay, overrides, name, &size);
	if (!original)
		errx(1, "unknown parameter '%s'", name);
	if (strlen(value) >= VALUE_BYTES)
		errx(1, "%s: the value is longer than %d bytes", name, VALUE_BYTES - 1);
	/* Each change moves the original. */
	targets = calloc(1, size + sizeof(fdt32_t) + 1);
	if (!targets)
		err(1, "%s", name);
	memcpy(targets, original, size);

	for (at = targets; at < targets + size;) {
		unsigned int phandle = fdt32_ld((const fdt32_t *)at);
		char *declaration = at + sizeof(fdt32_t);

		at = strchr(declaration, '\0') + 1;
		if (phandle)
			set_property(overlay,
				     must(fdt_node_offset_by_phandle(overlay, phandle), name),
				     declaration, value);
		else
			switch_fragments(overlay, declaration, to_number(value));
	}
	free(targets);
}
