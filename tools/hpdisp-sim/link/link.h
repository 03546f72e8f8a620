/* SPDX-License-Identifier: GPL-2.0 */
/* The messages between the relay on the host and the monitor in the guest */
#ifndef SIM_LINK_H
#define SIM_LINK_H

#include "lib/macros.h"

#define LINK_MAX_DATA		4096

#define EXIT_RULE_BROKEN	120
#define EXIT_NO_SIMULATION	125

enum link_kind {
	/* From the guest */
	LINK_STARTED,		/* The command runs. */
	LINK_WRITE,		/* to the stream @index */
	LINK_WANTS_INPUT,	/* Each allows one LINK_INPUT. */
	LINK_ALIVE,
	LINK_EXIT,		/* with the status @index */
	/* From the host */
	LINK_INPUT,		/* An empty one is the end. */
	LINK_PING,
	LINK_SIGNAL,		/* @index */
	LINK_RESIZE,		/* a struct winsize */
};

/* The host has opened these, so that the guest can name no file. */
enum link_stream {
	STREAM_OUTPUT,
	STREAM_ERRORS,
	STREAM_LOG,
	STREAM_PNG,
	STREAM_FIRST_VCD,
};

struct link_message {
	uint8_t kind;
	uint8_t index;
	uint16_t size;
	char data[LINK_MAX_DATA];
};

/* Long data goes in several messages. These return false once the other side has gone. */
bool link_send(int fd, enum link_kind kind, int index, const void *data, size_t size);
bool link_receive(int fd, struct link_message *message);

#endif
