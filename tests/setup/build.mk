# SPDX-License-Identifier: GPL-2.0

SETUP_TEST := $(BUILD)/setup
SETUP_SANITIZE := -g -fsanitize=address,undefined -fno-sanitize-recover=all
# All that takes a file to an overlay or a picture. The fuzzer catches the messages itself.
SETUP_FUZZED = tests/setup/fuzz.c $(filter-out %/main.c %/options.c %/messages.c \
	tools/hpdisp-setup/install/%,$(SETUP_SOURCES))

.SECONDEXPANSION:
$(SETUP_TEST)/checked/%.o: %.c $$(SETUP_HEADERS) | setup-packages
	@mkdir -p $(@D)
	@gcc $(SETUP_FLAGS) $(WARNINGS) $(SETUP_SANITIZE) -c -o $@ $<

$(SETUP_TEST)/hpdisp-setup: $$(patsubst %.c,$(SETUP_TEST)/checked/%.o,$$(SETUP_SOURCES))
	@gcc $(SETUP_SANITIZE) -o $@ $^ -lfdt

$(SETUP_TEST)/checked/tests/setup/%.o: WARNINGS += -Itests/lib/include
$(SETUP_TEST)/write-random: $(patsubst %.c,$(SETUP_TEST)/checked/%.o,tests/setup/write-random.c \
		tests/setup/random-wiring.c tests/lib/check.c $(wildcard tools/model/*.c))
	@gcc $(SETUP_SANITIZE) -o $@ $^ -lm

$(SETUP_TEST)/trees/built: $(wildcard tests/setup/trees/*)
	@tests/setup/trees/build $(@D)
	@touch $@

HOST_TEST_TARGETS += test-setup
.PHONY: test-setup
test-setup: $(addprefix $(SETUP_TEST)/,hpdisp-setup write-random trees/built)
	@bash -c '. scripts/lib.sh && need device-tree-compiler libxml2-utils man-db'
	@tests/setup/run $(SETUP_TEST) $(TOPICS)

# The fuzzer starts from the examples, since no random text gets past the first line.
$(BUILD)/fuzz/wiring: $$(SETUP_FUZZED) $$(SETUP_HEADERS) | fuzz-packages setup-packages
	@mkdir -p $@.corpus
	@cp examples/boards/*.wiring tests/setup/version-1/*.wiring $@.corpus
	@clang $(CFLAGS) $(SETUP_FLAGS) $(WARNINGS) $(SETUP_SANITIZE) -fsanitize=fuzzer -o $@ \
		$(SETUP_FUZZED) -lfdt
