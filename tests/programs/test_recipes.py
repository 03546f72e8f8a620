# SPDX-License-Identifier: GPL-2.0
"""The programs of docs/python.md, as they stand there."""

import os
import pathlib
import subprocess
import time

from pins import AtThePins, from_manual, look

READ_ONLY = "mount -o remount,bind,ro /sys"
WRITABLE = 'mount --bind $folder $folder; mount -o remount,bind,rw $folder'
HELLO = "import hpdisp; hpdisp.Display().text = 'INSIDE'"


def recipe(words: str) -> str:
    return from_manual("python.md", words)


def publish(topic: str, payload: bytes, *options: str) -> None:
    source = "-s" if payload else "-n"
    subprocess.run(["mosquitto_pub", "-t", topic, source, *options],
                   input=payload, check=True)


def contained(program: str, *mounts: str) -> subprocess.CompletedProcess[str]:
    """Runs it with mounts of its own, as a container has."""
    script = "\n".join([recipe("folder=$("), *mounts, 'python3 -c "$0"'])
    return subprocess.run(["unshare", "-m", "sh", "-ec", script, program],
                          text=True, capture_output=True)


class Recipes(AtThePins):
    def test_the_first_example(self) -> None:
        program = self.start("python3", "-c", recipe("Grüße"))
        self.soon(lambda seen: seen.endswith(" Door"))
        self.assertEqual(program.wait(), 0)
        self.assertEqual(look(), "")

    def test_a_sensor(self) -> None:
        sensor = pathlib.Path("temperature")
        sensor.write_text("48312\n")
        program = self.start("python3", "-c", recipe("sensor ="), str(sensor))
        self.comes("48.3")
        sensor.write_text("")
        self.comes("----")
        sensor.write_text("-7260\n")
        self.comes("-7.3")
        sensor.unlink()
        self.comes("----")
        program.terminate()
        self.assertEqual(program.wait(), 0)
        self.assertEqual(look(), "")

    def start_broker(self, retained: bytes) -> subprocess.Popen[bytes]:
        broker = self.start("mosquitto", stderr=subprocess.DEVNULL)
        time.sleep(1)
        publish("display/text", retained, "--retain")
        return broker

    def test_mqtt(self) -> None:
        broker = self.start_broker(b"KEPT")
        self.start("python3", "-c", recipe("subprocess.Popen"),
                   stdout=subprocess.DEVNULL)
        self.comes("KEPT")
        publish("display/text", b"x" * 3000)
        publish("display/text", "Tür zu\n21.5°C".encode())
        self.comes("Tür zu\n21.5°C")
        publish("display/notice", b"POST")
        self.comes("POST")
        self.comes("Tür zu\n21.5°C")
        publish("display/text", b"")
        self.comes("")

        broker.terminate()
        broker.wait()
        self.start_broker(b"BACK")
        self.comes("BACK")

    def test_the_error_names_the_mount_that_cures_it(self) -> None:
        folder = os.path.realpath("/sys/class/auxdisplay/hpdisp0")
        self.assertIn(f"bind-mount {folder} ",
                      contained(HELLO, READ_ONLY).stderr)
        self.assertEqual(look(), "")
        self.assertEqual(contained(HELLO, READ_ONLY, WRITABLE).stderr, "")
        self.assertEqual(look(), "INSIDE")

    def test_the_node_needs_no_mount(self) -> None:
        self.assertEqual(contained(recipe("node.write"), READ_ONLY).stderr, "")
        self.assertEqual(look(), "21.5°C")
