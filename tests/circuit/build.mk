# SPDX-License-Identifier: GPL-2.0

.PHONY: check-circuit
check-circuit:
	@tests/circuit/run
