# SPDX-License-Identifier: GPL-2.0

LIBS_tests/replay := -lpng
PACKAGES_tests/replay := libpng-dev
$(call program,$(BUILD)/test-replay,host,tests/replay tests/model/bench.c tools/capture \
	tools/model tools/lib $(HOST_RUNNER))

HOST_TEST_TARGETS += test-replay
.PHONY: test-replay
test-replay: $(BUILD)/test-replay replay ## Test: hpdisp-replay
	@$(call need,sigrok-cli unzip zip)
	@$(MAKE) -s BUILD=$(BUILD)/without-libpng WITHOUT=libpng CFLAGS=-O0 replay
	@$< $(CASES)

$(call program,$(BUILD)/fuzz/capture,fuzzed,tests/fuzz/capture.c tools/capture tools/model tools/lib)

$(BUILD)/fuzz/capture: | $(BUILD)/fuzz/capture.corpus
$(BUILD)/fuzz/capture.corpus:
	@mkdir -p $@
	@cp tests/fuzz/captures/* $@
