/* SPDX-License-Identifier: GPL-2.0 */
/* The kinds of line that a wiring file has */
#ifndef SETUP_STATEMENTS_H
#define SETUP_STATEMENTS_H

#include "wiring.h"
#include "words.h"

/* Each returns false if the line is not its own, having offered its names to @spelling. */
bool parse_setting(struct wiring *w, const struct line *line, struct nearest *spelling);
bool parse_signal(struct wiring *w, const struct line *line, struct nearest *spelling);

void parse_hold(struct wiring *w, const struct line *line);
void parse_chip(struct wiring *w, const struct line *line);

/* "0.1", for a bus and its chip select */
struct bus_address parse_spi_address(const struct line *line, const char *word);

#endif
