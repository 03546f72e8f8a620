// SPDX-License-Identifier: GPL-2.0
/* Attributes for callers that want a failure explained to the user */
#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "display.h"
#include "lib/unicode.h"

/* Without its line end */
enum status attr_get(const struct display *disp, const char *attr, char value[VALUE_SIZE])
{
	int size = attr_read(disp, attr, value, VALUE_SIZE);

	if (size < 0)
		return explain(disp, attr, size);
	if (size && value[size - 1] == '\n')
		value[size - 1] = '\0';
	return OK;
}

enum status attr_print(const struct display *disp, const char *attr)
{
	char value[VALUE_SIZE];
	int size = attr_read(disp, attr, value, sizeof(value));

	if (size < 0)
		return explain(disp, attr, size);
	fwrite(value, 1, size, stdout);
	return OK;
}

/* The line end keeps an empty value from being no write at all. */
enum status attr_set(const struct display *disp, const char *attr, const char *value)
{
	char line[VALUE_SIZE];
	size_t size = snprintf(line, sizeof(line), "%s\n", value);
	int ret = size < sizeof(line) ? attr_write(disp, attr, line, size) : -E2BIG;

	return explain(disp, attr, ret);
}

enum status attr_set_number(const struct display *disp, const char *attr, int number)
{
	return explain(disp, attr, attr_write_number(disp, attr, number));
}

/* Fails unless the value could also be written back. */
enum status attr_save(const struct display *disp, const char *attr, struct saved *saved)
{
	if (access(attr_path(disp, attr), W_OK))
		return explain(disp, attr, -errno);

	snprintf(saved->attr, sizeof(saved->attr), "%s", attr);
	saved->size = attr_read(disp, attr, saved->value, sizeof(saved->value));
	if (saved->size < 0)
		return explain(disp, attr, saved->size);

	/* UTF-16 text reads back with a line end of one byte. */
	if (is_utf16(saved->value))
		saved->size--;
	return OK;
}

enum status attr_restore(const struct display *disp, const struct saved *saved)
{
	int ret = attr_write(disp, saved->attr, saved->value, saved->size);

	if (ret)
		return fail(FAILED, "%s: could not put %s back: %s", disp->name, saved->attr,
			    strerror(-ret));
	return OK;
}
