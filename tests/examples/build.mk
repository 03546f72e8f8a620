# SPDX-License-Identifier: GPL-2.0

HOST_TEST_TARGETS += test-examples
.PHONY: test-examples
test-examples:
	@bash -c '. scripts/lib.sh && need systemd'
	@tests/examples/run
