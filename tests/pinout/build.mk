# SPDX-License-Identifier: GPL-2.0

$(BUILD)/test-pinout: $(wildcard tests/pinout/*.c tools/pinout/*.[ch] tests/lib/*.[ch])
	@bash -c '. scripts/lib.sh && need gcc libc6-dev'
	@mkdir -p $(@D)
	@gcc $(CFLAGS) $(WARNINGS) -D_GNU_SOURCE -fsanitize=address,undefined \
		-fno-sanitize-recover=all -o $@ $(wildcard tests/pinout/*.c) $(PINOUT_SOURCES) \
		tests/lib/check.c tests/lib/host-runner.c

HOST_TEST_TARGETS += test-pinout test-wiring-pages
.PHONY: test-pinout test-wiring-pages
test-pinout: $(BUILD)/test-pinout
	@$<

test-wiring-pages: overlays $(BUILD)/draw-picture
	@tests/pinout/pages $(BUILD)
