# SPDX-License-Identifier: GPL-2.0
"""The module on plain files: what needs no driver, and errors on demand."""

import decimal
import errno
import inspect
import os
import pathlib
import re
import shutil
import tempfile
import unittest
from unittest import mock

import hpdisp

ABI = pathlib.Path(__file__).parents[2].joinpath(
    "docs/ABI/sysfs-class-auxdisplay-hpdisp")
BELL = ["..#..", ".###.", ".###.", ".###.", "#####", ".....", "..#.."]


def failing(call, code):
    return mock.patch(call, side_effect=OSError(code, os.strerror(code)))


class Module(unittest.TestCase):
    def setUp(self):
        self.root = pathlib.Path(self.enterContext(
            tempfile.TemporaryDirectory()))
        self.enterContext(mock.patch.dict(os.environ,
                                          HPDISP_SYSFS=str(self.root)))
        self.folder = self.add(2, "desk")
        self.d = hpdisp.Display()

    def add(self, number, label):
        folder = self.root / f"class/auxdisplay/hpdisp{number}"
        files = {"label": label, "text": "before", "rows": 2, "columns": 8,
                 "kind": "decimal", "line/0": "a", "line/1": "b", "dots": "",
                 "udc/0": "01 02 04 08 10 1f 00", "brightness": 3, "blink": 0,
                 "flash": "0,2-4,12", "notice": ""}
        for name, value in files.items():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            (folder / name).write_text(f"{value}\n")
        return folder

    def holds(self, name, data):
        self.assertEqual((self.folder / name).read_bytes(), data)

    def test_every_attribute_of_the_abi_is_covered(self):
        renamed = {"line/N": "lines", "udc/N": "glyphs"}
        names = re.findall(r"What:\s+/sys/\S+/hpdispN/(\S+)", ABI.read_text())
        self.assertGreater(len(names), 25)
        for name in names:
            self.assertIn(renamed.get(name, name), vars(hpdisp.Display))

    def test_all_that_is_public_has_a_docstring(self):
        public = [getattr(hpdisp, name) for name in hpdisp.__all__]
        public += [member for name, member in vars(hpdisp.Display).items()
                   if not name.startswith("_")]
        for member in public:
            self.assertTrue(inspect.getdoc(member), member)

    def test_choosing(self):
        self.add(10, "2")
        self.add(11, "hall")
        (self.root / "class/auxdisplay/linedisp.0").mkdir()
        (self.root / "lcd").symlink_to("hpdisp11")
        self.assertEqual([d.number for d in hpdisp.displays()], [2, 10, 11])
        for which, number in ((None, 2), (10, 10), ("2", 2), ("hpdisp10", 10),
                              ("hall", 11), (str(self.root / "lcd"), 11)):
            self.assertEqual(hpdisp.Display(which).number, number)

    def test_no_other_display_stands_in(self):
        for which in (0, "", "Desk", "/dev/hpdisp3"):
            with self.assertRaisesRegex(hpdisp.NoDisplay, "hpdispctl list"):
                hpdisp.Display(which)
        self.add(3, "desk")
        with self.assertRaisesRegex(hpdisp.NoDisplay, "give a number"):
            hpdisp.Display("desk")

    def test_without_the_driver(self):
        shutil.rmtree(self.root / "class")
        self.assertEqual(hpdisp.displays(), [])
        self.assertRaises(hpdisp.NoDisplay, hpdisp.Display)

    def test_a_text_is_one_write_with_one_line_end(self):
        for text, data in (("", b"\n"), ("a\n", b"a\n"), ("a\nb", b"a\nb\n"),
                           (" ü ", " ü \n".encode()), (21.5, b"21.5\n"),
                           (decimal.Decimal("1.50"), b"1.50\n")):
            with mock.patch("os.write", wraps=os.write) as write:
                self.d.text = text
            write.assert_called_once_with(mock.ANY, data)

    def test_text_that_is_not_utf8_can_be_put_back(self):
        (self.folder / "text").write_bytes(b" caf\xe9\r \n")
        self.d.text = self.d.text
        self.holds("text", b" caf\xe9\r \n")

    def test_an_empty_picture_is_a_write(self):
        self.d.dots = b""
        self.holds("dots", b"\0")

    def test_the_block_clears_after_an_exception_too(self):
        with self.assertRaises(KeyboardInterrupt), self.d:
            raise KeyboardInterrupt
        self.holds("text", b"\n")

    def test_the_block_does_not_hide_an_exception(self):
        with self.assertRaises(ZeroDivisionError), self.d:
            shutil.rmtree(self.folder)
            1 / 0

    def test_lists(self):
        self.assertEqual(self.d.flash, [0, 2, 3, 4, 12])
        self.d.flash = range(2)
        self.holds("flash", b"0,1\n")
        self.d.lines[-1] = "z"
        self.assertEqual(list(self.d.lines), ["a", "z"])
        for index in (2, -3):
            with self.assertRaisesRegex(IndexError, "0 to 1"):
                self.d.lines[index] = "x"

    def test_glyphs(self):
        self.assertEqual(self.d.glyphs[0][:2], ["....#", "...#."])
        for rows in (BELL, (4, 14, 14, 14, 31, 0, 4)):
            self.d.glyphs[0] = rows
            self.holds("udc/0", b"04 0e 0e 0e 1f 00 04\n")
        self.assertEqual(hpdisp.glyph(15), "\ue00f")

    def test_what_is_no_glyph(self):
        for rows in (BELL[1:], BELL * 2, [32] * 7, [-1] * 7, ["####"] * 7,
                     ["#####\n"] * 7, ["..o.."] * 7, "#######"):
            with self.assertRaisesRegex(hpdisp.Refused, "seven rows"):
                self.d.glyphs[0] = rows
        self.holds("udc/0", b"01 02 04 08 10 1f 00\n")
        self.assertRaises(hpdisp.Refused, hpdisp.glyph, 16)

    def test_slips_are_not_shown_or_stored(self):
        for value in (None, b"HI", ["HI"]):
            self.assertRaises(TypeError, setattr, self.d, "text", value)
        self.assertRaises(TypeError, setattr, self.d, "dots", 5)
        for name in ("brigthness", "columns", "notice", "lines"):
            self.assertRaises(AttributeError, setattr, self.d, name, 1)
        self.holds("text", b"before\n")

    def test_a_value_of_more_than_a_page_is_not_sent(self):
        with self.assertRaises(hpdisp.Refused):
            self.d.flash = [1] * 3000
        self.holds("flash", b"0,2-4,12\n")

    def test_what_a_display_lacks_is_not_created(self):
        self.assertFalse(hasattr(self.d, "repaint_ms"))
        with self.assertRaisesRegex(hpdisp.Unsupported, "has no repaint_ms"):
            self.d.repaint_ms = 1
        self.assertFalse((self.folder / "repaint_ms").exists())

    def test_errors_name_the_way_on(self):
        for call, code, kind, words in (
                ("os.open", errno.EACCES, PermissionError, "group hpdisp"),
                ("os.open", errno.EROFS, OSError, "mount .*/hpdisp2 "),
                ("os.write", errno.ENODEV, hpdisp.NoDisplay, "is gone"),
                ("os.write", errno.EIO, OSError, "hpdisp2/text"),
                ("os.write", errno.E2BIG, hpdisp.Refused, "2048 bytes"),
                ("os.write", errno.ERANGE, hpdisp.Refused, "8 x 2 cells"),
                ("os.write", errno.EINVAL, hpdisp.Refused, "'HI'.* decimal")):
            with failing(call, code), self.assertRaisesRegex(kind, words):
                self.d.text = "HI"
