# SPDX-License-Identifier: GPL-2.0

$(call program,$(BUILD)/test-model,host,tests/model tools/model $(HOST_RUNNER))

HOST_TEST_TARGETS += test-model
.PHONY: test-model
test-model: $(BUILD)/test-model ## Test: the models of the chips
	@$<
