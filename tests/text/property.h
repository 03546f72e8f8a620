/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What must hold for any input, shared by the seeded tests and the fuzzers.
 * Each function returns NULL, or the property that @data breaks.
 */
#ifndef HOST_PROPERTY_H
#define HOST_PROPERTY_H

#include <linux/types.h>

/* Bytes at the start of @data that choose the display; the rest is the input. */
#define PROPERTY_SETUP	4

const char *stream_property(const u8 *data, size_t len);
const char *terminal_property(const u8 *data, size_t len);
const char *spell_property(const u8 *data, size_t len);
const char *number_property(const u8 *data, size_t len);
const char *layout_property(const u8 *data, size_t len);
const char *smooth_property(const u8 *data, size_t len);
const char *notice_property(const u8 *data, size_t len);
const char *lines_property(const u8 *data, size_t len);

/* All of @data is input. */
const char *decoder_property(const u8 *data, size_t len);
const char *pieces_property(const u8 *data, size_t len);
const char *cache_property(const u8 *data, size_t len);

/* In a fuzzer, the linker makes this one of the above. */
const char *property(const u8 *data, size_t len);

#endif
