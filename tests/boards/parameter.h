/* SPDX-License-Identifier: GPL-2.0 */
#ifndef PARAMETER_H
#define PARAMETER_H

/* Returns a libfdt result, or exits with a message if it is an error. */
int must(int result, const char *what);

/* Applies one parameter of __overrides__, or exits with a message. */
void apply_parameter(void *overlay, const char *name, const char *value);

#endif
