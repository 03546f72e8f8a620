# SPDX-License-Identifier: GPL-2.0
# What no family asks of the bus, on the host

# kernel.h stands in for all of these, but for a macro that checkpatch would take for an export.
BUS_HEADERS := $(addprefix $(BUILD)/bus/linux/,delay.h export.h gpio/consumer.h notifier.h)
$(BUS_HEADERS):
	@mkdir -p $(@D) && echo '#define EXPORT_SYMBOL_NS_GPL(...)' >$@

FLAGS_tests/bus = $(KERNEL_STAND_INS) -Wno-unused-parameter -I$(BUILD)/bus -include tests/bus/kernel.h
$(OBJECTS)/checked/tests/bus.cc: | $(BUS_HEADERS)

$(call program,$(BUILD)/test-bus,checked,tests/bus $(HOST_RUNNER))

HOST_TEST_TARGETS += test-bus
.PHONY: test-bus
test-bus: $(BUILD)/test-bus ## Test: the bus's list of staged moves
	@$<
