# SPDX-License-Identifier: GPL-2.0

HPDISPCTL := tools/hpdispctl tools/lib
LIBS_tools/hpdispctl := -lz
OPTIONAL_tools/hpdispctl := freetype2 libpng
PACKAGES_tools/hpdispctl := zlib1g-dev $(if $(filter freetype2,$(WITHOUT)),,libfreetype-dev) \
	$(if $(filter libpng,$(WITHOUT)),,libpng-dev)

$(call program,$(BUILD)/hpdispctl,host,$(HPDISPCTL))

.PHONY: hpdispctl
hpdispctl: $(BUILD)/hpdispctl ## Build: that tool alone
