# SPDX-License-Identifier: GPL-2.0

HOST_TEST_TARGETS += test-python
.PHONY: test-python
test-python:
	@bash -c '. scripts/lib.sh && need python3 python3-pip python3-setuptools python3-venv \
		python3-wheel'
	@tests/python/run
