# SPDX-License-Identifier: GPL-2.0
# What runs in the guest. docs/testing.md describes the targets.

KERNEL ?= 6.12
export BUILD

.PHONY: test test-debug test-rt test-matrix demo bench coverage mutate lint check-test-boards

test test-debug test-rt demo: export RECORD = $(VCD)
# Each build.mk with tests for the host adds its target to HOST_TEST_TARGETS.
test: export HOST_TESTS = $(if $(CASES),,$(HOST_TEST_TARGETS))
test:
	@scripts/test $(KERNEL) plain $(CASES)

test-debug:
	@scripts/test $(KERNEL) debug $(CASES)

test-rt:
	@scripts/test $(KERNEL) rt $(CASES)

test-matrix: check-builds
	@scripts/test 6.1 plain
	@scripts/test 6.12 plain
	@LIBGPIOD=trixie scripts/test 7 plain
	@scripts/test 6.12 debug
	@scripts/test 6.12 rt

# TEXT is the user's own, so make must neither expand it nor hand it to a shell.
unexport TEXT
demo: export DEMO_TEXT = $(value TEXT)
demo: export DEMO_TOUR = $(TOUR)
demo:
	@scripts/demo $(KERNEL)

bench coverage mutate lint check-test-boards:
	@scripts/$@ $(KERNEL) $(CASES)
