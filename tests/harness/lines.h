/* SPDX-License-Identifier: GPL-2.0 */
/* The little of libgpiod that is needed, on version 1.6 and 2.x alike. */
#ifndef LINES_H
#define LINES_H

#include <stdbool.h>

struct line_info {
	bool used;
	bool output;
	bool active_low;
	char consumer[64];
};

struct line_info line_info(int chip, int line);

struct line_request;

/* Outputs with the physical levels given. NULL, with errno set, if one is taken. */
struct line_request *lines_request(int chip, const unsigned int *lines, const int *levels,
				   int count);
/* All of them in one call */
bool lines_try_set(struct line_request *request, const int *levels);
void lines_set(struct line_request *request, const int *levels);
void lines_release(struct line_request *request);

#endif
