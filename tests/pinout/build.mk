# SPDX-License-Identifier: GPL-2.0

$(call program,$(BUILD)/test-pinout,checked,tests/pinout $(wildcard tools/pinout/*.c) tools/lib \
	$(HOST_RUNNER))

HOST_TEST_TARGETS += test-pinout test-wiring-pages
.PHONY: test-pinout test-wiring-pages
test-pinout: $(BUILD)/test-pinout ## Test: the table of pin-outs
	@$<

test-wiring-pages: overlays $(BUILD)/draw-picture ## Test: the manual's wiring pages and pictures
	@tests/pinout/pages $(BUILD)
