# SPDX-License-Identifier: GPL-2.0

$(call program,$(BUILD)/test-pinout,checked,tests/pinout tools/pinout $(HOST_RUNNER))

HOST_TEST_TARGETS += test-pinout
.PHONY: test-pinout
test-pinout: $(BUILD)/test-pinout ## Test: the table of pin-outs
	@$<
