# SPDX-License-Identifier: GPL-2.0
# The guest's programs, static for arm64. scripts/guest sets OUT and SYSROOT.

CC := aarch64-linux-gnu-gcc
FLAGS := -std=gnu11 -O2 -Wall -Wextra -Werror -MMD -isystem $(SYSROOT)/usr/include
LIBS := -static -s -L$(SYSROOT)/usr/lib/aarch64-linux-gnu -lgpiod -lfdt

objects = $(patsubst %.c,$(OUT)/%.o,$(sort $(wildcard $(1))))

.DELETE_ON_ERROR:
all: $(addprefix $(OUT)/bin/,suite demo bench hpdispctl hpdisp-setup)

$(OUT)/harness.a: $(call objects,tests/lib/check.c tests/harness/*.c tools/model/*.c \
		drivers/text/*/*.c)
	rm -f $@
	aarch64-linux-gnu-ar rcs $@ $^

$(OUT)/bin/suite: $(call objects,tests/suite/*.c tests/setup/random-wiring.c) $(OUT)/harness.a
$(OUT)/bin/demo: $(call objects,demo/*.c) $(OUT)/harness.a
$(OUT)/bin/bench: $(call objects,tests/bench/*.c) $(OUT)/harness.a
$(OUT)/bin/hpdispctl: $(call objects,tools/hpdispctl/*.c tools/hpdispctl/*/*.c)
$(OUT)/bin/hpdispctl: LIBS += -lfreetype -lpng16 -lz -lbz2 -lbrotlidec -lbrotlicommon -lm
$(OUT)/bin/hpdisp-setup: $(call objects,tools/hpdisp-setup/*.c tools/hpdisp-setup/*/*.c \
		tools/pinout/*.c)

$(OUT)/bin/%:
	mkdir -p $(@D)
	$(CC) -o $@ $^ $(LIBS)

# The text logic and the tests take their types from the stand-ins for the kernel's headers.
$(OUT)/drivers/%.o: FLAGS += -Itests/lib/include
$(OUT)/tests/%.o $(OUT)/demo/%.o: FLAGS += -Itests/lib/include -D_GNU_SOURCE

$(OUT)/tools/hpdispctl/%.o: FLAGS += -isystem $(SYSROOT)/usr/include/freetype2 \
	-DHPDISP_VERSION='"$(shell sed -n '1s/.*(\(.*\)).*/\1/p' debian/changelog)"'

$(OUT)/tools/hpdisp-setup/%.o: FLAGS += -D_GNU_SOURCE -DHPDISP_VERSION='"test"'

$(OUT)/%.o: %.c
	mkdir -p $(@D)
	$(CC) $(FLAGS) -c -o $@ $<

# A header that has gone is no reason to stop.
%.h: ;

-include $(shell find $(OUT) -name '*.d' 2>/dev/null)
