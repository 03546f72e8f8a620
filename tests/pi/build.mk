# SPDX-License-Identifier: GPL-2.0
# The overlays and the drivers on emulated Raspberry Pi boards.

FLAGS_tests/pi = $(KERNEL_STAND_INS)
$(call program,$(BUILD)/pi-judge,host,tests/pi tools/model drivers/text/font)

.PHONY: check-pi
check-pi: $(BUILD)/hpdisp-setup $(BUILD)/pi-judge $(BUILD)/boards/version-1/hdsp078x.dtbo
check-pi: ## Check: overlays and wiring files on an emulated Zero and Pi 3
	@BUILD=$(BUILD) tests/pi/run $(PI)
