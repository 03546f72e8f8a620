# SPDX-License-Identifier: GPL-2.0
# The Raspberry Pi overlays, and their check against real board trees.

BOARDS_OVERLAYS := $(patsubst boards/%.dtso,$(BUILD)/overlays/%.dtbo,$(wildcard boards/*.dtso))

# dtc knows neither __dormant__ nor __overrides__, and counts disabled nodes.
BOARDS_DTC_FLAGS := -Wno-unit_address_vs_reg -Wno-label_is_string -Wno-unique_unit_address

.PHONY: overlays check-boards boards-packages

overlays: $(BOARDS_OVERLAYS) ## Build: the Raspberry Pi overlays

check-boards: overlays $(BUILD)/merge-overlay $(BUILD)/boards/version-1/hdsp078x.dtbo
check-boards: ## Check: each overlay and parameter on the Pi's trees
	@BUILD=$(BUILD) tests/boards/run

boards-packages:
	@$(call need,cpp device-tree-compiler)

$(BUILD)/overlays/%.dtbo: boards/%.dtso $(wildcard boards/*.dtsi) | boards-packages
	@mkdir -p $(@D) $(BUILD)/boards
	@cpp -nostdinc -undef -x assembler-with-cpp -o $(BUILD)/boards/$*.dts $<
	@dtc -@ $(BOARDS_DTC_FLAGS) -I dts -O dtb -o $@ $(BUILD)/boards/$*.dts

$(BUILD)/boards/version-1/hdsp078x.dtbo: tests/boards/version-1/node.dts | boards-packages
	@mkdir -p $(@D)
	@dtc -@ -o $@ $<

LIBS_tests/boards := -lfdt
PACKAGES_tests/boards := libfdt-dev
$(call program,$(BUILD)/merge-overlay,host,tests/boards)
