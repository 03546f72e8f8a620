# SPDX-License-Identifier: GPL-2.0

HPDISPCTL_MOCKED := $(patsubst %.c,$(BUILD)/mocked/%.o,$(wildcard tools/hpdispctl/*.c \
	tools/hpdispctl/*/*.c) tests/hpdispctl/mock-write.c)
HPDISPCTL_SANITIZE := -g -fsanitize=address,undefined -fno-sanitize-recover=all

.PHONY: hpdispctl-test-packages
hpdispctl-test-packages:
	@$(HPDISPCTL_NEED)
	@bash -c '. scripts/lib.sh && need console-setup-linux xfonts-base netpbm jq bsdutils'

$(HPDISPCTL_MOCKED): $(BUILD)/mocked/%.o: %.c $(wildcard tools/hpdispctl/*/*.h) debian/changelog \
		| hpdispctl-test-packages
	@mkdir -p $(@D)
	@gcc $(HPDISPCTL_SANITIZE) $(WARNINGS) $(HPDISPCTL_CFLAGS) -c -o $@ $<

$(BUILD)/hpdispctl-mocked: $(HPDISPCTL_MOCKED)
	@gcc $(HPDISPCTL_SANITIZE) -o $@ $^ $(HPDISPCTL_LIBS)

HOST_TEST_TARGETS += test-hpdispctl
.PHONY: test-hpdispctl
test-hpdispctl: $(BUILD)/hpdispctl-mocked
	@tests/hpdispctl/run $<
