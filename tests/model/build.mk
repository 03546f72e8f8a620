# SPDX-License-Identifier: GPL-2.0

TEST_MODEL_SOURCES := $(wildcard tests/model/*.c tools/capture/*.c tools/model/*.c)

HOST_TEST_TARGETS += test-model
.PHONY: test-model
test-model:
	@bash -c '. scripts/lib.sh && need gcc libc6-dev libpng-dev sigrok-cli'
	@$(MAKE) -s $(BUILD)/test-model
	@$(BUILD)/test-model

$(BUILD)/test-model: $(TEST_MODEL_SOURCES) $(wildcard tests/model/*.h tools/model/*.h) \
		$(wildcard tools/capture/*.h) | $(BUILD)/hpdisp-replay
	$(CC) $(CPPFLAGS) -Itools/capture -Itools/model $(WARNINGS) $(CFLAGS) $(LDFLAGS) -o $@ \
		$(TEST_MODEL_SOURCES) -lpng -lm
