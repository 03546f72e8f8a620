# SPDX-License-Identifier: GPL-2.0
"""The Python module, attribute by attribute."""

import pathlib
import threading
import time

import hpdisp
from pins import DESK, METER, STRIP, AtThePins, look

F = ["#####", "#....", "#....", "####.", "#....", "#....", "#...."]
L_COLUMNS = b"\x7f\x40\x40\x40\x40"
LONG = "ABCDEFGHIJKLMNOPQRST"
SETTINGS = {"brightness": 2, "blink": True, "flash": [0, 2, 3],
            "scroll_step_ms": 40, "scroll_mode": "bounce", "scroll_gap": 512,
            "scroll_pause_ms": 7, "scroll_smooth": True, "notice_ms": 9,
            "repaint_ms": 0, "settle_ns": 5000}


class Attributes(AtThePins):
    def setUp(self) -> None:
        super().setUp()
        self.d = hpdisp.Display("desk")
        for name in SETTINGS:
            self.addCleanup(setattr, self.d, name, getattr(self.d, name))

    def views(self, seconds: float) -> set[str]:
        end, seen = time.monotonic() + seconds, set()
        while time.monotonic() < end:
            seen.add(look(STRIP))
            time.sleep(0.05)
        return seen

    def test_each_label_leads_to_its_display(self) -> None:
        for label, text in (("desk", "Hi"), ("meter", "1234"),
                            ("strip", "HO")):
            hpdisp.Display(label).text = text
        self.assertEqual([look(n) for n in (DESK, METER, STRIP)],
                         ["Hi", "1234", "HO"])

    def test_what_a_display_says_of_itself(self) -> None:
        d, meter = self.d, hpdisp.Display(METER)
        self.assertEqual((d.columns, d.rows, d.num_chars, d.module_chars),
                         (16, 2, 32, 8))
        self.assertEqual((d.kind, d.rom, d.max_brightness, d.points),
                         ("matrix", "ascii", 7, "none"))
        self.assertEqual((meter.kind, meter.points), ("decimal", "right"))
        self.assertFalse(hasattr(meter, "glyphs") or hasattr(meter, "dots"))
        with self.assertRaises(hpdisp.Unsupported):
            meter.dots = b"\1"

    def test_text_and_rows(self) -> None:
        self.d.text = "Grüße\n21.5°C"
        self.assertEqual(look(), "Grüße\n21.5°C")
        self.d.lines[0] = "7"
        self.assertEqual(look(), "7\n21.5°C")
        self.d.lines[1] = ""
        self.assertEqual(look(), "7")
        self.d.message = 2.5
        self.assertEqual((look(), self.d.text), ("2.5", "2.5"))

    def test_three_ways_to_clear(self) -> None:
        for clear in (self.d.clear, lambda: setattr(self.d, "text", "")):
            self.d.text = "ON"
            clear()
            self.assertEqual(look(), "")
        with self.d:
            self.d.text = "ON"
            self.assertEqual(look(), "ON")
        self.assertEqual(look(), "")

    def test_a_refusal_says_why_and_changes_nothing(self) -> None:
        meter = hpdisp.Display(METER)
        meter.text = 12.75
        for text, why in (("H", "decimal display cannot"), (12345, "not fit"),
                          ("1" * 3000, "2048"), ("1" * 5000, "2048")):
            with self.assertRaisesRegex(hpdisp.Refused, why):
                meter.text = text
            self.assertEqual(look(METER), "12.75")

    def test_every_setting_reads_back_and_refuses_nonsense(self) -> None:
        for name, value in SETTINGS.items():
            setattr(self.d, name, value)
            with self.assertRaisesRegex(hpdisp.Refused, f"{name}.*it takes"):
                setattr(self.d, name, "-1")
            self.assertEqual(getattr(self.d, name), value)
        for name in ("scroll_gap", "settle_ns"):
            with self.assertRaisesRegex(hpdisp.Refused, str(SETTINGS[name])):
                setattr(self.d, name, getattr(self.d, name) + 1)

    def test_brightness(self) -> None:
        """The script "run" judges the light."""
        self.d.text = "LEVEL"
        for level in (self.d.max_brightness, 5, 1, 7):
            self.d.brightness = level
            self.assertEqual(self.d.actual_brightness, level)
            time.sleep(0.2)
        self.d.brightness = 0
        self.assertEqual(look(), "")

    def test_flash_and_blink(self) -> None:
        """On a part that cannot flash by itself, the pins show each phase."""
        strip = hpdisp.Display(STRIP)
        self.addCleanup(setattr, strip, "blink", False)
        strip.text = "ABCD"
        strip.flash = [0, 2]
        self.assertEqual(self.views(0.7), {"ABCD", " B D"})
        strip.flash = []
        self.assertEqual(self.views(0.7), {"ABCD"})
        strip.blink = True
        self.assertEqual(self.views(0.7), {"ABCD", ""})

    def test_a_glyph(self) -> None:
        self.d.glyphs[15] = F
        self.d.text = hpdisp.glyph(15) + "UN"
        self.assertEqual((look(), self.d.glyphs[15]), ("FUN", F))

    def test_dots(self) -> None:
        picture = L_COLUMNS + bytes(5 * 16) + L_COLUMNS
        self.d.dots = picture
        for wrong in (b"\x80", bytes(5 * 32 + 1)):
            self.assertRaises(hpdisp.Refused, setattr, self.d, "dots", wrong)
        self.assertEqual((look(), self.d.dots), ("L\n L", picture))
        self.d.dots = b""
        self.assertEqual(look(), "")

    def test_wait_returns_at_the_end_of_a_scroll(self) -> None:
        self.d.scroll_mode = "once"
        self.d.lines[1] = LONG
        self.assertTrue(self.d.wait(row=0, timeout=0))
        self.assertFalse(self.d.wait(timeout=0.1))
        self.assertNotIn("T", look())
        self.assertTrue(self.d.wait(row=1))
        self.assertEqual(look(), "\n" + LONG[-16:])
        self.assertEqual((self.d.scroll_passes, self.d.line_passes[1]), (1, 1))

    def test_wait_does_not_hang_on_text_that_cannot_scroll(self) -> None:
        self.d.scroll_step_ms = 0
        self.d.lines[0] = LONG
        self.assertRaisesRegex(hpdisp.Refused, "scrolling is off", self.d.wait)

    def test_notices_queue_and_give_the_text_back(self) -> None:
        self.d.notice_ms = 1000
        self.d.text = "UNDER"
        self.d.notice("FIRST")
        self.assertEqual((look(), self.d.current_notice), ("FIRST", "FIRST"))
        second = threading.Thread(target=self.d.notice, args=["SECOND"],
                                  kwargs={"wait": True})
        second.start()
        time.sleep(0.2)
        self.assertEqual(look(), "FIRST")
        self.comes("SECOND")
        second.join()
        self.assertEqual(look(), "UNDER")

    def test_the_self_test_gives_the_text_back(self) -> None:
        strip = hpdisp.Display(STRIP)
        strip.text = "KEPT"
        begun = time.monotonic()
        self.assertEqual(strip.run_self_test(), "unverified")
        self.assertAlmostEqual(time.monotonic() - begun,
                               strip.self_test_ms / 1000, delta=0.3)
        self.assertEqual(look(STRIP), "KEPT")

    def test_no_other_display_stands_in_after_a_rebind(self) -> None:
        meter = hpdisp.Display("meter")
        links = [pathlib.Path(f"/sys/class/auxdisplay/hpdisp{n}/device")
                 for n in (METER, STRIP)]
        devices = [((link / "driver").resolve(), link.resolve().name)
                   for link in links]

        def bind_in_order(order: list[tuple[pathlib.Path, str]]) -> None:
            for action in ("unbind", "bind"):
                for driver, name in order:
                    (driver / action).write_text(name)

        bind_in_order(devices[::-1])
        try:
            self.assertEqual(hpdisp.Display("strip").number, METER)
            self.assertRaises(hpdisp.NoDisplay, setattr, meter, "text", 1)
        finally:
            bind_in_order(devices)
        meter.text = 4321
        self.assertEqual(look(METER), "4321")
