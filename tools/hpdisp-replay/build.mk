# SPDX-License-Identifier: GPL-2.0

REPLAY_FOLDERS := tools/hpdisp-replay tools/capture tools/model
REPLAY_SOURCES := $(wildcard $(addsuffix /*.c,$(REPLAY_FOLDERS)))
REPLAY_VERSION = $(shell sed -n '1s/.*(\(.*\)).*/\1/p' debian/changelog)

.PHONY: replay
replay:
	@bash -c '. scripts/lib.sh && need gcc libc6-dev libpng-dev'
	@$(MAKE) $(BUILD)/hpdisp-replay

$(BUILD)/hpdisp-replay: $(REPLAY_SOURCES) $(wildcard $(addsuffix /*.h,$(REPLAY_FOLDERS))) \
		debian/changelog
	@mkdir -p $(@D)
	$(CC) $(CPPFLAGS) -Itools/capture -Itools/model -D_FILE_OFFSET_BITS=64 \
		-DVERSION='"$(REPLAY_VERSION)"' $(WARNINGS) $(CFLAGS) $(LDFLAGS) -o $@ \
		$(REPLAY_SOURCES) -lpng -lm
