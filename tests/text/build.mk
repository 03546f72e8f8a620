# SPDX-License-Identifier: GPL-2.0
# The text logic on the host, with stand-ins for the kernel's headers.

# As in the kernel, char is unsigned.
HOST_TEXT_FLAGS := -std=gnu11 -D_GNU_SOURCE -funsigned-char -Itests/lib/include -Idrivers/text
HOST_TEXT_SOURCES := $(wildcard drivers/text/*/*.c) drivers/parts/glyph-cache.c
HOST_TEXT_HEADERS := $(wildcard drivers/text/*/*.h tests/text/*.h tests/lib/*.h tests/lib/include/linux/*.h) \
	$(wildcard drivers/contract/*.h drivers/parts/*.h)
HOST_TEXT_SANITIZE := -fsanitize=address,undefined -fno-sanitize-recover=all
HOST_TEXT_OBJECTS := $(patsubst %.c,$(BUILD)/host/%.o,$(HOST_TEXT_SOURCES) \
	$(sort $(wildcard tests/text/*.c)) tests/lib/check.c tests/lib/host-runner.c)

$(BUILD)/host/%.o: %.c $(HOST_TEXT_HEADERS)
	@mkdir -p $(@D)
	@gcc $(CFLAGS) $(WARNINGS) $(HOST_TEXT_FLAGS) $(HOST_TEXT_SANITIZE) -c -o $@ $<

$(BUILD)/test-text: $(HOST_TEXT_OBJECTS)
	@gcc $(CFLAGS) $(HOST_TEXT_SANITIZE) -o $@ $^

HOST_TEST_TARGETS += test-text
.PHONY: test-text
test-text: $(BUILD)/test-text
	@bash -c '. scripts/lib.sh && need unicode-data' scripts/lib.sh
	@$< $(CASES)
