/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HPDISP_COMPOSE_H
#define HPDISP_COMPOSE_H

#include <linux/types.h>

/* @base with the combining @mark as one character, or 0 */
u16 hpdisp_compose(u16 base, u16 mark);

#endif
