# SPDX-License-Identifier: GPL-2.0

HOST_TEST_TARGETS += test-python
.PHONY: test-python
test-python: ## Test: the Python module
	@$(call need,python3 python3-pip python3-setuptools python3-venv python3-wheel)
	@tests/python/run
