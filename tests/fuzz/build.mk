# SPDX-License-Identifier: GPL-2.0
# "make fuzz" runs all the fuzzers at once, for FUZZ_SECONDS each.

FUZZ_SECONDS ?= 600
FUZZ_TARGETS ?= decoder stream terminal spell number cache layout pieces

.SECONDEXPANSION:
$(BUILD)/fuzz/%: tests/fuzz/fuzz.c tests/text/property-%.c tests/text/rig.c \
		$$(HOST_TEXT_SOURCES) $$(HOST_TEXT_HEADERS) | fuzz-packages
	@mkdir -p $(@D)
	@clang $(CFLAGS) $(WARNINGS) $(HOST_TEXT_FLAGS) $(HOST_TEXT_SANITIZE) -fsanitize=fuzzer \
		-DPROPERTY=$*_property -o $@ $(filter %.c,$^)

.PHONY: fuzz fuzz-packages
fuzz-packages:
	@bash -c '. scripts/lib.sh && need clang libclang-rt-dev' scripts/lib.sh

fuzz: $(addprefix $(BUILD)/fuzz/,$(FUZZ_TARGETS))
	@tests/fuzz/run $(FUZZ_SECONDS) $^
