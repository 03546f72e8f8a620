# SPDX-License-Identifier: GPL-2.0
"""HP/Avago LED displays, through the files of the hpdisp drivers.

    import hpdisp

    with hpdisp.Display() as d:
        d.text = "Hello, world"
        d.wait()

Each assignment is one write to a file in /sys/class/auxdisplay/hpdispN, and
nothing is cached. The driver alone lays text out and judges values. The
variable HPDISP_SYSFS names a folder to use in place of /sys.
"""

from __future__ import annotations

import contextlib
import errno
import fcntl
import math
import numbers
import os
import re
import select
import time
from collections.abc import Callable, Iterable, Iterator
from typing import Generic, TypeVar, overload

__all__ = ["Display", "NoDisplay", "Refused", "Unsupported", "displays",
           "glyph"]

_GLYPHS = 16
_GLYPH_ROWS = 7
_GLYPH_COLUMNS = 5
_FIRST_GLYPH_CHAR = 0xE000
_PAGE = 4096
# A change of scroll_step_ms wakes no poll(), nor does a plain file.
_LOOK_AGAIN_S = 0.25

_MILLISECONDS = "a whole number of milliseconds"
_BOOLEAN = "True or False"
_GLYPH = 'seven rows, each of five dots as in ".###." or a number up to 31'

_Value = TypeVar("_Value")
_Given = TypeVar("_Given")


class Refused(ValueError):
    """The display cannot take that value, and has not changed."""


class Unsupported(AttributeError):
    """The part or its wiring rules that out. hasattr() tells beforehand."""


class NoDisplay(OSError):
    """There is no such display, or its driver has been removed."""


def glyph(number: int) -> str:
    """Return the character that shows Display.glyphs[number] in a text."""
    if number not in range(_GLYPHS):
        raise Refused(f"a glyph's number is 0 to {_GLYPHS - 1}, not {number}")
    return chr(_FIRST_GLYPH_CHAR + number)


def displays() -> list[Display]:
    """Return every display, in the order of their numbers."""
    found = []
    for number in _numbers():
        with contextlib.suppress(NoDisplay):
            found.append(Display(number))
    return found


def _class_folder() -> str:
    root = os.environ.get("HPDISP_SYSFS") or "/sys"
    return os.path.abspath(os.path.join(root, "class", "auxdisplay"))


def _numbers() -> list[int]:
    try:
        names = os.listdir(_class_folder())
    except FileNotFoundError:
        return []
    matches = (re.fullmatch("hpdisp([0-9]+)", name) for name in names)
    return sorted(int(match[1]) for match in matches if match)


def _choose(which: int | str | None) -> int:
    """As in hpdispctl, a name or a number goes before a label."""
    present = _numbers()
    if which is None and present:
        return present[0]

    name = str(which)
    if "/" in name:
        name = os.path.basename(os.path.realpath(name))
    for number in present:
        if name in (str(number), f"hpdisp{number}"):
            return number

    labelled = [d.number for d in displays() if d.label == which]
    if len(labelled) == 1:
        return labelled[0]
    if labelled:
        raise NoDisplay(f"{len(labelled)} displays have the label {which!r}; "
                        "give a number")
    wanted = "" if which is None else f" {which!r}"
    raise NoDisplay(f'no display{wanted}; see "hpdispctl list"')


def _line(value: object) -> bytes:
    """The line end makes "" a write, and has one byte judged at once."""
    if isinstance(value, bool):
        value = int(value)
    if not isinstance(value, (str, numbers.Number)):
        raise TypeError(f"expected a string or a number, not {value!r}")
    text = str(value)
    if not text.endswith("\n"):
        text += "\n"
    return text.encode("utf-8", "surrogateescape")


def _parse_bool(text: str) -> bool:
    return text == "1"


def _parse_cells(text: str) -> list[int]:
    cells: list[int] = []
    for first, last in re.findall("([0-9]+)-?([0-9]*)", text):
        cells += range(int(first), int(last or first) + 1)
    return cells


def _format_row(row: str | int) -> str:
    if isinstance(row, str) and re.fullmatch(r"[#.]{5}", row):
        row = int(row.replace("#", "1").replace(".", "0"), 2)
    if isinstance(row, str) or row not in range(1 << _GLYPH_COLUMNS):
        raise Refused(f"a glyph has {_GLYPH}; {row!r} is no row")
    return f"{row:02x}"


