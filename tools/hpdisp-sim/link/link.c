// SPDX-License-Identifier: GPL-2.0

#include <errno.h>
#include <string.h>
#include <sys/param.h>
#include <unistd.h>

#include "link.h"

#define HEADER_SIZE	offsetof(struct link_message, data)

static bool transfer(int fd, char *bytes, size_t size, bool sending)
{
	while (size) {
		ssize_t done = sending ? write(fd, bytes, size) : read(fd, bytes, size);

		if (done < 0 && errno == EINTR)
			continue;
		if (done <= 0)
			return false;
		bytes += done;
		size -= done;
	}
	return true;
}

bool link_send(int fd, enum link_kind kind, int index, const void *data, size_t size)
{
	struct link_message message;
	size_t sent = 0;

	message.kind = kind;
	message.index = index;
	do {
		message.size = MIN(size - sent, LINK_MAX_DATA);
		if (message.size)
			memcpy(message.data, (const char *)data + sent, message.size);
		if (!transfer(fd, (char *)&message, HEADER_SIZE + message.size, true))
			return false;
		sent += message.size;
	} while (sent < size);
	return true;
}

bool link_receive(int fd, struct link_message *message)
{
	return transfer(fd, (char *)message, HEADER_SIZE, false) &&
	       message->size <= LINK_MAX_DATA && transfer(fd, message->data, message->size, false);
}
