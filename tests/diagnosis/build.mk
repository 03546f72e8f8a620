# SPDX-License-Identifier: GPL-2.0

$(call program,$(BUILD)/test-diagnosis,host,tests/diagnosis tests/model/bench.c tools/model \
	$(addprefix tools/hpdispctl/diagnosis/,data.c dialog.c faults.c looks.c) tools/lib \
	$(HOST_RUNNER))

HOST_TEST_TARGETS += test-diagnosis
.PHONY: test-diagnosis
test-diagnosis: $(BUILD)/test-diagnosis ## Test: check-wiring's questions, by the models' shapes
	@$< $(CASES)
