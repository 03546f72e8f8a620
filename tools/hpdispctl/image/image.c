// SPDX-License-Identifier: GPL-2.0
/* An image's life, from its reader to its sink */
#include <stdlib.h>
#include <string.h>

#include "image.h"
#include "lib/memory.h"

/* With no dot lit. Leaves nothing to free if it fails. */
enum status image_new(struct image *image, const struct image_sink *sink, long width, long height)
{
	if (width < 1 || height < 1 || width > MAX_IMAGE_SIDE || height > MAX_IMAGE_SIDE)
		return fail(REFUSED, "%s: an image is 1 to %d pixels each way, not %ld x %ld",
			    sink->name, MAX_IMAGE_SIDE, width, height);

	image->width = width;
	image->height = height;
	image->dots = resize(NULL, width * height, sizeof(*image->dots));
	memset(image->dots, 0, width * height * sizeof(*image->dots));
	return OK;
}

/* Passes it on unless @status tells of a failure, and frees it. */
enum status image_finish(struct image *image, const struct image_sink *sink, enum status status)
{
	if (!status)
		status = sink->take(image, sink->context);
	free(image->dots);
	return status;
}

/* No dot is lit beyond the edges. */
bool image_dot(const struct image *image, int x, int y)
{
	return x < image->width && y < image->height && image->dots[y * image->width + x];
}

enum status refuse_animation(const struct image_sink *sink, const char *kind)
{
	return fail(REFUSED, "%s is %s; pipe its frames in: %s", sink->name, kind, sink->pipe);
}
