# SPDX-License-Identifier: GPL-2.0
# Plain "make" builds the modules and needs only kernel headers. Every other
# target is defined in a build.mk beside the files that it builds.

KDIR ?= /lib/modules/$(shell uname -r)/build
BUILD ?= build
CFLAGS ?= -O2 -g
WARNINGS := -Wall -Wextra -Werror
MAKEFLAGS += --no-print-directory

.PHONY: modules clean
.DELETE_ON_ERROR:

modules:
	$(if $(word 2,$(CURDIR)),$(error the kernel's build system cannot work in "$(CURDIR)", \
		whose path has a space: move this folder, or use "make install-dkms"))
	$(if $(word 2,$(KDIR)),$(error the kernel's build system cannot use "$(KDIR)", \
		whose path has a space: move the headers))
	@test -f $(KDIR)/Makefile || \
		{ echo "no kernel headers in $(KDIR): install them, or set KDIR" >&2; exit 1; }
	$(MAKE) -C $(KDIR) M=$(CURDIR) modules

clean:
	rm -rf '$(BUILD)' Module.symvers modules.order .*.cmd .*.o
	find drivers \( -name '*.o' -o -name '*.ko' -o -name '*.mod' -o -name '*.mod.c' \
		-o -name '.*.cmd' -o -name modules.order \) -delete

include $(sort $(wildcard */build.mk */*/build.mk))
