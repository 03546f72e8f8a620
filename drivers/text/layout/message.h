/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HPDISP_MESSAGE_H
#define HPDISP_MESSAGE_H

#include <linux/refcount.h>
#include <linux/slab.h>
#include <linux/types.h>

#include "numeral.h"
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
	struct hpdisp_numeral *numerals;	/* of each row, on a numeric display */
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

/* The characters from @start to the end of their line */
size_t hpdisp_message_line(const struct hpdisp_message *message, size_t start);

/* Fills in the numerals of @rows rows. Returns 0 or -ENOMEM. */
int hpdisp_message_read_numbers(struct hpdisp_message *message, unsigned int rows, bool hex);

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
	if (refcount_dec_and_test(&(*message)->users)) {
		kfree((*message)->numerals);
		kfree(*message);
	}
	*message = NULL;
}

#endif
