# SPDX-License-Identifier: GPL-2.0
# The programs behind the script hpdisp-sim, which builds them when it needs them.

SIM := tools/hpdisp-sim
FLAGS_$(SIM) = $(KERNEL_STAND_INS)
SIM_MONITOR := $(addprefix $(SIM)/,monitor board link reading) tools/model tools/painter \
	tools/lib drivers/text/font

$(call program,$(BUILD)/sim/relay,host,$(SIM)/relay $(SIM)/link tools/lib)
$(call program,$(BUILD)/sim/guest/hpdisp-monitor,guest,$(SIM_MONITOR))
$(call program,$(BUILD)/sim/guest/hpdisp-look,guest,$(SIM)/look tools/lib)
$(BUILD)/sim/guest/hpdisp-monitor: LINK_FLAGS := -ljansson

.PHONY: sim-programs
sim-programs: $(addprefix $(BUILD)/,hpdisp-setup sim/relay) \
	$(addprefix $(BUILD)/sim/guest/,hpdisp-monitor hpdisp-look hpdispctl)
