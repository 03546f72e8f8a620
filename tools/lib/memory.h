/* SPDX-License-Identifier: GPL-2.0 */
/* Memory. Each of these ends the program if there is none. */
#ifndef LIB_MEMORY_H
#define LIB_MEMORY_H

#include <stdarg.h>

#include "macros.h"

struct strings {
	const char **at;
	size_t count;
};

/* The arena, whose memory starts as zeros and lasts until release_all() */
void *allocate(size_t size);
__printf(1, 2) char *text(const char *format, ...);
__printf(1, 0) char *vtext(const char *format, va_list args);
void strings_add(struct strings *list, const char *string);
void release_all(void);

/* As reallocarray(): the caller frees the result. */
void *resize(void *array, size_t count, size_t size);
/* For an array of resize()'s that gets one more element after @count */
void *make_room(void *array, int count, size_t size);

#endif
