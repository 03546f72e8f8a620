# SPDX-License-Identifier: GPL-2.0
# "make pictures" redraws the manual's wiring pictures from the overlays.

PINOUT_SOURCES := $(wildcard tools/pinout/*.c)

$(BUILD)/draw-picture: tools/pinout/manual/draw-picture.c $(PINOUT_SOURCES) \
		$(wildcard tools/pinout/*.h)
	@bash -c '. scripts/lib.sh && need gcc libc6-dev'
	@mkdir -p $(@D)
	@gcc $(CFLAGS) $(WARNINGS) -o $@ $(filter %.c,$^)

.PHONY: pictures
pictures: overlays $(BUILD)/draw-picture
	@tools/pinout/manual/pictures $(BUILD) docs
