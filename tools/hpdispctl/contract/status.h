/* SPDX-License-Identifier: GPL-2.0 */
/* The exit codes. A function that returns one has already told the user what went wrong. */
#ifndef HPDISPCTL_CONTRACT_STATUS_H
#define HPDISPCTL_CONTRACT_STATUS_H

#include <limits.h>
#include <stdio.h>

#include "lib/message.h"

enum status {
	OK,
	FAILED,
	USAGE,
	NO_DISPLAY,
	NO_PERMISSION,
	UNSUPPORTED,
	REFUSED,
	FAULTY,
};

#endif
