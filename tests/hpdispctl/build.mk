# SPDX-License-Identifier: GPL-2.0

$(call program,$(BUILD)/hpdispctl-mocked,checked,$(HPDISPCTL) tests/hpdispctl/mock-write.c)

HOST_TEST_TARGETS += test-hpdispctl
.PHONY: test-hpdispctl
test-hpdispctl: $(BUILD)/hpdispctl-mocked ## Test: hpdispctl on a mock of sysfs, or its TOPICS
	@$(call need,console-setup-linux xfonts-base netpbm ffmpeg jq bsdutils tzdata util-linux)
	@tests/hpdispctl/run $< $(TOPICS)
