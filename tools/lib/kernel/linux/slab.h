/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HOST_LINUX_SLAB_H
#define HOST_LINUX_SLAB_H

#include <stdlib.h>

#define kmalloc(size, ...)	malloc(size)
#define kzalloc(size, ...)	calloc(1, size)
#define kfree(pointer)		free(pointer)

#endif
