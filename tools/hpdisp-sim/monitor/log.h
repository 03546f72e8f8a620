/* SPDX-License-Identifier: GPL-2.0 */
/* --log: a line of JSON for each picture that lasts */
#ifndef MONITOR_LOG_H
#define MONITOR_LOG_H

#include "../board/board.h"

#define LOG_LASTS_NS	(5 * MS)

void log_start(int64_t start_ns);
/* Writes the pictures that have lasted by @ns. Returns when the next one will have, or NEVER. */
int64_t log_update(int64_t ns);

#endif
