# SPDX-License-Identifier: GPL-2.0

TEST_MODEL_OBJECTS := $(patsubst %.c,$(BUILD)/model/%.o,tests/lib/check.c \
	tests/lib/host-runner.c tests/harness/shift-register.c \
	$(wildcard tests/model/*.c tools/model/*.c))

HOST_TEST_TARGETS += test-model
.PHONY: test-model
test-model:
	@bash -c '. scripts/lib.sh && need gcc libc6-dev'
	@$(MAKE) -s $(BUILD)/test-model
	@$(BUILD)/test-model

$(BUILD)/test-model: $(TEST_MODEL_OBJECTS)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^

$(BUILD)/model/%.o: %.c $(wildcard tests/lib/*.h tests/harness/shift-register.h \
		tests/model/*.h tools/model/*.h)
	@mkdir -p $(@D)
	$(CC) $(CPPFLAGS) -D_GNU_SOURCE $(WARNINGS) $(CFLAGS) -c -o $@ $<
