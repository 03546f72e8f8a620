# SPDX-License-Identifier: GPL-2.0
# Installing: on this system, into DESTDIR, as packages or into a kernel tree.

PREFIX ?= /usr/local

PACKAGING_INSTALL = DESTDIR='$(DESTDIR)' PREFIX='$(PREFIX)' KDIR='$(KDIR)' BUILD='$(BUILD)' \
	packaging/install

.PHONY: tools install install-dkms install-tools install-source uninstall deb kernel-tree

tools: hpdispctl replay hpdisp-setup ## Build: all the tools

install: ## Install: the modules for this kernel, and the tools
	@$(PACKAGING_INSTALL) prepare
	@$(MAKE) modules tools overlays
	@$(PACKAGING_INSTALL) modules tools

install-dkms: ## Install: the modules for every kernel, and the tools
	@$(PACKAGING_INSTALL) prepare
	@$(MAKE) tools overlays
	@$(PACKAGING_INSTALL) dkms tools

install-tools: tools overlays ## Install: the tools, overlays and examples alone
	@$(PACKAGING_INSTALL) tools

install-source: ## Install: the drivers' source, for DKMS
	@$(PACKAGING_INSTALL) source

uninstall: ## Install: remove all of that
	@$(PACKAGING_INSTALL) remove

deb: ## Install: build Debian's packages
	@packaging/deb '$(BUILD)'

kernel-tree: ## Install: copy the drivers into the kernel source in KSRC
	@packaging/kernel-tree '$(KSRC)'
