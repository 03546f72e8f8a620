# SPDX-License-Identifier: GPL-2.0

REPLAY := tools/hpdisp-replay tools/capture tools/painter tools/model tools/lib
LIBS_tools/capture := -lzip -lm
PACKAGES_tools/capture := libzip-dev

$(call program,$(BUILD)/hpdisp-replay,host,$(REPLAY))

.PHONY: replay
replay: $(BUILD)/hpdisp-replay ## Build: hpdisp-replay alone
