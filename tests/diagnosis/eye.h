/* SPDX-License-Identifier: GPL-2.0 */
/* An owner's eye, which knows a part only by the shapes that its model shows */
#ifndef EYE_H
#define EYE_H

#include "../model/bench.h"

#define MAX_READINGS	32

/* Looks at each code of @part. */
void eye_open(const char *part);
/* The first code that shows @ch */
int code_of(int ch);
bool look_alike(int code, int other);
/* Each answer that the owner may give for @code, starting with the exact one */
void read_shape(int code, char readings[MAX_READINGS]);

#endif
