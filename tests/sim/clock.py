# SPDX-License-Identifier: GPL-2.0
"""A newcomer's clock, for the tests and the benchmark of hpdisp-sim."""

import time

import hpdisp

with hpdisp.Display() as display:
    while True:
        display.text = time.strftime("%H:%M:%S", time.localtime(time.time()))
        time.sleep(1 - time.time() % 1)
