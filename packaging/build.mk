# SPDX-License-Identifier: GPL-2.0
# Installing: on this system, into DESTDIR, as packages or into a kernel tree.

PREFIX ?= /usr/local

PACKAGING_INSTALL = DESTDIR='$(DESTDIR)' PREFIX='$(PREFIX)' KDIR='$(KDIR)' BUILD='$(BUILD)' \
	ARCH='$(ARCH)' CROSS_COMPILE='$(CROSS_COMPILE)' packaging/install

# This system's own programs are native, even where its kernel needs a cross compiler.
# Into DESTDIR go those of an earlier cross build, unless a compiler is named again.
NAMES_COMPILER = $(CROSS_COMPILE)$(filter command environment,$(origin CC))
CROSS_BUILT = $(and $(wildcard $(BUILD)/hpdisp-setup), \
	$(shell packaging/is-native '$(BUILD)/hpdisp-setup' || echo yes))
TOOLS_TO_INSTALL = $(if $(DESTDIR),$(if $(NAMES_COMPILER),tools,$(if $(CROSS_BUILT),,tools)), \
	tools CROSS_COMPILE=)

.PHONY: tools install install-dkms install-tools install-source uninstall deb kernel-tree

tools: hpdispctl replay hpdisp-setup ## Build: all the tools

install: ## Install: the modules for this kernel, and the tools
	@$(PACKAGING_INSTALL) prepare
	@$(MAKE) modules
	@$(MAKE) overlays $(TOOLS_TO_INSTALL)
	@$(PACKAGING_INSTALL) programs modules tools

install-dkms: ## Install: the modules for every kernel, and the tools
	@$(PACKAGING_INSTALL) prepare
	@$(MAKE) overlays $(TOOLS_TO_INSTALL)
	@$(PACKAGING_INSTALL) programs dkms tools

install-tools: ## Install: the tools, overlays and examples alone
	@$(MAKE) overlays $(TOOLS_TO_INSTALL)
	@$(PACKAGING_INSTALL) programs tools

install-source: ## Install: the drivers' source, for DKMS
	@$(PACKAGING_INSTALL) source

uninstall: ## Install: remove all of that
	@$(PACKAGING_INSTALL) remove

deb: ## Install: build Debian's packages
	@packaging/deb '$(BUILD)'

kernel-tree: ## Install: copy the drivers into the kernel source in KSRC
	@packaging/kernel-tree '$(KSRC)'
