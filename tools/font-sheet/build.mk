# SPDX-License-Identifier: GPL-2.0
# "make font-sheet" redraws docs/font.png from the driver's own tables.

FONT_SHEET_SOURCES := tools/font-sheet/font-sheet.c $(wildcard drivers/text/font/*.c)

$(BUILD)/font-sheet: $(FONT_SHEET_SOURCES) $(wildcard drivers/text/font/*.h)
	@bash -c '. scripts/lib.sh && need gcc libc6-dev libpng-dev'
	@mkdir -p $(@D)
	gcc $(CFLAGS) $(WARNINGS) $(HOST_TEXT_FLAGS) -o $@ $(FONT_SHEET_SOURCES) -lpng

.PHONY: font-sheet
font-sheet: $(BUILD)/font-sheet
	$< docs/font.png
