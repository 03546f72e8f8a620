/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HOST_LINUX_BSEARCH_H
#define HOST_LINUX_BSEARCH_H

#include <stdlib.h>

#endif
