# SPDX-License-Identifier: GPL-2.0
# The one rule for a program in C:
#
#	$(call program,OUTPUT,VARIANT,FOLDERS AND SOURCES[,ARCHIVES])
#
# A folder stands for all the sources under it, and an OUTPUT that ends in .a is an
# archive. Each of tools/NAME, tests/NAME and drivers/NAME may set:
#
#	FLAGS_tools/NAME	for the compiler
#	LIBS_tools/NAME		for the linker
#	OPTIONAL_tools/NAME	pkg-config's names of libraries that it can do without
#	PACKAGES_tools/NAME	Debian's packages, which are installed first
#
# Objects are compiled again whenever their command changes, as it does in a cross build.

CFLAGS ?= -O2 -g
WARNINGS := -Wall -Wextra -Werror
SANITIZE := -O1 -g -fsanitize=address,undefined -fno-sanitize-recover=all
PKG_CONFIG ?= $(CROSS_COMPILE)pkg-config
ifeq ($(origin CC),default)
CC := $(if $(CROSS_COMPILE),$(CROSS_COMPILE)gcc,cc)
endif

# What users install. It alone follows CC, CFLAGS and the like.
CC_host = $(CC) $(CPPFLAGS) $(CFLAGS)
LINK_host = $(CC) $(CFLAGS) $(LDFLAGS)
PKG_CONFIG_host = $(PKG_CONFIG)

CC_checked = gcc $(SANITIZE)

CC_fuzzed = clang $(SANITIZE) -fsanitize=fuzzer-no-link
LINK_fuzzed = clang $(SANITIZE) -fsanitize=fuzzer
PACKAGES_fuzzed := clang libclang-rt-dev

# Static, for arm64. SYSROOT is from scripts/sysroot, and has the libraries.
SYSROOT_LIB = $(SYSROOT)/usr/lib/aarch64-linux-gnu
CC_guest = aarch64-linux-gnu-gcc -O2 -isystem $(SYSROOT)/usr/include
LINK_guest = aarch64-linux-gnu-gcc -static -s -L$(SYSROOT_LIB)
PKG_CONFIG_guest = env PKG_CONFIG_SYSROOT_DIR=$(SYSROOT) \
	PKG_CONFIG_LIBDIR=$(SYSROOT_LIB)/pkgconfig:$(SYSROOT)/usr/share/pkgconfig pkg-config --static

# Outside a kernel, the drivers' logic takes its types from stand-ins, and char is unsigned.
KERNEL_STAND_INS := -funsigned-char -Itools/lib/kernel

OBJECTS := $(BUILD)/objects
folder_of = $(subst $() ,/,$(wordlist 1,2,$(subst /, ,$(dir $1))))
sources_of = $(foreach word,$1,$(if $(filter %.c,$(word)),$(word), \
	$(sort $(wildcard $(word)/*.c $(word)/*/*.c))))

# $1 is the variant, and $2 the folder.
configure = scripts/configure-folder '$(OBJECTS)/$1/$2' '$(or $(PKG_CONFIG_$1),pkg-config)' \
	'gcc libc6-dev $(PACKAGES_$1) $(if $(OPTIONAL_$2),pkgconf) \
		$(if $(filter guest,$1),,$(PACKAGES_$2))' \
	'$(filter-out $(WITHOUT),$(OPTIONAL_$2))' '$(LIBS_$2)' \
	$(CC_$1) -std=gnu11 -D_GNU_SOURCE -D_FILE_OFFSET_BITS=64 -Itools $(WARNINGS) $(FLAGS_$2)

.PHONY: FORCE
.PRECIOUS: $(OBJECTS)/%.cc $(OBJECTS)/%.libs

define variant_rules
$(OBJECTS)/$1/%.cc $(OBJECTS)/$1/%.libs: FORCE
	@$$(strip $$(call configure,$1,$$*))

$(OBJECTS)/$1/%.o: %.c
	@mkdir -p $$(@D)
	@sh $$(filter %.cc,$$^) -MMD -MP -c -o $$@ $$<
endef
$(foreach variant,host checked fuzzed guest,$(eval $(call variant_rules,$(variant))))

define source_rules
$1: $(OBJECTS)/$2/$(3:.c=.o) $(OBJECTS)/$2/$(call folder_of,$3).libs
$(OBJECTS)/$2/$(3:.c=.o): $(OBJECTS)/$2/$(call folder_of,$3).cc
endef

# An archive passes its libraries on in a file beside it.
define link_rule
$1: $4
	@mkdir -p $$(@D)
ifeq ($(suffix $1),.a)
	@rm -f $$@ && ar rcs $$@ $$(filter %.o,$$^) && cat $$(filter %.libs,$$^) >$$@.libs
else
	@$$(or $$(LINK_$2),$$(CC_$2)) -o $$@ $$(filter %.o,$$^) $4 $$(LINK_FLAGS) \
		$$$$(cat $$(filter %.libs,$$^) $(4:=.libs))
endif
endef

program = $(foreach source,$(call sources_of,$3),$(eval $(call source_rules,$1,$2,$(source)))) \
	$(eval $(call link_rule,$1,$2,,$(strip $4)))

# $(call need,PACKAGES): for a recipe that runs Debian's programs
need = bash -c '. scripts/lib.sh && need $1'

-include $(wildcard $(addprefix $(OBJECTS)/*/,*/*.d */*/*.d */*/*/*.d))
