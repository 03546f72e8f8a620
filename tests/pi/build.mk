# SPDX-License-Identifier: GPL-2.0
# The overlays and the drivers on emulated Raspberry Pi boards.

PI_JUDGE_SOURCES := $(wildcard tests/pi/*.c tools/model/*.c drivers/text/font/*.c)

.PHONY: check-pi

check-pi: $(BUILD)/hpdisp-setup $(BUILD)/pi-judge $(BUILD)/boards/version-1/hdsp078x.dtbo
	@BUILD=$(BUILD) tests/pi/run $(PI)

$(BUILD)/pi-judge: $(PI_JUDGE_SOURCES) $(wildcard tests/pi/*.h tools/model/*.h) \
		| boards-check-packages
	@mkdir -p $(@D)
	@gcc -O1 $(WARNINGS) -Itests/lib/include -o $@ $(PI_JUDGE_SOURCES)
