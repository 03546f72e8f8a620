# SPDX-License-Identifier: GPL-2.0

SETUP := tools/hpdisp-setup $(wildcard tools/pinout/*.c) tools/lib
LIBS_tools/hpdisp-setup := -lfdt
PACKAGES_tools/hpdisp-setup := libfdt-dev

$(call program,$(BUILD)/hpdisp-setup,host,$(SETUP))

.PHONY: hpdisp-setup
hpdisp-setup: $(BUILD)/hpdisp-setup ## Build: that tool alone
