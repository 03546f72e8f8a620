# SPDX-License-Identifier: GPL-2.0
# The Raspberry Pi overlays, and their check against real board trees.

BOARDS_OVERLAYS := $(patsubst boards/%.dtso,$(BUILD)/overlays/%.dtbo,$(wildcard boards/*.dtso))
BOARDS_MERGE_SOURCES := $(wildcard tests/boards/*.c)

# dtc knows neither __dormant__ nor __overrides__, and counts disabled nodes.
BOARDS_DTC_FLAGS := -Wno-unit_address_vs_reg -Wno-label_is_string -Wno-unique_unit_address

.PHONY: overlays check-boards boards-packages boards-check-packages

overlays: $(BOARDS_OVERLAYS)

check-boards: overlays $(BUILD)/merge-overlay $(BUILD)/boards/version-1/hdsp078x.dtbo
	@BUILD=$(BUILD) tests/boards/run

boards-packages:
	@bash -c '. scripts/lib.sh; need cpp device-tree-compiler'

boards-check-packages: boards-packages
	@bash -c '. scripts/lib.sh; need gcc libc6-dev libfdt-dev'

$(BUILD)/overlays/%.dtbo: boards/%.dtso $(wildcard boards/*.dtsi) | boards-packages
	@mkdir -p $(@D) $(BUILD)/boards
	@cpp -nostdinc -undef -x assembler-with-cpp -o $(BUILD)/boards/$*.dts $<
	@dtc -@ $(BOARDS_DTC_FLAGS) -I dts -O dtb -o $@ $(BUILD)/boards/$*.dts

$(BUILD)/boards/version-1/hdsp078x.dtbo: tests/boards/version-1/node.dts | boards-packages
	@mkdir -p $(@D)
	@dtc -@ -o $@ $<

$(BUILD)/merge-overlay: $(BOARDS_MERGE_SOURCES) $(wildcard tests/boards/*.h) | boards-check-packages
	@mkdir -p $(@D)
	@gcc $(CFLAGS) $(WARNINGS) -o $@ $(BOARDS_MERGE_SOURCES) -lfdt
