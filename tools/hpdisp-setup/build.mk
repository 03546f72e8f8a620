# SPDX-License-Identifier: GPL-2.0

SETUP := tools/hpdisp-setup tools/pinout tools/lib
LIBS_tools/hpdisp-setup := -lfdt
PACKAGES_tools/hpdisp-setup := libfdt-dev

$(call program,$(BUILD)/hpdisp-setup,host,$(SETUP))

.PHONY: hpdisp-setup
hpdisp-setup: $(BUILD)/hpdisp-setup ## Build: that tool alone

# FILE=PART. Without a device tree, the board is a Raspberry Pi with every pin free.
PICTURES := hdsp211x=hdsp-2112 hpdl1414=hpdl-1414 hpdl2416=hpdl-2416 hdsp078x=hdsp-0781 \
	hdsp0784=hdsp-0784 hdsp200x=hdsp-2000lp hcms29xx=hcms-2912
PICTURES_FOLDER ?= docs

.PHONY: pictures
pictures: $(BUILD)/hpdisp-setup ## Regenerate: the manual's pictures of the default wirings
	@for pair in $(PICTURES); do \
		$< --new $${pair#*=} | HPDISP_SYSFS=/dev/null $< /dev/stdin \
			--picture $(PICTURES_FOLDER)/wiring-$${pair%=*}.svg || exit; \
	done
