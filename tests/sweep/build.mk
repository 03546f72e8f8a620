# SPDX-License-Identifier: GPL-2.0
# The HDSP-200x's state machine on the host

# kernel.h stands in for all of these.
SWEEP_EMPTY_HEADERS := $(addprefix $(BUILD)/sweep/linux/,delay.h kconfig.h ktime.h math64.h time64.h)
$(SWEEP_EMPTY_HEADERS):
	@mkdir -p $(@D) && touch $@

FLAGS_tests/sweep = $(KERNEL_STAND_INS) -Wno-unused-parameter -I$(BUILD)/sweep \
	-include tests/sweep/kernel.h
FLAGS_drivers/bus = $(FLAGS_tests/sweep)
$(OBJECTS)/host/tests/sweep.cc $(OBJECTS)/host/drivers/bus.cc: | $(SWEEP_EMPTY_HEADERS)

$(call program,$(BUILD)/test-sweep,host,tests/sweep \
	$(addprefix drivers/bus/scan/,meter.c plan.c sweep.c) $(HOST_RUNNER))

HOST_TEST_TARGETS += test-sweep
.PHONY: test-sweep
test-sweep: $(BUILD)/test-sweep ## Test: the multiplexer through every pair of faults
	@$<
