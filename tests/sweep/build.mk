# SPDX-License-Identifier: GPL-2.0
# The HDSP-200x's state machine on the host

SWEEP_SOURCES := $(addprefix drivers/bus/scan/,sweep.c plan.c) $(wildcard tests/sweep/*.c) \
	tests/lib/check.c tests/lib/host-runner.c

# kernel.h stands in for all of these.
SWEEP_EMPTY_HEADERS := delay.h kconfig.h ktime.h math64.h time64.h

$(BUILD)/test-sweep: $(SWEEP_SOURCES) $(wildcard drivers/bus/bus.h drivers/bus/scan/*.h tests/sweep/*.h)
	@bash -c '. scripts/lib.sh && need gcc libc6-dev'
	@mkdir -p $(BUILD)/sweep/linux
	@cd $(BUILD)/sweep/linux && touch $(SWEEP_EMPTY_HEADERS)
	@gcc $(CFLAGS) $(WARNINGS) -Wno-unused-parameter -D_GNU_SOURCE -Itests/lib/include \
		-I$(BUILD)/sweep -include tests/sweep/kernel.h -o $@ $(SWEEP_SOURCES)

HOST_TEST_TARGETS += test-sweep
.PHONY: test-sweep
test-sweep: $(BUILD)/test-sweep
	@$<
