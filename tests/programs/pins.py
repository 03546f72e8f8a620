# SPDX-License-Identifier: GPL-2.0
"""What the tests in the guest share: the pins, the manual, and processes."""

import os
import pathlib
import re
import signal
import subprocess
import time
import unittest
from collections.abc import Callable
from typing import Any

import hpdisp

DESK, METER, STRIP = range(3)


def look(display: int = DESK) -> str:
    """What the models of the chips show, without the spaces at the ends."""
    rows = subprocess.check_output(["hpdisp-look", str(display)], text=True)
    return "\n".join(row.rstrip() for row in rows.split("\n")).rstrip()


def from_manual(page: str, words: str) -> str:
    """The one piece of code in that page that has those words."""
    text = pathlib.Path(page).read_text()
    pieces = re.findall(r"```\w*\n(.*?)```|`(.*?)`", text, re.DOTALL)
    found, = (code for code in map("".join, pieces) if words in code)
    return str(found)


class AtThePins(unittest.TestCase):
    def setUp(self) -> None:
        for display in hpdisp.displays():
            display.notice("")
            display.clear()

    def soon(self, holds: Callable[[str], object], display: int = DESK,
             seconds: float = 10) -> None:
        end = time.monotonic() + seconds
        while not holds(seen := look(display)):
            self.assertLess(time.monotonic(), end, f"the pins show {seen!r}")
            time.sleep(0.1)

    def comes(self, text: str, display: int = DESK) -> None:
        self.soon(text.__eq__, display)

    def start(self, *command: str, **options: Any) -> subprocess.Popen[bytes]:
        """It ends with the test, and so does all that it starts."""
        process = subprocess.Popen(command, start_new_session=True, **options)
        self.addCleanup(_stop, process)
        return process


def _stop(process: subprocess.Popen[bytes]) -> None:
    try:
        os.killpg(process.pid, signal.SIGKILL)
    except ProcessLookupError:
        pass
    process.communicate()
