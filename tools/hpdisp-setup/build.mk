# SPDX-License-Identifier: GPL-2.0

SETUP_SOURCES := $(wildcard tools/hpdisp-setup/*.c tools/hpdisp-setup/*/*.c tools/pinout/*.c)
SETUP_HEADERS := $(wildcard tools/hpdisp-setup/*.h tools/hpdisp-setup/*/*.h tools/pinout/*.h)
SETUP_FLAGS = -D_GNU_SOURCE -D_FILE_OFFSET_BITS=64 \
	-DHPDISP_VERSION='"$(shell sed -n '1s/.*(\(.*\)).*/\1/p' debian/changelog)"'

.PHONY: hpdisp-setup setup-packages
hpdisp-setup: $(BUILD)/hpdisp-setup

setup-packages:
	@bash -c '. scripts/lib.sh && need gcc libc6-dev libfdt-dev'

$(BUILD)/setup/objects/%.o: %.c $(SETUP_HEADERS) debian/changelog | setup-packages
	@mkdir -p $(@D)
	@$(CC) $(CPPFLAGS) $(SETUP_FLAGS) $(WARNINGS) $(CFLAGS) -c -o $@ $<

$(BUILD)/hpdisp-setup: $(SETUP_SOURCES:%.c=$(BUILD)/setup/objects/%.o)
	@$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ -lfdt
