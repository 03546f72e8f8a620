# SPDX-License-Identifier: GPL-2.0
# What runs in the guest. docs/testing.md describes the targets.

KERNEL ?= 6.12
export BUILD

# The main() of a test that runs on the host
HOST_RUNNER := tests/lib/check.c tests/lib/host-runner.c

# The text logic, which needs no kernel
TEXT_LOGIC := drivers/text drivers/parts/glyph-cache.c
FLAGS_drivers/parts = $(KERNEL_STAND_INS)

.PHONY: test test-debug test-rt test-matrix bench coverage mutate lint check-test-boards

test test-debug test-rt: export RECORD = $(VCD)
# Each build.mk with tests for the host adds its target to HOST_TEST_TARGETS.
test: export HOST_TESTS = $(if $(CASES),,$(HOST_TEST_TARGETS))
test: ## Test: everything on the host and in the guest, or the guest's CASES
	@scripts/test $(KERNEL) plain $(CASES)

test-debug: ## Release: the guest's suite with KASAN, UBSAN, lockdep and kmemleak
	@scripts/test $(KERNEL) debug $(CASES)

test-rt: ## Release: the guest's suite on PREEMPT_RT
	@scripts/test $(KERNEL) rt $(CASES)

test-matrix: check-builds ## Release: the guest's suite on every kernel
	@scripts/test 6.1 plain
	@scripts/test 6.12 plain
	@LIBGPIOD=trixie scripts/test 7 plain
	@scripts/test 6.12 debug
	@scripts/test 6.12 rt

lint: ## Check: style, includes, sparse and the schemas
check-test-boards: ## Check: the schemas against the boards that "make test" bound
bench: ## Release: the figures of docs/performance.md
coverage: ## Release: the drivers' lines that the suite runs
mutate: ## Release: faults put into the drivers, which the suite must catch
bench coverage mutate lint check-test-boards:
	@scripts/$@ $(KERNEL) $(CASES)
