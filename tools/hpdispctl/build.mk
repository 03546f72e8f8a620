# SPDX-License-Identifier: GPL-2.0

# It counts cells, and judges numbers, with the drivers' own logic.
HPDISPCTL := tools/hpdispctl tools/lib drivers/text/font \
	$(patsubst %,drivers/text/input/%.c,compose decode encoding escape fold) \
	$(patsubst %,drivers/text/layout/%.c,number numeral)
FLAGS_tools/hpdispctl = $(FLAGS_tools/lib) $(KERNEL_STAND_INS) -Wno-missing-field-initializers
FLAGS_drivers/text = $(KERNEL_STAND_INS)
LIBS_tools/hpdispctl := -lz
OPTIONAL_tools/hpdispctl := freetype2 libpng
PACKAGES_tools/hpdispctl := zlib1g-dev $(if $(filter freetype2,$(WITHOUT)),,libfreetype-dev) \
	$(if $(filter libpng,$(WITHOUT)),,libpng-dev)

$(call program,$(BUILD)/hpdispctl,host,$(HPDISPCTL))

.PHONY: hpdispctl
hpdispctl: $(BUILD)/hpdispctl ## Build: that tool alone