def _parse_row(text: str) -> str:
    bits = f"{int(text, 16):0{_GLYPH_COLUMNS}b}"
    return bits.replace("1", "#").replace("0", ".")


class _Reading(Generic[_Value]):
    """The file that has this attribute's name, as a read-only value."""

    def __init__(self, parse: Callable[[str], _Value], doc: str) -> None:
        self._parse = parse
        self.__doc__ = doc

    def __set_name__(self, owner: type, name: str) -> None:
        self._name = name

    @overload
    def __get__(self, display: None, owner: type) -> _Reading[_Value]:
        ...

    @overload
    def __get__(self, display: Display, owner: type) -> _Value:
        ...

    def __get__(self, display: Display | None,
                owner: type) -> _Reading[_Value] | _Value:
        if display is None:
            return self
        return self._parse(display._read_text(self._name))


class _Setting(_Reading[_Value]):
    """A file that can be written too. A refusal quotes what it takes."""

    def __init__(self, parse: Callable[[str], _Value], takes: str,
                 doc: str) -> None:
        super().__init__(parse, f"{doc} It takes {takes}.")
        self._takes = takes

    def __set__(self, display: Display, value: _Value) -> None:
        display._write(self._name, _line(value), self._takes)


class _Text(_Reading[str]):
    def __set__(self, display: Display, value: str | float) -> None:
        display._write_text(self._name, value)


class _Cells(_Reading["list[int]"]):
    def __set__(self, display: Display, cells: str | Iterable[int]) -> None:
        if not isinstance(cells, str):
            cells = ",".join(str(cell) for cell in cells)
        display._write(self._name, _line(cells),
                       'cells below num_chars, as in [0, 2, 3] or "0,2-3"')


class _Folder(Generic[_Value, _Given]):
    """A folder of numbered files, as a list whose length is fixed."""

    def __init__(self, count: int, get: Callable[[int], _Value],
                 put: Callable[[int, _Given], None]) -> None:
        self._count, self._get, self._put = count, get, put

    def _place(self, index: int) -> int:
        if not -self._count <= index < self._count:
            raise IndexError(f"{index} is not in 0 to {self._count - 1}")
        return index % self._count

    def __len__(self) -> int:
        return self._count

    def __getitem__(self, index: int) -> _Value:
        return self._get(self._place(index))

    def __setitem__(self, index: int, value: _Given) -> None:
        self._put(self._place(index), value)

    def __iter__(self) -> Iterator[_Value]:
        return map(self._get, range(self._count))

    def __repr__(self) -> str:
        return repr(list(self))


