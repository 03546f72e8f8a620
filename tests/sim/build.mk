# SPDX-License-Identifier: GPL-2.0

.PHONY: check-sim
check-sim: $(BUILD)/setup/write-random $(BUILD)/setup/trees/built
check-sim: ## Check: hpdisp-sim, or its TOPICS
	@$(call need,bsdutils device-tree-compiler jq man-db netpbm tzdata xfonts-base)
	@tests/sim/run $(BUILD) $(TOPICS)
