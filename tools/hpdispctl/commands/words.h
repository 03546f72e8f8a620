/* SPDX-License-Identifier: GPL-2.0 */
/* For text and notice: the words of the command line or a file, and what becomes of them */
#ifndef HPDISPCTL_WORDS_H
#define HPDISPCTL_WORDS_H

#include <poll.h>

#include "layout.h"

/* Not every change that matters wakes poll(). */
#define LOOK_AGAIN_MS	250

enum status text_take(const struct display *disp, const struct request *req, struct text *text);
enum status text_write(const struct display *disp, const char *attr, const struct text *text);
size_t text_trimmed(const char *bytes, size_t size);
bool text_is(const struct text *text, const char *bytes, size_t size);
int read_anew(int fd, char value[VALUE_SIZE]);

#endif
