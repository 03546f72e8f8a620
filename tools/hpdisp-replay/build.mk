# SPDX-License-Identifier: GPL-2.0

REPLAY_OBJECTS := $(patsubst %.c,$(BUILD)/replay/%.o, \
	$(wildcard tools/hpdisp-replay/*.c tools/capture/*.c tools/model/*.c))
REPLAY_VERSION = $(shell sed -n '1s/.*(\(.*\)).*/\1/p' debian/changelog)
REPLAY_FLAGS = -Itools/capture -Itools/model -D_FILE_OFFSET_BITS=64
REPLAY_LIBS := -lpng -lzip -lm

.PHONY: replay
replay:
	@bash -c '. scripts/lib.sh && need gcc libc6-dev libpng-dev libzip-dev'
	@$(MAKE) -s $(BUILD)/hpdisp-replay

$(BUILD)/hpdisp-replay: $(REPLAY_OBJECTS)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(REPLAY_LIBS)

$(BUILD)/replay/%.o: %.c
	@mkdir -p $(@D)
	$(CC) $(CPPFLAGS) $(REPLAY_FLAGS) $(WARNINGS) $(CFLAGS) -MMD -MP -c -o $@ $<

$(BUILD)/replay/tools/hpdisp-replay/main.o: debian/changelog
$(BUILD)/replay/tools/hpdisp-replay/main.o: REPLAY_FLAGS += -DVERSION='"$(REPLAY_VERSION)"'

-include $(wildcard $(BUILD)/replay/*/*/*.d)
