# SPDX-License-Identifier: GPL-2.0

HOST_TEST_TARGETS += test-toolbox
.PHONY: test-toolbox
test-toolbox: tools ## Test: what all tools share, and the checks of the checks
	@tests/lib/run $(BUILD)
