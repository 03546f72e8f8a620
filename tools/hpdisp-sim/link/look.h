/* SPDX-License-Identifier: GPL-2.0 */
/* What hpdisp-look asks of the monitor, which answers with a byte of status and then text */
#ifndef SIM_LOOK_H
#define SIM_LOOK_H

#include <stdbool.h>
#include <sys/socket.h>
#include <sys/un.h>

#define LOOK_ADDRESS	{ AF_UNIX, "\0hpdisp-look" }

struct look_request {
	bool draw;
	bool colour;
	char display[256];	/* empty for all */
};

#endif
