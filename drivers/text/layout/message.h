/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HPDISP_MESSAGE_H
#define HPDISP_MESSAGE_H

#include <linux/refcount.h>
#include <linux/types.h>

#include "shape.h"

/* A text as it was written, and with one character a cell. Once shared, it never changes. */
struct hpdisp_message {
	refcount_t users;
	bool for_one_row;
	bool plain_ring;	/* it scrolls as the line-display ABI says, whatever is set */
	u8 *bytes;
	size_t size;
	size_t length;
	u16 chars[];
};

/* Makes one with a single user. Returns 0, or a negative errno with the cause in @why. */
int hpdisp_message_new(struct hpdisp_message **new, const struct hpdisp_shape *shape,
		       const u8 *bytes, size_t size, const char **why);

/* Both take NULL. */
void hpdisp_message_get(struct hpdisp_message *message);
void hpdisp_message_put(struct hpdisp_message *message);

#endif
