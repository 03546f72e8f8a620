# SPDX-License-Identifier: GPL-2.0
# Out of tree there is no Kconfig, so everything is a module.

hpdisp-options := $(shell grep -ow 'CONFIG_[A-Z0-9_]*' $(src)/drivers/Makefile | grep -v CHARLCD)
$(foreach option,$(hpdisp-options),$(eval export $(option) := m))

# charlcd's header is in the kernel's source, and in no header package.
ifneq ($(and $(CONFIG_CHARLCD),$(wildcard $(srctree)/drivers/auxdisplay/charlcd.h)),)
export CONFIG_HPDISP_CHARLCD := m
subdir-ccflags-y += -DCONFIG_HPDISP_CHARLCD_MODULE
endif

obj-m += drivers/
