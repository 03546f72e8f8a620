# SPDX-License-Identifier: GPL-2.0

HOST_TEST_TARGETS += test-examples
.PHONY: test-examples
test-examples: $(BUILD)/hpdispctl ## Test: the examples that need a network
	@$(call need,busybox iproute2 util-linux)
	@tests/examples/run $<
