/* SPDX-License-Identifier: GPL-2.0 */
#ifndef RUN_TIME_H
#define RUN_TIME_H

/* Exits with a message if the overlay, with its parameters applied, works only at boot. */
void check_run_time(const void *base, const void *overlay);

#endif
