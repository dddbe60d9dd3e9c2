"""What both tokenisers stand on: a moving window of UTF-8 text, and numbers read from it."""

import math
import re
from collections.abc import Iterator
from itertools import chain

import cython

from lpsolve.formats.errors import Refusal, quoted
from lpsolve.formats.long_numbers import has_own_digits

POWERS_OF_TEN = [float(10**k) for k in range(23)]  # those that a double holds exactly


class Scanner:
    """`text` is a block of whole lines, so that a scan for a line end always stops."""

    def __init__(self, blocks: Iterator[str]) -> None:
        self.blocks = blocks
        self.text = self.block = b""
        self.position = self.size = 0
        self.line = 0
        self.value = 0.0
        self.saw_own_digits = False  # a number that says more than its float

    def refusal(self, cause: str) -> Refusal:
        return Refusal(max(self.line, 1), cause)

    def has_text(self) -> bool:
        """Whether text is left. Moves to the next block if this one is used up."""
        if self.position >= self.size:
            self.block = next(self.blocks, "").encode()
            self.text = self.block
            self.position, self.size = 0, len(self.block)
        return self.size > 0

    def is_exhausted(self) -> bool:
        """Whether the scan has reached the end of the file. It cannot go on afterwards."""
        return all(block in ("", "\n") for block in self.remaining())

    def remaining(self) -> Iterator[str]:
        """The text that has not been scanned, in blocks."""
        return chain([self.slice(self.position, self.size)], self.blocks)

    def slice(self, start: cython.Py_ssize_t, end: cython.Py_ssize_t) -> str:
        return self.block[start:end].decode()

    def line_end(self, start: cython.Py_ssize_t) -> int:
        while self.text[start] != ord("\n"):
            start += 1
        return start

    def after_blanks(self, start: cython.Py_ssize_t) -> int:
        while self.text[start] == ord(" ") or self.text[start] == ord("\t"):
            start += 1
        return start

    def open_brackets(self, start: cython.Py_ssize_t, end: cython.Py_ssize_t) -> int:
        """How many more brackets open than close in this stretch of the text."""
        at: cython.Py_ssize_t
        depth: cython.int = 0
        for at in range(start, end):
            char: cython.int = self.text[at]
            depth += char == ord("[") or char == ord("(")
            depth -= char == ord("]") or char == ord(")")
        return depth

    def scan_number(self, start: cython.Py_ssize_t, fortran: cython.bint) -> int:
        """Put the unsigned number at `start` in `value`, and return its end: `start` if none.

        Up to 15 digits and a power of ten up to 22 are both exact, so one multiplication or
        division rounds correctly. Python's `float` takes the rest.
        """
        mantissa: cython.longlong = 0
        power: cython.longlong = 0
        digits: cython.Py_ssize_t = 0
        point: cython.Py_ssize_t = -1
        at: cython.Py_ssize_t = start
        while True:
            char: cython.int = self.text[at]
            if ord("0") <= char <= ord("9"):
                digits += 1
                if digits <= 15:
                    mantissa = 10 * mantissa + (char - 48)
            elif char == ord(".") and point < 0:
                point = at
            else:
                break
            at += 1
        if digits == 0:
            return start
        end: cython.Py_ssize_t = self._exponent_end(at, fortran)
        power = self._exponent(at, end) - (at - point - 1 if point >= 0 else 0)
        if digits > 15 or not -22 <= power <= 22:
            self.value = float(self.block[start:end].lower().replace(b"d", b"e"))
            if digits > 15 and not self.saw_own_digits and self._may_have_own_digits(start, at):
                self.saw_own_digits = has_own_digits(self.slice(start, end))
        elif power >= 0:
            self.value = mantissa * POWERS_OF_TEN[power]
        else:
            self.value = mantissa / POWERS_OF_TEN[-power]
        return end

    def _may_have_own_digits(self, start: cython.Py_ssize_t, end: cython.Py_ssize_t) -> bool:
        """Whether `value` is past the integers that floats hold, or has over 17 digits here."""
        significant: cython.Py_ssize_t = 0
        counted: cython.Py_ssize_t = 0
        at: cython.Py_ssize_t
        for at in range(start, end):
            if self.text[at] > ord("0"):
                significant = counted = counted + 1
            elif self.text[at] == ord("0") and counted:
                counted += 1
        return significant > 17 or self.value >= 2.0**53

    def _exponent_end(self, start: cython.Py_ssize_t, fortran: cython.bint) -> int:
        letter: cython.int = self.text[start] | 32  # in lower case
        if letter != ord("e") and not (fortran and letter == ord("d")):
            return start
        first: cython.Py_ssize_t = start + 1
        if self.text[first] == ord("+") or self.text[first] == ord("-"):
            first += 1
        end: cython.Py_ssize_t = first
        while ord("0") <= self.text[end] <= ord("9"):
            end += 1
        return end if end > first else start

    def _exponent(self, start: cython.Py_ssize_t, end: cython.Py_ssize_t) -> int:
        size: cython.longlong = 0
        at: cython.Py_ssize_t
        for at in range(start + 1, end):
            if self.text[at] >= ord("0") and size < 100_000:
                size = 10 * size + (self.text[at] - 48)
        return -size if end > start and self.text[start + 1] == ord("-") else size


def spelled_number(word: str, line: int | None) -> float:
    """The value of a word that `scan_number` does not take whole: an infinity, or a refusal."""
    if re.fullmatch(r"[+-]?inf(inity)?", word, re.IGNORECASE | re.ASCII):
        return -math.inf if word[0] == "-" else math.inf
    if re.fullmatch(r"[+-]?[\d.]*,\d[\d.,]*([eEdD][+-]?\d+)?", word[:100]):
        cause = "has a comma: a decimal point is needed, and no thousands separator"
        raise Refusal(line, f"the number {quoted(word)} {cause}")
    if not word.isascii():
        odd = next(char for char in word if not char.isascii())
        raise Refusal(line, f"{quoted(word)} is not a number: it holds U+{ord(odd):04X}")
    raise Refusal(line, f"{quoted(word)} is not a number")
