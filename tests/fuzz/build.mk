# SPDX-License-Identifier: GPL-2.0
# "make fuzz" runs all the fuzzers at once, for FUZZ_SECONDS each.

FUZZ_SECONDS ?= 600
FUZZ_TARGETS ?= decoder stream terminal spell number cache layout pieces smooth notice lines wiring
FUZZ_CC = clang $(CFLAGS) $(WARNINGS) $(HOST_TEXT_FLAGS) $(HOST_TEXT_SANITIZE)
FUZZ_OBJECTS = $(patsubst %.c,$(BUILD)/fuzz-objects/%.o,tests/text/rig.c tests/text/display.c \
	$(HOST_TEXT_SOURCES))

.SECONDEXPANSION:
$(BUILD)/fuzz/%: tests/fuzz/fuzz.c $(BUILD)/fuzz-objects/tests/text/property-%.o \
		$$(FUZZ_OBJECTS)
	@mkdir -p $(@D)
	@$(FUZZ_CC) -fsanitize=fuzzer -DPROPERTY=$*_property -o $@ $^

.PRECIOUS: $(BUILD)/fuzz-objects/%.o
$(BUILD)/fuzz-objects/%.o: %.c $$(HOST_TEXT_HEADERS) | fuzz-packages
	@mkdir -p $(@D)
	@$(FUZZ_CC) -fsanitize=fuzzer-no-link -c -o $@ $<

.PHONY: fuzz fuzz-packages
fuzz-packages:
	@bash -c '. scripts/lib.sh && need clang libclang-rt-dev' scripts/lib.sh

fuzz: $(addprefix $(BUILD)/fuzz/,$(FUZZ_TARGETS))
	@tests/fuzz/run $(FUZZ_SECONDS) $^
