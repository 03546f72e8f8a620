# SPDX-License-Identifier: GPL-2.0

.PHONY: check-programs
check-programs: ## Check: the Python module, the manual's recipes and LCDproc, at the pins
	@$(call need,jq)
	@tests/programs/run
