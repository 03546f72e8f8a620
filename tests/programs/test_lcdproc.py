# SPDX-License-Identifier: GPL-2.0
"""Debian's LCDd on the device node, started as docs/device-node.md says."""

import pathlib
import random
import re
import shutil
import socket
import string
import tempfile
import time

import hpdisp
from pins import DESK, STRIP, AtThePins, from_manual, look


class Lcdproc(AtThePins):
    def start_server(self, number: int) -> None:
        folder = pathlib.Path(self.enterContext(tempfile.TemporaryDirectory()))
        shutil.copytree("/usr/share/hpdisp/examples/lcdproc", folder,
                        dirs_exist_ok=True)
        display, config = hpdisp.Display(number), folder / "LCDd.conf"
        config.write_text(config.read_text().replace(
            "Size=16x2", f"Size={display.columns}x{display.rows}"))
        script = from_manual("device-node.md", "/usr/sbin/LCDd")

        display.text = "BEFORE"
        self.start("sh", "-ec", script.replace("hpdisp0", display.name),
                   cwd=folder)
        self.comes("", number)
        time.sleep(1)
        self.assertEqual(look(number), "")

    def test_its_own_client(self) -> None:
        self.start_server(DESK)
        client = self.start(*from_manual("device-node.md",
                                         "lcdproc -f").split())
        self.soon(lambda seen: re.search(time.strftime("%H.%M"), seen),
                  seconds=60)
        client.terminate()
        self.comes("")

    def shows_frames(self, number: int) -> None:
        """curses sends only what changed, so each frame keeps a part."""
        self.start_server(number)
        display, dice = hpdisp.Display(number), random.Random(1)
        rows = [[" "] * display.columns for _ in range(display.rows)]
        client = self.enterContext(socket.create_connection(("127.0.0.1",
                                                             13666)))
        client.sendall(b"hello\nscreen_add s\n"
                       b"widget_add s 1 string\nwidget_add s 2 string\n")
        for _ in range(30):
            for y, row in enumerate(rows, 1):
                start, end = sorted(dice.choices(range(len(row) + 1), k=2))
                row[start:end] = dice.choices(
                    dice.choice([string.ascii_uppercase, " ", "A "]),
                    k=end - start)
                text = "".join(row)
                client.sendall(f'widget_set s {y} 1 {y} "{text}"\n'.encode())
            self.comes("\n".join("".join(row).rstrip()
                                 for row in rows).rstrip(), number)

    def test_frames_on_two_rows(self) -> None:
        self.shows_frames(DESK)

    def test_frames_on_one_row(self) -> None:
        self.shows_frames(STRIP)
