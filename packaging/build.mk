# SPDX-License-Identifier: GPL-2.0
# Installing: on this system, into DESTDIR, as packages or into a kernel tree.

PREFIX ?= /usr/local

TOOLS_PACKAGES := libfdt-dev libfreetype-dev libpng-dev libzip-dev pkgconf zlib1g-dev

PACKAGING_INSTALL = DESTDIR='$(DESTDIR)' PREFIX='$(PREFIX)' KDIR='$(KDIR)' BUILD='$(BUILD)' \
	packaging/install

.PHONY: tools install install-dkms install-tools install-source uninstall deb kernel-tree

tools:
	@bash -c '. scripts/lib.sh && need gcc libc6-dev $(TOOLS_PACKAGES)' scripts/lib.sh
	@$(MAKE) $(BUILD)/hpdispctl $(BUILD)/hpdisp-replay $(BUILD)/hpdisp-setup

install:
	@$(PACKAGING_INSTALL) prepare
	@$(MAKE) modules tools overlays
	@$(PACKAGING_INSTALL) modules tools

install-dkms:
	@$(PACKAGING_INSTALL) prepare
	@$(MAKE) tools overlays
	@$(PACKAGING_INSTALL) dkms tools

install-tools: tools overlays
	@$(PACKAGING_INSTALL) tools

install-source:
	@$(PACKAGING_INSTALL) source

uninstall:
	@$(PACKAGING_INSTALL) remove

deb:
	@packaging/deb '$(BUILD)'

kernel-tree:
	@packaging/kernel-tree '$(KSRC)'
