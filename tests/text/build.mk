# SPDX-License-Identifier: GPL-2.0

FLAGS_tests/text = $(KERNEL_STAND_INS) -Idrivers/text
$(call program,$(BUILD)/test-text,checked,tests/text $(TEXT_LOGIC) $(HOST_RUNNER))

HOST_TEST_TARGETS += test-text
.PHONY: test-text
test-text: $(BUILD)/test-text ## Test: decoding, fonts and layout
	@$(call need,unicode-data)
	@$< $(CASES)
