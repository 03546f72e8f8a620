# SPDX-License-Identifier: GPL-2.0

HOST_TEST_TARGETS += test-examples
.PHONY: test-examples
test-examples: $(BUILD)/hpdispctl
	@bash -c '. scripts/lib.sh && need busybox iproute2 systemd util-linux'
	@tests/examples/run $<
