# SPDX-License-Identifier: GPL-2.0

.PHONY: check-circuit
check-circuit: ## Check: the column driver in ngspice
	@tests/circuit/run
