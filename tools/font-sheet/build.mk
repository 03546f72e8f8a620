# SPDX-License-Identifier: GPL-2.0

FLAGS_tools/font-sheet = $(KERNEL_STAND_INS) -Idrivers/text
LIBS_tools/font-sheet := -lpng
PACKAGES_tools/font-sheet := libpng-dev

$(call program,$(BUILD)/font-sheet,host,tools/font-sheet drivers/text/font)

.PHONY: font-sheet
font-sheet: $(BUILD)/font-sheet ## Regenerate: docs/font.png, from the driver's own tables
	$< docs/font.png
