# SPDX-License-Identifier: GPL-2.0

$(call program,$(BUILD)/draw-picture,host,tools/pinout tools/lib)

.PHONY: pictures
pictures: overlays $(BUILD)/draw-picture ## Regenerate: the manual's wiring pictures
	@tools/pinout/manual/pictures $(BUILD) docs
