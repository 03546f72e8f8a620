# SPDX-License-Identifier: GPL-2.0

HOST_TEST_TARGETS += test-wiring-pages
.PHONY: test-wiring-pages
test-wiring-pages: overlays hpdisp-setup $(BUILD)/setup/trees/built
test-wiring-pages: ## Test: the manual's pictures, parameters and links
	@tests/manual/run $(BUILD)
