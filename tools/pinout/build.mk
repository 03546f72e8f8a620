# SPDX-License-Identifier: GPL-2.0

PINOUT_SOURCES := $(wildcard tools/pinout/*.c)
