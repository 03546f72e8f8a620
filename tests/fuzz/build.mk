# SPDX-License-Identifier: GPL-2.0

FLAGS_tests/fuzz = $(KERNEL_STAND_INS)
FUZZ_SECONDS ?= 600
FUZZ_PROPERTIES := decoder stream terminal spell number cache layout pieces smooth notice lines
FUZZ_TARGETS ?= $(FUZZ_PROPERTIES) wiring capture glyphs

$(foreach name,$(FUZZ_PROPERTIES),$(call program,$(BUILD)/fuzz/$(name),fuzzed,tests/fuzz/fuzz.c \
	$(addprefix tests/text/,property-$(name).c rig.c display.c) $(TEXT_LOGIC)))
$(addprefix $(BUILD)/fuzz/,$(FUZZ_PROPERTIES)): LINK_FLAGS = -Wl,--defsym=property=$(@F)_property

.PHONY: fuzz
fuzz: $(addprefix $(BUILD)/fuzz/,$(FUZZ_TARGETS)) ## Check: all fuzzers at once, for FUZZ_SECONDS
	@tests/fuzz/run $(FUZZ_SECONDS) $^
