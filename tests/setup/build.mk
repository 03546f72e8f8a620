# SPDX-License-Identifier: GPL-2.0

SETUP_TEST := $(BUILD)/setup
FLAGS_tests/setup = $(KERNEL_STAND_INS)

$(call program,$(SETUP_TEST)/hpdisp-setup,checked,$(SETUP))
$(call program,$(SETUP_TEST)/write-random,checked,tests/setup/write-random.c \
	tests/setup/random-wiring.c tests/lib/check.c tools/model)
$(call program,$(SETUP_TEST)/merge-overlay,host,tests/boards)

$(SETUP_TEST)/trees/built: $(wildcard tests/setup/trees/*)
	@tests/setup/trees/build $(@D)
	@touch $@

HOST_TEST_TARGETS += test-setup
.PHONY: test-setup
test-setup: $(addprefix $(SETUP_TEST)/,hpdisp-setup merge-overlay write-random trees/built)
test-setup: ## Test: hpdisp-setup, or its TOPICS
	@$(call need,device-tree-compiler libxml2-utils man-db jq)
	@tests/setup/run $(SETUP_TEST) $(TOPICS)

# All that takes a file to an overlay or a picture. The fuzzer catches the messages itself.
$(call program,$(BUILD)/fuzz/wiring,fuzzed,tests/setup/fuzz.c $(filter-out %/main.c %/options.c \
	%/mistake.c tools/hpdisp-setup/install/%,$(call sources_of,$(SETUP))))

# It starts from the examples, since no random text gets past the first line.
$(BUILD)/fuzz/wiring: | $(BUILD)/fuzz/wiring.corpus
$(BUILD)/fuzz/wiring.corpus:
	@mkdir -p $@
	@cp examples/boards/*.wiring tests/setup/version-1/*.wiring $@
