# SPDX-License-Identifier: GPL-2.0

.PHONY: check-boot-loaders check-builds check-install

check-builds: ## Check: builds for Debian's kernels, 32-bit ARM and a kernel tree
	@BUILD='$(BUILD)' tests/install/builds

check-boot-loaders: $(BUILD)/hpdisp-setup ## Check: installing into each boot loader's files
	@BUILD='$(BUILD)' tests/install/boot-loaders/run

check-install: check-boot-loaders ## Check: packages, DKMS, udev and the units
	@BUILD='$(BUILD)' tests/install/run
