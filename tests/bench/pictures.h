/* SPDX-License-Identifier: GPL-2.0 */
#ifndef BENCH_PICTURES_H
#define BENCH_PICTURES_H

#include "measures.h"

double pictures_a_second(struct subject *s);

#endif
