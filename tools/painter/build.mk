# SPDX-License-Identifier: GPL-2.0

LIBS_tools/painter := -lm
OPTIONAL_tools/painter := libpng
PACKAGES_tools/painter := $(if $(filter libpng,$(WITHOUT)),,libpng-dev)
