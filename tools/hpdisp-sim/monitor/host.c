// SPDX-License-Identifier: GPL-2.0

#include <fcntl.h>
#include <glob.h>
#include <stdlib.h>
#include <unistd.h>

#include "host.h"
#include "lib/message.h"

#define PORT_TRIES	10000

static int port = -1;

void host_send(enum link_kind kind, int index, const void *data, size_t size)
{
	link_send(port, kind, index, data, size);
}

static ssize_t write_stream(void *stream, const char *data, size_t size)
{
	host_send(LINK_WRITE, (long)stream, data, size);
	return size;
}

FILE *host_stream(enum link_stream stream)
{
	return fopencookie((void *)stream, "w", (cookie_io_functions_t){ .write = write_stream });
}

/* This is process 1, whose end would be a panic. The host stops the guest. */
void host_exit(int status)
{
	fflush(NULL);
	sync();
	host_send(LINK_EXIT, status, NULL, 0);
	for (;;)
		pause();
}

static void on_failure(void)
{
	if (getpid() == 1)
		host_exit(EXIT_NO_SIMULATION);
}

/* The node appears a moment before it can be opened. */
int host_open(void)
{
	for (int tries = 0; port < 0; tries++) {
		glob_t found;

		if (tries == PORT_TRIES)
			die("the guest has no port to the host");
		if (!glob("/dev/vport*p1", 0, NULL, &found))
			port = open(*found.gl_pathv, O_RDWR | O_CLOEXEC);
		globfree(&found);
		if (port < 0)
			usleep(1000);
	}
	stderr = host_stream(STREAM_ERRORS);
	setlinebuf(stderr);
	atexit(on_failure);
	return port;
}
