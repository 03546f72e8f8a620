/* SPDX-License-Identifier: GPL-2.0 */
/* A stage returns FAULTY if it named a fault, and OK if the display lacks what it checks. */
#ifndef HPDISPCTL_STAGES_H
#define HPDISPCTL_STAGES_H

#include "dialog.h"

/* data.c */
enum status check_data(struct check *check);

/* places.c */
enum status check_modules(struct check *check);
enum status check_addresses(struct check *check);

/* extras.c */
enum status check_glyph(struct check *check);
enum status check_flash(struct check *check);
enum status check_points(struct check *check);
enum status check_over_range(struct check *check);

#endif
