# SPDX-License-Identifier: GPL-2.0

.PHONY: check-boot-loaders check-builds check-install

check-builds:
	@BUILD='$(BUILD)' tests/install/builds

check-boot-loaders: $(BUILD)/hpdisp-setup
	@BUILD='$(BUILD)' tests/install/boot-loaders/run

check-install: check-boot-loaders
	@BUILD='$(BUILD)' tests/install/run
