/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HPDISP_MESSAGE_H
#define HPDISP_MESSAGE_H

#include <linux/refcount.h>
#include <linux/slab.h>
#include <linux/types.h>

#include "shape.h"

/*
 * A text as it was written, and with one character a cell; or a picture, which has
 * only its bytes. Once shared, it never changes.
 */
struct hpdisp_message {
	refcount_t users;
	bool for_one_row;
	bool plain_ring;	/* it scrolls as the line-display ABI says, whatever is set */
	bool needs_rom;		/* it has a ROM code, and so cannot move by dots */
	u64 written_at;
	u8 *bytes;
	size_t size;
	size_t length;
	u16 chars[];
};

/* Both make one with a single user. They return 0, or a negative errno with the cause in @why. */
int hpdisp_message_new(struct hpdisp_message **new, const struct hpdisp_shape *shape,
		       const u8 *bytes, size_t size, const char **why);
int hpdisp_picture_new(struct hpdisp_message **new, const struct hpdisp_shape *shape,
		       const u8 *bytes, size_t size, const char **why);

static inline void hpdisp_message_get(struct hpdisp_message *message)
{
	if (message)
		refcount_inc(&message->users);
}

/* Gives up the reference, if there is one, and sets it to NULL. */
static inline void hpdisp_message_drop(struct hpdisp_message **message)
{
	if (!*message)
		return;
	if (refcount_dec_and_test(&(*message)->users))
		kfree(*message);
	*message = NULL;
}

#endif
