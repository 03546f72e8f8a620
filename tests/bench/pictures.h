/* SPDX-License-Identifier: GPL-2.0 */
#ifndef BENCH_PICTURES_H
#define BENCH_PICTURES_H

#include "measures.h"

/* An HDSP-200x's are counted at the pins, since its write() does not wait for the frame. */
double pictures_a_second(struct subject *s);

#endif
