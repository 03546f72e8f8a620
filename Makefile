# SPDX-License-Identifier: GPL-2.0
# Plain "make" builds the modules and needs only kernel headers. Every other
# target is defined in a build.mk beside the files that it builds. A comment
# of the form "## Group: text" after a target puts it into "make help".

KDIR ?= /lib/modules/$(shell uname -r)/build
BUILD ?= build
MAKEFLAGS += --no-print-directory --no-builtin-rules

.PHONY: modules clean help
.DELETE_ON_ERROR:

modules: ## Build: the modules, which is what plain "make" does
	$(if $(word 2,$(CURDIR)),$(error the kernel's build system cannot work in "$(CURDIR)", \
		whose path has a space: move this folder, or use "make install-dkms"))
	$(if $(word 2,$(KDIR)),$(error the kernel's build system cannot use "$(KDIR)", \
		whose path has a space: move the headers))
	@test -f $(KDIR)/Makefile || \
		{ echo "no kernel headers in $(KDIR): install them, or set KDIR" >&2; exit 1; }
	$(MAKE) -C $(KDIR) M=$(CURDIR) modules

clean: ## Build: remove all that was built
	rm -rf '$(BUILD)' Module.symvers modules.order .*.cmd .*.o
	find drivers \( -name '*.o' -o -name '*.ko' -o -name '*.mod' -o -name '*.mod.c' \
		-o -name '.*.cmd' -o -name modules.order \) -delete

help: ## Build: this list
	@scripts/list-targets $(filter-out %.d,$(MAKEFILE_LIST))

# The tools come first, as the others build on their lists of sources.
include scripts/program.mk $(sort $(wildcard tools/*/build.mk))
include $(sort $(wildcard */build.mk)) $(sort $(wildcard tests/*/build.mk))
