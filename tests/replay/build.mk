# SPDX-License-Identifier: GPL-2.0

TEST_REPLAY_OBJECTS := $(patsubst %.c,$(BUILD)/replay/%.o,$(wildcard tests/replay/*.c) \
	tests/model/bench.c tests/lib/check.c tests/lib/host-runner.c \
	$(wildcard tools/capture/*.c tools/model/*.c))

# "make test" reaches these cases by way of test-model.
.PHONY: test-replay
test-model: test-replay
test-replay: replay
	@bash -c '. scripts/lib.sh && need sigrok-cli unzip zip'
	@$(MAKE) -s $(BUILD)/test-replay
	@$(BUILD)/test-replay $(CASES)

$(BUILD)/replay/tests/%.o: REPLAY_FLAGS += -D_GNU_SOURCE -Itests/lib -Itests/model

$(BUILD)/test-replay: $(TEST_REPLAY_OBJECTS)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(REPLAY_LIBS)
