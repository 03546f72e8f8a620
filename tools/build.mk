# SPDX-License-Identifier: GPL-2.0
# What needs the lists of several tools, and so comes after their own build.mk.

$(call program,$(BUILD)/sim/guest/hpdispctl,guest,$(HPDISPCTL))