class Display:
    """One display, whose attributes have the names of its files in sysfs.

    Choose it by its label, its number, "hpdispN" or a path such as
    "/dev/lcd", or give nothing for the first. The end of a "with" block
    clears it. A value that it cannot take raises Refused, an attribute that
    it lacks Unsupported, and a display that is not there NoDisplay.
    """

    # A misspelt setting raises AttributeError, and is not stored in silence.
    __slots__ = ("_number", "_path")

    text = _Text(str, 'The text, which scrolls if it is too long. "" clears.')
    message = _Text(str, "The same text, to scroll as a ring with no gap.")
    flash = _Cells(_parse_cells,
                   'The cells that flash, such as [0, 2, 3] or "0,2-3".')

    brightness = _Setting(int, "a whole number from 0 to max_brightness",
                          "The brightness, where 0 is dark.")
    blink = _Setting(_parse_bool, _BOOLEAN, "Whether the display blinks.")
    scroll_step_ms = _Setting(
        int, _MILLISECONDS + ", but not 0 while digits scroll a number",
        "The time for each cell of scrolling, where 0 stops it.")
    scroll_mode = _Setting(
        str, '"loop", "bounce" or, unless digits scroll a number, "once"',
        "How a long text moves.")
    scroll_gap = _Setting(int, "a whole number from 0 to 512",
                          "The blank cells between a loop's end and start.")
    scroll_pause_ms = _Setting(int, _MILLISECONDS,
                               "How much longer a text rests at each end.")
    scroll_smooth = _Setting(_parse_bool, _BOOLEAN,
                             "Whether text moves a dot at a time.")
    notice_ms = _Setting(int, _MILLISECONDS, "The least time of a notice.")
    repaint_ms = _Setting(int, _MILLISECONDS,
                          "How often the part is rewritten; 0 is never.")
    settle_ns = _Setting(int, "a whole number from 0 to 5000",
                         "The time added between edges, for slow wiring.")

    label = _Reading(str, "The node's label, or else its device's name.")
    columns = _Reading(int, "The number of cells in a row.")
    rows = _Reading(int, "The number of rows.")
    num_chars = _Reading(int, "The number of cells in all.")
    module_chars = _Reading(int, "The number of cells in one module.")
    kind = _Reading(str, '"matrix", "segments", "decimal", "hexadecimal" or '
                    '"over-range".')
    rom = _Reading(str, 'The character set: "ascii", "katakana" or "none".')
    points = _Reading(str, 'The points\' side: "left", "right" or "none".')
    max_brightness = _Reading(int, "The highest brightness.")
    actual_brightness = _Reading(int, "The brightness after the power guard.")
    scroll_passes = _Reading(int, "The passes of the last text written.")
    self_test = _Reading(str, '"none", "running", or the last result of '
                         "run_self_test().")
    self_test_ms = _Reading(int, "How long a self-test takes.")

    def __init__(self, which: int | str | None = None) -> None:
        self._number = _choose(which)
        # The link would lead to any display that later gets this number.
        self._path = os.path.realpath(f"{_class_folder()}/{self.name}")

    def __repr__(self) -> str:
        return f"hpdisp.Display({self.number})"

    def __enter__(self) -> Display:
        return self

    def __exit__(self, *exception: object) -> None:
        with contextlib.suppress(NoDisplay):
            self.clear()

    @property
    def number(self) -> int:
        """The N of hpdispN, which may differ at the next boot."""
        return self._number

    @property
    def name(self) -> str:
        """The display's name in sysfs and in /dev, such as "hpdisp0"."""
        return f"hpdisp{self.number}"

    @property
    def lines(self) -> _Folder[str, str | float]:
        """The text of each row, which scrolls by itself: lines[1] = "Hi"."""
        return _Folder(self.rows, lambda n: self._read_text(f"line/{n}"),
                       lambda n, text: self._write_text(f"line/{n}", text))

    @property
    def line_passes(self) -> list[int]:
        """The passes that each row's text has completed."""
        return [int(n) for n in self._read_text(self._row_counts()).split()]

    @property
    def glyphs(self) -> _Folder[list[str], Iterable[str | int]]:
        """The 16 characters of your own, which glyph() puts into a text.

        Each is seven rows, top first. A row is five dots as in ".###.",
        and may also be given as a number whose bit 4 is the left dot.
        """
        self._read("udc/0")
        return _Folder(_GLYPHS, self._read_glyph, self._write_glyph)

    @property
    def dots(self) -> bytes:
        """A picture in place of the text, or b"" while there is none.

        Each cell has five bytes, one for each column from the left, with the
        top dot in bit 0. What is left out is dark.
        """
        return self._read("dots")

    @dots.setter
    def dots(self, columns: bytes) -> None:
        # A write of no bytes would not reach the driver.
        self._write("dots", bytes(iter(columns)) or b"\0",
                    "up to five bytes for each cell, each below 128")

    @property
    def current_notice(self) -> str:
        """The notice that covers the display, or "" if there is none."""
        return self._read_text("notice")

    def clear(self) -> None:
        """Remove the text or picture. A notice runs on to its end."""
        self.text = ""

    def notice(self, text: str | float, *, wait: bool = False) -> None:
        """Cover the display with a text for a while; "" ends that.

        It replaces any other notice, and returns at once. With wait, it
        queues behind the others as "hpdispctl notice" does, and returns when
        no notice is left.
        """
        if not wait or text == "":
            self._write_text("notice", text)
            return
        with self._open("notice", os.O_RDWR) as fd:
            fcntl.flock(fd, fcntl.LOCK_EX)
            _poll(fd, lambda now: not now.strip(b"\r\n"), None)
            self._write_text("notice", text)
            _poll(fd, lambda now: not now.strip(b"\r\n"), None)

    def wait(self, *, row: int | None = None,
             timeout: float | None = None) -> bool:
        """Wait until the last text, or a row's, has scrolled past once.

        Return True then, which is at once for text that fits, or False after
        timeout seconds. Text stands still while the display is dark or under
        a notice. Raise Refused if scrolling is off, as it would never pass.
        """
        name = "scroll_passes" if row is None else self._row_counts()
        place = 0 if row is None else self.lines._place(row)

        def has_passed(counts: bytes) -> bool:
            if int(counts.split()[place]):
                return True
            # The count is read again, as a notice may just have ended.
            if (self.scroll_step_ms or self.current_notice
                    or int(self._read(name).split()[place])):
                return False
            raise Refused(f"{self.name}: the text does not fit, and "
                          "scrolling is off; set scroll_step_ms")

        with self._open(name, os.O_RDONLY) as fd:
            return _poll(fd, has_passed, timeout)

    def run_self_test(self) -> str:
        """Test the display, and return "pass", "fail" or "unverified"."""
        self._write("self_test", _line(1), "1")
        return self.self_test

    def _row_counts(self) -> str:
        return "line_passes" if self.rows > 1 else "scroll_passes"

    @contextlib.contextmanager
    def _open(self, name: str, flags: int) -> Iterator[int]:
        """Also explains the errors of what is done with the file."""
        path = os.path.join(self._path, name)
        try:
            fd = os.open(path, flags)
            try:
                yield fd
            finally:
                os.close(fd)
        except OSError as error:
            if error.errno is None:
                raise
            raise self._explain(error.errno, name, path) from None

    def _explain(self, code: int, name: str, path: str) -> Exception:
        if code == errno.ENOENT and os.path.exists(f"{self._path}/text"):
            return Unsupported(f"{self.name} has no {name}: its part, its "
                               "wiring or an older driver rules that out")
        if code in (errno.ENOENT, errno.ENODEV):
            return NoDisplay(f"{self.name} is gone: its driver or overlay "
                             "was removed")

        why = os.strerror(code)
        if code in (errno.EACCES, errno.EPERM):
            why += "; join the group hpdisp and log in again"
        elif code == errno.EROFS:
            why += (f"; bind-mount {self._path} for writing, or write to "
                    f"/dev/{self.name}")
        return OSError(code, why, path)

    def _read(self, name: str) -> bytes:
        with self._open(name, os.O_RDONLY) as fd:
            return os.read(fd, _PAGE)

    def _read_text(self, name: str) -> str:
        text = self._read(name).decode("utf-8", "surrogateescape")
        return text.removesuffix("\n")

    def _try_write(self, name: str, data: bytes) -> int:
        """Returns the errno of a refusal, or 0."""
        # sysfs would cut it into pages, and take each as a value.
        if len(data) > _PAGE:
            return errno.E2BIG
        with self._open(name, os.O_WRONLY | os.O_TRUNC) as fd:
            try:
                os.write(fd, data)
            except OSError as error:
                if error.errno in (errno.EINVAL, errno.ERANGE, errno.E2BIG):
                    return error.errno
                raise
        return 0

    def _refusal(self, name: str, data: bytes, why: str) -> Refused:
        value = data if name == "dots" else data[:-1].decode(errors="replace")
        return Refused(f"{self.name}: {name} cannot be {value!r:.40}: {why}")

    def _write(self, name: str, data: bytes, takes: str) -> None:
        if self._try_write(name, data):
            raise self._refusal(name, data, f"it takes {takes}")

    def _write_text(self, name: str, text: str | float) -> None:
        data = _line(text)
        code = self._try_write(name, data)
        if not code:
            return
        if code == errno.E2BIG:
            why = "it is longer than 2048 bytes"
        elif code == errno.ERANGE:
            why = (f"it does not fit in {self.columns} x {self.rows} cells, "
                   "and is not set to scroll")
        else:
            why = (f"this {self.kind} display cannot show it; dmesg has the "
                   "cause")
        raise self._refusal(name, data, why)

    def _read_glyph(self, number: int) -> list[str]:
        rows = self._read_text(f"udc/{number}").split()
        return [_parse_row(row) for row in rows]

    def _write_glyph(self, number: int, rows: Iterable[str | int]) -> None:
        given = [_format_row(row) for row in rows]
        if len(given) != _GLYPH_ROWS:
            raise Refused(f"a glyph has {_GLYPH}; this has {len(given)} rows")
        self._write(f"udc/{number}", _line(" ".join(given)), _GLYPH)


def _poll(fd: int, is_over: Callable[[bytes], bool],
          timeout: float | None) -> bool:
    """Reading through fd is what makes poll() wait for the next change."""
    end = time.monotonic() + (math.inf if timeout is None else timeout)
    changes = select.poll()
    changes.register(fd, select.POLLPRI)
    while not is_over(os.pread(fd, _PAGE, 0)):
        left = end - time.monotonic()
        if left <= 0:
            return False
        changes.poll(1000 * min(left, _LOOK_AGAIN_S))
    return True
