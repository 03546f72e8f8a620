# SPDX-License-Identifier: GPL-2.0

.PHONY: check-hold
check-hold: ## Check: no display holds an emulated Zero's CPU for over 0.5 ms
	@BUILD=$(BUILD) tests/hold/run

check-pi: check-hold
