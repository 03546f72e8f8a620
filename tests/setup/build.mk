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
test-setup: $(addprefix $(SETUP_TEST)/,hpdisp-setup merge-overlay write-random trees/built) overlays
test-setup: ## Test: hpdisp-setup, or its TOPICS
	@$(call need,device-tree-compiler libxml2-utils man-db jq)
	@tests/setup/run $(SETUP_TEST) $(TOPICS)

# All that takes a file to an overlay or a sheet. These programs catch the messages themselves.
SETUP_CORE := $(filter-out %/main.c %/options.c %/mistake.c tools/hpdisp-setup/install/%, \
	$(call sources_of,$(SETUP)))

$(call program,$(SETUP_TEST)/test-circuit,checked,tests/setup/circuit tests/setup/random-wiring.c \
	tools/model $(HOST_RUNNER) $(SETUP_CORE))

HOST_TEST_TARGETS += test-rules
.PHONY: test-rules
test-rules: $(SETUP_TEST)/test-circuit ## Test: hpdisp-setup's circuits, their rules and chips
	@$(call need,kicad-symbols)
	@ASAN_OPTIONS=detect_leaks=0 $<

$(call program,$(BUILD)/fuzz/wiring,fuzzed,tests/setup/fuzz.c $(SETUP_CORE))

# It starts from the examples, since no random text gets past the first line.
$(BUILD)/fuzz/wiring: | $(BUILD)/fuzz/wiring.corpus
$(BUILD)/fuzz/wiring.corpus:
	@mkdir -p $@
	@cp examples/boards/*.wiring tests/setup/version-1/*.wiring $@
