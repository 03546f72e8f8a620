# SPDX-License-Identifier: GPL-2.0

HPDISPCTL_SOURCES := $(wildcard tools/hpdispctl/*.c tools/hpdispctl/*/*.c)
HPDISPCTL_INPUTS := $(HPDISPCTL_SOURCES) $(wildcard tools/hpdispctl/*/*.h) debian/changelog
HPDISPCTL_PACKAGES := libfreetype-dev libpng-dev pkgconf zlib1g-dev

# The shell asks pkg-config, as the recipe may only just have installed it.
HPDISPCTL_NEED := bash -c '. scripts/lib.sh && need gcc libc6-dev $(HPDISPCTL_PACKAGES)'
HPDISPCTL_CFLAGS = -DHPDISP_VERSION='"$(shell sed -n '1s/.*(\(.*\)).*/\1/p' debian/changelog)"' \
	$$($(PKG_CONFIG) --cflags freetype2 libpng zlib)
HPDISPCTL_LIBS = $$($(PKG_CONFIG) --libs freetype2 libpng zlib)
PKG_CONFIG ?= pkg-config

.PHONY: hpdispctl
hpdispctl: $(BUILD)/hpdispctl

$(BUILD)/hpdispctl: $(HPDISPCTL_INPUTS)
	@$(HPDISPCTL_NEED)
	@mkdir -p $(@D)
	$(CC) $(CPPFLAGS) $(CFLAGS) $(WARNINGS) $(LDFLAGS) -o $@ $(HPDISPCTL_SOURCES) \
		$(HPDISPCTL_CFLAGS) $(HPDISPCTL_LIBS)
