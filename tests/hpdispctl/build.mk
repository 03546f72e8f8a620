# SPDX-License-Identifier: GPL-2.0

$(BUILD)/hpdispctl-mocked: $(wildcard tools/hpdispctl/*.c tools/hpdispctl/*/*.[ch]) \
		tests/hpdispctl/mock-write.c debian/changelog
	@$(HPDISPCTL_NEED)
	@mkdir -p $(@D)
	@gcc -g $(WARNINGS) -fsanitize=address,undefined -fno-sanitize-recover=all \
		-o $@ $(filter %.c,$^) $(HPDISPCTL_FLAGS)

HOST_TEST_TARGETS += test-hpdispctl
.PHONY: test-hpdispctl
test-hpdispctl: $(BUILD)/hpdispctl-mocked
	@bash -c '. scripts/lib.sh && need console-setup-linux xfonts-base systemd'
	@tests/hpdispctl/run $<
